import { inBackticks, splitAtCodeSpans } from './code-spans.js'
import { withoutInvisible } from './invisible.js'

/** A piece of a line. `text` and `code` are shown as they are; `markup` is Markdown of our own, or a template's. */
export interface Inline {
  kind: 'text' | 'code' | 'markup'
  text: string
}

/** Finds links in plain text. */
export type LinkFinder = (text: string) => Inline[]

/** A line that has none of these is its own Markdown. */
const NEEDS_CARE = /[^ -~]|[\\`*_[\]|~$&<>@#]|:\/\/|www\.|^[^A-Za-z]| $/i

// GitHub makes links and mentions of these even when they are escaped. Only code is safe from that.
const WEB_ADDRESS = /(?:(?:(?<![a-z])[a-z]+)?:\/\/|\bwww\.(?=\w))(?:[^\s<>[\]"]*[^\s<>[\]".,;:!?)'])?/gi
const MENTION_OR_EMAIL = /(?:(?<![\w.+/-])[\w.+/-]+)?@[\w./+^~-]*\w/g

/** Code cannot escape anything, so it is interrupted for what a runner would obey, or a renderer miscount. */
const UNSAFE_IN_CODE = /((?<=##(?:vso)?)\[|`{16,})/
/** Renderers disagree on whether this bar ends a table's cell. */
const BAR_AFTER_BACKSLASH = /((?<=\\)\|)/

/** The text, with a piece of another kind for each match of a global pattern. */
export function replaceInText(text: string, pattern: RegExp, pieceFor: (match: RegExpExecArray) => Inline): Inline[] {
  const pieces: Inline[] = []
  let from = 0
  for (const match of text.search(pattern) < 0 ? [] : text.matchAll(pattern)) {
    if (!match[0]) continue
    pieces.push({ kind: 'text', text: text.slice(from, match.index) }, pieceFor(match))
    from = match.index + match[0].length
  }
  pieces.push({ kind: 'text', text: text.slice(from) })
  return pieces
}

/** Divides the pieces that are still plain text further. */
export function refine(pieces: Inline[], divide: (text: string) => Inline[]): Inline[] {
  const refined: Inline[] = []
  for (const piece of pieces) {
    if (piece.kind !== 'text') refined.push(piece)
    else for (const part of divide(piece.text)) refined.push(part)
  }
  return refined
}

const asCode = ([text]: RegExpExecArray): Inline => ({ kind: 'code', text })

/** Reads a line of someone's text. Its code spans are code, and so is what would become a link or a mention. */
export function readInline(line: string, findLinks?: LinkFinder): Inline[] {
  let pieces: Inline[] = splitAtCodeSpans(line)
  if (/:\/\/|www\./i.test(line)) pieces = refine(pieces, (text) => replaceInText(text, WEB_ADDRESS, asCode))
  if (findLinks) pieces = refine(pieces, findLinks)
  if (line.includes('@')) pieces = refine(pieces, (text) => replaceInText(text, MENTION_OR_EMAIL, asCode))
  return pieces
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
const SPECIAL = /[\\`*[\]|~$&<>]|(?<![0-9a-z])_|_(?![0-9a-z])|(?<=www)\./gi

function escapeText(text: string): string {
  return text.replace(SPECIAL, (character) => ENTITIES[character] ?? `\\${character}`)
}

/** `![` would open an image, and `##[` a runner's command. */
function escapeBeforeLink(markdown: string): string {
  return markdown.replace(/(?:!|#|#vso)$/, '\\$&')
}

/** These would open a heading, a list or a runner's command. */
function escapeLineStart(markdown: string): string {
  return markdown
    .trimStart()
    .replace(/^(?:[#+=-]|::)/, '\\$&')
    .replace(/^(\d+)([.)](?:\s|$))/, '$1\\$2')
}

/** `interruption` has one group, which is written as text. */
function writeInterrupted(code: string, interruption: RegExp, write: (code: string) => string): string {
  const parts = code.split(interruption)
  return parts.map((part, at) => (at % 2 ? escapeText(part) : part && write(part))).join('')
}

function writeCode(code: string): string {
  return writeInterrupted(code, UNSAFE_IN_CODE, inBackticks)
}

function writeCodeInCell(code: string): string {
  return writeInterrupted(code, BAR_AFTER_BACKSLASH, (part) => writeCode(part).replaceAll('|', '\\|'))
}

/** The backticks of two spans that touch would be read as one run. */
function withCodeJoined(pieces: Inline[]): Inline[] {
  const joined: Inline[] = []
  for (const { kind, text } of pieces) {
    const last = joined.at(-1)
    if (kind === 'code' && last?.kind === 'code') last.text += text
    else if (text) joined.push({ kind, text })
  }
  return joined
}

/** One line of Markdown, in which no piece changes the meaning of its neighbour. */
export function writeInline(pieces: Inline[], codeWriter = writeCode): string {
  const joined = withCodeJoined(pieces)
  let line = ''
  for (const [at, { kind, text }] of joined.entries()) {
    if (kind === 'code') line += codeWriter(text)
    else if (kind === 'markup') line += line ? text : text.trimStart()
    else {
      const isBeforeLink = joined[at + 1]?.text.startsWith('[')
      const escaped = isBeforeLink ? escapeBeforeLink(escapeText(text)) : escapeText(text)
      line += line ? escaped : escapeLineStart(escaped)
    }
  }
  return line
}

/**
 * Makes one line of Markdown that shows the text and does nothing else: no HTML, link, image or mention.
 * Code spans stay, since people write them in commit messages.
 */
export function escapeMarkdown(text: string, findLinks?: LinkFinder): string {
  if (!findLinks && !NEEDS_CARE.test(text)) return text
  return writeInline(readInline(withoutInvisible(text).trim(), findLinks))
}

/** Like `escapeMarkdown`, for a table, where a bar ends the cell even in code. */
export function tableCell(text: string): string {
  return writeInline(readInline(withoutInvisible(text).trim()), writeCodeInCell)
}

/** A name such as a tag or a path, as code. */
export function codeSpan(text: string): string {
  return writeCode(withoutInvisible(text))
}

export function link(label: string, address: string): Inline {
  const safeAddress = address.replace(/[\s()<>[\]\\`]/g, percentEncoded)
  // Inside the brackets, nothing can open a heading.
  const safeLabel = /^#?\w+$/.test(label) && !label.includes('_') ? label : writeInline(readInline(label))
  return { kind: 'markup', text: `[${safeLabel}](${safeAddress})` }
}

function percentEncoded(character: string): string {
  if (character === '(') return '%28'
  return character === ')' ? '%29' : encodeURIComponent(character)
}

/** A ref name or other text as part of a link's address. */
export function urlPath(name: string): string {
  // Half of a surrogate pair cannot be encoded.
  return encodeURIComponent(name.replace(/\p{Cs}/gu, ''))
    .replaceAll('%2F', '/')
    .replace(/[()]/g, percentEncoded)
}
