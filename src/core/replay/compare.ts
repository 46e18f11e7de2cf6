import { groupBy } from '../collections/group-by.js'
import { TagwrightError } from '../errors/error.js'
import { quote } from '../errors/quote.js'
import { parseDeclared } from '../versions/declared/parse.js'
import type { PackagePlan, Plan } from '../plan/plan.js'
import {
  compareVersions,
  formatVersion,
  LEVELS,
  levelBetween,
  stableOf,
  type Version,
  versionOf,
} from '../versions/version.js'
import type { PastRelease, ReleaseTag } from './past-releases.js'
import type { ExtraRelease, ReplayedRelease } from './report.js'

const LONGEST_SUBJECT = 60
const CALLS_FOR_MORE = 'calls for more than'

export interface Comparison {
  releases: ReplayedRelease[]
  extra: ExtraRelease[]
}

/** Holds a past release against the plan for its commit, or against the error that planning it gave. */
export function compare(release: PastRelease, plan: Plan | TagwrightError, taggedAt: number): Comparison {
  const place = { commit: release.commit, date: new Date(taggedAt * 1000).toISOString().slice(0, 10) }
  const packages = plan instanceof TagwrightError ? [] : plan.packages

  // The members of a group may have one tag between them, which is one release.
  const releases = [...groupBy(release.tags, ({ name }) => name).values()].flatMap(
    (ofMembers): ReplayedRelease | [] => {
      const planned = packages.find(({ report }) => ofMembers.some((each) => each.package === report.name))
      const [tag] = ofMembers
      if (!tag) return []
      const name = ofMembers.length > 1 ? (planned?.report.group ?? tag.package) : tag.package
      const real = { package: name, tag: tag.name, ...place, version: formatVersion(tag.version) }
      if (!planned)
        return {
          ...real,
          ours: null,
          matches: false,
          reason: plan instanceof Error ? plan.message : 'The package was not in the workspace then.',
        }
      const ours = isReleased(planned) ? planned.outputs.version : null
      const matches = ours !== null && compareVersions(versionIn(ours), tag.version) === 0
      return { ...real, ours, matches, reason: matches ? '' : reasonFor(tag, planned) }
    },
  )
  const wasReleased = ({ report }: PackagePlan) => release.tags.some((tag) => tag.package === report.name)
  const extra = packages
    .filter((planned) => planned.report.status === 'due' && !wasReleased(planned))
    .map((planned) => ({
      package: planned.report.name,
      ...place,
      ours: planned.outputs.version,
      reason: whatRaised(planned),
    }))
  return { releases, extra }
}

/** Someone chose a higher number than the commit messages called for. */
export function wentFurtherThanCommits({ reason }: ReplayedRelease): boolean {
  return reason.includes(CALLS_FOR_MORE)
}

function isReleased({ report }: PackagePlan): boolean {
  return report.status === 'due' || report.status === 'declared'
}

/** In any scheme, since only the numbers and the prerelease are compared. */
function versionIn(text: string): Version {
  const [core = ''] = /^[\d.]*/.exec(text) ?? []
  const prerelease = parseDeclared(`0.0.0${text.slice(core.length)}`)?.prerelease ?? ''
  return { ...versionOf(...core.split('.').map(Number)), prerelease }
}

function reasonFor(real: ReleaseTag, planned: PackagePlan): string {
  const { report, outputs } = planned
  const isHeldBack = report.status !== 'due' && report.status !== 'unchanged' && report.status !== 'declared'
  if (isHeldBack) return report.reasons.at(-1) ?? ''
  if (report.status === 'unchanged') return report.decidedBy.replace('since then', `since ${report.base}`)

  const ours = versionIn(outputs.version)
  const order = compareVersions(stableOf(ours), stableOf(real.version))
  if (order === 0) return 'The numbers agree, but the prerelease is counted or spelled another way.'
  const deciding = decidingCommit(planned)
  const base = report.base
  if (!deciding || base === null) return report.decidedBy
  const realLevel = levelBetween(ours, real.version)
  const wentFurther = order < 0 && LEVELS.indexOf(realLevel) > LEVELS.indexOf(deciding.level)
  if (wentFurther) return `No commit since ${base} ${CALLS_FOR_MORE} a ${deciding.level}.`
  if (order < 0) return `The release skips a number after ${base}.`
  const baseIsAhead = compareVersions(versionIn(outputs['previous-version']), real.version) > 0
  return baseIsAhead ? `The base is the higher ${base}.` : whatRaised(planned)
}

/** Nothing if a rule or an option decided. */
function decidingCommit({ report }: PackagePlan) {
  const sha = /^Commit (\w+) /.exec(report.decidedBy)?.[1]
  const isLowered = /, which [\w-]+ lowers/.test(report.decidedBy)
  return sha && !isLowered ? report.commits.find((commit) => commit.sha.startsWith(sha)) : undefined
}

function whatRaised(planned: PackagePlan): string {
  const commit = decidingCommit(planned)
  if (!commit) return planned.report.decidedBy
  const { sha, subject, level, reason } = commit
  const short = subject.length > LONGEST_SUBJECT ? `${subject.slice(0, LONGEST_SUBJECT - 1)}…` : subject
  return `${sha.slice(0, 7)} ${quote(short)} is a ${level} (${reason}).`
}
