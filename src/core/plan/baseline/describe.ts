import { quote } from '../../errors/quote.js'
import { matchesWithoutVersion } from '../../tags/reader.js'
import type { Context } from '../context/context.js'
import { isReachable } from '../context/package-tags.js'
import type { Baseline } from './baseline.js'

/** The reasons that say which tag is the base, and which tags were of no use. */
export function describeBaseline(context: Context, baseline: Baseline): string[] {
  const { settings } = context
  const names = settings['tag-pattern'] === undefined ? [] : baseline.tags.refs.map(({ name }) => name)
  const withoutVersion = matchesWithoutVersion(names, settings).sort()
  const example = withoutVersion.at(-1)
  const reasons = [describeBase(context, baseline, new Set(withoutVersion))]
  if (example !== undefined)
    reasons.push(`The tag ${quote(example)} matches tag-pattern, but its group holds no version, so it is skipped.`)
  return reasons
}

function describeBase({ settings, line, name }: Context, { base, tags }: Baseline, alreadyNamed: Set<string>): string {
  const looksEverywhere = settings.base === 'any'
  const onLine = line ? ` on the line ${line.join('.')}.x` : ''
  const where = `${onLine} ${looksEverywhere ? 'in the repository' : "among the commit's ancestors"}`
  if (base && !looksEverywhere && !isReachable(base)) {
    return `The base is ${base.name}, although this branch does not have its commit. That number is released, so it gets no more prereleases.`
  }
  if (base)
    return `The base is ${base.name}: the version counts from the ${looksEverywhere ? 'highest' : settings.base} stable release${where}.`

  const noBase = `There is no stable version${where}.`
  // In a monorepo, the other packages' tags are skipped as a matter of course.
  if (tags.all.length > 0 || name !== '') return noBase
  const skipped = tags.refs.map((ref) => ref.name).filter((tag) => /\d/.test(tag) && !alreadyNamed.has(tag))
  const example = skipped.sort().at(-1)
  if (example === undefined) return noBase
  return `${noBase} Tags such as ${quote(example)} are skipped, since they do not fit tag-prefix, tag-pattern or scheme.`
}
