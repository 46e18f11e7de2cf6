import { groupBy } from '../collections/group-by.js'
import type { Member } from '../packages/member.js'
import { hasReleaseOf } from '../packages/unclaimed.js'
import { type Family, highestOf } from '../tags/families.js'
import { parseDeclared } from '../versions/declared/parse.js'
import { type Choice, choicesFor, type Value } from './draft.js'
import { ownFamilies, type OwnTags } from './own-tags.js'

/** A package rule as the config file writes it. */
export type PackageRuleValue = { match: string } & Record<string, Value>

export interface WorkspaceEvidence {
  members: Member[]
  families: Family[]
  /** Those of them that are in current use. */
  inUse: Family[]
  /** The family of tags such as `v1.2.3`, if it is in use. */
  plain: Family | undefined
  /** By tag. */
  commits: ReadonlyMap<string, string>
  /** The members that were there at the last release. One that was not released then is not waiting for its first. */
  established: Set<string>
  /** From another tool's config: the packages in each group, if it says that, and those that are left out. */
  groups: string[][] | undefined
  leftOut: string[]
}

export interface WorkspacePlan {
  choices: Choice[]
  /** The members that are released. */
  released: Member[]
  /** All of them have one tag. */
  hasOneTag: boolean
  notes: string[]
}

/** Releases that share their numbers and commits this often are no coincidence. */
const RELEASES_IN_STEP = 4

/** Nothing if the workspace is released as one thing, or only one member of it is. */
export function planWorkspace(evidence: WorkspaceEvidence): WorkspacePlan | undefined {
  const own = ownFamilies(evidence.members, evidence.families, evidence.plain)
  const sharing = membersOfPlainTags(evidence, own)
  const members = evidence.members.filter((member) => !member.root || own.has(member) || sharing.includes(member))
  if (!isMonorepo(evidence, members, own, sharing)) return undefined

  const hasReleases = own.size > 0 || sharing.length > 0
  const isTagged = (member: Member) => own.has(member) || sharing.includes(member)
  const isNeverReleased = (member: Member) =>
    evidence.leftOut.includes(member.name) ||
    (hasReleases && !isTagged(member) && evidence.established.has(member.name))
  const released = members.filter((member) => (isTagged(member) || !member.private) && !isNeverReleased(member))
  const leavesOutPrivate = members.some((member) => member.private && !released.includes(member))

  const groups = groupsOf(evidence, released, own)
  const ruleFor = (member: Member): Record<string, Value> => {
    if (!released.includes(member)) return member.private ? {} : { release: false }
    const mustBeAdded = member.root === true || (member.private && leavesOutPrivate)
    const prefix = sharing.includes(member) ? evidence.plain?.prefix : own.get(member)?.unusualPrefix
    const group = sharing.length > 1 && sharing.includes(member) ? 'all' : groups.get(member.name)
    return {
      ...(mustBeAdded && { release: true }),
      ...(group && { group }),
      ...(prefix !== undefined && { 'tag-prefix': prefix || 'none' }),
    }
  }
  const rules = shortestRules(members, ruleFor)
  const choices = [
    ...choicesFor({ packages: 'auto' }, `This is a workspace, and ${released.length} of its packages are released.`),
    ...choicesFor({ 'private-packages': leavesOutPrivate ? false : undefined }, 'Private packages have had no tags.'),
    ...choicesFor({ 'package-rules': rules.length > 0 ? rules : undefined }, describeRules(rules)),
  ]
  return { choices, released, hasOneTag: sharing.length === released.length, notes: [] }
}

/** lerna leaves a package that has not changed at an earlier common version. */
function membersOfPlainTags({ members, plain }: WorkspaceEvidence, own: Map<Member, OwnTags>): Member[] {
  if (!plain) return []
  const [major] = highestOf(plain).numbers
  const isOfThisEra = ({ version }: Member) => parseDeclared(version ?? '')?.numbers[0] === major
  const sharing = members.filter(
    (member) => !own.has(member) && hasReleaseOf(plain, member.version) && isOfThisEra(member),
  )
  const isAtHighest = ({ version }: Member) => parseDeclared(version ?? '')?.core === highestOf(plain).numbers.join('.')
  // An example that is private and says 1.0.0 has not had the release v1.0.0.
  return sharing.filter((member) => !member.private || isAtHighest(member))
}

