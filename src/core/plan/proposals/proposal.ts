import { withoutSkipMarkers } from '../../proposals/harmless.js'
import { routeOf } from '../../proposals/names.js'
import { type Described, pausedText, pullRequestText } from '../../proposals/pull-request-text.js'
import type { PullRequest } from '../../pull-requests/model.js'
import { type Context, usesHistory } from '../context/context.js'
import { proposes, pushesRefs } from '../context/intent.js'
import type { Asking } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import type { PackagePlan, ProposalPlan, ReleaseCommit } from '../plan.js'
import { whyPaused } from './pause.js'
import { ifUntouched } from './untouched.js'
import { findWaiting } from './waiting.js'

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

  const { last, ...common } = yield* stateOf(context)
  const { pullRequest, route } = common
  const due = packages.filter(({ report }) => report.status === 'due')
  if (pullRequest?.state === 'queued') {
    const reason = `Pull request ${pullRequest.number} is in the merge queue, so it is left as it is.`
    return { ...common, kind: 'leave', reason, isPaused: false }
  }
  const untouched = waiting && (yield* ifUntouched(waiting, context.facts))
  if (waiting && !untouched) {
    const reason = whyPaused(
      route.head,
      waiting,
      due.map(({ outputs }) => outputs.tag),
      last,
    )
    return { ...common, kind: 'leave', reason, isPaused: true, text: pullRequest && pausedText(pullRequest, reason) }
  }
  if (!commit) return { ...common, kind: 'withdraw' }

  const { head } = yield* context.facts.tags()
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
    text: pullRequestText(
      commit.message,
      route.base,
      due.map((each) => described(each, pinned.has(each.report.name))),
    ),
    waiting: untouched,
  }
}

/** The run for a later commit knows better. A preview is about a commit that is on no branch yet. */
function* speaksForBranch(context: Context): Asking<boolean> {
  const { facts, branch, request } = context
  if (request.asIfMergedInto !== undefined) return false
  return !pushesRefs(context) || (yield* facts.tip(branch)) === (yield* facts.tags()).head
}

type State = Pick<ProposalPlan, 'route' | 'tip' | 'pullRequest'> & { last: PullRequest | null }

function* stateOf({ facts, branch, request }: Context): Asking<State> {
  const route = routeOf(branch)
  const tip = (yield* facts.tip(route.head)) || undefined
  const last = tip && request.publish ? yield* facts.pullRequest(route) : null
  const isOpen = last?.state === 'open' || last?.state === 'queued'
  return { route, tip, pullRequest: isOpen ? last : undefined, last }
}

function described({ report, outputs }: PackagePlan, isPinned: boolean): Described {
  const { name, reasons, decidedBy, notes } = report
  // Whoever approves a pinned version should see what it stands in for.
  const byCommits = reasons[reasons.indexOf(decidedBy) - 1] ?? ''
  const why = isPinned ? `${byCommits} ${decidedBy} To drop that, close this pull request.` : decidedBy
  return { name, previous: outputs['previous-version'], version: outputs.version, tag: outputs.tag, why, notes }
}
