import { isOwnCommit } from '../../../history/own-commit.js'
import { releaseOf } from '../../../versions/declared/release.js'
import {
  formatVersion,
  hasSameNumbers,
  isAbove,
  isSameVersion,
  stableOf,
  type Version,
  withNumbers,
} from '../../../versions/version.js'
import type { Baseline } from '../../baseline/baseline.js'
import { findBaseline } from '../../baseline/find.js'
import type { Context } from '../../context/context.js'
import { isOnCommit, isReachable, type LocatedTag } from '../../context/package-tags.js'
import { type Asking, together } from '../../facts/asking.js'
import { advance } from '../../rules/advance.js'
import { nextInChannel } from '../../rules/channel.js'
import { commitsSince } from '../../rules/commits-since.js'
import { callForRelease, levelOfRelease } from '../../rules/level.js'
import { keepToLine } from '../../rules/line.js'
import { givenVersion } from '../../rules/named-version.js'
import { positionValues, validated } from '../../rules/version-values.js'
import { type Tagged, type Untagged, withReason, withWarning } from '../decision.js'
import { decideTagged } from '../tagged.js'
import { type Declaration, readDeclaration, releaseAndNext } from './declaration.js'
import { raiseDeclared } from './raise.js'

/**
 * A declared version goes through three forms: as declared (`1.2.3-SNAPSHOT`), the working version once it is raised
 * (`1.3.0-SNAPSHOT`), and the release (`1.3.0`). That is due unless the tags show a reason why not.
 */
export function* decideDeclared(context: Context, releasedDependencies: string[]): Asking<Tagged | Untagged> {
  const declaration = yield* readDeclaration(context)
  const { baseline, commitTag } = yield* findBaseline(context, versionKnownBeforehand(context, declaration.declared))
  if (commitTag) return yield* declaredAndTagged(context, declaration, baseline, commitTag)

  const draft = yield* draftOf(context, declaration, baseline, releasedDependencies)
  const stableRelease = yield* stableReleaseThatEndsChannel(draft)
  if (stableRelease)
    return yield* notDueAsChannelHasEnded(yield* withReleaseVersion(draft, draft.version), stableRelease)

  const working =
    context.channel === undefined ? draft.version : yield* inChannel(draft, context.channel, releasedDependencies)
  const decision = yield* withReleaseVersion(draft, working)
  const existing = yield* reachableTagOf(decision.version, baseline)
  if (existing && isOnCommit(existing)) {
    const release = yield* findBaseline(context, decision.version)
    return yield* declaredAndTagged(context, declaration, release.baseline, release.commitTag ?? existing)
  }
  if (existing) return yield* notDueAsVersionHasTag(decision, existing)

  const lastRelease =
    releasedDependencies.length > 0 || context.groupVersion
      ? undefined
      : yield* releaseFollowedOnlyByOwnCommits(decision)
  return lastRelease
    ? notDue(decision, `Tagwright itself made every commit since ${lastRelease.name}`)
    : asDue(decision)
}

/** Nothing if the commits or the channel's counter have a say. */
function versionKnownBeforehand(context: Context, declared: Version): Version | undefined {
  const { bump } = context.settings
  const dependsOnHistory = (bump !== undefined && bump !== 'none') || context.channel !== undefined
  return givenVersion(context) ?? (dependsOnHistory ? undefined : releaseWithoutMetadata(context, declared))
}

function releaseWithoutMetadata(context: Context, declared: Version): Version {
  return validated(context, { ...releaseOf(declared, context.settings, ''), metadata: '' })
}

function* reachableTagOf(version: Version, { tags }: Baseline): Asking<LocatedTag | undefined> {
  return (yield* tags.withVersion(version)).find(isReachable)
}

function* declaredAndTagged(
  context: Context,
  { declared, reason }: Declaration,
  baseline: Baseline,
  tag: LocatedTag,
): Asking<Tagged> {
  const tagged = yield* decideTagged(context, baseline, tag)
  const position = { ...tagged.position, current: declared }
  const working = context.channel && tag.version.prerelease ? tag.version : withNumbers(declared, tag.version)
  const release = yield* releaseAndNext(context, position, working, tag.version)
  return { ...tagged, ...release, position, reasons: [reason, ...tagged.reasons] }
}

