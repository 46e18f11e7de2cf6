import { quote } from '../../errors/quote.js'
import { withoutSkipMarkers } from '../../proposals/harmless.js'
import { routeOf } from '../../proposals/names.js'
import { pullRequestText } from '../../proposals/pull-request-text.js'
import { digestsOf } from '../../proposals/trailers.js'
import { type Context, usesHistory } from '../context/context.js'
import { proposes, pushesRefs } from '../context/intent.js'
import type { Asking } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import type { PackagePlan, ProposalPlan, Proposing, ReleaseCommit } from '../plan.js'
import { findWaiting, type Waiting } from './waiting.js'

/** A release that is only proposed writes nothing by itself. Stamps are for this run's later steps. */
export function withoutProposedWrites(each: PackagePlan): PackagePlan {
  if (each.report.status !== 'due') return each
  return { ...each, writes: { versions: [], stamp: each.writes.stamp, runsCommands: false, floatingTags: [] } }
}

/** What becomes of the release pull request. `commit` is the release commit, if any release is due. */
export function* proposalFor(
  outcomes: Outcome[],
  packages: PackagePlan[],
  commit: ReleaseCommit | undefined,
): Asking<ProposalPlan | undefined> {
  const contexts = outcomes.map(({ decision }) => decision.context).filter(usesHistory)
  const context = contexts.find((each) => each.mayRelease && proposes(each))
  if (!context || !(yield* speaksForBranch(context))) return undefined
  const waiting = yield* findWaiting(context)
  if (!commit && !waiting) return undefined

  const common = yield* stateOf(context)
  const { pullRequest, route } = common
  if (pullRequest?.state === 'queued') {
    const reason = `Pull request ${pullRequest.number} is in the merge queue, so it is left as it is.`
    return { ...common, kind: 'leave', reason, isPaused: false }
  }
  const untouched = waiting && (yield* ifUntouched(waiting, context))
  if (waiting && !untouched) return { ...common, kind: 'leave', reason: whyPaused(route.head, waiting), isPaused: true }
  if (!commit) return { ...common, kind: 'withdraw' }

  const { head } = yield* context.facts.tags()
  const due = packages.filter(({ report }) => report.status === 'due')
  const pinned = new Set(contexts.filter(({ settings }) => settings['release-as']).map(({ name }) => name))
  const releases = due.map(({ report: { name }, outputs: { version, tag } }) => ({
    package: name,
    version,
    tag,
    pinned: pinned.has(name),
  }))
  return {
    ...common,
    kind: 'propose',
    proposal: { source: head, releases },
    commit: { ...commit, message: withoutSkipMarkers(commit.message) },
    text: pullRequestText(commit.message, route.base, due.map(described)),
    waiting: untouched,
  }
}

/** The run for a later commit knows better. A preview is about a commit that is on no branch yet. */
function* speaksForBranch(context: Context): Asking<boolean> {
  const { facts, branch, request } = context
  if (request.asIfMergedInto !== undefined) return false
  return !pushesRefs(context) || (yield* facts.tip(branch)) === (yield* facts.tags()).head
}

function* stateOf({ facts, branch, request }: Context): Asking<Pick<ProposalPlan, 'route' | 'tip' | 'pullRequest'>> {
  const route = routeOf(branch)
  const tip = (yield* facts.tip(route.head)) || undefined
  const last = tip && request.publish ? yield* facts.pullRequest(route) : null
  const isOpen = last?.state === 'open' || last?.state === 'queued'
  return { route, tip, pullRequest: isOpen ? last : undefined }
}

/** Nothing if a person has added a commit to the branch, or amended Tagwright's. */
function* ifUntouched({ tip, commitCount, proposal }: Waiting, { facts }: Context): Asking<Proposing['waiting']> {
  const digests = digestsOf(tip)
  const [parent, ...otherParents] = tip.parents
  if (!digests || !parent || otherParents.length > 0) return undefined
  if ((yield* facts.contentDigest(tip)) !== digests.content) return undefined
  if (commitCount === 1) return { parent, planDigest: digests.plan }
  // The other commits were the release branch's own, until a forced push took them off it. So it must be made anew.
  return parent === proposal?.source ? { parent, planDigest: '' } : undefined
}

function whyPaused(branch: string, { tip }: Waiting): string {
  return `The release pull request is paused, since a person has changed its branch ${quote(branch)} (commit ${tip.sha.slice(0, 7)}). Merge it as it is, or delete that branch to have it made anew.`
}

function described({ report: { name, decidedBy, notes }, outputs }: PackagePlan) {
  return {
    name,
    previous: outputs['previous-version'],
    version: outputs.version,
    tag: outputs.tag,
    why: decidedBy,
    notes,
  }
}
