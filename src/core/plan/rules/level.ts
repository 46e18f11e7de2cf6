import { highestLevel, type JudgedCommit } from '../../commits/judge.js'
import { messageOf } from '../../commits/message.js'
import { quote } from '../../errors/quote.js'
import { higherLevel, type Level, levelBetween, type Version } from '../../versions/version.js'
import type { Setup } from '../context/context.js'

export function describeCommit({ commit }: JudgedCommit): string {
  return `${commit.sha.slice(0, 7)} ${quote(messageOf(commit).subject)}`
}

/** The level that the option `bump` forces on every release, if it does. */
export function fixedLevel({ settings: { bump } }: Setup): Level | undefined {
  return bump === 'major' || bump === 'minor' || bump === 'patch' ? bump : undefined
}

/** Whether these commits are worth a release. A fixed level takes any commit that is in `paths`. */
export function callForRelease(setup: Setup, commits: JudgedCommit[]): boolean {
  if (fixedLevel(setup)) return commits.some(({ relevance }) => relevance !== 'unrelated')
  return commits.some(({ level }) => level !== 'none')
}

/** The level by which to raise `from`, and why. `releasedDependencies` are the packages whose release reaches this one. */
export function levelFor(
  setup: Setup,
  from: Version | undefined,
  commits: JudgedCommit[],
  releasedDependencies: string[],
): { level: Level; reason: string } {
  if (setup.settings.bump === 'none') return { level: 'none', reason: 'The option bump is none, so nothing is raised.' }
  if (!callForRelease(setup, commits)) return levelWithoutCommits(commits, releasedDependencies)
  const fixed = fixedLevel(setup)
  if (fixed) return { level: fixed, reason: `The option bump is ${fixed}, so the commits' types do not count.` }

  const level = highestLevel(commits)
  const oldestAtThatLevel = commits.reduce((found, commit) => (commit.level === level ? commit : found))
  const reason = `Commit ${describeCommit(oldestAtThatLevel)} calls for a ${level} release (${oldestAtThatLevel.reason})`
  const isOnZero = from?.numbers[0] === 0
  if (isOnZero && level === 'major' && !setup.settings['major-on-zero'])
    return { level: 'minor', reason: `${reason}, which major-on-zero lowers to minor.` }
  if (isOnZero && level === 'minor' && !setup.settings['minor-on-zero'])
    return { level: 'patch', reason: `${reason}, which minor-on-zero lowers to patch.` }
  return { level, reason: `${reason}.` }
}

function levelWithoutCommits(
  commits: JudgedCommit[],
  releasedDependencies: string[],
): { level: Level; reason: string } {
  if (releasedDependencies.length > 0) {
    return {
      level: 'patch',
      reason: `It depends on ${releasedDependencies.join(', ')}, whose release calls for a patch.`,
    }
  }
  const reason = commits.length > 0 ? 'No commit since then calls for a release.' : 'There is no commit since then.'
  return { level: 'none', reason }
}

/** The `bump` output. Numbers say it best, and say the same on a re-run, but only SemVer's mean anything. */
export function levelOfRelease(
  setup: Setup,
  base: Version | undefined,
  version: Version,
  commits: JudgedCommit[],
): Level {
  if (base && setup.settings.scheme === 'semver') return levelBetween(base, version)
  const { level } = levelFor(setup, base, commits, [])
  return base ? higherLevel(level, 'patch') : level
}
