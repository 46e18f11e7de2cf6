import { createContext, runInContext } from 'node:vm'
import { TagwrightError } from '../core/errors/error.js'
import { quote } from '../core/errors/quote.js'
import { type Match, takeInterruptedMatch, unlessItMatches } from '../core/text/matching.js'

const SECONDS_FOR_ONE_MATCH = 2
const SECONDS_AT_FIRST = 3
/** Work that is slow for other reasons, such as a vast history or a busy machine, starts again with more time. */
const GROWTH_OF_LIMIT = 20

export const START_OVER = Symbol('start over')
const OUT_OF_TIME = Symbol('out of time')

let sandbox: { work?: () => unknown } | undefined

function runFor<Result>(seconds: number, work: () => Result): Result | typeof OUT_OF_TIME {
  sandbox ??= createContext({})
  sandbox.work = work
  try {
    return runInContext('work()', sandbox, { timeout: seconds * 1000, displayErrors: false }) as Result
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return OUT_OF_TIME
    throw error
  }
}

/** Fails if one of the user's patterns hangs. On `START_OVER`, the caller does so with the next `attempt`. */
export function attemptInTime<Result>(work: () => Result, attempt: number): Result | typeof START_OVER {
  // A time limit takes a thread, and most runs have no pattern that needs one.
  if (attempt === 0) {
    const done = unlessItMatches(work)
    return done ? done.result : START_OVER
  }

  const seconds = SECONDS_AT_FIRST * GROWTH_OF_LIMIT ** (attempt - 1)
  const result = runFor(seconds, work)
  if (result !== OUT_OF_TIME) return result

  const match = takeInterruptedMatch()
  if (!match) return START_OVER
  const hasHadMoreTime = seconds > SECONDS_AT_FIRST
  if (hasHadMoreTime) throw tooSlow(match, seconds)
  if (runFor(SECONDS_FOR_ONE_MATCH, match.run) === OUT_OF_TIME) throw tooSlow(match, SECONDS_FOR_ONE_MATCH)
  return START_OVER
}

/** For work that uses the user's patterns, and can be done again from its start. */
export function inTime<Result>(work: () => Result): Result {
  for (let attempt = 0; ; attempt++) {
    const result = attemptInTime(work, attempt)
    if (result !== START_OVER) return result
  }
}

function tooSlow({ option, pattern }: Match, seconds: number): TagwrightError {
  return new TagwrightError(
    'pattern-too-slow',
    `${option}: ${quote(pattern)} ran for over ${seconds} seconds, and was stopped.`,
    {
      value: pattern,
      remedy:
        'Rewrite it so that a text can fit it in one way only. The usual cause is a repeat of a repeat, as in (a+)+.',
    },
  )
}
