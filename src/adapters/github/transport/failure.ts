import type { ErrorCode } from '../../../core/errors/codes.js'
import { TagwrightError } from '../../../core/errors/error.js'

/** Why a request is made, for the message if it fails. */
export interface Purpose {
  /** Completes "Could not …". */
  action: string
  value: string
  permission: 'contents: read' | 'contents: write' | 'pull-requests: read' | 'pull-requests: write'
}

export interface Facts {
  /** 0 if there was no reply. */
  status: number
  /** GitHub's own words. */
  reason: string
  /** Whether another attempt may succeed. */
  transient?: boolean
  /** Milliseconds that the server asks for. */
  wait?: number
}

/** A failed request. It has no `cause`, because Octokit's errors hold the request. */
export class Failure extends TagwrightError {
  readonly facts: Facts

  constructor(code: ErrorCode, purpose: Pick<Purpose, 'action' | 'value'>, remedy: string, facts: Facts) {
    const status = facts.status >= 300 ? ` (HTTP ${facts.status})` : ''
    super(code, `Could not ${purpose.action}: ${facts.reason}${status}.`, { value: purpose.value, remedy })
    this.facts = facts
  }
}

/** A failure that another attempt may get past. */
export function setback(purpose: Purpose, reason: string, facts: Partial<Facts> = {}): Failure {
  const remedy = 'Check that GitHub can be reached, then run again: a re-run finishes what is missing.'
  return new Failure('github-unavailable', purpose, remedy, { status: 0, reason, transient: true, ...facts })
}

export function failedWith(error: unknown, status: number, reason = /^/): error is Failure {
  return error instanceof Failure && error.facts.status === status && reason.test(error.facts.reason)
}

/** For `catch`: reads a 404 as "there is none". */
export function absent(error: unknown): undefined {
  if (!failedWith(error, 404)) throw error
}
