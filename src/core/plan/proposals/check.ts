import { TagwrightError } from '../../errors/error.js'
import { newestFirst } from '../../history/order.js'
import type { Proposal, ProposedRelease } from '../../proposals/file.js'
import { proposalPathOf } from '../../proposals/names.js'
import { firstFew } from '../../text/first-few.js'
import { compareVersions, formatVersion, isAbove, stableOf } from '../../versions/version.js'
import { type Context, type Run, usesHistory } from '../context/context.js'
import { setUpPackages } from '../context/set-up-packages.js'
import type { Tagged, Untagged } from '../decide/decision.js'
import { decideAll } from '../decide/settle.js'
import { type Asking, together } from '../facts/asking.js'
import { describeCommit } from '../rules/level.js'
import { contextOfRelease, proposedVersion } from './proposed-version.js'

const MOST_NAMED = 3
/** No later commit can change what came before the merge, so these would fail every run from then on. */
const LASTING_REFUSALS = ['outside-line', 'version-not-above-base']

export interface Check {
  /** Says why the proposal must not be tagged. */
  problem?: string
  /** The commit before the merge fails its own run for that, so nobody needs to be told again. */
  isKnown?: boolean
  /** With a problem: the hashes of the commits that the proposal's changelogs were written from. */
  listed?: string[]
  warnings: string[]
}

/** One release of the proposal, and what was called for just before the merge. */
interface Comparison {
  release: ProposedRelease
  decision: Tagged | Untagged
  /** The hashes of the commits that the proposal was made from. */
  known: Set<string>
}

/** Holds a merged proposal against what a last update would have proposed. The run's commit is the one before the merge. */
export function* checkApproval(run: Run, proposal: Proposal): Asking<Check> {
  try {
    const comparisons = yield* compare(run, proposal)
    const tooLow = comparisons.find((comparison) => orderOf(comparison) < 0)
    if (!tooLow) return { warnings: comparisons.flatMap(warningsAbout) }
    const listed = comparisons.flatMap(({ decision, known }) =>
      decision.commits.map(({ commit }) => commit.sha).filter((sha) => known.has(sha)),
    )
    return { problem: whyTooLow(tooLow), listed, warnings: [] }
  } catch (error) {
    if (!(error instanceof TagwrightError && LASTING_REFUSALS.includes(error.code))) throw error
    const problem = `The release pull request was merged while the branch could not be released: ${error.message}`
    return { problem, isKnown: error.code === 'outside-line', warnings: [] }
  }
}

function* compare(run: Run, proposal: Proposal): Asking<Comparison[]> {
  const contexts = (yield* setUpPackages(run)).filter(usesHistory)
  const path = proposalPathOf(contexts[0]?.branch ?? '')
  const releases = new Map(proposal.releases.map((each) => [contextOfRelease(each, contexts, path).name, each]))
  const verdicts = yield* decideAll(contexts.map((context) => pinnedAs(releases.get(context.name), context)))
  const comparisons = verdicts.flatMap(({ decision }) => {
    const release = releases.get(decision.context.name)
    return release && decision.kind !== 'declared-alone' ? comparisonOf(release, decision, proposal.source) : []
  })
  return yield* together(comparisons)
}

function* comparisonOf(release: ProposedRelease, decision: Tagged | Untagged, source: string): Asking<Comparison> {
  const { tags, previous } = decision.baseline
  const range = yield* tags.rangeSince(previous)
  return { release, decision, known: new Set(newestFirst(source, range.commits).map(({ sha }) => sha)) }
}

/** This run's own `release-as` is meant for the next proposal. */
function pinnedAs(release: ProposedRelease | undefined, context: Context): Context {
  const pin = release?.pinned ? formatVersion(proposedVersion(release, context)) : undefined
  return { ...context, settings: { ...context.settings, 'release-as': pin } }
}

/** Below 0 if the approved version is too low. In the other schemes, a later date or count is no larger change. */
function orderOf({ release, decision: { kind, context, version, baseline } }: Comparison): number {
  const approved = proposedVersion(release, context)
  if (kind === 'tagged') return isAbove(stableOf(version), stableOf(approved)) ? -1 : 0
  if (kind === 'nothing-due') return baseline.base && isAbove(baseline.base.version, stableOf(approved)) ? -1 : 1
  return context.settings.scheme === 'semver' ? compareVersions(stableOf(approved), stableOf(version)) : 0
}

function whyTooLow({ release, decision: { kind, version, decidedBy } }: Comparison): string {
  const byThen = `The release pull request was merged for ${release.tag}, but by then ${formatVersion(version)}`
  return kind === 'due' ? `${byThen} was due. ${decidedBy}` : `${byThen} was released.`
}

/** Commits that landed after the last update are part of the release, though whoever approved it has not seen them. */
function warningsAbout(comparison: Comparison): string[] {
  const { release, decision, known } = comparison
  if (decision.kind === 'tagged') return []
  const late = decision.commits.filter(({ commit }) => !known.has(commit.sha))
  const namesOf = (commits: typeof late) => firstFew(commits.map(describeCommit), MOST_NAMED)
  const hasChangelog = decision.context.settings['changelog-file'] !== undefined

  if (orderOf(comparison) > 0 && late.length > 0) {
    const due = decision.kind === 'due' ? `only ${formatVersion(decision.version)}` : 'no release'
    const advice = hasChangelog ? ' Its changelog entry may list changes that it does not have.' : ''
    return [`${release.tag} is released as approved, although ${due} was due after ${namesOf(late)}.${advice}`]
  }
  const unseen = late.filter(({ level }) => (hasChangelog ? level !== 'none' : release.pinned && level === 'major'))
  if (unseen.length === 0) return []
  const advice = hasChangelog ? 'Its changelog entry may need an addition.' : 'Its version was pinned before that.'
  return [
    `${release.tag} also holds ${namesOf(unseen)}, which landed after the last update of its pull request. ${advice}`,
  ]
}
