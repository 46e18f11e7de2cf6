import type { Judged } from '../../commits/judge.js'
import { TagwrightError } from '../../errors/error.js'
import type { Version } from '../../version/version.js'
import { describeCommit, isExplicit, show } from './decision.js'
import type { Scope } from '../scope.js'

export function isOnLine(version: Version, line: number[] | undefined): boolean {
  return !line || line.every((number, at) => version.numbers[at] === number)
}

/** Refuses a release outside the branch's line. `commits` are those that raised it; none if someone named it. */
export function keepToLine(scope: Scope, version: Version, commits?: Judged[]): void {
  const { line, releases, rule } = scope
  if (!line || !releases || isOnLine(version, line) || (commits && rule?.options.bump && isExplicit(scope))) return
  const suspects = commits && !isExplicit(scope) ? commits : []
  const culprits = suspects.filter(({ level }) => level === 'major' || (level === 'minor' && line.length > 1))
  const cause = culprits.length ? ` It is called for by ${culprits.slice(0, 5).map(describeCommit).join(', ')}.` : ''
  throw new TagwrightError(
    'outside-line',
    `${show(version)} is outside this branch's line, ${line.join('.')}.x.${cause}`,
    {
      value: culprits[0]?.commit.sha ?? show(version),
      remedy: culprits.length
        ? 'Revert the commit, list it in ignore-commits, or set bump: patch in the branch rule.'
        : 'Ask for a version inside the line, or release from another branch.',
    },
  )
}
