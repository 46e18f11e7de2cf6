import { quote } from '../errors/quote.js'
import type { PackageResult, Result } from '../plan/report.js'
import { decidingCommits, meaningOf } from './headline.js'
import { isLarge, listOfNames, summarise } from './packages.js'
import { previewAsText } from './preview.js'

function explainPackage(each: PackageResult, mostCommits: number): string[] {
  const { shown, others } = decidingCommits(each.commits, mostCommits)
  const since = each.outputs['previous-tag']
  return [
    `${each.name && `${each.name} `}${each.outputs.version} ${meaningOf(each)}.`,
    ...each.reasons.map((reason) => `  ${reason}`),
    ...(shown.length ? [`  Commits${since && ` since ${since}`}:`] : []),
    ...shown.map(
      ({ sha, level, subject, reason }) => `    ${sha.slice(0, 7)} ${level.padEnd(5)} ${quote(subject)} (${reason})`,
    ),
    ...(others && shown.length ? [`    and ${others} more`] : []),
  ]
}

function explainMany(packages: PackageResult[]): string[] {
  const { rows, resting, commonReasons } = summarise(packages)
  const moving = rows.flatMap(({ packages: [first], names, why }) => [
    `${names} ${first.outputs.version} ${meaningOf(first)}.`,
    `  ${why}`,
  ])
  const rest = resting.length > 0 ? [`No release is due for ${listOfNames(resting)}.`] : []
  return [...moving, ...rest, ...commonReasons.filter((reason) => !rows.some(({ why }) => why === reason))]
}

function writesAsText({ writes, applied }: Result): string[] {
  return writes.length
    ? [
        applied ? 'Done:' : 'Not done, since this run writes nothing:',
        ...writes.map(({ description }) => `  ${description}`),
      ]
    : []
}

/** The reasons, for a terminal or a log. */
export function explain(result: Result, mostCommits: number): string {
  const { packages, preview } = result
  const reasons = isLarge(packages)
    ? explainMany(packages)
    : packages.flatMap((each) => explainPackage(each, mostCommits))
  return [...reasons, ...(preview ? previewAsText(preview) : []), ...writesAsText(result)].join('\n')
}
