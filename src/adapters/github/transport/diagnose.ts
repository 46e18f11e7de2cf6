import { RETIRED_TAG_REMEDY } from '../../../core/errors/push-failures.js'
import { Failure, setback, type Purpose } from './failure.js'

export interface Problem {
  message?: string
  /** GraphQL */
  type?: string
  path?: (string | number)[]
  /** REST */
  code?: string
  field?: string
}

export interface Reply {
  status: number
  headers: Record<string, string | number | undefined>
  data: unknown
}

const LONGEST_REASON = 500
// A message may hold the name of a repository or a ref. These phrases need spaces, which no such name has.
const RATE_LIMIT = /rate limit|abuse detection|submitted too quickly/i
const OVERLOAD = /Something went wrong|(^|\s)time(d ?)?out(\s|$)|\sin time\b/i
export const SLOW_DIFF = /diff is taking too long/
export const RULE = /rule violations|protected (branch|tag|ref)|being restricted/i
const RETIRED_TAG = /creations being restricted|used by an immutable release/
const WORKFLOW_TRAP =
  'If the token has it, the commit may differ from the default branch in `.github/workflows`: that takes a token with ' +
  'the `workflows` permission, which GITHUB_TOKEN never has.'

type Kind = 'rate-limit' | 'outage' | 'denial' | 'absence' | 'other'

const GRAPHQL_TYPES: [Kind, string[]][] = [
  ['rate-limit', ['RATE_LIMITED', 'RATE_LIMIT']],
  ['outage', ['RESOURCE_LIMITS_EXCEEDED', 'SERVICE_UNAVAILABLE']],
  ['denial', ['FORBIDDEN', 'INSUFFICIENT_SCOPES']],
  ['absence', ['NOT_FOUND']],
]

function bodyOf({ data }: Reply): { message: string; problems: Problem[] } {
  const { message, errors } = (typeof data === 'object' ? (data ?? {}) : {}) as { message?: string; errors?: unknown }
  const listed = Array.isArray(errors) ? (errors as (Problem | string)[]) : []
  const problems = listed.map((problem) => (typeof problem === 'string' ? { message: problem } : problem))
  return { message: message ?? '', problems }
}

function reasonOf(reply: Reply): string {
  const { message, problems } = bodyOf(reply)
  const details = problems.map((problem) => [problem.type, problem.field, problem.message ?? problem.code].join(' '))
  const parts = [message, ...new Set(details)].map((part) => String(part).replace(/\s+/g, ' ').trim())
  return parts.filter(Boolean).join(': ').replace(/\.$/, '') || 'GitHub gave no reason'
}

function requestedWait({ headers }: Reply): number | undefined {
  // The server's clock, since ours may be off.
  const now = Date.parse(String(headers.date)) || Date.now()
  const after = String(headers['retry-after'])
  const reset = headers['x-ratelimit-remaining'] === '0' ? (Number(headers['x-ratelimit-reset']) + 1) * 1000 : NaN
  const waits = [Number(after) * 1000, Date.parse(after) - now, reset - now]
  const wait = waits.find(Number.isFinite)
  return wait === undefined ? undefined : Math.max(wait, 0)
}

function grant({ permission }: Purpose): string {
  const remedy = `Give the token \`${permission}\` for this repository; in a workflow, under \`permissions\`.`
  return permission === 'contents: write' ? `${remedy} ${WORKFLOW_TRAP}` : remedy
}

/** An error's `type` outranks its words, except that a secondary rate limit has no type of its own. */
function kindInGraphql(reply: Reply, reason: string): Kind {
  const given = bodyOf(reply).problems.map(({ type }) => type ?? '')
  const [kind] = GRAPHQL_TYPES.find(([, types]) => types.some((type) => given.includes(type))) ?? []
  if (kind !== 'absence' && RATE_LIMIT.test(reason)) return 'rate-limit'
  return kind ?? (OVERLOAD.test(reason) ? 'outage' : 'other')
}

function kindInRest(reply: Reply, reason: string, { permission }: Purpose): Kind {
  const { status } = reply
  const asksToWait = requestedWait(reply) !== undefined || RATE_LIMIT.test(reason)
  if (status === 429 || (status === 403 && asksToWait)) return 'rate-limit'
  if (status >= 500 || status === 408 || SLOW_DIFF.test(reason)) return 'outage'
  // GitHub hides what a token may not write behind 404.
  if (status === 403 || (status === 404 && permission.endsWith('write'))) return 'denial'
  return status === 404 ? 'absence' : 'other'
}

/** Turns an error status, or a GraphQL reply with errors, into a failure. */
export function diagnose(reply: Reply, purpose: Purpose, redact: (text: string) => string): Failure {
  const { status } = reply
  const reason = redact(reasonOf(reply)).slice(0, LONGEST_REASON)
  const facts = { status, reason }
  const wait = requestedWait(reply)
  const kind = status === 200 ? kindInGraphql(reply, reason) : kindInRest(reply, reason, purpose)

  if (kind === 'rate-limit') {
    const remedy = 'Run again later. With a checkout, `history: git` needs no requests to read history.'
    return new Failure('github-rate-limited', purpose, remedy, { ...facts, transient: true, wait })
  }
  if (kind === 'outage') return setback(purpose, reason, { status, wait })
  if (status === 401) {
    return new Failure('github-unauthorized', purpose, 'Pass a `token` that is valid for this host.', facts)
  }
  const remedies = [
    ...(RULE.test(reason) ? ['Allow it in the ruleset, or let the token bypass that.'] : []),
    ...(RETIRED_TAG.test(reason) ? [RETIRED_TAG_REMEDY] : []),
  ]
  if (remedies.length > 0) return new Failure('github-forbidden', purpose, remedies.join(' '), facts)
  if (kind === 'denial') return new Failure('github-forbidden', purpose, grant(purpose), facts)
  if (kind === 'absence') {
    return new Failure('github-not-found', purpose, `Check that it is on GitHub. ${grant(purpose)}`, facts)
  }
  return new Failure('github-failed', purpose, 'Fix what GitHub reports, then run again.', facts)
}
