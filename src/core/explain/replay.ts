import { wentFurtherThanCommits } from '../replay/compare.js'
import type { Replay } from '../replay/report.js'
import { alignColumns } from './table.js'

const MOST_EXTRA_SHOWN = 20

/** One row for each release, newest first, and then the score. */
export function replayTable(replay: Replay): string {
  const { releases, extra } = replay
  if (releases.length === 0) return scoreOf(replay)
  const hasDifferences = releases.some(({ matches }) => !matches)
  const rows = releases.map(({ matches, date, tag, ours, reason }) => [
    matches ? '✓' : '✗',
    date,
    tag,
    ours ?? 'nothing',
    reason,
  ])
  const table = alignColumns([['', 'Date', 'Released', 'Tagwright', hasDifferences ? 'Why' : ''], ...rows])

  const extraRows = extra
    .slice(0, MOST_EXTRA_SHOWN)
    .map((each) => ['+', each.date, each.package, each.ours, each.reason])
  const unshown = extra.length - extraRows.length
  const extraTable = ['', 'Tagwright would also have released:', ...alignColumns(extraRows)]
  if (unshown > 0) extraTable.push(`   and ${unshown} more`)
  return [...table, ...(extra.length > 0 ? extraTable : []), '', ...adviceOn(replay), scoreOf(replay)].join('\n')
}

/** What people have to do differently, now that the commit messages decide. */
export function adviceOn({ releases }: Replay): string[] {
  const advice =
    'A past release went higher than its commits called for. From now on, start a message with "feat:" to raise the minor, or with "feat!:" to raise the major.'
  return releases.some(wentFurtherThanCommits) ? [advice] : []
}

export function scoreOf({ matched, total, extra }: Replay): string {
  if (total === 0) return 'There is no past release to replay.'
  const share = `${Math.floor((matched / total) * 100)}%`
  const score =
    total === 1
      ? `Tagwright ${matched ? 'gives' : 'does not give'} the same version for the only release.`
      : `Tagwright gives the same version for ${matched} of ${total} releases (${share}).`
  return extra.length > 0
    ? `${score} It would also have released a package ${extra.length === 1 ? 'once' : `${extra.length} times`} when you did not.`
    : score
}
