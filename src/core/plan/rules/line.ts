import type { JudgedCommit } from '../../commits/judge.js'
import { TagwrightError } from '../../errors/error.js'
import { formatVersion, type Version } from '../../versions/version.js'
import type { Context } from '../context/context.js'
import { describeCommit, fixedLevel } from './level.js'

const MOST_COMMITS_NAMED = 5

export function isOnLine(version: Version, line: number[]): boolean {
  return line.every((number, at) => version.numbers[at] === number)
}

/** Refuses a release outside the branch's line. `raisedBy` are the commits that raised it; none if someone named it. */
export function keepToLine(context: Context, version: Version, raisedBy?: JudgedCommit[]): void {
  const { line, mayRelease, rule } = context
  if (!line || !mayRelease || isOnLine(version, line)) return
  const hasFixedLevel = fixedLevel(context) !== undefined
  const ruleAsksForIt = raisedBy !== undefined && hasFixedLevel && rule?.options.bump !== undefined
  if (ruleAsksForIt) return

  const leavesLine = ({ level }: JudgedCommit) => level === 'major' || (level === 'minor' && line.length > 1)
  const culprits = hasFixedLevel ? [] : (raisedBy ?? []).filter(leavesLine)
  throw outsideLine(version, line, culprits)
}

function outsideLine(version: Version, line: number[], culprits: JudgedCommit[]): TagwrightError {
  const problem = `${formatVersion(version)} is not a ${line.join('.')}.x version, and this branch releases only those.`
  const [first] = culprits
  if (!first) {
    const remedy = 'Ask for a version that fits this branch, or release from another.'
    return new TagwrightError('outside-line', problem, { value: formatVersion(version), remedy })
  }
  const named = culprits.slice(0, MOST_COMMITS_NAMED).map(describeCommit).join(', ')
  return new TagwrightError('outside-line', `${problem} It is called for by ${named}.`, {
    value: first.commit.sha,
    remedy: 'Revert the commit, list it in ignore-commits, or set bump: patch in the branch rule.',
  })
}
