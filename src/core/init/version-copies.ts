import type { TextFile } from '../files/formats/model.js'
import { escapeRegex } from '../text/regex.js'
import { valueOf, withChoices } from './draft.js'
import type { FileFindings } from './file-choices.js'

/** Enough of a line to tell it from the others, and short enough to read. */
const CHARACTERS_BEFORE = 40
const CHARACTERS_AFTER = 10
const PART_OF_A_WORD = /^\w*\W+(?=\w)/
/** write-files would read such a path as a glob. */
const GLOB_CHARACTER = /[*?[\]{}()!]/

/** A file, besides the manifests, that a release put its version into. */
export interface Copy {
  path: string
  /** Nothing if no pattern is sure to find that place alone. */
  pattern: string | undefined
}

function placesOf(version: string, text: string): number[] {
  const whole = new RegExp(`(?<![\\d.])${escapeRegex(version)}(?!\\.?\\d)`, 'g')
  return [...text.matchAll(whole)].map(({ index }) => index)
}

/** `before` is the file's text before the release. A number that was there already is that of something else. */
export function copyIn({ path, text }: TextFile, before: string, version: string): Copy | undefined {
  const places = placesOf(version, text)
  const [first] = places
  if (first === undefined || places.length <= placesOf(version, before).length) return undefined
  const pattern = patternAround(text, first, version)
  const findsJustThatPlace = places.length === 1 && text.match(new RegExp(pattern, 'gm'))?.length === 1
  return { path, pattern: findsJustThatPlace && !GLOB_CHARACTER.test(path) ? pattern : undefined }
}

function patternAround(text: string, start: number, version: string): string {
  const lineBefore = text.slice(text.lastIndexOf('\n', start) + 1, start).trimStart()
  const isCut = lineBefore.length > CHARACTERS_BEFORE
  const before = isCut ? lineBefore.slice(-CHARACTERS_BEFORE).replace(PART_OF_A_WORD, '') : lineBefore
  const [after = ''] = text.slice(start + version.length).split(/[\r\n]/, 1)
  const opening = escapeRegex(before) || String.raw`^\s*`
  return String.raw`${opening}(\d[\w.+-]*)${escapeRegex(after.slice(0, CHARACTERS_AFTER).trimEnd())}`
}

/** Writes the copies wherever a manifest is written too. The others are left to a person. */
export function withCopies({ choices, notes }: FileFindings, copies: Copy[]): FileFindings {
  const manifests = choices.find(({ option }) => option === 'write-files')
  // After a snapshot's release the files get the next snapshot, which a copy of the released version must not.
  const canJoin = manifests !== undefined && valueOf(choices, 'commit-next') === undefined
  const entries = copies.flatMap(({ path, pattern }) => (canJoin && pattern ? { path, pattern } : []))
  const joined = entries.map(({ path }) => path)
  const advice = copies.filter(({ path }) => !joined.includes(path)).map(adviceOn)
  if (!manifests || entries.length === 0) return { choices, notes: [...notes, ...advice] }

  const value = [manifests.value, entries].flat()
  const reason = `${manifests.reason} The last release also put it into ${joined.join(' and ')}.`
  return { choices: [...withChoices(choices, [{ ...manifests, value, reason }])], notes: [...notes, ...advice] }
}

function adviceOn({ path }: Copy): string {
  return `The last release also put its version into ${path}. To have each release do that, add it to write-files, as "Writing" in docs/version-files.md shows.`
}
