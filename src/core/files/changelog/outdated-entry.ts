import type { ChangelogEntry } from '../model.js'
import type { Changelog } from './changelog.js'
import { notesIn } from './convert/notes.js'
import { asBlock, replaced } from './lines.js'
import { definitionOfHeading } from './link-references.js'
import { surroundingsOf } from './release.js'
import { ANY_STYLE, wordsOf } from './wording.js'

export interface Replacing {
  /** The changelog without the outdated entry. */
  text: string
  /** That entry's body, if people have written in it. Nothing of theirs may be lost. */
  kept: string
  /** With `kept`, only the notes that it lacks. */
  notes: string
}

const COMPARE_LINK = /^.*All changes since .*$/m
const SHORT_HASHES = /\b[0-9a-f]{7}\b/g

/** Takes out the entry of a release that was merged but never made. Nothing if there is none. */
export async function withoutOutdatedEntry(
  changelog: Changelog,
  entry: ChangelogEntry,
): Promise<Replacing | undefined> {
  const outdated = entry.replaces && surroundingsOf(changelog, { ...entry.replaces, previous: entry.previous }).own
  if (!outdated) return undefined
  const definition = definitionOfHeading(changelog, outdated.heading.text)
  const liesElsewhere = definition && (definition.start >= outdated.end || definition.end <= outdated.heading.ownStart)
  const cuts = [{ start: outdated.heading.ownStart, end: outdated.end }, ...(liesElsewhere ? [definition] : [])]
  const text = replaced(
    changelog.text,
    cuts.map(({ start, end }) => ({ start, end, text: '' })),
  )

  // That link leads to a tag which will never exist.
  const body = asBlock(changelog.text.slice(outdated.bodyStart, outdated.end).replace(COMPARE_LINK, ''))
  const generated = wordsOf(await notesIn(changelog.markup, entry.notes, ANY_STYLE))
  const hasOwnWords = !body.split('\n').every((line) => generated.includes(wordsOf(line)))
  const listed = new Set(entry.replaces?.listed?.map((sha) => sha.slice(0, 7)))
  const hasDeletions = partsOf(entry.notes).some((part) => isOfCommitIn(listed, part) && !isIn(body, part))
  if (!hasOwnWords && !hasDeletions) return { text, kept: '', notes: entry.notes }
  return { text, kept: body, notes: without((item) => isOfCommitIn(listed, item) || isIn(body, item), entry.notes) }
}

/** The headings, the items and the closing link. */
const partsOf = (notes: string) => notes.split(/\n+(?=### |- |\[All changes)/)

function isOfCommitIn(hashes: Set<string>, item: string): boolean {
  return (item.match(SHORT_HASHES) ?? []).some((hash) => hashes.has(hash))
}

/** An item that a person has reworded is still known by its commit's hash. */
function isIn(body: string, item: string): boolean {
  const hash = item.match(SHORT_HASHES)?.at(-1)
  return hash ? body.includes(hash) : wordsOf(body).includes(wordsOf(item))
}

function without(isSettled: (item: string) => boolean, notes: string): string {
  const parts = partsOf(notes).filter((part) => !part.startsWith('- ') || !isSettled(part))
  const filled = parts.filter((part, at) => !part.startsWith('### ') || parts[at + 1]?.startsWith('- '))
  const continuesList = (at: number) => filled[at]?.startsWith('- ') && filled[at - 1]?.startsWith('- ')
  return filled.map((part, at) => (at === 0 ? '' : continuesList(at) ? '\n' : '\n\n') + part).join('')
}
