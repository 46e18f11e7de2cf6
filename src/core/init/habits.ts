import type { Member } from '../packages/member.js'
import type { Replay } from '../replay/report.js'
import { type Family, highestOf } from '../tags/families.js'
import { twoNumberPatternFor } from '../tags/family-options.js'
import { isLineRule, type Rule, rulesValue } from './branch-rules.js'
import { type Draft, type Value, valueOf } from './draft.js'

/** Something that the maintainers may do, and that only a replay can confirm. */
export interface Habit {
  options: Record<string, Value>
  reason: string
  /** How many more releases it must explain. One release is chance, unless the habit can hardly show otherwise. */
  leastGain: number
  /** The share of the last ten releases that must then match. */
  leastShare?: number
}

const RECENT_RELEASES = 5
const RELEASES_IN_SHARE = 10

const ON_ZERO: Habit[] = [
  { options: { 'major-on-zero': false }, reason: 'Before 1.0.0, a breaking change raises the minor.', leastGain: 1 },
  { options: { 'minor-on-zero': false }, reason: 'Before 1.0.0, a feature raises the patch.', leastGain: 2 },
]

const INHERITED: Habit = {
  options: { 'inherited-dependencies': true },
  reason: 'A crate is released when a dependency that it inherits from the workspace changes.',
  leastGain: 2,
}

const ALSO_DEV: Habit = {
  options: { dependents: 'also-dev' },
  reason: 'A package is released for its development dependencies too.',
  leastGain: 2,
}

/** These are what a tool does by design, so one release confirms them. */
export const FOLLOWS_DEVELOPMENT_DEPENDENCIES: Habit = { ...ALSO_DEV, leastGain: 1 }
export const RELEASES_DEPENDENCY_UPDATES: Habit[] = ['chore(deps)', 'build(deps)'].map((type) => ({
  options: { 'bump-rules': { [type]: 'patch' } },
  reason: 'Updates of dependencies have been released.',
  leastGain: 1,
}))

/** Here a replay also shows the releases that should not have been, so it can tell which commits release. */
export function habitsOfMonorepo(members: Member[]): Habit[] {
  const hasVersionsOnZero = members.some(({ version }) => version?.startsWith('0.'))
  const hasInheritors = members.some(({ inheritance }) => inheritance !== undefined)
  const habit = (options: Habit['options'], reason: string): Habit => ({ options, reason, leastGain: 2 })
  const types = ['chore(deps)', 'build(deps)', 'deps', 'docs', 'refactor', 'build', 'chore', 'test']
  return [
    ...(hasVersionsOnZero ? ON_ZERO : []),
    ...(hasInheritors ? [INHERITED] : []),
    ALSO_DEV,
    habit(
      { dependents: 'out-of-range' },
      'A package is released for a dependency only when the new version leaves its range.',
    ),
    habit({ dependents: 'never' }, 'A package is not released for its dependencies.'),
    habit({ 'default-bump': 'none' }, 'A commit that is not conventional releases nothing.'),
    habit({ 'bump-rules': { '*': 'patch' } }, 'Any change to a package has released it, housekeeping too.'),
    ...types.map((type) =>
      habit({ 'bump-rules': { [type]: 'patch' } }, 'These kinds of commits have released their packages too.'),
    ),
  ]
}

/** In the order in which they are tried. Each is tried on top of those that were adopted. */
export function habitsOfOnePackage(draft: Draft, family: Family, rules: Rule[], now: number): Habit[] {
  const anywhere: Habit = {
    options: { base: 'any' },
    reason: 'Releases are tagged on commits that the default branch does not get.',
    leastGain: 2,
  }
  if (valueOf(draft, 'scheme') !== undefined) return [anywhere]

  const [major = 0] = highestOf(family).numbers
  const habits = [anywhere]
  const yearsAgo = (new Date(now * 1000).getUTCFullYear() % 100) - major
  if (major >= 10 && yearsAgo >= 0 && yearsAgo < 5) {
    for (const format of shortYearFormatsFor(family)) {
      const options = { scheme: 'calver', 'calver-format': format }
      habits.push({ options, reason: 'Releases are numbered by date.', leastGain: 2, leastShare: 0.7 })
    }
  }
  if (major === 0) habits.push(...ON_ZERO)
  if (rules.some(isLineRule)) {
    const patching = rules.map((rule): Rule => (rule.match.includes('{minor}') ? { ...rule, bump: 'patch' } : rule))
    const reason = 'Whatever is merged into the branch of an older line is a patch.'
    habits.push({ options: { branches: rulesValue(patching) }, reason, leastGain: 1 })
  }
  const twoNumbers = twoNumberPatternFor(family)
  if (twoNumbers !== undefined) {
    const options = { 'tag-pattern': twoNumbers, bump: 'minor' }
    habits.push({
      options,
      reason: 'Versions have two numbers, and each release raises the second.',
      leastGain: 1,
      leastShare: 0.7,
    })
  }
  const reason = 'Commit messages are not conventional, and most releases raise the minor.'
  habits.push({ options: { 'default-bump': 'minor' }, reason, leastGain: 2, leastShare: 0.7 })
  return habits
}

/** A replay compares numbers, and cannot tell `26.5.1` from `26.05.1`. So the tags say whether to pad. */
function shortYearFormatsFor({ releases }: Family): string[] {
  const isPadded = releases.some(({ digits }) => digits.slice(1).some((number) => /^0\d/.test(number)))
  return isPadded ? ['YY.0M.N', 'YY.0M.0D', 'YY.0M'] : ['YY.MM.N', 'YY.MM.DD', 'YY.MM', 'YY.N']
}

/** How many of the releases in `reference` a replay gets right. Options that read fewer tags gain nothing by it. */
export function matchesAmong(reference: Replay, replay: Replay, newest = Infinity): number {
  const right = new Set(replay.releases.filter(({ matches }) => matches).map(({ tag }) => tag))
  return reference.releases.slice(0, newest).filter(({ tag }) => right.has(tag)).length
}

/** In a monorepo, one run releases many packages, and has a row for each. */
function rowsOfLastRuns({ releases }: Replay, runs: number): number {
  const commits = [...new Set(releases.map(({ commit }) => commit))].slice(0, runs)
  return releases.filter(({ commit }) => commits.includes(commit)).length
}

export function isConfirmed(habit: Habit, without: Replay, withIt: Replay): boolean {
  const matched = matchesAmong(without, withIt)
  const gain = matched - without.matched + (without.extra.length - withIt.extra.length)
  const share = matchesAmong(without, withIt, RELEASES_IN_SHARE) / Math.min(without.total, RELEASES_IN_SHARE)
  // A habit that the project has given up would be wrong from the very next release.
  const recent = rowsOfLastRuns(without, RECENT_RELEASES)
  const stillHolds = matchesAmong(without, withIt, recent) >= matchesAmong(without, without, recent)
  return gain >= habit.leastGain && share >= (habit.leastShare ?? 0) && stillHolds
}
