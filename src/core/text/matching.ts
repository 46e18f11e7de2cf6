/** One use of a pattern that the user wrote. */
export interface Match {
  option: string
  pattern: string
  run: () => unknown
}

let current: Match | undefined
/** Set while `unlessItMatches` runs. */
let trial: { hasMetPattern: boolean } | undefined

/**
 * Runs a pattern that the user wrote, and may take for ever. A regex cannot be stopped from the inside, so this only
 * leaves word of it for whoever stops the whole computation.
 */
export function matching<Result>(option: string, pattern: string, run: () => Result): Result {
  if (trial) {
    trial.hasMetPattern = true
    throw new Error(`A pattern of ${option} may only run under a time limit.`)
  }
  current = { option, pattern, run }
  try {
    return run()
  } finally {
    current = undefined
  }
}

/** The match that was running when the computation was stopped, which skips `finally`. */
export function takeInterruptedMatch(): Match | undefined {
  const interrupted = current
  current = undefined
  return interrupted
}

/** Does the work, but gives it up just before it would run a pattern of the user's. */
export function unlessItMatches<Result>(work: () => Result): { result: Result } | undefined {
  const thisTrial = { hasMetPattern: false }
  trial = thisTrial
  try {
    const result = work()
    // The work may have caught the error, and gone on without the match.
    return thisTrial.hasMetPattern ? undefined : { result }
  } catch (error) {
    if (thisTrial.hasMetPattern) return undefined
    throw error
  } finally {
    trial = undefined
  }
}
