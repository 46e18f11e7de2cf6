import type { TextFile } from '../files/formats/model.js'
import { escapeRegex } from '../text/regex.js'
import { valueOf, withChoices } from './draft.js'
import type { FileFindings } from './file-choices.js'

/** Enough of a line to tell it from the others, and short enough to read. */
const CHARACTERS_BEFORE = 40
const CHARACTERS_AFTER = 10
const MOST_PLACES = 5
const PROSE = /\.(md|rst|txt|adoc)$/i
const PART_OF_A_WORD = /^\w*\W+(?=\w)/
/** write-files would read such a path as a glob. */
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
  const patterns = [...new Set(places.slice(0, MOST_PLACES).map((start) => patternAround(text, start, version)))]
  const isClear = places.length <= MOST_PLACES && patterns.every((each) => wasReplaced(each, before, text, version))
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
