import { isSameProposal, type Proposal, proposalIfSound } from '../../proposals/file.js'
import { proposalPathOf, routeOf } from '../../proposals/names.js'
import type { Commit } from '../../history/model.js'
import type { Context } from '../context/context.js'
import { type Asking, together } from '../facts/asking.js'

/** What the proposal's branch holds that the release branch has not merged. */
export interface Waiting {
  tip: Commit
  /** Newest first, from the tip on. */
  commits: Commit[]
  /** Nothing if the file is missing or damaged. */
  proposal?: Proposal
}

/** Nothing if there is no such branch, or if it is only left over from a merge. */
export function* findWaiting({ facts, branch }: Context): Asking<Waiting | undefined> {
  const tip = yield* facts.tip(routeOf(branch).head)
  if (!tip) return undefined
  const { head } = yield* facts.tags()
  const path = proposalPathOf(branch)
  const [atTip, atHead] = yield* together([
    facts.proposalText({ commit: tip, path }),
    facts.proposalText({ commit: head, path }),
  ])
  const proposal = proposalIfSound(atTip, path)
  if (isSameProposal(proposal, proposalIfSound(atHead, path))) return undefined

  const unmerged = yield* facts.range(tip, head)
  const { newest } = unmerged
  return newest && { tip: newest, commits: unmerged.commits, proposal }
}
