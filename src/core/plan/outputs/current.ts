import type { Outputs } from '../../options/outputs.js'
import { formatVersion, isSameVersion } from '../../versions/version.js'
import { fill, withValues } from '../context/run-values.js'
import type { Asking } from '../facts/asking.js'
import { partsOf } from '../rules/version-values.js'
import type { Outcome } from './outcome.js'

/** For the command `current`: the outputs that spell a version, for the current one instead of the next. */
export function* outputsOfCurrent({ decision, values, spelling }: Outcome): Asking<Partial<Outputs>> {
  const { current } = decision.position
  const currentTag = decision.kind === 'declared-alone' ? undefined : decision.baseline.current
  const tag = currentTag && isSameVersion(currentTag.version, current) ? currentTag : undefined
  const { major, minor, patch, prerelease, metadata } = partsOf(current)
  const main = { version: formatVersion(current), tag: tag?.name ?? '', major, minor, patch, prerelease }

  const { format } = decision.context.settings
  const ofCurrent = withValues(values, { ...main, prefix: tag?.prefix ?? spelling.prefix, metadata })
  return { ...main, formatted: format === undefined ? main.version : yield* fill(format, ofCurrent) }
}
