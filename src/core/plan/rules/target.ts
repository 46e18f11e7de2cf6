import type { JudgedCommit } from '../../commits/judge.js'
import { parseWritten } from '../../options/consistency.js'
import type { VersionTag } from '../../tags/reader.js'
import { formatVersion, isAbove, stableOf, type Version, versionOf } from '../../versions/version.js'
import type { Context } from '../context/context.js'
import { advance } from './advance.js'
import { levelFor } from './level.js'
import { releaseAsFooter, givenVersion } from './named-version.js'

/** The version that is called for, before a channel adds its part. It is the base itself if nothing is called for. */
export interface Target {
  version: Version
  /** Someone has named it, with `release-as` or in a footer. */
  isNamed: boolean
  /** Set if the commits call for a release and the scheme has no higher version, as in CalVer on the same day. */
  failedToRise?: Version
  reasons: string[]
  warnings: string[]
}

export interface Grounds {
  base: VersionTag | undefined
  floor: VersionTag | undefined
  /** Since the base. */
  commits: JudgedCommit[]
  releasedDependencies: string[]
  stableTags: VersionTag[]
}

/** The table "The due version" of the manual, from top to bottom. A new rule for the number is one more step here. */
export function targetFor(context: Context, grounds: Grounds): Target {
  const raised = grounds.base ? raiseBase(context, grounds, grounds.base) : firstRelease(context, grounds)
  const floored = atLeastTheFloor(context, grounds, raised)
  return unlessNamed(context, grounds, floored)
}

function raiseBase(context: Context, { commits, releasedDependencies, stableTags }: Grounds, base: VersionTag): Target {
  const { level, reason } = levelFor(context, base.version, commits, releasedDependencies)
  const version = advance(context, base.version, level, stableTags)
  const failedToRise = level !== 'none' && !isAbove(version, base.version) ? version : undefined
  const byDate = context.settings.scheme === 'calver' && level !== 'none'
  const ofDate = `The date gives ${formatVersion(version)}${failedToRise ? `, which is not above ${base.name}` : ''}.`
  return { version, isNamed: false, failedToRise, reasons: byDate ? [reason, ofDate] : [reason], warnings: [] }
}

function firstRelease(context: Context, { stableTags }: Grounds): Target {
  const { line, settings } = context
  const initial = settings['initial-version']
  const ofLine = line && versionOf(line[0] ?? 0, line[1] ?? 0, 0)
  const ofOption = initial === undefined ? undefined : parseWritten(initial, settings)
  const version = ofLine ?? ofOption ?? advance(context, undefined, 'patch', stableTags)
  return { version, isNamed: false, reasons: [`The first release is ${formatVersion(version)}.`], warnings: [] }
}

function atLeastTheFloor({ settings }: Context, { base, floor }: Grounds, target: Target): Target {
  const staysAtBase = settings.bump === 'none' && base !== undefined
  if (!floor || staysAtBase) return target
  const version = stableOf(floor.version)
  if (!isAbove(version, target.version)) return target
  const reason = `The prerelease ${floor.name} is in this commit's history, so the version is at least ${formatVersion(version)}.`
  return { ...target, version, reasons: [...target.reasons, reason] }
}

function unlessNamed(context: Context, { base, commits }: Grounds, target: Target): Target {
  const named = (version: Version, reason: string) => ({
    ...target,
    version,
    isNamed: true,
    reasons: [...target.reasons, reason],
  })
  const { groupVersion } = context
  if (groupVersion) return { ...named(groupVersion.version, groupVersion.reason), isNamed: false }
  const option = givenVersion(context)
  if (option) return named(option, `The option release-as sets the version to ${formatVersion(option)}.`)
  const footer = releaseAsFooter(context, commits, base)
  if (!footer) return target
  return 'warning' in footer ? { ...target, warnings: [footer.warning] } : named(footer.version, footer.reason)
}
