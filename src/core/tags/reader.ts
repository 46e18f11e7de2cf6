import { quote } from '../errors/quote.js'
import { invalidOptions } from '../options/mistakes.js'
import type { Settings } from '../options/settings.js'
import { matching } from '../text/matching.js'
import { compileRegex } from '../text/regex.js'
import { fromPythonPrerelease } from '../versions/python.js'
import { schemeOf } from '../versions/scheme.js'
import { type Version, versionOf } from '../versions/version.js'

export interface VersionTag {
  name: string
  /** The text around the version. Only `tag-pattern` can leave a suffix. */
  prefix: string
  suffix: string
  version: Version
  /** A stable version written with fewer than three numbers. */
  short: boolean
}

export type TagSettings = Pick<Settings, 'tag-prefix' | 'tag-pattern' | 'scheme' | 'calver-format'>

type Reading = Pick<VersionTag, 'version' | 'short'>

const DEFAULT_PREFIXES = ['v', '']
const TWO_NUMBERS = /^(0|[1-9]\d{0,14})\.(0|[1-9]\d{0,14})$/
const ONE_NUMBER = /^(0|[1-9]\d{0,14})$/
/** The dot in `2.0.0.rc1`, as Ruby and Maven write it. */
export const DOTTED_PRERELEASE = /(?<=^\d+\.\d+\.\d+)\.(?=(alpha|beta|rc|cr|pre)(\.?\d+)?$)/i
/** Up to four numbers, with the same separator between all of them. */
export const SEPARATED_NUMBERS = /^\d+(?:([._-])\d+(?:\1\d+){0,2})?/

/** The prefixes that are read, in order of preference. A `v` that stands alone may be a capital. */
export function prefixesRead(settings: Pick<TagSettings, 'tag-prefix'>): string[] {
  const prefixes = settings['tag-prefix'] ?? DEFAULT_PREFIXES
  const capitals = prefixes
    .filter((prefix) => /(^|[^A-Za-z])v$/.test(prefix))
    .map((prefix) => `${prefix.slice(0, -1)}V`)
  return [...prefixes, ...capitals]
}

/** What follows the group of `tag-pattern` in `v1.3.0-rc.2`, if the group takes the numbers alone. */
export function prereleaseLeftOut({ suffix }: VersionTag): string {
  return /^-((?:alpha|beta|rc|pre)(?:[.-]?(?:0|[1-9]\d{0,14}))?)$/i.exec(suffix)?.[1] ?? ''
}

/** The version as a tag writes it. */
export function writtenVersion({ name, prefix, suffix }: VersionTag): string {
  return name.slice(prefix.length, name.length - suffix.length)
}

/** Reads one name by itself, without asking whether other tags make it a floating tag. */
export function tagReader(settings: TagSettings): (name: string) => VersionTag | undefined {
  const { parse } = schemeOf(settings.scheme, settings['calver-format'])
  const isSemVer = settings.scheme === 'semver'
  const patternText = settings['tag-pattern']
  const pattern = patternText === undefined ? undefined : compileRegex(patternText, 'd')
  const prefixes = prefixesRead(settings)

  function readAfterPrefix(text: string): Reading | undefined {
    const version = parse(text)
    if (version) return { version, short: false }
    const two = isSemVer ? TWO_NUMBERS.exec(text) : null
    if (two) return { version: versionOf(Number(two[1]), Number(two[2]), 0), short: true }
    const translated = fromPythonPrerelease(text).replace(DOTTED_PRERELEASE, '-')
    if (translated === text) return undefined
    const prerelease = parse(isSemVer ? translated.replace(/^\d+\.\d+(?=-)/, '$&.0') : translated)
    return prerelease && { version: prerelease, short: false }
  }

  /** A pattern's group is known to be the version, so it may be written more freely than what follows a prefix. */
  function readGroup(text: string): Reading | undefined {
    const usual = readAfterPrefix(text)
    if (usual) return usual
    const dotted = text.replace(SEPARATED_NUMBERS, (numbers) => {
      const parts = numbers.split(/[._-]/)
      return (isSemVer ? parts.map((part) => part.replace(/^0+(?=\d)/, '')) : parts).join('.')
    })
    if (isSemVer && ONE_NUMBER.test(dotted)) return { version: versionOf(Number(dotted), 0, 0), short: true }
    return readAfterPrefix(dotted)
  }

  return (name) => {
    const match = pattern && matching('tag-pattern', patternText ?? '', () => pattern.exec(name))
    if (match === null) return undefined
    const group = match?.indices?.[1]
    if (group) {
      refusePartialGroup(name, group, patternText ?? '')
      const [groupStart, end] = group
      const start = /[vV]/.test(name.charAt(groupStart)) ? groupStart + 1 : groupStart
      const reading = readGroup(name.slice(start, end))
      return reading && { name, prefix: name.slice(0, start), suffix: name.slice(end), ...reading }
    }
    for (const prefix of prefixes) {
      const reading = name.startsWith(prefix) && readAfterPrefix(name.slice(prefix.length))
      if (reading) return { name, prefix, suffix: '', version: reading.version, short: reading.short }
    }
    return undefined
  }
}

function refusePartialGroup(name: string, [start, end]: [number, number], pattern: string): void {
  const taken = name.slice(start, end)
  const numbersGoOn = /^\.?\d/.test(name.slice(end))
  if (!numbersGoOn || !/^v?\d+(\.\d+)?$/.test(taken)) return
  const text = `tag-pattern: its first group is the version, but takes only ${quote(taken)} of the tag ${quote(name)}. To group without capturing, write (?:…).`
  throw invalidOptions([{ text, value: pattern }])
}

/** The names that `tag-pattern` matches, and in whose group there is no version. */
export function matchesWithoutVersion(names: string[], settings: TagSettings): string[] {
  if (settings['tag-pattern'] === undefined) return []
  const pattern = compileRegex(settings['tag-pattern'])
  const read = tagReader(settings)
  return names.filter((name) => !read(name) && pattern.exec(name)?.[1] !== undefined)
}
