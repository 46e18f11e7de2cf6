import { TagwrightError } from '../../core/errors/error.js'
import type { Commit } from '../../core/history/model.js'
import type { MergedPullRequest, PullRequest, Route } from '../../core/pull-requests/model.js'
import type { FactSource } from './fact-source.js'

const NO_ACCESS = ['needs-github', 'github-forbidden']

export async function readMergedWith(
  source: FactSource,
  commits: Commit[],
  required: boolean,
): Promise<Map<string, MergedPullRequest[]>> {
  try {
    return await (await source.pullRequests()).mergedWith(commits)
  } catch (error) {
    if (required || !(error instanceof TagwrightError)) throw error
    source.log.warn(`The notes are written without the pull requests' labels and authors. ${error.message}`)
    return new Map()
  }
}

/** A proposal works on any git host, so it does without pull requests where it cannot have them. */
export async function readPullRequest(source: FactSource, route: Route): Promise<PullRequest | undefined> {
  try {
    return await (await source.pullRequests()).find(route)
  } catch (error) {
    if (error instanceof TagwrightError && NO_ACCESS.includes(error.code)) return undefined
    throw error
  }
}
