import type { VersionTag } from '../../tags/reader.js'
import { hasSameNumbers, isAbove, stableOf, type Version } from '../../versions/version.js'
import type { Context } from '../context/context.js'
import { isOnCommit, isReachable, type LocatedTag, type PackageTags, type TagLists } from '../context/package-tags.js'
import type { Asking } from '../facts/asking.js'
import { advance } from '../rules/advance.js'
import { channelOrder, type ChannelPattern } from '../rules/channel.js'
import { commitsSince } from '../rules/commits-since.js'
import { targetFor } from '../rules/target.js'
import type { Baseline } from './baseline.js'
import { pick, picksByVersion } from './pick.js'

export interface Search {
  context: Context
  tags: PackageTags
  /** The tags to choose from. */
  candidates: TagLists
  /** Set in a channel. */
  channel: ChannelPattern | undefined
  /** The version that the user has named. */
  named: Version | undefined
}

export interface Choice {
  baseline: Baseline
  /** Those of the located tags that turned out to be this commit's own. */
  foundOnCommit: LocatedTag[]
}

/** Chooses the base, and then the prereleases that follow it. */
export function* chooseBaseline(search: Search): Asking<Choice> {
  const { context, tags, candidates } = search
  const { base, includedIn } = yield* chooseBase(search)
  const prereleases = yield* prereleasesAbove(search, base)
  const { current, floor } = picksByVersion(context)
    ? yield* prereleaseByVersion(search, base, prereleases)
    : yield* prereleaseByPlace(search, prereleases)

  const stableDownToBase = yield* tags.locateUntilReachable(candidates.stable)
  const channelDownToLast = yield* tags.locateUntilReachable(releasesOfChannel(search, base, prereleases))
  const lastInChannel = channelDownToLast.find(isReachable)
  const located = [...stableDownToBase, ...channelDownToLast]
  const unreachable = located.filter((tag) => !isReachable(tag))
  return {
    baseline: { tags, base, current, floor, lastInChannel, previous: lastInChannel ?? base, includedIn, unreachable },
    foundOnCommit: [...located, floor, current].filter((tag) => tag !== undefined).filter(isOnCommit),
  }
}

type Prerelease = Pick<Baseline, 'current' | 'floor'>

/** With `base: highest` or `any`, any prerelease above the base is more current than the base. */
function* prereleaseByVersion(
  { context, tags }: Search,
  base: LocatedTag | undefined,
  above: VersionTag[],
): Asking<Prerelease> {
  return { current: (yield* pick(context, tags, above)) ?? base, floor: yield* tags.firstReachable(above) }
}

/** With `base: nearest` or `latest`, a prerelease counts only if it is nearer or later than every other tag. */
function* prereleaseByPlace({ context, tags, candidates }: Search, above: VersionTag[]): Asking<Prerelease> {
  const current = yield* pick(context, tags, candidates.all)
  const isAboveBase = above.some(({ name }) => name === current?.name)
  return { current, floor: isAboveBase ? current : undefined }
}

/** A channel of hotfixes does not raise the version: `1.2.3-hotfix.1` builds on `1.2.3`. */
const keepsNumberOfBase = ({ settings }: Context) => settings.bump === 'none'

const hasHigherNumbers = (tag: VersionTag, base: VersionTag | undefined) =>
  !base || isAbove(stableOf(tag.version), base.version)

function* chooseBase(search: Search): Asking<Pick<Baseline, 'base' | 'includedIn'>> {
  const { context, tags, candidates, channel } = search
  let base = yield* pick(context, tags, candidates.stable)
  if (!channel || keepsNumberOfBase(context)) return { base }
  // A channel never leads up to a number that is already released. That release becomes the base, wherever it is.
  for (;;) {
    const released = yield* releaseToBuildOn(search, base)
    if (!released) return { base }
    const commitsItLacks = yield* tags.rangeSince(released)
    if (!isReachable(released) && commitsItLacks.length === 0) return { base, includedIn: released }
    base = released
  }
}

/**
 * The stable release above `base` whose number the channel is leading up to, or has led up to before. In git-flow:
 *
 *     develop   v1.0.0 - feat - v1.1.0-beta.1 - fix     The target would be 1.1.0 again,
 *     main                            \ v1.1.0          so v1.1.0 is the base, and the target is 1.1.1.
 */
function* releaseToBuildOn(search: Search, base: LocatedTag | undefined): Asking<LocatedTag | undefined> {
  const { context, tags, candidates, named } = search
  const higher = candidates.stable.filter((tag) => hasHigherNumbers(tag, base))
  if (higher.length === 0) return undefined
  const floor = yield* tags.firstReachable(yield* prereleasesAbove(search, base))
  const commits = yield* commitsSince(context, tags, base)
  const target =
    named ?? targetFor(context, { base, floor, commits, releasedDependencies: [], stableTags: tags.stable }).version
  const ofTarget = higher.find(({ version }) => hasSameNumbers(version, target))

  // `1.1.1-beta.1` cannot have come from `1.0.0`, so the channel has built on a later release already.
  const floorSkipsRelease = floor !== undefined && !couldFollow(context, base, floor.version)
  const belowFloor = floorSkipsRelease ? higher.find(({ version }) => isAbove(floor.version, version)) : undefined
  const release = ofTarget ?? belowFloor
  return release && (yield* tags.locateAll([release]))[0]
}

function couldFollow(context: Context, base: VersionTag | undefined, version: Version): boolean {
  const levels = ['patch', 'minor', 'major'] as const
  return (
    base !== undefined && levels.some((level) => hasSameNumbers(advance(context, base.version, level, []), version))
  )
}

/** Without those that are ancestors of the base: whatever their numbers promised was given up. */
function* prereleasesAbove({ context, tags, candidates }: Search, base: LocatedTag | undefined): Asking<VersionTag[]> {
  const above = candidates.prereleases.filter((tag) => hasHigherNumbers(tag, base))
  const highestReachable = base && (yield* tags.firstReachable(above))
  if (!highestReachable) return above

  const range = yield* context.facts.range(tags.head, base.location.commit)
  const fromBaseOn = new Set([base.location.source, ...range.map(({ sha }) => sha)])
  const isAbandoned = (tag: LocatedTag) => isReachable(tag) && !fromBaseOn.has(tag.location.source)
  // Usually the highest is still alive, and then the others do not matter and need not be located.
  if (!isAbandoned(highestReachable)) return above
  return (yield* tags.locateAll(above)).filter((tag) => !isAbandoned(tag))
}

/** Latest first. */
function releasesOfChannel(
  { context, candidates, channel }: Search,
  base: LocatedTag | undefined,
  above: VersionTag[],
): VersionTag[] {
  if (!channel) return []
  const isHotfix = (tag: VersionTag) => base !== undefined && hasSameNumbers(tag.version, base.version)
  const hotfixes = keepsNumberOfBase(context) ? candidates.prereleases.filter(isHotfix) : []
  const order = channelOrder(channel)
  return [...above, ...hotfixes]
    .filter(({ version }) => channel.test(version.prerelease))
    .sort((a, b) => order(b.version, a.version))
}
