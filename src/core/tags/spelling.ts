import type { Settings } from '../options/settings.js'
import { fromPythonPrerelease, toPythonPrerelease } from '../versions/python.js'
import { compareVersions, type Version } from '../versions/version.js'
import {
  DOTTED_PRERELEASE,
  prereleaseLeftOut,
  SEPARATED_NUMBERS,
  tagReader,
  type TagSettings,
  type VersionTag,
  writtenVersion,
} from './reader.js'

/** How a new tag writes its version. */
export interface Spelling {
  prefix: string
  suffix: string
  separator: string
  /** How many digits each number has at least. */
  widths: number[]
}

const numbersOf = (tag: VersionTag) => SEPARATED_NUMBERS.exec(writtenVersion(tag))?.[0].split(/[._-]/) ?? []

/** Like `model`, the tag that the new one follows. A `tag-prefix` that is set has the last word on the prefix. */
export function spellingLike(model: VersionTag | undefined, tags: VersionTag[], settings: TagSettings): Spelling {
  const prefix = settings['tag-prefix']?.[0] ?? model?.prefix ?? 'v'
  if (!model || settings['tag-pattern'] === undefined) return { prefix, suffix: '', separator: '.', widths: [] }
  const hasSeveralNumbers = model.version.numbers.length > 1
  const separator = (hasSeveralNumbers && SEPARATED_NUMBERS.exec(writtenVersion(model))?.[1]) || '.'
  const sameSpelling = tags.filter((tag) => tag.prefix === model.prefix)
  // A CalVer format pads by itself.
  const widths = settings.scheme === 'semver' ? widthsOf([model, ...sameSpelling]) : []
  return { prefix, suffix: suffixAfter(model, sameSpelling, settings), separator, widths }
}

/** A fourth number counts the builds of one version, so the next version starts without it, or at 0. */
function suffixAfter(model: VersionTag, tags: VersionTag[], settings: TagSettings): string {
  // So does a prerelease that the pattern leaves out: `v1.3.9` follows `v1.3.8-rc.2`.
  if (prereleaseLeftOut(model) && tagReader(settings)(model.prefix + writtenVersion(model))) return ''
  if (!/^[._-]\d+$/.test(model.suffix)) return model.suffix
  const isOptional = tags.some((tag) => tag.suffix === '')
  const fresh = isOptional ? '' : `${model.suffix.charAt(0)}0`
  return tagReader(settings)(model.prefix + writtenVersion(model) + fresh) ? fresh : model.suffix
}

/** `10` does not tell whether numbers are padded. The first `09` or `9` in that place does. */
function widthsOf(tags: VersionTag[]): number[] {
  const written = tags.map(numbersOf)
  return [0, 1, 2].map((place) => {
    const telling = written.find((numbers) => /^(\d$|0)/.test(numbers[place] ?? ''))
    return telling?.[place]?.length ?? 1
  })
}

/** The name of a tag for these leading numbers of a version, such as `v1` or `v1.2`. */
export function spellNumbers(numbers: string[], spelling: Spelling, tail = ''): string {
  const padded = numbers.map((number, place) => number.padStart(spelling.widths[place] ?? 1, '0'))
  return spelling.prefix + padded.join(spelling.separator) + tail + spelling.suffix
}

/** The name of a new version's tag. `prereleases` are those that have tags, highest first. */
export function spellTag(version: Version, spelling: Spelling, prereleases: VersionTag[], settings: Settings): string {
  const tail = prereleaseTail(version, prereleases) + (version.metadata && `+${version.metadata}`)
  const numbers = version.core.split('.')
  const full = spellNumbers(numbers, spelling, tail)
  if (settings['tag-pattern'] === undefined) return full

  // A pattern for `10.47` or `r34` has no room for the zeros that follow.
  const names = [full]
  while (numbers.length > 1 && numbers.pop() === '0') names.push(spellNumbers(numbers, spelling, tail))
  const read = tagReader(settings)
  const readsBack = (name: string) => {
    const tag = read(name)
    return tag !== undefined && compareVersions(tag.version, version) === 0
  }
  return names.find(readsBack) ?? full
}

const stageOf = (prerelease: string) => /^[A-Za-z]*/.exec(prerelease)?.[0]

/** After `1.1.0rc1` comes `1.1.0rc2`, and after `1.1.0.rc1` comes `1.1.0.rc2`. */
function prereleaseTail({ core, prerelease }: Version, prereleases: VersionTag[]): string {
  if (!prerelease) return ''
  const lastOfStage = prereleases.find(({ version }) => stageOf(version.prerelease) === stageOf(prerelease))
  const lastWritten = lastOfStage ? writtenVersion(lastOfStage) : ''
  const python = toPythonPrerelease(prerelease)
  if (python !== undefined && fromPythonPrerelease(lastWritten) !== lastWritten) return python
  const isDotted = DOTTED_PRERELEASE.test(lastWritten) && DOTTED_PRERELEASE.test(`${core}.${prerelease}`)
  return (isDotted ? '.' : '-') + prerelease
}
