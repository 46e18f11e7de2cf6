import { quote } from '../errors/quote.js'
import type { TagRef } from '../history/model.js'
import { invalidOptions } from '../options/mistakes.js'
import type { Settings } from '../options/settings.js'
import { compileRegex } from '../text/regex.js'
import { schemeOf } from '../version/scheme.js'
import { compareVersions, type Version, versionOf } from '../version/version.js'

export interface VersionTag {
  name: string
  /** The text around the version. Only `tag-pattern` can leave a suffix. */
  prefix: string
  suffix: string
  version: Version
  /** Written with fewer than three numbers. */
  short: boolean
}

type TagSettings = Pick<Settings, 'tag-prefix' | 'tag-pattern' | 'scheme' | 'calver-format'>

const DEFAULT_PREFIXES = ['v', '']
const TWO_PARTS = /^(0|[1-9]\d{0,14})\.(0|[1-9]\d{0,14})$/
const ONE_OR_TWO_PARTS = /^(0|[1-9]\d{0,14})(?:\.(0|[1-9]\d{0,14}))?$/

/** Reads one name by itself, without asking whether other tags make it an alias. */
export function tagReader(settings: TagSettings): (name: string) => VersionTag | undefined {
  const { parse } = schemeOf(settings.scheme, settings['calver-format'])
  const pattern = settings['tag-pattern'] === undefined ? undefined : compileRegex(settings['tag-pattern'], 'd')
  const prefixes = settings['tag-prefix'] ?? DEFAULT_PREFIXES

  function between(name: string, from: number, to: number, shortForm: RegExp): VersionTag | undefined {
    const text = name.slice(from, to)
    const full = parse(text)
    const short = !full && settings.scheme === 'semver' ? shortForm.exec(text) : null
    const version = short ? versionOf(Number(short[1]), Number(short[2] ?? 0), 0) : full
    return version && { name, prefix: name.slice(0, from), suffix: name.slice(to), version, short: !full }
  }

  return (name) => {
    const match = pattern?.exec(name)
    if (match === null) return undefined
    const group = match?.indices?.[1]
    if (group && /^\.?\d/.test(name.slice(group[1])) && /^v?\d+(\.\d+)?$/.test(name.slice(...group))) {
      const text = `tag-pattern: its first group is the version, but takes only ${quote(name.slice(...group))} of the tag ${quote(name)}. To group without capturing, write (?:…).`
      throw invalidOptions([{ text, value: settings['tag-pattern']! }])
    }
    if (group) return between(name, group[0] + (name[group[0]] === 'v' ? 1 : 0), group[1], ONE_OR_TWO_PARTS)
    let tag: VersionTag | undefined
    for (let at = 0; !tag && at < prefixes.length; at++) {
      if (name.startsWith(prefixes[at]!)) tag = between(name, prefixes[at]!.length, name.length, TWO_PARTS)
    }
    return tag
  }
}

/** The tags that are versions, highest first. Between equals, the order of the prefixes and then the name decide. */
export function versionTags(refs: readonly TagRef[], settings: TagSettings): VersionTag[] {
  const read = tagReader(settings)
  let tags = refs.map((ref) => read(ref.name)).filter((tag) => tag !== undefined)
  if (tags.some((tag) => tag.short)) {
    const full = tags.filter((tag) => !tag.short && !tag.version.prerelease)
    const lines = new Set(full.flatMap(({ version: { numbers } }) => [`${numbers[0]}`, `${numbers[0]}.${numbers[1]}`]))
    tags = tags.filter(
      (tag) => !tag.short || !lines.has(tag.name.slice(tag.prefix.length, tag.name.length - tag.suffix.length)),
    )
  }
  const prefixes = settings['tag-prefix'] ?? DEFAULT_PREFIXES
  return tags.sort(
    (a, b) =>
      compareVersions(b.version, a.version) ||
      prefixes.indexOf(a.prefix) - prefixes.indexOf(b.prefix) ||
      (a.name < b.name ? 1 : -1),
  )
}

/** The text around a new version: the first prefix if any is set, else as on the tag that it follows. */
export function spelling(settings: TagSettings, model: VersionTag | undefined): Pick<VersionTag, 'prefix' | 'suffix'> {
  return { prefix: settings['tag-prefix']?.[0] ?? model?.prefix ?? 'v', suffix: model?.suffix ?? '' }
}
