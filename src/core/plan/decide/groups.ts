import {
  compareVersions,
  formatVersion,
  higherLevel,
  isAbove,
  type Level,
  stableOf,
  type Version,
} from '../../versions/version.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import { advance } from '../rules/advance.js'
import { nextInChannel } from '../rules/channel.js'
import { refuseReleaseAsBelowBase } from '../rules/named-version.js'
import { positionValues } from '../rules/version-values.js'
import type { Tagged, Untagged } from './decision.js'

export type GroupVersion = NonNullable<Context['groupVersion']>

const highestOf = <Item extends { version: Version }>(items: Item[]) =>
  items.toSorted((a, b) => compareVersions(b.version, a.version))[0]

/** The version that all of a group's members get, from what each would get alone. Nothing if none of them moves. */
export function* versionOfGroup(group: string, members: (Tagged | Untagged)[]): Asking<GroupVersion | undefined> {
  const because = (member: Tagged | Untagged, version: Version): GroupVersion => ({
    version,
    reason: `It shares its version with the group ${group}, which ${member.context.name} raises to ${formatVersion(version)}.`,
  })
  // An earlier run has released some members on this commit, so the others catch up.
  const tagged = highestOf(members.filter(({ kind }) => kind === 'tagged'))
  const due = members.filter((member): member is Untagged => member.kind === 'due')
  const named = highestOf(due.filter((member) => member.isNamed && isAboveAllBases(member, members)))
  const leader = highestOf(due)
  if (tagged && !named) return because(tagged, tagged.version)
  if (!leader) return undefined

  const raised = named ? undefined : raiseHighestBase(members, due)
  const isRaisedHigher = raised !== undefined && isAbove(raised.version, leader.version)
  const { version: highest, by: cause } = isRaisedHigher ? raised : { version: leader.version, by: leader }
  const { channel } = leader.context
  if (channel === undefined || !leader.version.prerelease) return because(cause, highest)

  // A member that has joined lately has a lower counter than the others.
  const prereleases = members.flatMap(({ baseline }) => baseline.tags.prereleases)
  const next = yield* nextInChannel(
    leader.context,
    channel,
    stableOf(highest),
    prereleases,
    positionValues(leader.context, leader.position),
  )
  return because(cause, isAbove(leader.version, next) ? leader.version : next)
}

/** A `release-as` that some members have passed is an error. A footer cannot be edited, so it only loses its say. */
function isAboveAllBases({ context, version }: Untagged, members: (Tagged | Untagged)[]): boolean {
  const bases = members.flatMap(({ kind, baseline }) => (kind === 'tagged' ? [] : (baseline.base ?? [])))
  const highestBase = highestOf(bases)
  refuseReleaseAsBelowBase(context, highestBase)
  return !highestBase || isAbove(version, highestBase.version)
}

/** Members whose last releases differ meet above the highest, by the largest step that any of them takes. */
function raiseHighestBase(
  members: (Tagged | Untagged)[],
  due: Untagged[],
): { version: Version; by: Untagged } | undefined {
  const highestBase = highestOf(members.flatMap(({ baseline }) => baseline.base ?? []))
  const level = due.reduce<Level>((highest, member) => higherLevel(highest, member.level), 'patch')
  const by = due.find((member) => member.level === level) ?? due[0]
  if (!highestBase || !by) return undefined
  const allStartThere = due.every(
    ({ baseline }) => baseline.base && !isAbove(highestBase.version, baseline.base.version),
  )
  if (allStartThere) return undefined
  return {
    version: advance(
      by.context,
      highestBase.version,
      level,
      members.flatMap(({ baseline }) => baseline.tags.stable),
    ),
    by,
  }
}
