import type { ChangelogEntry } from '../model.js'
import { withEntry } from './add-entry.js'
import { type Changelog, type Markup, readChangelog } from './changelog.js'
import { notesIn } from './convert/notes.js'
import { toMarkdown } from './convert/to-markdown.js'
import { debianEntryOf, isDebian } from './debian.js'
import { asBlock, joinBlocks, type Line, linesOf } from './lines.js'
import { definitionsFor } from './link-references.js'
import { type Release, surroundingsOf } from './release.js'
import { ANY_STYLE, wordsOf } from './wording.js'

/** A shorter line, such as a heading, may be in what people wrote as well. */
const SHORTEST_TELLING_LINE = 16

interface Body {
  text: string
  markup: Markup
  changelog?: Changelog
}

/**
 * What stands below a release's heading, as Markdown whose highest heading is `###`, with the link definitions that
 * it needs. Nothing if the changelog has no entry for the release. `path` tells the markup.
 */
export function changelogEntryBody(path: string, text: string, release: Release): string | undefined {
  const body = bodyOf(path, text, release)
  return body && asNotes(body)
}

/**
 * What people wrote for a release: its entry, less the notes from the commits. If the entry is not there yet, it is
 * the one that would be written. So a run before the release and one after it give the same.
 */
export async function handWrittenPart(text: string, entry: ChangelogEntry): Promise<string> {
  const body = bodyOf(entry.path, await withEntry(text, entry), entry)
  if (!body) return ''
  const notes = await notesIn(body.markup, entry.notes, ANY_STYLE)
  return asNotes({ ...body, text: body.text.slice(0, startOfNotes(body.text, notes)) })
}

function bodyOf(path: string, text: string, release: Release): Body | undefined {
  if (isDebian(text)) {
    const entry = debianEntryOf(text, release)
    return entry && { text: entry.body, markup: 'plain' }
  }
  const changelog = readChangelog(path, text)
  const { own } = surroundingsOf(changelog, release)
  return own && { text: asBlock(text.slice(own.bodyStart, own.end)), markup: changelog.markup, changelog }
}

function asNotes({ text, markup, changelog }: Body): string {
  const markdown = toMarkdown(text, markup)
  return joinBlocks([markdown, changelog ? definitionsFor(markdown, changelog).join('\n') : ''])
}

function startOfNotes(body: string, notes: string): number {
  const [written, generated] = [wordedLines(body), wordedLines(notes).map(({ text }) => text)]
  const ending = written.slice(Math.max(written.length - generated.length, 0))
  const endsWithNotes = generated.every((line, at) => line === ending[at]?.text)
  const first = endsWithNotes ? ending[0] : startOfOutdatedNotes(written, new Set(generated), generated[0])
  if (!first) return body.length
  // A title of reStructuredText may have a rule above it.
  return body.slice(0, first.start).replace(/(?<=\n\n|^)([^\w\s])\1{3,}\n$/, '').length
}

/** The entry was written before some commits, or edited since. Its notes start at the heading above a line that is left. */
function startOfOutdatedNotes(
  written: Line[],
  generated: Set<string>,
  firstTitle: string | undefined,
): Line | undefined {
  const known = written.findIndex(
    ({ text }) => text !== firstTitle && text.length >= SHORTEST_TELLING_LINE && generated.has(text),
  )
  if (known < 0) return undefined
  return written.slice(0, known).findLast(({ text }) => generated.has(text)) ?? written[known]
}

/** The lines that have letters or digits, with nothing but those. */
function wordedLines(text: string): Line[] {
  return linesOf(text)
    .map((line) => ({ ...line, text: wordsOf(line.text) }))
    .filter((line) => line.text)
}
