import type { Commit } from '../../history/model.js'
import { commitThatLands, isTestMerge, type OpenPullRequest } from '../../pull-requests/landing.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import type { Facts } from '../facts/facts.js'

/** A range as it would be once the pull request of a preview has landed. */
export interface Landed {
  range: Commit[]
  /** The pull request's commits. */
  brought: Commit[]
  /** The merge commit or the squash, which stands for all of them. */
  added?: Commit
}

/** Outside a preview, the range stays as it is. */
export function* asLanded({ facts, request, branch }: Context, range: Commit[]): Asking<Landed> {
  const { landing } = request
  if (!landing) return { range, brought: [] }

  const unmerged = new Set((yield* commitsOfPullRequest(facts, landing, branch)).map(({ sha }) => sha))
  const real = range.filter((commit) => !isTestMerge(commit, landing))
  const brought = real.filter(({ sha }) => unmerged.has(sha))
  const added = commitThatLands(landing, brought)
  const staying = landing.method === 'squash' ? real.filter(({ sha }) => !unmerged.has(sha)) : real
  return { range: added ? [added, ...staying] : staying, brought, added }
}

/** The commits of the head that the branch `base` lacks. */
export function* commitsOfPullRequest(facts: Facts, pullRequest: OpenPullRequest, base: string): Asking<Commit[]> {
  const head = yield* facts.head()
  const baseTip = isTestMerge(head, pullRequest) ? head.parents[0] : yield* facts.tip(base)
  return baseTip ? yield* facts.range(head.sha, baseTip) : []
}
