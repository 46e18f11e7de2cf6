import type { WriteEntry } from '../options/file-kinds.js'
import { type Layer, type PackageEntry, withDefaults } from '../options/settings.js'
import { parseDeclared } from '../versions/declared/parse.js'
import { formatVersion, isAbove, raise, stableOf, type Version, versionOf } from '../versions/version.js'
import type { Member } from './member.js'

/** The group of the crates that inherit their workspace's version. */
export const INHERITING_GROUP = 'workspace'

const OWN_MANIFEST: WriteEntry = { target: { auto: true }, folder: '.', value: '{version}' }

/** What `packages: auto` makes of a member. `folders` are those of all members. */
export function entryFor(member: Member, folders: string[], shared: Layer): PackageEntry {
  const { name, folder, manifest, version, dependsOn, ranges } = member
  const inner = folders.filter((other) => other !== folder && (folder === '.' || other.startsWith(`${folder}/`)))
  const initialVersion = initialVersionOf(member, shared)
  const options: Layer = {
    paths: [folder, ...(shared.paths ?? []), ...inner.map((other) => `!${other}`)],
    'write-files': withOwnManifest(shared['write-files'] ?? manifestIfCommitting(shared), member),
    ...(initialVersion !== undefined && { 'initial-version': initialVersion }),
    ...tagOptionsOf(member, shared),
    ...(shared['version-file']?.file === 'auto' && {
      'version-file': version === undefined ? undefined : { file: manifest, folder, trusted: false },
    }),
  }
  return {
    name,
    folder,
    dependsOn,
    ranges,
    options,
    explicit: {},
    isPrivate: member.private,
    majors: member.majors,
    ...(shared['inherited-dependencies'] && { inheritance: member.inheritance }),
    ...(member.inherits && { group: INHERITING_GROUP }),
    ...(version !== undefined && { manifest: { path: manifest, version } }),
  }
}

function tagOptionsOf({ tagPrefix, tagPattern }: Member, shared: Layer): Layer {
  if (tagPrefix === undefined || shared['tag-prefix'] !== undefined) return {}
  const needsPattern = tagPattern !== undefined && shared['tag-pattern'] === undefined
  return { 'tag-prefix': [tagPrefix], ...(needsPattern && { 'tag-pattern': tagPattern }) }
}

/** A release commit is there to hold the manifests, so they need not be named. */
function manifestIfCommitting(shared: Layer): WriteEntry[] {
  return withDefaults(shared).commit === 'none' ? [] : [OWN_MANIFEST]
}

function withOwnManifest(entries: WriteEntry[], { manifest, version }: Member): WriteEntry[] {
  return entries.flatMap((entry) => {
    if ('path' in entry.target) return entry
    return version === undefined ? [] : { ...entry, target: { path: manifest } }
  })
}

/** A first release must not lower the version that the manifest already has, nor repeat one that is published. */
export function initialVersionOf({ version, isPublished, majors = [] }: Member, shared: Layer): string | undefined {
  const [lowestMajor = 0] = majors
  const declared = parseDeclared(version ?? `${lowestMajor}.0.0`)
  if (!declared || shared['initial-version'] !== undefined || withDefaults(shared).scheme !== 'semver') return undefined
  if (!isAbove(stableOf(declared), versionOf(0, 0, 0))) return undefined
  const isTaken = isPublished === true && declared.prerelease === ''
  return formatVersion(isTaken ? afterFeature(declared, shared) : stableOf(declared))
}

/** No tag says which commits are new, so the package's arrival counts as a feature. */
function afterFeature(declared: Version, shared: Layer): Version {
  const [major = 0] = declared.numbers
  const raisesPatch = major === 0 && !withDefaults(shared)['minor-on-zero']
  return raise(stableOf(declared), raisesPatch ? 'patch' : 'minor')
}
