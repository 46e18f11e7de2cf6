import type { ChangelogEntry } from '../model.js'
import type { Changelog } from './changelog.js'
import { notesIn } from './convert/notes.js'
import { dateLineText, headingText, preparedDateLineText, preparedHeadingText } from './heading-text.js'
import { asBlock, blockInPlaceOf, joinBlocks, type Replacement } from './lines.js'
import { linkReferenceEdits } from './link-references.js'
import { placeOf } from './place.js'
import { type Surroundings, surroundingsOf } from './release.js'
import type { Section } from './sections.js'
import { adorned, type BodyStyle, bodyStyleOf, headingStyleOf, withHeadingsAt } from './style.js'
import { partSection, saysNothingYet } from './unreleased.js'

/** The edits that give a changelog the entry, with `kept` above its notes. Their text has `\n` line ends. */
export async function entryEdits(changelog: Changelog, entry: ChangelogEntry, kept: string): Promise<Replacement[]> {
  const around = surroundingsOf(changelog, entry)
  const source = entry.movesUnreleased ? around.unreleased : undefined
  // "1.0.1 (unreleased)" was a guess at this release's number, so it becomes this release's heading.
  const prepared = around.own ?? (source?.label.name ? source : undefined)
  const unreleased = source?.label.name ? undefined : source
  const moved = unreleased && partSection(changelog, unreleased)
  const changes = joinBlocks([moved?.changes ?? '', kept])

  const edits = await (prepared
    ? finishPrepared(changelog, prepared, around, changes, entry)
    : addNew(changelog, around, changes, entry))
  if (!unreleased || !moved?.changes) return edits
  return withEmptied(unreleased, moved.template, edits, changelog)
}

async function addNew(
  changelog: Changelog,
  around: Surroundings,
  changes: string,
  entry: ChangelogEntry,
): Promise<Replacement[]> {
  const { offset, models } = placeOf(changelog, around, entry)
  const headingStyle = headingStyleOf(changelog, models, entry)
  const style = bodyStyleOf(changelog, headingStyle, models)
  const heading = headingText(changelog, models, entry)
  const head = withDateLine(adorned(heading, headingStyle), dateLineText(models, entry), models[0])
  const block = await withBody(head, [movedText(changes, changelog, style)], changelog, style, entry)
  return [
    blockInPlaceOf({ start: offset, end: offset }, block, changelog.text),
    ...linkReferenceEdits(changelog, heading, models, entry),
  ]
}

async function finishPrepared(
  changelog: Changelog,
  prepared: Section,
  { releases }: Surroundings,
  changes: string,
  entry: ChangelogEntry,
): Promise<Replacement[]> {
  const isLast = releases.every(({ heading }) => heading.start < prepared.heading.start)
  const models = isLast ? releases.toReversed() : releases
  const style = bodyStyleOf(changelog, prepared.heading, models.length > 0 ? models : [prepared])
  const heading = preparedHeadingText(prepared, changelog, models, entry)
  const dateLine = preparedDateLineText(prepared, models, entry)
  const head = withDateLine(adorned(heading, prepared.heading), dateLine, prepared.dateLine ? prepared : models[0])

  const { bodyStart, end } = prepared
  const written = asBlock(changelog.text.slice(bodyStart, end))
  const kept = saysNothingYet(written) ? '' : written
  const block = await withBody(head, [kept, movedText(changes, changelog, style)], changelog, style, entry)
  const edit = { start: prepared.heading.ownStart, end, text: `${block}\n${end < changelog.text.length ? '\n' : ''}` }
  return [
    edit,
    ...linkReferenceEdits(changelog, heading, models, entry).filter(({ start }) => start < edit.start || start >= end),
  ]
}

/** The date's line follows the heading as closely as in `model`. */
function withDateLine(heading: string, dateLine: string | undefined, model: Section | undefined): string {
  if (!dateLine) return heading
  return `${heading}${model?.dateLine?.start === model?.heading.end ? '\n' : '\n\n'}${dateLine}`
}

function movedText(changes: string, { markup }: Changelog, style: BodyStyle): string {
  return markup === 'markdown' ? withHeadingsAt(style.level, changes) : changes
}

async function withBody(
  head: string,
  handWritten: string[],
  { markup }: Changelog,
  style: BodyStyle,
  { notes }: ChangelogEntry,
): Promise<string> {
  const body = joinBlocks([...handWritten, await notesIn(markup, notes, style)])
  return body && style.isTight ? `${head}\n${body}` : joinBlocks([head, body])
}

/** The new entry may start right where the emptied section ends, and then the two share one blank line. */
function withEmptied(unreleased: Section, template: string, edits: Replacement[], { text }: Changelog): Replacement[] {
  const { bodyStart, end } = unreleased
  const isFollowed = end < text.length || edits.some(({ start }) => start === end)
  const emptied = { start: bodyStart, end, text: (template && `\n${template}\n`) + (isFollowed ? '\n' : '') }
  const outside = edits.filter(({ start }) => start < bodyStart || start >= end)
  return [
    emptied,
    ...outside.map((edit) => (edit.start === end ? { ...edit, text: edit.text.replace(/^\n+/, '') } : edit)),
  ]
}
