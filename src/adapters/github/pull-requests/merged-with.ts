import { TagwrightError } from '../../../core/errors/error.js'
import { PULL_REQUEST_CODES } from '../../../core/errors/pull-request-codes.js'
import type { Commit } from '../../../core/history/model.js'
import type { MergedPullRequest } from '../../../core/pull-requests/model.js'
import type { Log } from '../../../ports/log.js'
import type { Client } from '../transport/client.js'
import type { Timings } from '../transport/settings.js'
import { Associations } from './associations.js'
import { findLag, type Lag } from './lag.js'

/** In seconds. They are shared by all batches, so a call waits 30 at most. */
const PAUSES = [1, 2, 4, 8, 15]

const describe = ({ number, commit }: Lag) =>
  `GitHub does not list pull request #${number} for its commit ${commit.slice(0, 7)} yet.`

function notIndexed(lag: Lag): TagwrightError {
  const { remedy } = PULL_REQUEST_CODES['pull-request-not-indexed']
  return new TagwrightError('pull-request-not-indexed', describe(lag), { value: `#${lag.number}`, remedy })
}

/** A merge commit comes before the commits that it brought, so only the batch that shows a lag is read again. */
export async function mergedWith(
  client: Client,
  commits: Commit[],
  log: Log,
  sleep: Timings['sleep'],
): Promise<Map<string, MergedPullRequest[]>> {
  const associations = new Associations(client)
  const pauses = [...PAUSES]
  const shas = [...new Set(commits.map(({ sha }) => sha))]
  const merged = new Map<string, MergedPullRequest[]>()
  for (let done = 0; done < shas.length;) {
    const newest = done === 0 ? commits[0] : undefined
    const { found, witnesses } = await associations.readBatch(shas.slice(done), newest)
    const lag = findLag(witnesses, newest, found)
    if (lag) {
      const pause = pauses.shift()
      if (pause === undefined) throw notIndexed(lag)
      log.info(`${describe(lag)} Asking again in ${pause} s.`)
      await sleep(pause * 1000)
      continue
    }
    for (const [sha, pullRequests] of found) if (pullRequests.length > 0) merged.set(sha, pullRequests)
    done += found.size
  }
  return merged
}
