import type { TextFile } from '../files/formats/model.js'
import { escapeRegex } from '../text/regex.js'

/** Enough of a line to tell it from the others, and short enough to read. */
const CHARACTERS_BEFORE = 40
const CHARACTERS_AFTER = 10

const inSingleQuotes = (text: string) => `'${text.replaceAll("'", "''")}'`

/** What to tell of a file that the last release's commit changed. Nothing if it does not state that version. */
export function noteOnCopy({ path, text }: TextFile, version: string): string | undefined {
  const places = [...text.matchAll(new RegExp(`(?<![\\d.])${escapeRegex(version)}(?!\\.?\\d)`, 'g'))]
  const [first] = places
  if (!first) return undefined
  const pattern = patternAround(text, first.index, version)
  const findsJustThatPlace = places.length === 1 && text.match(new RegExp(pattern, 'gm'))?.length === 1
  const entry = findsJustThatPlace
    ? `this entry to write-files: { path: ${inSingleQuotes(path)}, pattern: ${inSingleQuotes(pattern)} }`
    : 'it to write-files with a pattern, as docs/version-files.md shows.'
  return `The last release also put its version into ${path}. To have each release do that, add ${entry}`
}

function patternAround(text: string, start: number, version: string): string {
  const end = start + version.length
  const before = /.*$/.exec(text.slice(Math.max(start - CHARACTERS_BEFORE, 0), start))?.[0].trimStart() ?? ''
  const after = /.*/.exec(text.slice(end, end + CHARACTERS_AFTER))?.[0].trimEnd() ?? ''
  const opening = escapeRegex(before) || String.raw`^\s*`
  return String.raw`${opening}(\d[\w.+-]*)${escapeRegex(after)}`
}
