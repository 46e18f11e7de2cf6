import { descendantsOf } from '../../history/order.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'

export interface BranchAhead {
  /** Whether the commit is the branch's tip or behind it. */
  hasCommit: boolean
  laterCommits: Set<string>
}

/** How far the run's branch has moved on from a commit. */
export function* lookAheadOf(commit: string, { facts, branch }: Context): Asking<BranchAhead> {
  const tip = yield* facts.tip(branch)
  const laterCommits = new Set(tip ? descendantsOf(commit, (yield* facts.range(tip, commit)).commits) : [])
  return { hasCommit: tip === commit || laterCommits.size > 0, laterCommits }
}
