import type { Commit } from '../../history/model.js'
import { commitThatLands, isTestMerge, type Landing, type OpenPullRequest } from '../../pull-requests/landing.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import type { Facts } from '../facts/facts.js'

/** What a pull request adds to its base. */
export interface Landed {
  /** The commits as they would be afterwards. */
  commits: Commit[]
  /** The pull request's own. */
  brought: Commit[]
  /** The merge commit or the squash, which stands for all of them. */
  added?: Commit
}

export function* asLanded({ facts, branch }: Context, landing: Landing, commits: Commit[]): Asking<Landed> {
  const ofPullRequest = yield* commitsOfPullRequest(facts, landing, branch)
  const brought = ofPullRequest.filter((commit) => !isTestMerge(commit, landing))
  const added = commitThatLands(landing, brought)
  const vanishing =
    landing.method === 'squash' ? ofPullRequest : ofPullRequest.filter((each) => isTestMerge(each, landing))
  const gone = new Set(vanishing.map(({ sha }) => sha))
  const staying = commits.filter(({ sha }) => !gone.has(sha))
  return { commits: added ? [added, ...staying] : staying, brought, added }
}

/** The commits of the head that the branch `base` lacks. */
export function* commitsOfPullRequest(facts: Facts, pullRequest: OpenPullRequest, base: string): Asking<Commit[]> {
  const head = yield* facts.head()
  const baseTip = isTestMerge(head, pullRequest) ? head.parents[0] : yield* facts.tip(base)
  return baseTip ? (yield* facts.range(head.sha, baseTip)).commits : []
}
