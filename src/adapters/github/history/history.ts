import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import type { Commit, PathAt, TagLocation, TagRef } from '../../../core/history/model.js'
import type { Range } from '../../../core/history/range.js'
import type { History } from '../../../ports/history.js'
import { unknownRef } from '../objects/reading.js'
import { readRefs } from '../objects/refs.js'
import type { Trees } from '../objects/trees.js'
import type { Client } from '../transport/client.js'
import { PageSize } from '../transport/page-size.js'
import { Ancestry } from './ancestry.js'
import { changedPaths } from './changed-paths.js'
import { CommitFiles } from './files.js'
import { readOverview, type Overview } from './overview.js'
import { peel } from './peel.js'
import { TagLocator } from './tag-locator.js'
import { Tags } from './tags.js'

function kept<T>(store: Map<string, T>, key: string, create: () => T): T {
  const value = store.get(key) ?? create()
  store.set(key, value)
  return value
}

export class ApiHistory implements History {
  readonly #client: Client
  readonly #trees: Trees
  readonly #filesFrom: ApiHistory | undefined
  readonly #commits = new Map<string, Commit>()
  readonly #ancestries = new Map<string, Ancestry>()
  readonly #files = new Map<string, CommitFiles>()
  readonly #tagPageSize = new PageSize()
  #overview?: Overview
  // What a push can change, and `refresh` drops.
  #tags: Tags
  readonly #locators = new Map<string, TagLocator>()
  readonly #tips = new Map<string, string | undefined>()

  /** `filesFrom` reads the files instead, if it is given. */
  constructor(client: Client, trees: Trees, filesFrom?: ApiHistory) {
    this.#client = client
    this.#trees = trees
    this.#filesFrom = filesFrom
    this.#tags = new Tags(client, this.#tagPageSize)
  }

  async commit(ref: string): Promise<Commit> {
    const known = this.#commits.get(ref)
    if (known) return known
    const { object, isEmpty } = await this.#look(ref)
    const commit = object && (await peel(this.#client, object)).commit
    if (commit) return kept(this.#commits, commit.sha, () => commit)
    if (!isEmpty) throw unknownRef(this.#client, ref)
    throw new TagwrightError('no-commits', `${quote(this.#client.name)} has no commit yet.`, {
      value: ref,
      remedy: 'Push a first commit.',
    })
  }

  async defaultBranch(): Promise<string | undefined> {
    return (this.#overview ?? (await this.#look())).defaultBranchRef?.name
  }

  async branchTip(branch: string, alsoWanted: string[] = []): Promise<string | undefined> {
    if (this.#tips.has(branch)) return this.#tips.get(branch)
    const unread = [...new Set([branch, ...alsoWanted])].filter((name) => !this.#tips.has(name))
    const refs = unread.map((name) => `refs/heads/${name}`)
    const tips = await readRefs(this.#client, refs)
    unread.forEach((name, at) => this.#tips.set(name, tips[at]))
    return this.#tips.get(branch)
  }

  tags(): Promise<TagRef[]> {
    return this.#tags.all()
  }

  async tagsAt(commit: string): Promise<string[]> {
    const found = await this.commit(commit)
    return (await this.#tags.on([found])).get(found.sha) ?? []
  }

  tagsOn(commits: Commit[]): Promise<Map<string, string[]>> {
    return this.#tags.on(commits)
  }

  async peel(tags: string[]): Promise<Map<string, string>> {
    return new Map((await this.#tags.peel(tags)).map(([name, { commit }]) => [name, commit.sha]))
  }

  async tagDates(tags: string[]): Promise<Map<string, number>> {
    return new Map((await this.#tags.peel(tags)).map(([name, tag]) => [name, tag.taggedAt ?? tag.commit.committedAt]))
  }

  locateTags(head: string, candidateLists: string[][]): Promise<Map<string, TagLocation>> {
    return kept(this.#locators, head, () => new TagLocator(this.#client, this.#tags, this.#ancestry(head))).locate(
      candidateLists,
    )
  }

  ranges(head: string, starts: (string | undefined)[]): Promise<Range[]> {
    return this.#ancestry(head).ranges(starts)
  }

  changedPaths(commits: Commit[], literals?: string[]): Promise<Map<string, string[]>> {
    return changedPaths(this.#trees, commits, literals)
  }

  async exist(paths: PathAt[]): Promise<boolean[]> {
    return (await this.#trees.entries(paths)).map((entry) => entry !== undefined)
  }

  files(commit: string): CommitFiles {
    if (this.#filesFrom) return this.#filesFrom.files(commit)
    return kept(this.#files, commit, () => new CommitFiles(this.#client, this.#trees, commit))
  }

  refresh(): Promise<void> {
    this.#tags = new Tags(this.#client, this.#tagPageSize)
    this.#locators.clear()
    this.#tips.clear()
    return Promise.resolve()
  }

  close(): void {
    // There is no process, and idle connections keep nothing alive.
  }

  #ancestry(head: string): Ancestry {
    return kept(this.#ancestries, head, () => new Ancestry(this.#client, head))
  }

  /** The newest tags come along, unless they are here already. */
  async #look(ref?: string): Promise<Overview> {
    this.#overview = await readOverview(this.#client, this.#tagPageSize, { ref, tags: !this.#tags.started })
    if (this.#overview.tags) await this.#tags.addPage(this.#overview.tags)
    return this.#overview
  }
}
