import type { Commit, PathAt, TagLocation, TagRef } from '../../history/model.js'
import { Range } from '../../history/range.js'
import type { Inheritance } from '../../options/settings.js'
import type { MergedPullRequest, PullRequest, Route } from '../../pull-requests/model.js'
import { type Asking, atHand } from './asking.js'
import { type Givens, keyOf, type KnownFacts, type KnownRefs, type ReleaseState, type StatedVersion } from './known.js'
import type { Question, QuestionDetails } from './questions.js'

/** The planner's only way to learn something. Each method gives what is known, and asks only if it is not. */
export class Facts {
  readonly given: Givens
  readonly #known: KnownFacts
  readonly #expectedTips = new Set<string>()

  constructor(known: KnownFacts) {
    this.given = known
    this.#known = known
  }

  /** Whether the tags and branches are the remote's. Nothing if it has not been looked at. */
  get remote(): KnownRefs['remote'] {
    return this.#known.refs.remote
  }

  /** Outdates all that is known of tags and branches. Unless it is `required`, the remote may be out of reach. */
  lookAtRemote(required: boolean): Asking<'seen' | 'none'> {
    return ask(() => this.remote, { kind: 'remote', required })
  }

  /** The hash of the commit being versioned, for templates. */
  hash(): Asking<string> {
    return ask(() => this.#known.hash, { kind: 'hash' })
  }

  head(): Asking<Commit> {
    return ask(() => this.#known.head, { kind: 'head' })
  }

  /** Empty for a commit that is on no known branch. */
  branch(): Asking<string> {
    return ask(() => this.#known.branch, { kind: 'branch' })
  }

  /** Empty if nobody knows. */
  defaultBranch(): Asking<string> {
    return ask(() => this.given.trigger.defaultBranch ?? this.#known.refs.defaultBranch, { kind: 'defaultBranch' })
  }

  isDirty(): Asking<boolean> {
    return ask(() => this.#known.dirty, { kind: 'dirty' })
  }

  webUrl(): Asking<string> {
    return ask(() => this.#known.webUrl, { kind: 'webUrl' })
  }

  declaredVersion({ file, pattern }: QuestionDetails['declared']): Asking<StatedVersion> {
    return ask(() => this.#known.declared.get(keyOf(file, pattern)), { kind: 'declared', file, pattern })
  }

  /**
   * The manifests of a folder that state a version, in the order that `auto` tries them.
   * Only a `trusted` folder, which no config file has named, may lie outside the work tree.
   */
  manifests(folder: string, trusted: boolean): Asking<StatedVersion[]> {
    return ask(() => this.#known.manifests.get(folder), { kind: 'manifests', folder, trusted })
  }

  /** The major versions that this go.mod of the commit allows. None if there is no such file. */
  moduleMajors(path: string): Asking<number[]> {
    return ask(() => this.#known.moduleMajors.get(path), { kind: 'moduleMajors', path })
  }

  /** The text that people wrote into the changelog for a release, as Markdown. */
  handWritten({ entry, commit, earlier }: QuestionDetails['handWritten']): Asking<string> {
    const key = keyOf(entry, commit, earlier)
    return ask(() => this.#known.handWritten.get(key), { kind: 'handWritten', entry, commit, earlier })
  }

  tags(): Asking<NonNullable<KnownRefs['tags']>> {
    return ask(() => this.#known.refs.tags, { kind: 'tags' })
  }

  *tagRefs(): Asking<TagRef[]> {
    return (yield* this.tags()).refs
  }

  /** Never asks. */
  knownLocation(tag: string): TagLocation | undefined {
    return this.#known.refs.locations.get(tag)
  }

  /** If this has to ask, it lets the adapter go on through `thenThese` until it meets an ancestor. */
  location(tag: string, thenThese: () => string[] = () => []): Asking<TagLocation> {
    const known = this.knownLocation(tag)
    if (known) return atHand(known)
    return ask(() => this.knownLocation(tag), { kind: 'locations', candidates: [tag, ...thenThese()] })
  }

  /** The commit that each tag leads to. */
  taggedCommits(tags: string[]): Asking<ReadonlyMap<string, string>> {
    return askForEach(this.#known.refs.taggedCommits, tags, String, (tags) => ({ kind: 'taggedCommits', tags }))
  }

  tagDates(tags: string[]): Asking<ReadonlyMap<string, number>> {
    return askForEach(this.#known.refs.tagDates, tags, String, (tags) => ({ kind: 'tagDates', tags }))
  }

  /** The names of the tags on these commits, in the order of the commits. */
  *tagsOn(commits: Commit[]): Asking<string[]> {
    const tags = yield* askForEach(this.#known.refs.tagsOn, commits, shaOf, (commits) => ({ kind: 'tagsOn', commits }))
    return commits.flatMap(({ sha }) => tags.get(sha) ?? [])
  }

  /** Empty if there is no such branch. */
  tip(branch: string): Asking<string> {
    return ask(() => this.#known.refs.tips.get(branch), { kind: 'tip', branch })
  }

  /** Never pauses. The tip is read along with whatever is asked next, so that `tip` need not wait for it later. */
  expectTip(branch: string): void {
    this.#expectedTips.add(branch)
  }

  /** For the engine: what the planner expects to need, and does not know yet. */
  takeQuestionsForLater(): Question[] {
    const unknown = [...this.#expectedTips].filter((branch) => !this.#known.refs.tips.has(branch))
    this.#expectedTips.clear()
    return unknown.map((branch) => ({ kind: 'tip', branch }))
  }

  /** `head` and its ancestors, minus `start` and its ancestors. */
  range(head: string, start: string | undefined): Asking<Range> {
    if (head === start) return atHand(Range.inOrder([]))
    return ask(() => this.#known.refs.ranges.get(keyOf(head, start)), { kind: 'range', head, start })
  }

  /** By commit. If only some plain files or folders matter, `literals` gives them, which may be cheaper to check. */
  *changedPaths(
    range: Range,
    literals: () => string[] | undefined,
    inheritances: Inheritance[],
  ): Asking<ReadonlyMap<string, string[]>> {
    const isKnown = () => range.length === 0 || this.#known.refs.rangesWithPaths.has(range) || undefined
    if (!isKnown()) yield* ask(isKnown, { kind: 'changedPaths', range, literals: literals(), inheritances })
    return this.#known.changedPaths
  }

  /** Every file that the commit changed. */
  changedFiles(commit: Commit): Asking<string[]> {
    return ask(() => this.#known.changedFiles.get(commit.sha), { kind: 'changedFiles', commit })
  }

  pathExists({ commit, path }: PathAt): Asking<boolean> {
    return ask(() => this.#known.pathExists.get(keyOf(commit, path)), { kind: 'pathExists', commit, path })
  }

  /** How far the tag's GitHub release has come. */
  release(tag: string): Asking<ReleaseState> {
    return ask(() => this.#known.refs.releases.get(tag), { kind: 'release', tag })
  }

  /** By commit: the merged pull requests that brought it. */
  mergedWith(commits: Commit[], required: boolean): Asking<ReadonlyMap<string, MergedPullRequest[]>> {
    return askForEach(this.#known.mergedWith, commits, shaOf, (commits) => ({ kind: 'mergedWith', commits, required }))
  }

  /** The open pull request of a route, else its last. `null` if there is none, or no way to tell. */
  pullRequest(route: Route): Asking<PullRequest | null> {
    return ask(() => this.#known.refs.pullRequests.get(route.head), { kind: 'pullRequest', ...route })
  }

  /** The text of a proposal's file. `null` if the commit lacks it. */
  proposalText({ commit, path }: PathAt): Asking<string | null> {
    return ask(() => this.#known.proposalTexts.get(keyOf(commit, path)), { kind: 'proposalText', commit, path })
  }

  /** A digest of the files that the commit changed. */
  contentDigest(commit: Commit): Asking<string> {
    return ask(() => this.#known.contentDigests.get(commit.sha), { kind: 'contentDigest', commit })
  }

  /** The text of a release's entry in a commit's changelog, as Markdown. Empty if it has none. */
  changelogEntry({ entry, commit }: QuestionDetails['changelogEntry']): Asking<string> {
    return ask(() => this.#known.changelogEntries.get(keyOf(entry, commit)), { kind: 'changelogEntry', entry, commit })
  }
}

const shaOf = ({ sha }: Commit) => sha

function* ask<Fact>(look: () => Fact | undefined, question: Question): Asking<Fact> {
  if (look() === undefined) yield [question]
  const fact = look()
  if (fact === undefined) throw unanswered(question)
  return fact
}

/** Asks one question about all the subjects that `answers` lacks. */
function* askForEach<Subject, Fact>(
  answers: ReadonlyMap<string, Fact>,
  subjects: Subject[],
  keyFor: (subject: Subject) => string,
  questionFor: (unknown: Subject[]) => Question,
): Asking<ReadonlyMap<string, Fact>> {
  const isUnknown = (subject: Subject) => !answers.has(keyFor(subject))
  const unknown = answers.size === 0 ? subjects : subjects.filter(isUnknown)
  if (unknown.length === 0) return answers
  const question = questionFor(unknown)
  yield [question]
  // A question is answered whole or not at all.
  if (unknown.slice(-1).some(isUnknown)) throw unanswered(question)
  return answers
}

function unanswered({ kind }: Question): Error {
  return new Error(`The question "${kind}" was not answered.`)
}
