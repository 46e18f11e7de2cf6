import { quote } from '../errors/quote.js'
import type { PackageResult, Result } from '../plan/report.js'
import { decidingCommits, meaningOf } from './headline.js'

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
  return [...result.packages.flatMap((each) => explainPackage(each, mostCommits)), ...writesAsText(result)].join('\n')
}
