import type { CommitReport, PackageResult, Status } from '../plan/report.js'
import { LEVELS } from '../versions/version.js'

const MEANINGS: Record<Status, string> = {
  due: 'is due',
  released: 'is already released',
  unchanged: 'is still the version, since no release is due',
  build: 'is the version of this build, since this run does not release',
  superseded: 'is the version of this build, since a later commit is released instead',
  'off-branch': 'is the version of this build, since the commit is not pushed to its branch',
  taken: 'would be due, but another commit has its tag',
  declared: 'is the declared version',
}

/** What follows the version in a sentence that says how it stands. */
export function meaningOf({ status, outputs }: PackageResult): string {
  const released = status === 'due' && outputs.released === 'true'
  const raised =
    status === 'due' && outputs.bump !== 'none' && outputs['previous-version']
      ? ` (${outputs.bump}, after ${outputs['previous-version']})`
      : ''
  return (released ? 'is now released' : MEANINGS[status]) + raised
}

/** The commits that matter most, highest level first, and how many there are besides. */
export function decidingCommits(commits: CommitReport[], most: number): { shown: CommitReport[]; others: number } {
  const shown = LEVELS.toReversed()
    .flatMap((level) => commits.filter((commit) => commit.level === level).slice(0, most))
    .slice(0, most)
  return { shown, others: commits.length - shown.length }
}
