import type { Commit } from '../../history/model.js'
import { isSameProposal, type Proposal, proposalIfSound, readProposal } from '../../proposals/file.js'
import { proposalPathOf } from '../../proposals/names.js'
import { findBaseline } from '../baseline/find.js'
import { type Context, type Run, usesHistory } from '../context/context.js'
import { setUpPackages } from '../context/set-up-packages.js'
import type { Asking } from '../facts/asking.js'
import { commitsOfProposals } from './own-commits.js'
import { contextOfRelease } from './proposed-version.js'

/** A merged proposal that this run has to do with. */
export interface Approval {
  proposal: Proposal
  /** The commit to tag. */
  commit: string
  /** False if all of its tags are out, and only the rest of the release may be missing. */
  needsTags: boolean
  /** The branch's tip just before the merge. It is only known while tags are needed. */
  before?: string
}

/** Looks at the commit's own copy of the proposal's file. Labels, titles and trailers play no part. */
export function* findApproval(run: Run): Asking<Approval | undefined> {
  const contexts = (yield* setUpPackages(run)).filter(usesHistory)
  const releasing = contexts.find(({ mayRelease }) => mayRelease)
  if (!releasing) return undefined
  const { refs, head } = yield* run.facts.tags()
  const path = proposalPathOf(releasing.branch)
  const text = yield* run.facts.proposalText({ commit: head, path })
  if (text === null) return undefined

  const proposal = readProposal(text, path)
  const published = new Set(refs.filter(({ localOnly }) => !localOnly).map(({ name }) => name))
  const untagged = proposal.releases.find(({ tag }) => !published.has(tag))
  if (!untagged) return yield* approvalThatIsTagged(run, proposal, contexts)

  const merge = yield* commitThatBrought(proposal, contextOfRelease(untagged, contexts, path))
  return merge && { proposal, commit: merge.sha, needsTags: true, before: merge.parents[0] }
}

/** The merge's own run still reports the release. A later run only cares if an earlier one has left it half done. */
function* approvalThatIsTagged(run: Run, proposal: Proposal, contexts: Context[]): Asking<Approval | undefined> {
  const settingsByName = new Map(contexts.map(({ name, settings }) => [name, settings]))
  // Releases are published in this order, so the last one speaks for all.
  const withRelease = proposal.releases.findLast((release) => settingsByName.get(release.package)?.['create-release'])
  const { tag = '' } = withRelease ?? proposal.releases[0] ?? {}
  const { commit, relation } = yield* run.facts.location(tag)
  const approval = { proposal, commit, needsTags: false }
  if (relation === 'at') return approval
  if (relation === 'unreachable' || !withRelease || !run.request.publish) return undefined

  const state = yield* run.facts.release(tag)
  const staysDraft = settingsByName.get(withRelease.package)?.['release-draft']
  const isUnfinished = state === 'missing' || (state === 'draft' && !staysDraft)
  return isUnfinished ? approval : undefined
}

/** Nothing if it lies behind the last release, which has then overtaken the proposal. */
function* commitThatBrought(proposal: Proposal, context: Context): Asking<Commit | undefined> {
  const { tags, previous } = (yield* findBaseline(context, undefined)).baseline
  const range = yield* tags.rangeSince(previous)
  const changingTheFile = yield* commitsOfProposals(context, range)
  const path = proposalPathOf(context.branch)
  for (const commit of firstParentsOf(tags.head, range.commits).filter(({ sha }) => changingTheFile.has(sha))) {
    const [parent] = commit.parents
    const earlier = parent === undefined ? null : yield* context.facts.proposalText({ commit: parent, path })
    if (!isSameProposal(proposal, proposalIfSound(earlier, path))) return commit
  }
  return undefined
}

/** The commits that were the branch's tip in their time, newest first. */
function firstParentsOf(head: string, range: Commit[]): Commit[] {
  let next: string | undefined = head
  return range.filter(({ sha, parents }) => {
    const isNext = sha === next
    if (isNext) next = parents[0]
    return isNext
  })
}
