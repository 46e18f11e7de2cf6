import { sourceOf } from '../../options/settings.js'
import { describeOptions } from '../../options/written.js'
import { currentFamilies } from '../../tags/current-families.js'
import { componentOf, familiesOf, type Family, highestOf, lowestOf } from '../../tags/families.js'
import type { VersionTag } from '../../tags/reader.js'
import { formatVersion, stableOf } from '../../versions/version.js'
import type { Setup } from '../context/context.js'
import type { Untagged } from '../decide/decision.js'
import type { Asking } from '../facts/asking.js'
import type { Doubt } from '../report.js'
import { allFamilies, anyIsLaterOnBranch, unreadFamilies } from './evidence.js'
import { adviceToFollow, optionsToFollow, whyUnread } from './reading-advice.js'

/** There is no base, yet there are tags that look like releases: unread ones, or stable ones off this history. */
export function* noBase(decision: Untagged): Asking<Doubt | undefined> {
  const { context, baseline } = decision
  const initial = context.explicit['initial-version']
  const startsAfresh = initial !== undefined && initial !== 'none'
  const isFirstOfItsLine = context.line !== undefined && baseline.tags.stable.length > 0
  if (baseline.base || startsAfresh || isFirstOfItsLine) return undefined

  const unread = unreadOfThisComponent(decision)
  const offHistory = yield* releasesOffHistory(decision)
  if (unread.length > 0) {
    const families = [...unread, ...familiesOf(offHistory.map(({ name }) => name))]
    const ends = families.flatMap((family) => [highestOf(family).name, lowestOf(family).name])
    const [leading, ...others] = currentFamilies(families, yield* context.facts.tagDates(ends))
    if (leading && unread.includes(leading)) return yield* unreadReleases(decision, leading, others)
  }
  const [highest] = offHistory
  return highest && releasedElsewhere(decision, highest)
}

function* unreadReleases(decision: Untagged, leading: Family, others: Family[]): Asking<Doubt> {
  const tag = highestOf(leading).name
  const following = yield* optionsToFollow(decision.context, leading)
  return orStartAfresh(decision, {
    kind: 'unread-releases',
    evidence: `No earlier release was found, but the tag ${tag} looks like one and ${whyUnread(decision.context, tag)}.`,
    remedy: adviceToFollow(following, leading, others),
    settledBy: [following],
  })
}

function releasedElsewhere(decision: Untagged, highest: VersionTag): Doubt {
  const following = { base: 'any' }
  return orStartAfresh(decision, {
    kind: 'releases-off-history',
    evidence: `No release is among this commit's ancestors, but ${highest.name} is released elsewhere.`,
    remedy: `To carry on from it, set ${describeOptions(following)}.`,
    settledBy: [following],
  })
}

function orStartAfresh({ context, baseline, version, isNamed }: Untagged, doubt: Omit<Doubt, 'refuses'>): Doubt {
  const afresh = { 'initial-version': formatVersion(stableOf(version)) }
  const forbidsThat = context.explicit['initial-version'] === 'none'
  // A number that comes from a tag read as a prerelease may well be released already.
  const setting = baseline.floor ? '`initial-version`' : describeOptions(afresh)
  const remedy = forbidsThat ? doubt.remedy : `${doubt.remedy} To start afresh, set ${setting}.`
  return { ...doubt, remedy, settledBy: [...doubt.settledBy, afresh], refuses: !isNamed }
}

/** A declared version does not build on them, and to an old commit they may be the future of its own branch. */
function* releasesOffHistory(decision: Untagged): Asking<VersionTag[]> {
  const { context, baseline } = decision
  if (sourceOf(context.settings) !== 'tags' || context.line) return []
  return (yield* anyIsLaterOnBranch(decision, baseline.unreachable)) ? [] : baseline.tags.stable
}

/** A component with a prefix of its own is new among the tags of others, unless they spell its name another way. */
function unreadOfThisComponent(decision: Untagged): Family[] {
  const { context, baseline } = decision
  const names = namesOfComponent(context)
  const isOurs = (family: Family) => names.length === 0 || names.includes(family.component)
  // Whoever moves to CalVer knows of the old versions, and the new ones are higher anyway.
  const fitsScheme = (family: Family) => context.settings.scheme !== 'calver' || family.calendar
  // The tags of the Go module `tools` are no earlier releases of `tools/v2`.
  const majors = context.entry?.options['tag-pattern'] === undefined ? undefined : context.entry.majors
  const fitsModule = ({ releases }: Family) =>
    !majors || releases.some(({ numbers: [major = 0] }) => majors.includes(major))
  const isSuspect = (family: Family) => isOurs(family) && fitsScheme(family) && fitsModule(family)
  return allFamilies(baseline.tags).some(isSuspect) ? unreadFamilies(decision).filter(isSuspect) : []
}

function namesOfComponent({ name, entry, settings, explicit }: Setup): string[] {
  const names = [...(settings['tag-prefix'] ?? [])]
  // With `tag-prefix: '{package}-v'`, the package's tags in another usual spelling are suspects too.
  const isTemplated = explicit['tag-prefix']?.some((prefix) => prefix.includes('{package'))
  if (name && isTemplated) names.push(...(entry?.usualPrefixes ?? []).map(({ prefix }) => prefix))
  return names.map(componentOf).filter(Boolean)
}
