import { isBlank, type Line, linesOf, type Span } from '../lines.js'
import { type Adornment, asRule, type Heading, type Outline, startWithAnchors } from './outline.js'

const LABEL = /^\.\. _[^:]+:\s*$/
/** Explicit markup that is no directive, target, footnote or substitution. */
const COMMENT = /^\.\.(?:\s*$| (?![_[|]|[\w:.+-]+::))/

/** reStructuredText has no fixed levels: each new way to adorn a title is one deeper. */
export function rstOutline(text: string): Outline {
  const lines = linesOf(text)
  const styles: string[] = []
  const headings: Heading[] = []
  for (const at of lines.keys()) {
    const title = titleAt(lines, at, headings.at(-1)?.end ?? 0)
    if (!title) continue
    if (!styles.includes(styleOf(title))) styles.push(styleOf(title))
    headings.push({ ...title, level: styles.indexOf(styleOf(title)) + 1 })
  }
  return { headings, end: text.length, comments: commentsIn(lines), definitions: [] }
}

/** How a title of this level is adorned in the document, or else a way that it does not use yet. */
export function rstAdornment({ headings }: Outline, level: number): Adornment {
  const model = headings.find((heading) => heading.level === level)
  if (model) return { marker: '', overline: model.overline?.slice(0, 1), underline: model.underline?.slice(0, 1) }
  const deepest = headings.reduce((most, heading) => Math.max(most, heading.level), 0)
  // A changelog that does without `=` is often included in a page whose own title has it.
  const marks = headings.length > 0 ? '-~^"+*#' : '=-~^"+*#'
  const unused = [...marks].filter((mark) => !headings.some(({ underline }) => underline?.startsWith(mark)))
  return { marker: '', underline: unused[level - deepest - 1] ?? "'" }
}

function styleOf({ overline = '', underline = '' }: Adornment): string {
  return overline.slice(0, 1) + underline.slice(0, 1)
}

function titleAt(lines: Line[], at: number, endOfLast: number): Omit<Heading, 'level'> | undefined {
  const [above, line, below] = [lines[at - 1], lines[at], asRule(lines[at + 1])]
  if (!line || isBlank(line) || asRule(line) || !below || /^\s/.test(below.text)) return undefined
  const underline = below.text.trim()
  const title = { end: below.end, marker: '', underline, text: line.text.trim() }
  if (above && above.start >= endOfLast && above.text.trim() === underline) {
    return { ...title, overline: underline, start: startWithAnchors(lines, at - 1, LABEL), ownStart: above.start }
  }
  if (/^\s/.test(line.text)) return undefined
  return { ...title, start: startWithAnchors(lines, at, LABEL), ownStart: line.start }
}

function commentsIn(lines: Line[]): Span[] {
  const comments: Span[] = []
  let open: Span | undefined
  for (const { start, end, text } of lines) {
    if (!text.trim()) continue
    if (open && /^\s/.test(text)) open.end = end
    else if (COMMENT.test(text)) comments.push((open = { start, end }))
    else open = undefined
  }
  return comments
}