/** Nothing is due in it yet, and its `version` is the working version, such as `1.3.0-SNAPSHOT`. */
function* draftOf(
  context: Context,
  { declared, reason }: Declaration,
  baseline: Baseline,
  releasedDependencies: string[],
): Asking<Untagged> {
  const { tags, base, previous, current } = baseline
  const [commits, rangeSinceCurrent] = yield* together([
    commitsSince(context, tags, previous),
    tags.rangeSince(current),
  ])
  const tagOfDeclared = yield* reachableTagOf(releaseWithoutMetadata(context, declared), baseline)
  const { version, level, reasons } = yield* raiseDeclared({
    context,
    baseline,
    declared,
    tagOfDeclared,
    releasedDependencies,
  })
  const isAhead = !base || isAbove(stableOf(version), base.version)
  const next = isAhead ? stableOf(version) : advance(context, base.version, 'patch', tags.stable)
  return {
    kind: 'nothing-due',
    context,
    baseline,
    commits,
    version,
    position: { current: declared, next, distance: rangeSinceCurrent.length },
    level,
    isNamed: true,
    reasons: [reason, ...reasons],
    decidedBy: reasons.at(-1) ?? reason,
    warnings: [],
  }
}

function* withReleaseVersion(decision: Untagged, working: Version): Asking<Untagged> {
  return { ...decision, ...(yield* releaseAndNext(decision.context, decision.position, working)) }
}

/** A channel never publishes a prerelease of a number that is already released, unless it is one of hotfixes. */
function* stableReleaseThatEndsChannel({ context, baseline, version }: Untagged): Asking<LocatedTag | undefined> {
  if (context.channel === undefined || context.settings.bump === 'none') return undefined
  return (yield* baseline.tags.withVersion(stableOf(version)))[0]
}

function* inChannel(
  { context, baseline, commits, position, version }: Untagged,
  channel: string,
  releasedDependencies: string[],
): Asking<Version> {
  const { tags, lastInChannel } = baseline
  if (context.groupVersion) return context.groupVersion.version
  const hasNews = callForRelease(context, commits) || releasedDependencies.length > 0
  const staysAtLastRelease = lastInChannel !== undefined && hasSameNumbers(lastInChannel.version, version) && !hasNews
  const { prerelease } = staysAtLastRelease
    ? lastInChannel.version
    : yield* nextInChannel(context, channel, stableOf(version), tags.prereleases, positionValues(context, position))
  return validated(context, { ...version, prerelease })
}

function* hasUnreleasedChanges({ context, baseline }: Untagged, since: LocatedTag): Asking<boolean> {
  return callForRelease(context, yield* commitsSince(context, baseline.tags, since))
}

function* notDueAsChannelHasEnded(decision: Untagged, tag: LocatedTag): Asking<Untagged> {
  const result = notDue(decision, `${tag.name} has released that number`)
  if (!(yield* hasUnreleasedChanges(decision, tag))) return result
  const declared = formatVersion(decision.position.current)
  return withWarning(
    result,
    `${tag.name} is already released, so no more prereleases of it are made. Raise the declared ${declared}, or set bump: auto.`,
  )
}

function* notDueAsVersionHasTag(decision: Untagged, tag: LocatedTag): Asking<Untagged> {
  const result = notDue(decision, `${tag.name} has released that version`)
  const wasRaised = decision.level !== 'none'
  if (!wasRaised || !(yield* hasUnreleasedChanges(decision, tag))) return result
  const declared = formatVersion(decision.position.current)
  return withWarning(
    result,
    `The declared ${declared} has fallen behind ${tag.name}, so newer commits are not released. Keep it up to date with write-files and commit.`,
  )
}

/** Committing the next snapshot must not release it. */
function* releaseFollowedOnlyByOwnCommits({ context, baseline, version }: Untagged): Asking<LocatedTag | undefined> {
  const { tags, current } = baseline
  if (!current) return undefined
  // Cutting the prerelease off is a request for the candidate's final release, which needs no new commit.
  const promotesCandidate =
    context.settings['release-version-cut-prerelease'] && isSameVersion(stableOf(current.version), version)
  if (promotesCandidate) return undefined
  const commits = yield* commitsSince(context, tags, current)
  const hasOwnCommit = commits.some(({ commit }) => isOwnCommit(commit))
  return hasOwnCommit && commits.every(({ relevance }) => relevance === 'unrelated') ? current : undefined
}

function notDue(decision: Untagged, because: string): Untagged {
  const reason = `${because}, so nothing is due.`
  return { ...withReason(decision, reason), level: 'none', decidedBy: reason }
}

function asDue(decision: Untagged): Untagged {
  const { context, version, commits } = decision
  const { base } = decision.baseline
  const wasRaised = decision.level !== 'none'
  keepToLine(context, version, wasRaised ? commits : undefined)

  const text = formatVersion(version)
  const due: Untagged = {
    ...withReason(
      decision,
      `${text} is not tagged on this branch yet${base ? `; the last release is ${base.name}` : ''}.`,
    ),
    kind: 'due',
  }
  if (base && !isAbove(version, base.version)) {
    const isWorthWarning = !version.prerelease && context.mayRelease
    return isWorthWarning ? withWarning(due, `The declared ${text} is below the last release, ${base.name}.`) : due
  }
  return wasRaised ? due : { ...due, level: levelOfRelease(context, base?.version, version, commits) }
}
