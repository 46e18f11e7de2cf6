import { TagwrightError } from '../../errors/error.js'
import { newestFirst } from '../../history/order.js'
import type { Proposal, ProposedRelease } from '../../proposals/file.js'
import { proposalPathOf } from '../../proposals/names.js'
import { firstFew } from '../../text/first-few.js'
import { formatVersion, isAbove, stableOf } from '../../versions/version.js'
import { type Context, type Run, usesHistory } from '../context/context.js'
import { setUpPackages } from '../context/set-up-packages.js'
import type { Untagged } from '../decide/decision.js'
import { decideAll } from '../decide/settle.js'
import type { Asking } from '../facts/asking.js'
import { describeCommit } from '../rules/level.js'
import { contextOfRelease, proposedVersion } from './proposed-version.js'

const MOST_NAMED = 3

export interface Check {
  /** Says why the proposal must not be tagged. */
  problem?: string
  warnings: string[]
}

/** Holds a merged proposal against what a last update would have proposed. The run's commit is the one before the merge. */
export function* checkApproval(run: Run, proposal: Proposal): Asking<Check> {
  const contexts = (yield* setUpPackages(run)).filter(usesHistory)
  const path = proposalPathOf(contexts[0]?.branch ?? '')
  const releases = new Map(
    proposal.releases.map((release) => [contextOfRelease(release, contexts, path).name, release]),
  )
  try {
    const verdicts = yield* decideAll(contexts.map((context) => pinnedAs(releases.get(context.name), context)))
    const warnings: string[] = []
    for (const { decision } of verdicts) {
      const release = releases.get(decision.context.name)
      if (!release || decision.kind !== 'due') continue
      if (isTooLow(release, decision)) return { problem: whyTooLow(release, decision), warnings: [] }
      warnings.push(...(yield* aboutLateCommits(release, decision, proposal.source)))
    }
    return { warnings }
  } catch (error) {
    if (error instanceof TagwrightError && error.code === 'outside-line')
      return { problem: error.message, warnings: [] }
    throw error
  }
}

/** This run's own `release-as` is meant for the next proposal. */
function pinnedAs(release: ProposedRelease | undefined, context: Context): Context {
  const pin = release?.pinned ? formatVersion(proposedVersion(release, context)) : undefined
  return { ...context, settings: { ...context.settings, 'release-as': pin } }
}

/** In the other schemes, a later date or count is no sign of a larger change. */
function isTooLow(release: ProposedRelease, { context, version }: Untagged): boolean {
  const approved = proposedVersion(release, context)
  return context.settings.scheme === 'semver' && isAbove(stableOf(version), stableOf(approved))
}

function whyTooLow({ tag }: ProposedRelease, { version, decidedBy }: Untagged): string {
  return `The release pull request was merged for ${tag}, but by then ${formatVersion(version)} was due. ${decidedBy}`
}

/** They are part of the release, though nobody has seen them in its changelog, or weighed them against its pin. */
function* aboutLateCommits(release: ProposedRelease, decision: Untagged, source: string): Asking<string[]> {
  const { context, baseline, commits } = decision
  const hasChangelog = context.settings['changelog-file'] !== undefined
  if (!hasChangelog && !release.pinned) return []
  const range = yield* baseline.tags.rangeSince(baseline.previous)
  const known = new Set(newestFirst(source, range.commits).map(({ sha }) => sha))
  const late = commits.filter(({ commit, level }) => !known.has(commit.sha) && level !== 'none')
  const worthTelling = hasChangelog ? late : late.filter(({ level }) => level === 'major')
  if (worthTelling.length === 0) return []
  const names = firstFew(worthTelling.map(describeCommit), MOST_NAMED)
  const consequence = hasChangelog ? 'Its changelog entry may need an addition.' : 'Its version was pinned before that.'
  return [`${release.tag} also holds ${names}, which landed after the last update of its pull request. ${consequence}`]
}
