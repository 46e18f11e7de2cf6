import type { JudgedCommit } from '../../commits/judge.js'
import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { formatVersion, isAbove, isSameVersion, stableOf, type Version, versionOf } from '../../versions/version.js'
import type { Baseline } from '../baseline/baseline.js'
import { describeBaseline } from '../baseline/describe.js'
import { findBaseline } from '../baseline/find.js'
import type { Context } from '../context/context.js'
import { makesTag } from '../context/intent.js'
import { type Asking, together } from '../facts/asking.js'
import { advance } from '../rules/advance.js'
import { nextInChannel } from '../rules/channel.js'
import { commitsSince } from '../rules/commits-since.js'
import { callForRelease, levelFor, levelOfRelease } from '../rules/level.js'
import { keepToLine } from '../rules/line.js'
import { refuseReleaseAsBelowBase, givenVersion } from '../rules/named-version.js'
import { type Target, targetFor } from '../rules/target.js'
import { generatedMetadata, positionValues, validated } from '../rules/version-values.js'
import { type Tagged, type Untagged, withReason } from './decision.js'
import { decideTagged } from './tagged.js'

/** Finds the baseline, works out the target from the commits since then, and in a channel adds the prerelease. */
export function* decideFromTags(context: Context, releasedDependencies: string[]): Asking<Tagged | Untagged> {
  const { baseline, commitTag } = yield* findBaseline(context, givenVersion(context))
  if (commitTag) return yield* decideTagged(context, baseline, commitTag)

  const { tags, base, floor, current, previous } = baseline
  // The first release of a line has no base, and counts from the last release before the line.
  const countsFrom = base ?? (context.line ? previous : undefined)
  const [commitsSinceBase, commitsSincePrevious, rangeSinceCurrent] = yield* together([
    commitsSince(context, tags, countsFrom),
    commitsSince(context, tags, previous),
    tags.rangeSince(current),
  ])
  const target = targetFor(context, {
    base,
    floor,
    commits: commitsSinceBase,
    releasedDependencies,
    stableTags: tags.stable,
  })
  const warnings = checkTarget(context, baseline, target, commitsSinceBase)

  const currentVersion = current?.version ?? versionOf(0, 0, 0)
  const next = rises(target, baseline)
    ? stableOf(target.version)
    : advance(context, base?.version, 'patch', tags.stable)
  // This is the decision if nothing turns out to be due. `asDue` makes the other one from it.
  const draft: Untagged = {
    kind: 'nothing-due',
    context,
    baseline,
    commits: commitsSincePrevious,
    version: currentVersion,
    position: { current: currentVersion, next, distance: rangeSinceCurrent.length },
    level: 'none',
    isNamed: target.isNamed,
    reasons: [...describeBaseline(context, baseline), ...target.reasons],
    decidedBy: target.reasons.at(-1) ?? '',
    warnings,
  }

  // A named version that has a prerelease part of its own is taken as it is.
  const channel = target.version.prerelease ? undefined : context.channel
  if (channel !== undefined) return yield* decideInChannel(draft, channel, target, releasedDependencies)
  const isHotfixOfGroup =
    context.groupVersion !== undefined && context.settings.bump === 'none' && target.version.prerelease !== ''
  return rises(target, baseline) || isHotfixOfGroup ? yield* asDue(draft, target.version) : draft
}

function rises(target: Target, { base }: Baseline): boolean {
  return !base || isAbove(target.version, base.version)
}

function* decideInChannel(
  draft: Untagged,
  channel: string,
  target: Target,
  releasedDependencies: string[],
): Asking<Untagged> {
  const { context, baseline, commits } = draft
  const { lastInChannel } = baseline
  const hasNews = callForRelease(context, commits) || releasedDependencies.length > 0
  if (lastInChannel && !hasNews) {
    const namesHigherVersion = target.isNamed && isAbove(target.version, stableOf(lastInChannel.version))
    const reason = `No commit since the last prerelease, ${lastInChannel.name}, calls for another.`
    if (!namesHigherVersion) return { ...withReason(draft, reason), version: lastInChannel.version, decidedBy: reason }
  }
  const isHotfix = context.settings.bump === 'none' && hasNews
  if (!rises(target, baseline) && !isHotfix) return draft

  const version = yield* prereleaseOf(draft, channel, target.version)
  return yield* asDue(
    withReason(draft, `This run makes ${channel} prereleases, so the version is ${formatVersion(version)}.`),
    version,
  )
}

function* prereleaseOf(
  { context, baseline, commits, position }: Untagged,
  channel: string,
  stable: Version,
): Asking<Version> {
  const { tags, lastInChannel } = baseline
  const values = positionValues(context, position)
  const version = validated(context, yield* nextInChannel(context, channel, stable, tags.prereleases, values))
  const repeatsLastRelease = lastInChannel !== undefined && isSameVersion(version, lastInChannel.version)
  if (!repeatsLastRelease) return version

  // A format with no counter can only move on by its numbers.
  const { level } = levelFor(context, stable, commits, [])
  const raised = advance(context, stable, level === 'none' ? 'patch' : level, tags.stable)
  return yield* nextInChannel(context, channel, raised, tags.prereleases, values)
}

function* asDue(decision: Untagged, version: Version): Asking<Untagged> {
  const { context, baseline, commits, position } = decision
  const metadata = (yield* generatedMetadata(context, position)) || version.metadata
  const level = levelOfRelease(context, baseline.base?.version, version, commits)
  return { ...decision, kind: 'due', version: validated(context, { ...version, metadata }), level }
}

/** Throws for a target that must not be released, and returns the warnings about one that may. */
function checkTarget(
  context: Context,
  { base, previous }: Baseline,
  target: Target,
  commits: JudgedCommit[],
): string[] {
  const { settings, mayRelease } = context
  const warnings: string[] = []
  if (target.failedToRise && base && mayRelease) {
    const error = notRising(target.failedToRise, base.name)
    if (makesTag(context)) throw error
    warnings.push(`${error.message} ${error.remedy}`)
  }
  const pathsAreUntouched = settings.paths.length > 0 && commits.every(({ relevance }) => relevance === 'unrelated')
  if (!previous && pathsAreUntouched) {
    const paths = settings.paths.map(quote).join(', ')
    warnings.push(`No commit has ever touched ${paths}. Check paths, which start at the repository's root.`)
  }
  refuseReleaseAsBelowBase(context, base)
  keepToLine(context, target.version, target.isNamed || context.groupVersion ? undefined : commits)
  return [...warnings, ...target.warnings]
}

function notRising(version: Version, base: string): TagwrightError {
  const text = formatVersion(version)
  return new TagwrightError('version-not-above-base', `Today's version would be ${text}, which is not above ${base}.`, {
    value: text,
    remedy: 'Check the clock and SOURCE_DATE_EPOCH. For several releases in one period, end calver-format with N.',
  })
}
