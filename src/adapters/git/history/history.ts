import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import { groupBy } from '../../../core/collections/group-by.js'
import type { Commit, PathAt, TagLocation, TagRef } from '../../../core/history/model.js'
import { descendantsOf } from '../../../core/history/order.js'
import { sourceOfTag } from '../../../core/history/own-commit.js'
import { cutOutOf, Range } from '../../../core/history/range.js'
import { locationOf } from '../../../core/history/tag-location.js'
import type { FileSource } from '../../../ports/files.js'
import type { History } from '../../../ports/history.js'
import { readCommit } from './commits.js'
import type { Contents } from './contents.js'
import type { Fetcher } from './fetcher.js'
import { incomplete } from './incomplete.js'
import type { Store } from './store.js'
import type { DefaultBranch } from '../default-branch.js'
import type { CallOptions } from '../process.js'
import type { GitTag, Refs } from '../refs.js'
import type { Remote } from '../remote.js'
import { Walker } from './walker.js'

export class GitHistory implements History {
  readonly #walker: Walker
  readonly #unreachable = new Set<string>()
  #contents: Contents | undefined

  constructor(
    private readonly store: Store,
    private readonly remote: Remote,
    private readonly refs: Refs,
    private readonly fetcher: Fetcher,
    private readonly defaultBranches: DefaultBranch,
  ) {
    this.#walker = new Walker(store, fetcher)
  }

