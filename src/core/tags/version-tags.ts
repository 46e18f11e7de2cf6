import type { TagRef } from '../history/model.js'
import { compareVersions, type Version } from '../versions/version.js'
import {
  prefixesRead,
  prereleaseLeftOut,
  tagReader,
  type TagSettings,
  type VersionTag,
  writtenVersion,
} from './reader.js'

/** The tags that are versions, highest first. Between equals, the order of the prefixes and then the name decide. */
export function versionTags(refs: readonly TagRef[], settings: TagSettings): VersionTag[] {
  const read = tagReader(settings)
  const tags = refs.map((ref) => read(ref.name)).filter((tag) => tag !== undefined)
  return withoutFloatingTags(highestFirst(tags, settings))
}

export function highestFirst(tags: VersionTag[], settings: TagSettings): VersionTag[] {
  const prefixes = prefixesRead(settings)
  return tags.sort(
    (a, b) =>
      compareVersions(b.version, a.version) ||
      prefixes.indexOf(a.prefix) - prefixes.indexOf(b.prefix) ||
      compareVersions(asWritten(b), asWritten(a)) ||
      // Of a fourth number that a pattern leaves out, 10 is above 9.
      b.suffix.length - a.suffix.length ||
      (a.name < b.name ? 1 : -1),
  )
}

/** Where a pattern reads `v1.3.0-rc.2` as `1.3.0`, it is still the earlier release of the two. */
function asWritten(tag: VersionTag): Version {
  return { ...tag.version, prerelease: prereleaseLeftOut(tag) }
}

/** `v1.2` is a version only until a full, stable `1.2.x` exists. */
export function withoutFloatingTags(tags: VersionTag[]): VersionTag[] {
  if (!tags.some((tag) => tag.short)) return tags
  const full = tags.filter((tag) => !tag.short && !tag.version.prerelease)
  const lines = new Set(full.flatMap(({ version: { numbers } }) => [`${numbers[0]}`, `${numbers[0]}.${numbers[1]}`]))
  const lineOf = (tag: VersionTag) => writtenVersion(tag).split(/[._-]/).map(Number).join('.')
  return tags.filter((tag) => !tag.short || !lines.has(lineOf(tag)))
}
