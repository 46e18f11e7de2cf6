import type { TextFile } from '../files/formats/model.js'
import { escapeRegex } from '../text/regex.js'
import { valueOf, withChoices } from './draft.js'
import type { FileFindings } from './file-choices.js'

/** Taken from the lines above too, or `<version>` would also fit a dependency that someone adds later. */
const CHARACTERS_BEFORE = 40
const CHARACTERS_AFTER = 10
const MOST_PLACES = 5
const PROSE = /\.(md|rst|txt|adoc)$/i
const PART_OF_A_WORD = /^\w*\W+(?=\w)/
/** Once such a file was moved or deleted, write-files would read its path as a glob. */
const GLOB_CHARACTER = /[*?[\]{}()!]/

/** A file, besides the manifests, that a release put its version into. */
export interface Copy {
  path: string
  /** One for each kind of place. None if they would not be sure to find just those places. */
  patterns: string[]
}

function placesOf(version: string, text: string): number[] {
  const whole = new RegExp(`(?<![\\d.])${escapeRegex(version)}(?!\\.?\\d)`, 'g')
  return [...text.matchAll(whole)].map(({ index }) => index)
}

/** `before` is the file's text before the release. A number that was there already is that of something else. */
export function copyIn({ path, text }: TextFile, before: string, version: string): Copy | undefined {
  const places = placesOf(version, text)
  if (places.length <= placesOf(version, before).length) return undefined
  const patterns = places.length <= MOST_PLACES ? patternsFor(places, text, version) : []
  const isClear = patterns.length > 0 && patterns.every((each) => wasReplaced(each, before, text, version))
  if (isClear) return { path, patterns: GLOB_CHARACTER.test(path) ? [] : patterns }
  // Prose often gains a version that is to stay, as in "new in 1.2.0".
  return PROSE.test(path) ? undefined : { path, patterns: [] }
}

/** Each place that the pattern finds had another version before, and has this one now. */
function wasReplaced(pattern: string, before: string, now: string, version: string): boolean {
  const versionsIn = (text: string) => [...text.matchAll(new RegExp(pattern, 'gm'))].map(([, found]) => found)
  const [earlier, present] = [versionsIn(before), versionsIn(now)]
  const hasSamePlaces = present.length > 0 && earlier.length === present.length
  return hasSamePlaces && !earlier.includes(version) && present.every((found) => found === version)
}

/** `textBefore` reaches back to the last place of the version, or to the start of the file. */
function patternBetween(textBefore: string, textAfter: string): string {
  const before = textBefore.replace(/\s+/g, ' ').trimStart()
  const isCut = before.length > CHARACTERS_BEFORE
  const opening = isCut ? before.slice(-CHARACTERS_BEFORE).replace(PART_OF_A_WORD, '') : before
  const [restOfLine = ''] = textAfter.slice(0, CHARACTERS_AFTER).split(/[\r\n]/, 1)
  const literal = (text: string) => escapeRegex(text).replace(/\s+/g, String.raw`\s+`)
  return String.raw`${literal(opening) || String.raw`^\s*`}(\d[\w.+-]*)${literal(restOfLine.trimEnd())}`
}

function patternsFor(places: number[], text: string, version: string): string[] {
  const ends = places.map((start) => start + version.length)
  const patterns = places.map((start, at) =>
    patternBetween(text.slice(ends[at - 1] ?? 0, start), text.slice(ends[at], places[at + 1])),
  )
  return [...new Set(patterns)]
}

/** Writes the copies wherever a manifest is written too. The others are left to a person. */
export function withCopies({ choices, notes }: FileFindings, copies: Copy[]): FileFindings {
  const manifests = choices.find(({ option }) => option === 'write-files')
  // After a snapshot's release the files get the next snapshot, which a copy of the released version must not.
  const canJoin = manifests !== undefined && valueOf(choices, 'commit-next') === undefined
  const entries = canJoin ? copies.flatMap(({ path, patterns }) => patterns.map((pattern) => ({ path, pattern }))) : []
  const joined = [...new Set(entries.map(({ path }) => path))]
  const advice = copies.filter(({ path }) => !joined.includes(path)).map(adviceOn)
  if (!manifests || entries.length === 0) return { choices, notes: [...notes, ...advice] }

  const value = [manifests.value, entries].flat()
  const reason = `${manifests.reason} The last release also put it into ${joined.join(' and ')}.`
  return { choices: [...withChoices(choices, [{ ...manifests, value, reason }])], notes: [...notes, ...advice] }
}

function adviceOn({ path }: Copy): string {
  return `The last release also put its version into ${path}. To have each release do that, add it to write-files, as "Writing" in docs/version-files.md shows.`
}