  async commit(ref: string): Promise<Commit> {
    const commit = (await this.#commitAtHand(ref)) ?? (await this.#commitOfRemote(ref))
    if (!commit) {
      throw new TagwrightError('unknown-ref', `${quote(ref)} is not a commit of this repository.`, {
        value: ref,
        remedy: 'Set ref to a branch, a tag or a full commit hash.',
      })
    }
    const mayBeAtEdge = this.store.startedShallow && commit.parents.length === 0
    if (!mayBeAtEdge) return commit
    const { readParents } = await import('./objects.js')
    const parents = await readParents(this.store.git, [commit.sha])
    return { ...commit, parents: parents.get(commit.sha) ?? [] }
  }

  async defaultBranch(): Promise<string | undefined> {
    const online = this.store.shallow || this.refs.remoteBranches !== undefined
    if (!online) return this.defaultBranches.ofClone()
    // The tags are needed next, and if the remote is out of reach, their error is the one that helps.
    const asking = this.defaultBranches.ofRemote()
    asking.catch(() => undefined)
    await this.#tags()
    return asking
  }

  async branchTip(branch: string): Promise<string | undefined> {
    await this.#tags()
    if (this.refs.remoteBranches) return this.refs.remoteBranches.get(branch)
    const tips = await this.refs.localBranches()
    const local = tips.get(`refs/heads/${branch}`)
    const tip = tips.get(`refs/remotes/${this.remote.name}/${branch}`) ?? local
    if (!tip || !this.#unreachable.size) return tip
    // actions/checkout winds a branch that has moved back to the event's commit. What was released after that is
    // still here, as tags that no branch holds.
    const others = [...tips].filter(([name]) => name !== `refs/heads/${branch}`)
    const input = [...this.#unreachable, `^${tip}`, ...others.map(([, sha]) => `^${sha}`), ''].join('\n')
    const listing = await this.store.git.text(['rev-list', '--parents', '--topo-order', '--stdin'], { input })
    const rows = listing.split('\n').map((line) => line.split(' '))
    return (
      descendantsOf(
        tip,
        rows.map(([sha = '', ...parents]) => ({ sha, parents })),
      )[0] ?? tip
    )
  }

  async tags(): Promise<TagRef[]> {
    return [...(await this.#tags()).values()]
  }

  async tagsAt(commit: string): Promise<string[]> {
    const tags = [...(await this.#tags()).values()]
    return tags
      .filter((tag) => tag.commit === commit)
      .map((tag) => tag.name)
      .sort()
  }

  async tagsOn(commits: Commit[]): Promise<Map<string, string[]>> {
    const wanted = new Set(commits.map(({ sha }) => sha))
    const tags = [...(await this.#tags()).values()].filter((tag) => wanted.has(tag.commit))
    const byCommit = groupBy(tags, (tag) => tag.commit)
    return new Map([...byCommit].map(([sha, group]) => [sha, group.map((tag) => tag.name).sort()]))
  }

  async peel(names: string[]): Promise<Map<string, string>> {
    return new Map((await this.#named(names)).map((tag) => [tag.name, tag.commit]))
  }

  async tagDates(names: string[]): Promise<Map<string, number>> {
    const tags = await this.#named(names)
    await this.#obtain(tags.map((tag) => tag.oid))
    const { readTagDates } = await import('./objects.js')
    return readTagDates(this.store.git, tags)
  }

  async commitDates(commits: string[]): Promise<Map<string, number>> {
    await this.#obtain(commits)
    const { readCommitDates } = await import('./objects.js')
    return readCommitDates(this.store.git, commits)
  }

  async locateTags(head: string, candidateLists: string[][]): Promise<Map<string, TagLocation>> {
    const locations = new Map<string, TagLocation>()
    const lines = await Promise.all(candidateLists.map(async (names) => ({ tags: await this.#named(names), at: 0 })))
    const upcoming = (count: number) =>
      lines.flatMap(({ tags, at }) => tags.slice(at, at + count)).map((tag) => tag.commit)
    if (!this.store.shallow && this.refs.remoteBranches) await this.#obtain(upcoming(Infinity))
    const open = () => {
      for (const line of lines) {
        for (let tag = line.tags[line.at]; tag; tag = line.tags[line.at]) {
          const location = this.#locate(head, tag.commit)
          if (!location) break
          locations.set(tag.name, location)
          line.at = location.relation === 'ancestor' ? line.tags.length : line.at + 1
        }
      }
      const waiting = upcoming(1)
      return waiting.length ? [head, ...waiting] : []
    }
    await this.#walker.settle({ open, upcoming })
    return locations
  }

  async ranges(head: string, starts: (string | undefined)[]): Promise<Range[]> {
    const { graph } = this.#walker
    const found = new Map<string | undefined, Range>()
    const unique = [...new Set(starts)]
    const unread = [head, ...unique].filter((sha) => sha !== undefined).filter((sha) => !graph.get(sha))
    if (!this.store.shallow) await this.#obtain(unread)
    const read: Range[] = []
    const readRange = (start: string | undefined) => {
      const commits = graph.range(head, start)
      const range = commits && Range.of(head, start, commits)
      if (range) read.push(range)
      return range
    }
    // Dates only guess which range is the longest, so that the others can be cut out of it.
    const dateOf = (start: string | undefined) => (start && graph.get(start)?.committedAt) || 0
    const open = () => {
      for (const start of unique.toSorted((a, b) => dateOf(a) - dateOf(b))) {
        const range = found.get(start) ?? cutOutOf(read, start) ?? readRange(start)
        if (range) found.set(start, range)
      }
      const waiting = unique.filter((start) => !found.has(start))
      return waiting.length ? [head, ...waiting.filter((start) => start !== undefined)] : []
    }
    await this.#walker.settle({ open, upcoming: () => [], whole: starts.includes(undefined) })
    return starts.map((start) => found.get(start)!)
  }

  async changedPaths(commits: Commit[]): Promise<Map<string, string[]>> {
    const { readChangedPaths } = await import('./changed-paths.js')
    const contents = await this.#fetchedContents()
    await contents?.obtainTrees(commits.flatMap(({ sha, parents }) => [sha, ...parents.slice(0, 1)]))
    return readChangedPaths(this.store.git, commits, await this.#access())
  }

  async exist(paths: PathAt[]): Promise<boolean[]> {
    const { pathsExist } = await import('./changed-paths.js')
    const contents = await this.#fetchedContents()
    await contents?.obtainTrees(paths.map(({ commit }) => commit))
    return pathsExist(this.store.git, paths, await this.#access())
  }

  files(commit: string): FileSource {
    const load = async () =>
      (await import('./commit-files.js')).commitFiles(this.store.git, commit, await this.#access())
    return {
      read: async (paths, limit) => {
        await (await this.#fetchedContents())?.obtainFiles(commit, paths)
        return (await load()).read(paths, limit)
      },
      glob: async (patterns) => {
        await (await this.#fetchedContents())?.obtainTrees([commit])
        return (await load()).glob(patterns)
      },
    }
  }

  refresh(): Promise<void> {
    return this.refs.refresh()
  }

  close(): Promise<void> {
    this.#walker.restart()
    return this.store.close()
  }

  /** Nothing while all history is the clone's, which has its trees and files or fetches them by itself. */
  async #fetchedContents(): Promise<Contents | undefined> {
    const { scratch } = this.store
    if (!scratch) return undefined
    const { Contents } = await import('./contents.js')
    return (this.#contents ??= new Contents(scratch, this.refs))
  }

  /** Reading in a partial clone may reach the remote. Reading in the scratch repository never does. */
  async #access(): Promise<CallOptions> {
    return this.store.scratch ? {} : this.remote.access()
  }

  /** Only the clone knows names, and only the scratch repository what has been fetched. */
  async #commitAtHand(ref: string): Promise<Commit | undefined> {
    const { clone, scratch } = this.store
    const inClone = this.#walker.graph.get(ref) ?? (await readCommit(clone, ref))
    return inClone ?? (scratch && readCommit(scratch.git, ref))
  }

  /** The tags of a shallow clone prove nothing, so there the remote's are always read. */
  async #tags(): Promise<Map<string, GitTag>> {
    if (this.store.startedShallow && !this.refs.remoteBranches) {
      await this.refs
        .lookAtRemote()
        .catch(async (error: Error) =>
          Promise.reject((await this.remote.url()) === undefined ? error : incomplete(error.message)),
        )
    }
    return this.refs.tags()
  }

  async #named(names: string[]): Promise<GitTag[]> {
    const tags = await this.#tags()
    return names.map((name) => tags.get(name)).filter((tag) => tag !== undefined)
  }

  /** Only what the remote named can be missing. */
  async #obtain(objects: string[]): Promise<void> {
    if (this.refs.remoteBranches && (await this.fetcher.complete(objects))) this.#walker.restart()
  }

  #locate(head: string, sha: string): TagLocation | undefined {
    if (this.#walker.isAbsent(sha)) return { commit: sha, source: sha, relation: 'unreachable' }
    const commit = this.#walker.graph.get(sha)
    if (!commit) return undefined
    const reached = this.#walker.graph.reaches(head, sourceOfTag(commit))
    if (reached === false) this.#unreachable.add(sha)
    return reached === undefined ? undefined : locationOf(commit, head, reached)
  }

  /** A branch, tag or hash that this clone has not fetched, or has only as a remote-tracking ref. */
  async #commitOfRemote(ref: string): Promise<Commit | undefined> {
    const branch = ref.replace(/^refs\/heads\//, '')
    const tracked = (await this.refs.localBranches()).get(`refs/remotes/${this.remote.name}/${branch}`)
    if (tracked) return readCommit(this.store.git, tracked)
    if ((await this.remote.url()) === undefined) return undefined
    await this.refs.lookAtRemote()
    const tag = (await this.refs.tags()).get(ref.replace(/^refs\/tags\//, ''))
    const sha = tag?.commit ?? this.refs.remoteBranches?.get(branch) ?? /^[0-9a-f]{40,64}$/.exec(ref)?.[0]
    if (!sha) return undefined
    const atHand = await readCommit(this.store.git, sha)
    return atHand ?? ((await this.fetcher.fetchTip(sha)) ? readCommit(this.store.git, sha) : undefined)
  }
}
