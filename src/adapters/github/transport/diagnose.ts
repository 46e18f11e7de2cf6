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
const RATE_LIMIT = /rate.limit|abuse detection|submitted too quickly/i
const OVERLOAD = /RESOURCE_LIMITS_EXCEEDED|SERVICE_UNAVAILABLE|Something went wrong|timeout|timedout|in time/i
const DENIAL = /FORBIDDEN|INSUFFICIENT_SCOPES/
export const RULE = /rule violations|protected (branch|tag|ref)|being restricted/i
const WORKFLOW_TRAP =
  'If the token has it, the commit may differ from the default branch in `.github/workflows`: that takes a token with ' +
  'the `workflows` permission, which GITHUB_TOKEN never has.'

function reasonOf({ data }: Reply): string {
  const { message, errors } = (typeof data === 'object' ? (data ?? {}) : {}) as { message?: string; errors?: unknown }
  const details = (Array.isArray(errors) ? (errors as (Problem | string)[]) : []).map((problem) =>
    typeof problem === 'string' ? problem : [problem.type, problem.field, problem.message ?? problem.code].join(' '),
  )
  const parts = [message ?? '', ...new Set(details)].map((part) => String(part).replace(/\s+/g, ' ').trim())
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

/** Turns an error status, or a GraphQL reply with errors, into a failure. */
export function diagnose(reply: Reply, purpose: Purpose, redact: (text: string) => string): Failure {
  const { status } = reply
  const reason = redact(reasonOf(reply)).slice(0, LONGEST_REASON)
  const facts = { status, reason }
  const wait = requestedWait(reply)
  const graphql = (pattern: RegExp) => status === 200 && pattern.test(reason)

  if (status === 429 || (status === 403 && (wait !== undefined || RATE_LIMIT.test(reason))) || graphql(RATE_LIMIT)) {
    const remedy = 'Run again later. With a checkout, `history: git` needs no requests to read history.'
    return new Failure('github-rate-limited', purpose, remedy, { ...facts, transient: true, wait })
  }
  if (status >= 500 || status === 408 || graphql(OVERLOAD)) return setback(purpose, reason, { status, wait })
  if (status === 401) {
    return new Failure('github-unauthorized', purpose, 'Pass a `token` that is valid for this host.', facts)
  }
  if (RULE.test(reason)) {
    return new Failure('github-forbidden', purpose, 'Allow it in the ruleset, or let the token bypass that.', facts)
  }
  // GitHub hides what a token may not write behind 404.
  if (status === 403 || graphql(DENIAL) || (status === 404 && purpose.permission.endsWith('write'))) {
    return new Failure('github-forbidden', purpose, grant(purpose), facts)
  }
  if (status === 404 || graphql(/NOT_FOUND/)) {
    return new Failure('github-not-found', purpose, `Check that it is on GitHub. ${grant(purpose)}`, facts)
  }
  return new Failure('github-failed', purpose, 'Mend what GitHub reports, then run again.', facts)
}
