import pRetry from 'p-retry'
import { TagwrightError } from '../../../core/errors/error.js'
import type { Log } from '../../../ports/log.js'
import { Failure } from './failure.js'
import type { Timings } from './settings.js'

/** No longer a `Failure`, so that a retry around this one does not start over. */
function giveUp({ code, message, value, remedy }: Failure, why: string): TagwrightError {
  return new TagwrightError(code, `${message} ${why}`, { value, remedy })
}

const spanOf = (wait: number) =>
  wait < 120_000 ? `${Math.round(wait / 1000)} seconds` : `${Math.round(wait / 60_000)} minutes`

function pauseAfter(failure: Failure, attempt: number, timings: Timings): number {
  const { wait } = failure.facts
  if (wait !== undefined && wait > timings.longestWait) {
    const end = new Date(Date.now() + wait).toISOString().replace(/\.\d+/, '')
    throw giveUp(failure, `GitHub asks to wait until ${end}, in about ${spanOf(wait)}.`)
  }
  if (attempt >= timings.attempts) throw giveUp(failure, `Gave up after ${attempt} attempts.`)
  const first = failure.code === 'github-rate-limited' ? timings.rateLimitBackoff : timings.backoff
  if (wait === undefined && first > timings.longestWait) throw giveUp(failure, 'Tagwright does not wait that long.')
  return wait ?? Math.min(first * 2 ** (attempt - 1), timings.longestWait)
}

/** Repeats a step after a transient failure. Attempts count from 1. */
export function retry<T>(step: (attempt: number) => Promise<T>, timings: Timings, log: Log): Promise<T> {
  return pRetry(step, {
    retries: timings.attempts - 1,
    // The pause depends on the reply, so it is taken below.
    minTimeout: 0,
    async onFailedAttempt({ error, attemptNumber }) {
      if (!(error instanceof Failure && error.facts.transient)) throw error
      const pause = pauseAfter(error, attemptNumber, timings)
      log.info(`${error.message} Trying again in ${Math.ceil(pause / 1000)} s.`)
      await timings.sleep(pause)
    },
  })
}
