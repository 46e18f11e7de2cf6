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
const SHORT_HASH = /\b[0-9a-f]{7}\b/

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
  const isAllGenerated = body.split('\n').every((line) => generated.includes(wordsOf(line)))
  return isAllGenerated
    ? { text, kept: '', notes: entry.notes }
    : { text, kept: body, notes: lackingIn(body, entry.notes) }
}

/** An item that a person has reworded is still known by its commit's hash. */
function lackingIn(body: string, notes: string): string {
  const words = wordsOf(body)
  const isThere = (item: string) => {
    const hash = SHORT_HASH.exec(item)?.[0]
    return hash ? body.includes(hash) : words.includes(wordsOf(item))
  }
  const parts = notes.split(/\n+(?=### |- |\[All changes)/).filter((part) => !part.startsWith('- ') || !isThere(part))
  const filled = parts.filter((part, at) => !part.startsWith('### ') || parts[at + 1]?.startsWith('- '))
  const continuesList = (at: number) => filled[at]?.startsWith('- ') && filled[at - 1]?.startsWith('- ')
  return filled.map((part, at) => (at === 0 ? '' : continuesList(at) ? '\n' : '\n\n') + part).join('')
}
