import { groupBy } from '../collections/group-by.js'
import type { Member } from '../packages/member.js'
import { usualPrefixes } from '../packages/spellings.js'
import { hasReleaseOf, isNicknameOf } from '../packages/unclaimed.js'
import { type Family, highestOf } from '../tags/families.js'
import { parseDeclared } from '../versions/declared/parse.js'
import { compareNumbers } from '../versions/version.js'

export interface OwnTags {
  family: Family
  /** Set if the spelling is none of the usual ones. */
  unusualPrefix?: string
}

/** The tags that name a member. `plain` are those such as `v1.2.3`, if they are in use. */
export function ownFamilies(members: Member[], families: Family[], plain: Family | undefined): Map<Member, OwnTags> {
  const prefixes = usualPrefixes(members)
  const named = families.filter(({ component }) => component !== '')
  const byPrefix = groupBy(named, ({ prefix }) => prefix)
  const claimed = new Set([...prefixes.values()].flat().map(({ prefix }) => prefix))
  const unclaimed = named.filter(({ prefix }) => !claimed.has(prefix))
  const prefixesOf = ({ name, tagPrefix }: Member) =>
    tagPrefix === undefined ? (prefixes.get(name) ?? []).map(({ prefix }) => prefix) : [tagPrefix]
  const own = new Map<Member, OwnTags>()
  for (const member of members) {
    const usual = prefixesOf(member)
      .flatMap((prefix) => byPrefix.get(prefix) ?? [])
      .flatMap((family) => withinMajors(family, member) ?? [])
    const [family] = usual.sort((a, b) => compareNumbers(highestOf(b).numbers, highestOf(a).numbers))
    const nickname = unclaimed.find((each) => isNicknameOf(each, member.name, member.version))
    // A package may have had tags of its own before it joined the common ones.
    const hasMovedOn = family && plain && !hasReleaseOf(family, member.version) && hasReleaseOf(plain, member.version)
    if (nickname && !(family && hasReleaseOf(family, member.version)))
      own.set(member, { family: nickname, unusualPrefix: nickname.prefix })
    else if (family && !hasMovedOn && !isNoLongerTagged(member, family)) own.set(member, { family })
  }
  return own
}

/** The Go modules `tools` and `tools/v2` divide one family between them. */
function withinMajors(family: Family, { majors }: Member): Family | undefined {
  if (!majors) return family
  const [highest, ...lower] = family.releases.filter(({ numbers: [major = 0] }) => majors.includes(major))
  return highest && { ...family, releases: [highest, ...lower] }
}

/** A tool may go on raising the version of a package that has become private. */
function isNoLongerTagged(member: Member, family: Family): boolean {
  const version = parseDeclared(member.version ?? '')
  return member.private && version !== undefined && compareNumbers(version.numbers, highestOf(family).numbers) > 0
}
