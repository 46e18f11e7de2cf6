const matches = (on, request) => (typeof on === 'function' ? on(request) : !on || on === request.operation)

export interface Fault {
  /** An operation or a test of the request. By default, any request. */
  on?: string | ((request) => boolean)
  /** Counts the matching requests from now on, starting at 1. */
  nth?: number
  /** `during` leaves a `starter` asset behind if the request is an upload, and is otherwise `before`. */
  when?: 'before' | 'during' | 'after'
  /** How many matching requests fail. */
  times?: number
  /** Every later request of any kind fails too, with no effect, as if the process had died. */
  fatal?: boolean
  /** By default a 502 with `retry-after: 0`. `drop` closes the connection, `cut` does so mid-body, `hang` is silent. */
  reply?: 'drop' | 'cut' | 'hang' | object | ((request) => object)
  /** Awaited in place of failing, to let something else happen at this point. */
  meanwhile?: () => unknown
}

const BAD_GATEWAY = { status: 502, headers: { 'retry-after': '0' }, body: { message: 'Server Error' } }

export class Faults {
  #planned = []
  #dead = false

  add(fault: Fault) {
    this.#planned.push({ nth: 1, times: 1, when: 'before', reply: BAD_GATEWAY, ...fault, seen: 0 })
  }

  clear() {
    this.#planned = []
    this.#dead = false
  }

  /** The fault that strikes this request, if any. */
  next(request): Fault | undefined {
    if (this.#dead) return { when: 'before', reply: BAD_GATEWAY }
    const counted = this.#planned.filter((fault) => matches(fault.on, request) && ++fault.seen >= fault.nth)
    const fault = counted.find(({ seen, nth, times }) => seen < nth + times)
    this.#dead = Boolean(fault?.fatal)
    return fault
  }
}

/** A rate limit as each API reports it. `seconds` is the wait that it asks for; `null` names none. */
export function rateLimitReply({ kind = 'secondary', seconds = 0, status = 403, type = 'RATE_LIMITED' }) {
  return ({ operation }) => {
    if (kind === 'secondary') {
      const headers = seconds === null ? {} : { 'retry-after': String(seconds) }
      return { status, headers, body: { message: 'You have exceeded a secondary rate limit.' } }
    }
    const now = new Date()
    const reset = Math.floor(now.getTime() / 1000) + seconds
    const headers = { date: now.toUTCString(), 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) }
    const message = 'API rate limit exceeded for installation.'
    const graphql = operation === 'query' || operation === 'mutation'
    return graphql
      ? { status: 200, headers, body: { errors: [{ type, message }] } }
      : { status, headers, body: { message } }
  }
}
