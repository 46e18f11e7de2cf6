import { isOwnCommit } from '../../../history/own-commit.js'
import {
  formatVersion,
  higherLevel,
  isAbove,
  type Level,
  levelBetween,
  stableOf,
  type Version,
  withNumbers,
} from '../../../versions/version.js'
import type { Baseline } from '../../baseline/baseline.js'
import type { Context } from '../../context/context.js'
import { hasReleaseCommit, isReachable, type LocatedTag } from '../../context/package-tags.js'
import type { Asking } from '../../facts/asking.js'
import { advance } from '../../rules/advance.js'
import { commitsSince } from '../../rules/commits-since.js'
import { levelFor } from '../../rules/level.js'
import { refuseReleaseAsBelowBase, givenVersion } from '../../rules/named-version.js'

export interface Raising {
  context: Context
  baseline: Baseline
  declared: Version
  /** The reachable tag that has released the declared version. */
  tagOfDeclared: LocatedTag | undefined
  releasedDependencies: string[]
}

export interface Raised {
  version: Version
  level: Level
  reasons: string[]
}

/** The declared version after `release-as`, `bump` or a dependency's release. It keeps its prerelease part. */
export function* raiseDeclared(raising: Raising): Asking<Raised> {
  const { context, baseline, declared, tagOfDeclared } = raising
  const { base } = baseline
  const named = givenVersion(context)
  if (named) {
    refuseReleaseAsBelowBase(context, base)
    const staysSnapshot = declared.prerelease === 'SNAPSHOT' && !named.prerelease
    const version = staysSnapshot ? withNumbers(declared, named) : named
    return {
      version,
      level: 'none',
      reasons: [context.groupVersion?.reason ?? `The option release-as replaces it with ${formatVersion(named)}.`],
    }
  }
  if (context.settings.bump === undefined && dependenciesThatCount(raising).length === 0) {
    return { version: declared, level: 'none', reasons: [] }
  }

  let raised = yield* raiseFrom(raising, declared, tagOfDeclared ?? base)
  const hasFallenBehind =
    base !== undefined && raised.level !== 'none' && !isAbove(stableOf(raised.version), base.version)
  if (hasFallenBehind && fileMayLag(context, base)) raised = yield* raiseFrom(raising, base.version, base)
  return { ...raised, version: withNumbers(declared, raised.version) }
}

/** A version that has not been released yet already carries its dependencies' changes. */
function dependenciesThatCount({ tagOfDeclared, releasedDependencies }: Raising): string[] {
  return tagOfDeclared ? releasedDependencies : []
}

/** Release commits that stay off the branch leave its file behind the tags, and so do stable releases for a channel. */
function fileMayLag({ channel }: Context, base: LocatedTag): boolean {
  return channel !== undefined || (hasReleaseCommit(base) && isReachable(base))
}

function* raiseFrom(raising: Raising, from: Version, since: LocatedTag | undefined): Asking<Raised> {
  const { context, baseline, tagOfDeclared } = raising
  const { bump } = context.settings
  const commits = bump === undefined ? [] : yield* commitsSince(context, baseline.tags, since)
  const { level, reason } = levelFor(context, from, commits, dependenciesThatCount(raising))

  const wasRaisedByCommitNext = commits.some(({ commit }) => isOwnCommit(commit))
  const wasRaisedByChannel = context.channel !== undefined && since !== undefined && since === tagOfDeclared
  // With release pull requests there is no `commit-next`, so an unreleased snapshot was set by hand as the coming version.
  const wasRaisedByHand = context.settings.commit === 'pull-request' && tagOfDeclared === undefined
  const wasRaised = wasRaisedByCommitNext || wasRaisedByChannel || wasRaisedByHand
  const isFarEnough = bump === 'auto' && wasRaised && coversLevel(from, level)
  const version =
    isFarEnough || wasRaisedByProposal(raising, from, level)
      ? from
      : advance(context, from, level, baseline.tags.stable)
  return { version, level, reasons: [`Counting from ${since?.name ?? 'the first commit'}: ${reason}`] }
}

/** A proposal that was merged but never tagged has left its version in the file. */
function wasRaisedByProposal({ context, baseline: { base } }: Raising, from: Version, level: Level): boolean {
  const proposed = context.request.outdated?.releases.find((release) => release.package === context.name)
  if (!base || proposed?.version !== formatVersion(from)) return false
  const raisedBy = levelBetween(base.version, from)
  return higherLevel(raisedBy, level) === raisedBy
}

/** `1.5.0-SNAPSHOT` is already the next minor. Raising it again for each fix would skip a number at every release. */
function coversLevel({ prerelease, numbers: [, minor, patch] }: Version, level: Level): boolean {
  if (prerelease === '') return false
  if (level === 'patch') return true
  return level === 'minor' ? patch === 0 : patch === 0 && minor === 0
}
