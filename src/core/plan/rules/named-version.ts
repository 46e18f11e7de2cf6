import type { JudgedCommit } from '../../commits/judge.js'
import { messageOf } from '../../commits/message.js'
import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { parseWritten } from '../../options/consistency.js'
import type { VersionTag } from '../../tags/reader.js'
import { formatVersion, isAbove, type Version } from '../../versions/version.js'
import type { Context, Setup } from '../context/context.js'
import { describeCommit } from './level.js'

/** The version that is settled before any commit is looked at: by the package's group, or else by `release-as`. */
export function givenVersion({ settings, groupVersion }: Context): Version | undefined {
  const text = settings['release-as']
  return groupVersion?.version ?? (text === undefined ? undefined : parseWritten(text, settings))
}

export function refuseReleaseAsBelowBase(context: Context, base: VersionTag | undefined): void {
  const named = context.groupVersion ? undefined : givenVersion(context)
  if (!named || !base || isAbove(named, base.version)) return
  const text = context.settings['release-as'] ?? ''
  throw new TagwrightError(
    'version-not-above-base',
    `${context.name && `${context.name}: `}release-as is ${text}, which is not above the last release, ${base.name}.`,
    {
      value: text,
      remedy: 'Give a higher version, or remove release-as if that version is released already.',
    },
  )
}

/** What the newest `Release-As` footer says. One that cannot be followed is only a warning, since it cannot be edited. */
export function releaseAsFooter(
  { settings }: Setup,
  commits: JudgedCommit[],
  base: VersionTag | undefined,
): { version: Version; reason: string } | { warning: string } | undefined {
  for (const carrier of commits) {
    const text = carrier.relevance === 'counts' ? messageOf(carrier.commit).releaseAs : undefined
    if (text === undefined) continue
    const ignoredSince = (fault: string) => ({
      warning: `Release-As: ${quote(text)} in commit ${describeCommit(carrier)} ${fault}, so it is ignored.`,
    })
    const version = parseWritten(text, settings)
    if (!version) return ignoredSince('is not a version')
    if (base && !isAbove(version, base.version)) return ignoredSince(`is not above ${base.name}`)
    return {
      version,
      reason: `The Release-As footer of ${describeCommit(carrier)} sets the version to ${formatVersion(version)}.`,
    }
  }
  return undefined
}
