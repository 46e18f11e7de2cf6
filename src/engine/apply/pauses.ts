import type { ErrorCode } from '../../core/errors/codes.js'
import type { TagwrightError } from '../../core/errors/error.js'
import type { Repository } from '../repository.js'

/** Each lost race means that another run has finished, so this many can race and all get their turn. */
export const MOST_ATTEMPTS = 12
/**
 * The pauses before each repeat, in milliseconds. When the remote has not changed, trying again only helps against
 * another run's lock, which is gone in a moment, or against a passing fault.
 */
const PAUSES: Partial<Record<ErrorCode, number[]>> = {
  'push-conflict': [100, 200, 400, 800],
  'push-interrupted': [2000, 4000, 8000],
  'remote-unavailable': [1000, 2000],
  'github-unavailable': [1000],
}

export const pauseAfter = ({ code }: TagwrightError, repeatsSoFar: number) => PAUSES[code]?.[repeatsSoFar]

export async function pauseOrGiveUp(
  { host }: Repository,
  failure: TagwrightError,
  repeatsSoFar: number,
): Promise<void> {
  const pause = pauseAfter(failure, repeatsSoFar)
  if (pause === undefined) throw failure
  if (pause >= 1000) host.log.info(`${failure.message} Trying again in ${pause / 1000} s.`)
  await host.sleep(pause)
}
