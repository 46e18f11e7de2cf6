import type { Commit } from '../../../core/history/model.js'
import type { MergedPullRequest } from '../../../core/pull-requests/model.js'
import type { Query } from '../transport/client.js'
import type { State } from './finder.js'

interface Merge {
  number: number
  mergeCommit: { oid: string } | null
}

interface Named extends Merge {
  state: State
  baseRef: { compare: { status: string } | null } | null
}

/** What the pull requests themselves say, which is ahead of what GitHub says of their commits. */
export interface Witnesses {
  latest: { nodes: (Merge & { mergedAt: string | null })[] }
  /** The pull request that the newest commit's subject names. */
  named?: Named | null
}

export interface Lag {
  number: number
  commit: string
}

/** An older merge that is not associated never will be, and must not fail every later run. In milliseconds. */
const RECENT = 60 * 60 * 1000
/** Nine digits always fit GraphQL's `Int`. */
const NAMES_PULL_REQUEST = /^Merge pull request #(\d{1,9})\b|\(#(\d{1,9})\)$/

const LATEST = `latest: pullRequests(states: MERGED, orderBy: { field: UPDATED_AT, direction: DESC }, first: 50) {
  nodes { number mergedAt mergeCommit { oid } }
}`
const NAMED = `named: pullRequest(number: $named) {
  number state mergeCommit { oid } baseRef { compare(headRef: $newest) { status } }
}`

function numberNamedBy({ message }: Commit): number | undefined {
  const [subject = ''] = message.split('\n', 1)
  const [, ofMerge, ofSquash] = NAMES_PULL_REQUEST.exec(subject.trim()) ?? []
  return Number(ofMerge ?? ofSquash) || undefined
}

/** The part of a query that gives the `Witnesses`. `newest` is the newest commit of all, if the query is about it. */
export function askWitnesses(newest: Commit | undefined): Query {
  const number = newest && numberNamedBy(newest)
  if (!newest || !number) return { fields: LATEST }
  return {
    fields: `${LATEST} ${NAMED}`,
    variables: { named: ['Int!', number], newest: ['String!', newest.sha] },
    // The number may be an issue's or another repository's, and the commit may not be pushed.
    tolerates: ({ type, path }) => type === 'NOT_FOUND' && path?.[1] === 'named',
  }
}

const isMadeByGitHub = ({ committer }: Commit) => committer === 'GitHub' || committer === 'GitHub Enterprise'

/** A merge queue tries such a commit out on a branch of its own, while the pull request is rightly still open. */
function isMergedButShownOpen({ state, baseRef }: Named, commit: Commit): boolean {
  const isOnBase = ['BEHIND', 'IDENTICAL'].includes(baseRef?.compare?.status ?? '')
  return state === 'OPEN' && isMadeByGitHub(commit) && isOnBase
}

/** A pull request that brought one of the commits, though `found` does not say so. `found` has each commit asked about. */
export function findLag(
  { latest, named }: Witnesses,
  newest: Commit | undefined,
  found: Map<string, MergedPullRequest[]>,
): Lag | undefined {
  const merges: Merge[] = latest.nodes.filter(({ mergedAt }) => mergedAt && Date.now() - Date.parse(mergedAt) < RECENT)
  if (named && newest) {
    if (named.mergeCommit?.oid === newest.sha) merges.push(named)
    const hasNone = found.get(newest.sha)?.length === 0
    if (hasNone && isMergedButShownOpen(named, newest)) return { number: named.number, commit: newest.sha }
  }
  for (const { number, mergeCommit } of merges) {
    const associated = mergeCommit && found.get(mergeCommit.oid)
    if (associated && !associated.some((each) => each.number === number)) return { number, commit: mergeCommit.oid }
  }
  return undefined
}
