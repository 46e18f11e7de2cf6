import { decodeText } from '../encoding.js'
import type { ChangelogEntry } from '../model.js'
import { type Changelog, firstLinesOf, readChangelog } from './changelog.js'
import { debianEdits, isDebian } from './debian.js'
import { entryEdits } from './entry-edits.js'
import { replaced, type Replacement, usualLineEnd } from './lines.js'
import { withoutOutdatedEntry } from './outdated-entry.js'
import { unclearPlace } from './refusal.js'
import { surroundingsOf } from './release.js'
import { checkFileType, checkStructure } from './unsupported.js'

export { checkUnreleasedHasOneTaker } from './shared-unreleased.js'

/** The changelog with the entry in its place. It is the same bytes if the entry is there. */
export async function addChangelogEntry(existing: Uint8Array | undefined, entry: ChangelogEntry): Promise<Uint8Array> {
  const bytes = existing ?? new Uint8Array()
  const { text, legacy, encode } = decodeText(bytes)
  const edited = await withEntry(text, entry)
  if (edited === text) return bytes
  if (!legacy) return encode(edited)
  const { markup } = readChangelog(entry.path, edited)
  return encode(edited, markup === 'markdown' || markup === 'asciidoc' ? asEntity : asCodePoint)
}

// Two ways to spell a character that a legacy code page cannot hold.
const asEntity = (character: string) => `&#${character.codePointAt(0)};`
const asCodePoint = (character: string) =>
  `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`

export async function withEntry(original: string, entry: ChangelogEntry): Promise<string> {
  checkFileType(entry.path, original)
  const lineEnd = usualLineEnd(original)
  const text = original.trim() ? original : firstLinesOf(entry.path).replaceAll('\n', lineEnd)
  const applied = (before: string, edits: Replacement[]) =>
    replaced(
      before,
      edits.map((edit) => ({ ...edit, text: edit.text.replaceAll('\n', lineEnd) })),
    )
  if (isDebian(text)) return applied(text, await debianEdits(text, entry))

  const found = readChangelog(entry.path, text)
  const replacing = await withoutOutdatedEntry(found, entry)
  const changelog = replacing ? readChangelog(entry.path, replacing.text) : found
  if (hasEntry(changelog, entry)) return replacing?.kept === '' ? replacing.text : original
  checkStructure(changelog)
  const edits = await entryEdits(changelog, { ...entry, notes: replacing?.notes ?? entry.notes }, replacing?.kept ?? '')
  const edited = applied(changelog.text, edits)
  // An entry that a second run would not find would be added twice.
  if (hasEntry(readChangelog(entry.path, edited), entry)) return edited
  const reason = `a heading for ${entry.title} in the style of the others could not be told from the text around it`
  throw unclearPlace(
    entry.path,
    reason,
    'Start the heading of the newest release with its version, on a line of its own.',
  )
}

function hasEntry(changelog: Changelog, entry: ChangelogEntry): boolean {
  const { own, isPrepared } = surroundingsOf(changelog, entry)
  return own !== undefined && !isPrepared
}
