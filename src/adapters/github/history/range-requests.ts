import type { Commit } from '../../../core/history/model.js'
import { incomplete, reading } from '../objects/reading.js'
import type { Client } from '../transport/client.js'
import { SLOW_DIFF } from '../transport/diagnose.js'
import { failedWith, Failure } from '../transport/failure.js'
import { fromRest } from './commits.js'
import { walkRange } from './history-pages.js'
import { leaveToGitIfLong } from './long-ranges.js'

/** Commits by hash. */
export type CommitsByHash = Map<string, Commit>

export interface Comparison {
  /** Whether the start is the head or one of its ancestors. */
  reachable: boolean
  aheadBy: number
  total: number
  commits: Commit[]
}

/** GitHub is reported to stop counting here, so its totals prove nothing from this size on. */
const COMPARE_CEILING = 10_000
/** Few, since GitHub limits how many requests a token has under way. */
const PAGES_AT_ONCE = 4
/** Each takes GitHub ten seconds. */
const ATTEMPTS_AT_SLOW_DIFF = 2

/** A page of the commits in `start..head`, or all of them. Nothing if GitHub says that the two share no history. */
export function compare(client: Client, start: string, head: string, page = 1): Promise<Comparison | undefined> {
  return client.retry(async (attempt, last) => {
    try {
      return await compareOnce(client, start, head, page)
    } catch (error) {
      if (failedWith(error, 404, /^No common ancestor/)) return undefined
      // GitHub works out the diff too, although only the commits are wanted.
      const diffIsSlow = isSlowDiff(error) && (last || attempt >= ATTEMPTS_AT_SLOW_DIFF)
      if (!diffIsSlow) throw error
      const { reachable, commits } = await walkRange(client, start, head)
      return { reachable, commits, aheadBy: commits.length, total: commits.length }
    }
  })
}

const isSlowDiff = (error: unknown) => error instanceof Failure && SLOW_DIFF.test(error.facts.reason)

async function compareOnce(client: Client, start: string, head: string, page: number): Promise<Comparison> {
  const reply = await client.restOnce(reading(client, `the commits ${start}..${head}`), ({ rest }, repository) =>
    rest.repos.compareCommitsWithBasehead({ ...repository, basehead: `${start}...${head}`, per_page: 100, page }),
  )
  return {
    reachable: reply.status === 'ahead' || reply.status === 'identical',
    aheadBy: reply.ahead_by,
    total: reply.total_commits,
    commits: reply.commits.map(fromRest),
  }
}

export async function finishComparison(
  client: Client,
  start: string,
  head: string,
  first: Comparison,
): Promise<CommitsByHash> {
  if (first.commits.length < first.total) leaveToGitIfLong(client, first.total, head)
  const cutShort = () => incomplete(`all ${first.aheadBy} or more commits since ${start}`, start)
  if (first.total !== first.aheadBy || first.total >= COMPARE_CEILING) throw cutShort()
  const range = new Map(first.commits.map((commit) => [commit.sha, commit]))
  for (let next = 2; range.size < first.total;) {
    const before = range.size
    const pagesLeft = Math.ceil((first.total - range.size) / first.commits.length)
    const numbers = Array.from({ length: Math.min(pagesLeft, PAGES_AT_ONCE) }, (_, at) => next + at)
    const reading = numbers.map((page) => compare(client, start, head, page))
    // After a failure git may take over, and no request is to go on retrying behind it.
    await Promise.allSettled(reading)
    const commits = (await Promise.all(reading)).flatMap((page) => page?.commits ?? [])
    for (const commit of commits) range.set(commit.sha, commit)
    if (range.size === before) throw cutShort()
    next += numbers.length
  }
  if (range.size > 0 && !range.has(head)) throw cutShort()
  return range
}
