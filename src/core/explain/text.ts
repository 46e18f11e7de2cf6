import { quote } from '../errors/quote.js'
import type { PackageResult, Result } from '../plan/report.js'
import { decidingCommits, meaningOf } from './headline.js'
import { isLarge, listOfNames, summarise } from './packages.js'
import { previewAsText } from './preview.js'
import { inTense } from './tense.js'

interface Manner {
  mostCommits: number
  /** The command never writes, so it is no dry run. */
  onlyReads?: boolean
}

/** A reason that is also a warning has just been printed as one. */
type IsNews = (reason: string) => boolean

function explainPackage(each: PackageResult, mostCommits: number, isNews: IsNews): string[] {
  const { shown, others } = decidingCommits(each.commits, mostCommits)
  const since = each.outputs['previous-tag']
  return [
    `${each.name && `${each.name} `}${each.outputs.version} ${meaningOf(each)}.`,
    ...each.reasons.filter(isNews).map((reason) => `  ${reason}`),
    ...(shown.length ? [`  Commits${since && ` since ${since}`}:`] : []),
    ...shown.map(
      ({ sha, level, subject, reason }) => `    ${sha.slice(0, 7)} ${level.padEnd(5)} ${quote(subject)} (${reason})`,
    ),
    ...(others && shown.length ? [`    and ${others} more`] : []),
  ]
}

function explainMany(packages: PackageResult[], isNews: IsNews): string[] {
  const { rows, resting, commonReasons } = summarise(packages)
  const moving = rows.flatMap(({ packages: [first], names, why }) => [
    `${names} ${first.outputs.version} ${meaningOf(first)}.`,
    ...(isNews(why) ? [`  ${why}`] : []),
  ])
  const rest = resting.length > 0 ? [`No release is due for ${listOfNames(resting)}.`] : []
  // What is said of each package's own last release makes no sense below them all.
  const toldAlready = new Set([...rows.map(({ why }) => why), ...resting.map(({ decidedBy }) => decidedBy)])
  return [...moving, ...rest, ...commonReasons.filter((reason) => isNews(reason) && !toldAlready.has(reason))]
}

function writesAsText({ writes, applied }: Result, { onlyReads }: Manner): string[] {
  const lines = writes.map((write) => `  ${inTense(write, applied)}`)
  if (lines.length === 0)
    return applied || onlyReads ? [] : ['This is a dry run. A real run would write nothing either.']
  if (applied) return ['This run:', ...lines]
  return [onlyReads ? 'A release with these options:' : 'This is a dry run, and wrote nothing. A real run:', ...lines]
}

/** The reasons, for a terminal or a log. */
export function explain(result: Result, manner: Manner): string {
  const { packages, preview, warnings } = result
  const warned = new Set(warnings)
  const isNews = (reason: string) => !warned.has(reason)
  const reasons = isLarge(packages)
    ? explainMany(packages, isNews)
    : packages.flatMap((each) => explainPackage(each, manner.mostCommits, isNews))
  return [...reasons, ...(preview ? previewAsText(preview) : []), ...writesAsText(result, manner)].join('\n')
}
