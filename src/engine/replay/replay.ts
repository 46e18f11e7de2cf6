import { TagwrightError } from '../../core/errors/error.js'
import type { Request } from '../../core/plan/request.js'
import { branchOfRelease, withoutChannels } from '../../core/replay/branch-of-release.js'
import { compare, type Comparison } from '../../core/replay/compare.js'
import type { PastRelease } from '../../core/replay/past-releases.js'
import type { Replay } from '../../core/replay/report.js'
import { compareVersions } from '../../core/versions/version.js'
import { FactReader } from '../read/facts.js'
import type { Archive } from './archive.js'
import { withPackagesAt } from './past-packages.js'
import { pastOf } from './past.js'

export const USUAL_RELEASES = 20

/** These say that the repository cannot be read. Any other error is what the options would have said. */
const OF_THE_MACHINE = ['git-failed', 'git-missing', 'no-history', 'remote-unavailable', 'invalid-options']

/** Plans each of the last releases anew, with only the tags that existed before it. */
export async function replayReleases(
  archive: Archive,
  request: Request,
  last: number,
  progress: (done: number, total: number) => void = () => undefined,
): Promise<Replay> {
  const all = await archive.releases(request)
  const older = all.slice(0, -last)
  const recent = all.slice(-last)
  const names = recent.map(nameOf)
  const tagDates = await archive.tagDates(names)
  // Asking for all of them together starts the one walk through history that every later question shares.
  const onDefaultBranch = await archive.reachableFrom(archive.tips.get(archive.branches.default) ?? '', names)
  const ancestors = new Map<PastRelease, Set<string>>()
  for (const release of recent) ancestors.set(release, await archive.reachableFrom(release.commit, names))

  /** The graph knows better than the dates, which may be equal or wrong. */
  function cameBefore(other: PastRelease, release: PastRelease): boolean {
    const isBehind = ancestors.get(release)?.has(nameOf(other)) ?? false
    const isAhead = ancestors.get(other)?.has(nameOf(release)) ?? false
    return isBehind === isAhead ? recent.indexOf(other) < recent.indexOf(release) : isBehind
  }

  const tagsOf = (releases: PastRelease[]) =>
    [...new Set(releases.flatMap(({ allNames }) => allNames))].flatMap((name) => archive.tags.get(name) ?? [])
  const olderTags = tagsOf(older)

  const comparisons: Comparison[] = []
  const withEarlier = recent.map((release) => ({
    release,
    before: recent.filter((other) => cameBefore(other, release)),
  }))
  for (const { release, before } of withEarlier.sort((a, b) => a.before.length - b.before.length).reverse()) {
    const earlier = [...older, ...before]
    const time = tagDates.get(nameOf(release)) ?? release.date
    const isBackport = looksLikeBackport(release, earlier, onDefaultBranch.has(nameOf(release)))
    const { branch, channel } = branchOfRelease(
      release.tags[0].version,
      isBackport,
      request.options.branches,
      archive.branches,
    )
    const tags = [...olderTags, ...tagsOf(before)]
    const options = release.tags[0].version.prerelease ? request.options : withoutChannels(request.options)
    const reader = new FactReader(pastOf(archive, { commit: release.commit, time, branch, tags }))
    const plan = await reader
      .plan({
        ...(await withPackagesAt(release.commit, request, archive)),
        // How a release gets onto the branch has no bearing on its version.
        options: { ...options, commit: 'none' },
        publish: false,
        skipsNotes: true,
        isReplay: true,
        asIfMergedInto: branch,
        channel,
      })
      .catch(asAnswer)
    comparisons.push(compare(release, plan, time))
    progress(comparisons.length, recent.length)
  }

  const releases = comparisons.flatMap((comparison) => comparison.releases)
  const extra = comparisons.flatMap((comparison) => comparison.extra)
  return {
    releases,
    extra,
    matched: releases.filter(({ matches }) => matches).length,
    total: releases.length,
    warnings: [],
  }
}

const nameOf = (release: PastRelease) => release.tags[0].name

function looksLikeBackport({ tags: [tag] }: PastRelease, earlier: PastRelease[], isOnDefaultBranch: boolean): boolean {
  const isPatch = (tag.version.numbers[2] ?? 0) > 0
  if (isOnDefaultBranch) return false
  const isHigherStable = (other: typeof tag) =>
    other.package === tag.package && !other.version.prerelease && compareVersions(other.version, tag.version) > 0
  return isPatch || earlier.some(({ tags }) => tags.some(isHigherStable))
}

function asAnswer(error: unknown): TagwrightError {
  if (error instanceof TagwrightError && !OF_THE_MACHINE.includes(error.code)) return error
  throw error
}
