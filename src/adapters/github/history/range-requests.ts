import type { Commit } from '../../../core/history/model.js'
import { incomplete, reading, unknownRef } from '../objects/reading.js'
import type { Client } from '../transport/client.js'
import { PAGE_FIELDS, type Connection } from '../transport/connection.js'
import { failedWith } from '../transport/failure.js'
import { COMMIT_FRAGMENT, fromGraphql, fromRest, type CommitNode } from './commits.js'

/** Commits by hash. */
export type Range = Map<string, Commit>

export interface Comparison {
  /** Whether the start is the head or one of its ancestors. */
  reachable: boolean
  aheadBy: number
  total: number
  commits: Commit[]
}

/** GitHub is reported to stop counting here, so its totals prove nothing from this size on. */
const COMPARE_CEILING = 10_000
/** 500 requests: half of what a workflow's token gets in an hour. */
const LONGEST_HISTORY = 50_000

/** A page of the commits in `start..head`, or nothing if the two share no history. */
export async function compare(client: Client, start: string, head: string, page = 1): Promise<Comparison | undefined> {
  try {
    const reply = await client.rest(reading(client, `the commits ${start}..${head}`), ({ rest }, repository) =>
      rest.repos.compareCommitsWithBasehead({ ...repository, basehead: `${start}...${head}`, per_page: 100, page }),
    )
    return {
      reachable: reply.status === 'ahead' || reply.status === 'identical',
      aheadBy: reply.ahead_by,
      total: reply.total_commits,
      commits: reply.commits.map(fromRest),
    }
  } catch (error) {
    if (failedWith(error, 404, /^No common ancestor/)) return undefined
    throw error
  }
}

export async function finishComparison(client: Client, start: string, head: string, first: Comparison): Promise<Range> {
  const cutShort = () => incomplete(`all ${first.aheadBy} or more commits since ${start}`, start)
  if (first.total !== first.aheadBy || first.total >= COMPARE_CEILING) throw cutShort()
  const range = new Map(first.commits.map((commit) => [commit.sha, commit]))
  for (let page = 2; range.size < first.total; page++) {
    const before = range.size
    for (const commit of (await compare(client, start, head, page))?.commits ?? []) range.set(commit.sha, commit)
    if (range.size === before) throw cutShort()
  }
  if (range.size > 0 && !range.has(head)) throw cutShort()
  return range
}

export async function readWholeHistory(client: Client, head: string): Promise<Range> {
  const range: Range = new Map()
  let page: Connection<CommitNode> | undefined
  do {
    const { object } = await client.query<{ object: { history?: Connection<CommitNode> } | null }>(
      reading(client, 'the commits'),
      {
        fields: `object(oid: $head) {
          ... on Commit { history(first: 100, after: $after) { ${PAGE_FIELDS} nodes { ...Whole } } }
        }`,
        variables: { head: ['GitObjectID!', head], after: ['String', page?.pageInfo.endCursor] },
        fragments: COMMIT_FRAGMENT,
      },
    )
    page = object?.history
    if (!page) throw unknownRef(client, head)
    if (page.totalCount > LONGEST_HISTORY) throw incomplete(`${page.totalCount} commits within its rate limit`, head)
    for (const node of page.nodes) range.set(node.oid, fromGraphql(node))
  } while (page.pageInfo.hasNextPage)

  const closed = range.has(head) && [...range.values()].every(({ parents }) => parents.every((sha) => range.has(sha)))
  if (!closed) throw incomplete(`the whole history of ${head}`, head)
  return range
}
