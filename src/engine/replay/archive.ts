import { TagwrightError } from '../../core/errors/error.js'
import { MANIFEST_CODES } from '../../core/errors/manifest-codes.js'
import type { Member } from '../../core/packages/member.js'
import { USUAL_DEFAULTS } from '../../core/history/default-branch.js'
import type { Commit, TagRef } from '../../core/history/model.js'
import type { Settings } from '../../core/options/settings.js'
import type { Request } from '../../core/plan/request.js'
import type { Branches } from '../../core/replay/branch-of-release.js'
import { type PastRelease, pastReleases, releaseTags } from '../../core/replay/past-releases.js'
import type { Checkout } from '../../ports/checkout.js'
import type { History } from '../../ports/history.js'
import type { Host } from '../../ports/host.js'
import { presentOf } from '../read/present.js'
import { Repository } from '../repository.js'

/** Fails with plain words where there is no history to study. */
export async function requireCommits(host: Host, command: string): Promise<Checkout & { head: string }> {
  const checkout = await host.checkout()
  if (!checkout) {
    throw new TagwrightError('needs-checkout', `This is not a git repository, so ${command} has no history to read.`, {
      value: command,
      remedy: 'Run it in a clone of your repository, or name one with --directory.',
    })
  }
  const { head } = checkout
  if (head !== undefined) return { ...checkout, head }
  throw new TagwrightError('no-commits', `The repository has no commit yet, so ${command} has no history to read.`, {
    value: command,
    remedy: 'Make a first commit, or check a branch out.',
  })
}

function noMembers(error: unknown): Member[] {
  if (error instanceof TagwrightError && Object.hasOwn(MANIFEST_CODES, error.code)) return []
  throw error
}

/** A clone's tags, branches and dates. They are read once, however many sets of options are replayed. */
export class Archive {
  readonly #commitDates = new Map<string, number>()
  readonly #tagDates = new Map<string, number>()
  readonly #changedPaths = new Map<string, string[]>()
  readonly #commits = new Map<string, Commit>()
  readonly #members = new Map<string, Member[]>()

  private constructor(
    readonly host: Host,
    private readonly checkout: Checkout,
    readonly tags: ReadonlyMap<string, TagRef>,
    /** By tag. */
    readonly commits: ReadonlyMap<string, string>,
    /** The tip of each branch. */
    readonly tips: ReadonlyMap<string, string>,
    readonly branches: Branches,
  ) {}

  static async open(host: Host, checkout: Checkout & { head: string }, settings: Settings): Promise<Archive> {
    const { history } = checkout
    const present = presentOf(new Repository(host, { ...settings, history: 'git' }), false)
    // A clone made without tags looks just like a project that has none.
    if ((await history.tags()).length === 0) await present.lookAtRemote(false)
    const tags = new Map((await history.tags()).map((tag) => [tag.name, tag]))
    const commits = await history.peel([...tags.keys()])
    const tips = await checkout.branches()
    const usual = USUAL_DEFAULTS.find((name) => tips.has(name))
    const defaultBranch =
      host.trigger.defaultBranch ?? (await history.defaultBranch()) ?? usual ?? checkout.branch ?? 'main'
    if (!tips.has(defaultBranch)) tips.set(defaultBranch, checkout.head)
    return new Archive(host, checkout, tags, commits, tips, { default: defaultBranch, all: [...tips.keys()].sort() })
  }

  get history(): History {
    return this.checkout.history
  }

  /** Oldest first. */
  async releases(request: Request): Promise<PastRelease[]> {
    const tags = releaseTags([...this.tags.values()], request)
    const commits = new Set(tags.map(({ name }) => this.commits.get(name) ?? ''))
    const undated = [...commits].filter((commit) => !this.#commitDates.has(commit))
    for (const [commit, date] of await this.checkout.commitDates(undated)) this.#commitDates.set(commit, date)
    return pastReleases(tags, this.commits, this.#commitDates)
  }

  async tagDates(names: string[]): Promise<ReadonlyMap<string, number>> {
    const undated = names.filter((name) => !this.#tagDates.has(name))
    if (undated.length > 0)
      for (const [name, date] of await this.history.tagDates(undated)) this.#tagDates.set(name, date)
    return this.#tagDates
  }

  async changedPaths(commits: Commit[]): Promise<Map<string, string[]>> {
    const unread = commits.filter(({ sha }) => !this.#changedPaths.has(sha))
    if (unread.length > 0)
      for (const [sha, paths] of await this.history.changedPaths(unread)) this.#changedPaths.set(sha, paths)
    return new Map(commits.map(({ sha }) => [sha, this.#changedPaths.get(sha) ?? []]))
  }

  async commit(sha: string): Promise<Commit> {
    const commit = this.#commits.get(sha) ?? (await this.history.commit(sha))
    this.#commits.set(sha, commit)
    return commit
  }

  /** The members of the workspace in that folder. None if there was no workspace yet. */
  async membersAt(commit: string, folder: string): Promise<Member[]> {
    const { discoverPackages } = await import('../workspaces/discover-packages.js')
    const members =
      this.#members.get(commit) ?? (await discoverPackages(this.history.files(commit), folder).catch(noMembers))
    this.#members.set(commit, members)
    return members
  }

  /** Those of the tags that are on the commit or behind it. */
  async reachableFrom(commit: string, names: string[]): Promise<Set<string>> {
    const locations = await this.history.locateTags(
      commit,
      names.map((name) => [name]),
    )
    return new Set(names.filter((name) => (locations.get(name)?.relation ?? 'unreachable') !== 'unreachable'))
  }
}
