import { TagwrightError } from '../../core/errors/error.js'
import type { Commit } from '../../core/history/model.js'
import type { History } from '../../ports/history.js'

interface PullRequest {
  number: number
  /** The hash of its newest commit. */
  head: string
  /** The branch that it is for. */
  base: string
}

/** GitHub makes it in the background, and not at all for a pull request with conflicts. */
async function testMergeOf(history: History, number: number): Promise<Commit | undefined> {
  try {
    return await history.commit(`refs/pull/${number}/merge`)
  } catch (error) {
    if (error instanceof TagwrightError && error.code === 'unknown-ref') return undefined
    throw error
  }
}

/**
 * A commit with the history that the base would have after the merge. The head of a pull request that is behind will
 * not do, since it lacks the base's newer releases.
 */
export async function commitOfPullRequest(
  history: History,
  { number, head, base }: PullRequest,
): Promise<string | undefined> {
  const merge = await testMergeOf(history, number)
  if (merge?.parents.includes(head)) return merge.sha

  const { sha } = await history.commit(head)
  const baseTip = await history.commit(`refs/heads/${base}`)
  const [onlyOnBase] = await history.ranges(baseTip.sha, [sha])
  return onlyOnBase?.length ? undefined : sha
}
