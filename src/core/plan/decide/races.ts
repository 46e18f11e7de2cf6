import { noRemote } from '../../errors/no-remote.js'
import { quote } from '../../errors/quote.js'
import { formatVersion } from '../../versions/version.js'
import { proposes, pushesRefs } from '../context/intent.js'
import { isReachable, type LocatedTag } from '../context/package-tags.js'
import type { Asking } from '../facts/asking.js'
import type { Decision, Tagged, Untagged } from './decision.js'
import { type BranchAhead, lookAheadOf } from './later-commits.js'
import type { Verdict } from './verdict.js'

/** What other runs may have done while this one was on its way. */
interface Race {
  decision: Tagged | Untagged
  /** This run is going to write to the remote. */
  pushes: boolean
  /** The tags that have the due version. */
  tagsOfDueVersion: LocatedTag[]
  /** The tags that may be releases of a later commit of this branch. */
  competingTags: LocatedTag[]
  /** Nothing if the branch cannot change the verdict, and so was not looked at. */
  branch?: BranchAhead
}

/** Holds a decision against the branch and the other releases. */
export function* verdictOn(decision: Decision): Asking<Verdict> {
  if (decision.kind === 'declared-alone') return { status: 'declared', decision }
  if (!decision.context.mayRelease) return withoutReleasing(decision)

  // The table of races in docs/publishing.md, row by row. The first that fits applies.
  const race = yield* readRace(decision)
  return (
    commitIsNotOnBranch(race) ??
    laterCommitIsReleased(race) ??
    stableReleaseIncludesCommit(race) ??
    branchHasMovedOn(race) ??
    laterCommitChangedWorkflows(race) ??
    tagIsOnAnotherCommit(race) ??
    nothingInTheWay(race)
  )
}

function withoutReleasing(decision: Tagged | Untagged): Verdict {
  const runsForTag = decision.context.facts.given.trigger.tag !== undefined
  return decision.kind === 'tagged' && runsForTag ? { status: 'released', decision } : { status: 'build', decision }
}

function commitIsNotOnBranch({ decision, pushes, branch }: Race): Verdict | undefined {
  if (!pushes || !branch || branch.hasCommit) return undefined
  const commit = decision.baseline.tags.head.slice(0, 7)
  const warning = `Commit ${commit} is not on the remote's branch ${quote(decision.context.branch)}, so nothing is published. Push it first. To see what it would release, run tagwright explain. To tag it in this clone only, set push: false.`
  return { status: decision.kind === 'tagged' ? 'build' : 'off-branch', decision, warning }
}

function laterCommitIsReleased({ decision, competingTags, branch }: Race): Verdict | undefined {
  const later = competingTags.findLast(({ location }) => branch?.laterCommits.has(location.source))
  if (!later) return undefined
  const reason = `A later commit of this branch is already released as ${later.name}, so this one is superseded and gets no release.`
  return { status: 'superseded', decision, reason }
}

function stableReleaseIncludesCommit({ decision }: Race): Verdict | undefined {
  const { includedIn } = decision.baseline
  if (!includedIn || decision.kind !== 'due') return undefined
  const reason = `${includedIn.name} is already released and includes this commit, so its prerelease is superseded and is not made.`
  return { status: 'superseded', decision, reason }
}

/** A release commit can only go on the branch's tip, and so can a proposal. */
function branchHasMovedOn({ decision, pushes, branch }: Race): Verdict | undefined {
  const { context } = decision
  const needsTip = context.settings.commit === 'branch' || context.settings['commit-next'] || proposes(context)
  if (decision.kind !== 'due' || !pushes || !needsTip || !branch || branch.laterCommits.size === 0) return undefined
  const verb = proposes(context) ? 'propose' : 'release'
  const warning = `Branch ${quote(context.branch)} has moved on, so this run is superseded and publishes nothing. A run for the newer commit will ${verb} these changes; if none starts by itself, start one.`
  return { status: 'superseded', decision, warning }
}

/** GitHub holds a new tag's workflows against the branch's, so a later commit that changes one blocks the tag. */
function laterCommitChangedWorkflows({ decision, pushes, branch }: Race): Verdict | undefined {
  const { request, branch: name } = decision.context
  const branchHasMoved = branch !== undefined && branch.laterCommits.size > 0
  // The run for the newer commit would have to tag this very commit too.
  if (request.approved) return undefined
  if (!request.refusedForWorkflows || !branchHasMoved || !canBeSuperseded(decision, pushes)) return undefined
  const warning = `Branch ${quote(name)} has moved on, and GitHub refuses to tag a commit whose workflows are no longer the branch's. This run is superseded and publishes nothing. A run for the newer commit will release these changes; if none starts by itself, start one.`
  return { status: 'superseded', decision, warning }
}

function tagIsOnAnotherCommit({ decision, tagsOfDueVersion: [tag] }: Race): Verdict | undefined {
  if (!tag || decision.kind === 'tagged') return undefined
  const where = isReachable(tag) ? 'an earlier commit' : 'which is not an ancestor of this one'
  const conflict = {
    tag: tag.name,
    problem: `${formatVersion(decision.version)} is due, but the tag ${tag.name} is already on ${tag.location.commit.slice(0, 7)}, ${where}.`,
    remedy: 'Merge that commit, choose another version with release-as, or delete the tag if it was never used.',
  }
  return { status: 'taken', decision, conflict }
}

function nothingInTheWay({ decision }: Race): Verdict {
  if (decision.kind === 'tagged') return { status: 'released', decision }
  return decision.kind === 'due' ? { status: 'due', decision } : { status: 'unchanged', decision }
}

function* readRace(decision: Tagged | Untagged): Asking<Race> {
  const { context, baseline } = decision
  const pushes = pushesRefs(context)
  const tagsOfDueVersion = decision.kind === 'due' ? yield* baseline.tags.withVersion(decision.version) : []
  const competingTags = canBeSuperseded(decision, pushes) ? [...baseline.unreachable, ...tagsOfDueVersion] : []
  const race = { decision, pushes, tagsOfDueVersion, competingTags }

  const hasSomethingToPush = pushes && decision.kind !== 'nothing-due'
  const branchMatters = competingTags.length > 0 || hasSomethingToPush
  // The question of what a merge would release is about a commit that is on no branch yet.
  if (!branchMatters || context.request.asIfMergedInto !== undefined) return race
  if (pushes && context.facts.remote === 'none') throw noRemote(context.settings.remote)
  const commit = decision.kind === 'tagged' ? decision.commitTag.location.source : baseline.tags.head
  return { ...race, branch: yield* lookAheadOf(commit, context) }
}

function canBeSuperseded(decision: Tagged | Untagged, pushes: boolean): boolean {
  const { tags, base } = decision.baseline
  // A release that the remote has stays one. A tag that so far is only in this clone can still lose.
  if (decision.kind === 'tagged') return pushes && tags.isLocalOnly(decision.commitTag)
  // With `base: any`, a later release of this very branch can be the base, and leaves nothing to be due.
  return decision.kind === 'due' || (base !== undefined && !isReachable(base))
}