const isCrate = ({ manifest }: Member) => manifest.endsWith('Cargo.toml')

function isMonorepo(
  { plain, inUse, commits }: WorkspaceEvidence,
  members: Member[],
  own: Map<Member, OwnTags>,
  sharing: Member[],
): boolean {
  const hasOneVersion = sharing.every(({ inherits }) => inherits) || sharing.length === 1
  // A crate with tags of its own makes a monorepo only if one run has been releasing it together with the rest.
  const plainCommits = new Set(plain?.releases.map(({ name }) => commits.get(name)))
  const isReleasedAlong = (family: Family) => plainCommits.has(commits.get(highestOf(family).name))
  const isCrateBeside = ([member, { family }]: [Member, OwnTags]) =>
    isCrate(member) &&
    !member.private &&
    inUse.includes(family) &&
    hasReleaseOf(family, member.version) &&
    isReleasedAlong(family)
  const hasCrateBeside = sharing.some(isCrate) && [...own].some(isCrateBeside)
  // Otherwise the plain tags are the project's own, and whatever else has tags is on the side.
  if (plain) return !hasOneVersion || hasCrateBeside
  if (own.size > 0) return own.size > 1 || members.filter((member) => !member.private).length > 1
  return members.filter((member) => !member.private && !member.inherits).length > 1
}

/** By package. Crates that inherit their version need no rule. */
function groupsOf(
  { groups, commits }: WorkspaceEvidence,
  released: Member[],
  own: Map<Member, OwnTags>,
): Map<string, string> {
  const lastReleasesOf = (member: Member) => {
    const releases = own.get(member)?.family.releases.slice(0, RELEASES_IN_STEP) ?? []
    return releases.length < RELEASES_IN_STEP
      ? member.name
      : releases.map(({ name, numbers }) => `${numbers.join('.')} ${commits.get(name)}`).join()
  }
  const inStep = [...groupBy(released, lastReleasesOf).values()].filter(
    (same) => same.length > 1 && !same.every(({ inherits }) => inherits),
  )
  // Packages that all follow one dependency stay in step for a while, so a config that names the groups knows better.
  const all = groups ?? inStep.map((same) => same.map(({ name }) => name))
  return new Map(all.flatMap((names) => names.map((name) => [name, groupNameFor(names)])))
}

export function groupNameFor([first = '']: string[]): string {
  return first.replace(/^@[^/]+\//, '')
}

/** One rule for each member that needs any, and `**` last for what most of them need. */
function shortestRules(members: Member[], ruleFor: (member: Member) => Record<string, Value>): PackageRuleValue[] {
  const isLeftOutAnyway = (member: Member) => member.private && Object.keys(ruleFor(member)).length === 0
  const listed = members.filter((member) => !isLeftOutAnyway(member))
  const ownRule = (member: Member) => ({ match: member.root ? '.' : member.name, ...ruleFor(member) })
  const byRule = groupBy(
    listed.filter(({ root }) => !root),
    (member) => JSON.stringify(ruleFor(member)),
  )
  const [commonest = []] = [...byRule.values()].sort((a, b) => b.length - a.length)
  const [example] = commonest
  const commonRule = example ? ruleFor(example) : {}
  // With one tag for all, a member that is added later belongs under it too.
  const isForFutureMembers = commonest.length > 2 || commonRule.group === 'all'
  const canBeCatchAll = isForFutureMembers && 'group' in commonRule && !('release' in commonRule)
  if (!canBeCatchAll) return listed.map(ownRule).filter((rule) => Object.keys(rule).length > 1)
  return [...listed.filter((member) => !commonest.includes(member)).map(ownRule), { match: '**', ...commonRule }]
}

function describeRules(rules: PackageRuleValue[]): string {
  const any = (key: string, value?: Value) =>
    rules.some((rule) => key in rule && (value === undefined || rule[key] === value))
  const reasons = [
    any('group') && 'A group has shared its versions',
    any('tag-prefix') && 'a prefix is that of the existing tags',
    any('release', false) &&
      'release: false is for a package that has never been tagged, or that the old tool left out',
    any('release', true) && 'release: true is for a private or root package that has been tagged',
  ].filter((reason) => reason !== false)
  return `${reasons.join('; ').replace(/^a/, 'A')}.`
}
