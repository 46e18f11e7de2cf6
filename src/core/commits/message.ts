import { CommitParser } from 'conventional-commits-parser'
import type { Commit } from '../history/model.js'
import type { Level } from '../version/version.js'
import { visibleLines } from './visible-lines.js'

export interface Header {
  /** In lower case. */
  type: string
  scope: string
  breaking: boolean
  description: string
}

export interface BodyHeader extends Header {
  /** Set off as a list item or by indentation, as the subjects in a squashed commit are. */
  listed: boolean
  capitalised: boolean
}

export interface Message {
  subject: string
  /** The author's own lines, for regexes. */
  text: string
  header?: Header
  /** The lines of the body that look conventional, when the subject is not. */
  bodyHeaders: BodyHeader[]
  /** What follows `BREAKING CHANGE:`, which may be nothing. */
  breaking?: string
  marker?: Level
  skipsRelease: boolean
  releaseAs?: string
}

const LONGEST_LINE = 1000
const BREAKING = /^BREAKING(?: CHANGES?|-CHANGE)(?::|$)/
const BULLET = /^\s*(?:[-*+•]|\d+[.)])?\s+/
const MARKERS = Object.entries({
  major: 'major|breaking',
  minor: 'minor|feature',
  patch: 'patch|fix',
  none: 'none|skip',
}).map(([level, words]) => ({ level: level as Level, pattern: new RegExp(`\\+semver: ?(${words})\\b`, 'i') }))
const HEADER = /^([a-z][\w-]*)(?:\(((?:[^()]|\([^()]*\))*)\))?(!)?:\s+(\S.*)$/is

// It only ever sees the subject: its patterns for references and notes are not linear on hostile text.
const parser = new CommitParser({
  headerPattern: HEADER,
  headerCorrespondence: ['type', 'scope', 'bang', 'description'],
  issuePrefixes: undefined,
  referenceActions: undefined,
  noteKeywords: undefined,
  revertPattern: undefined,
  fieldPattern: undefined,
})

function headerOf(...[type, scope, bang, description]: (string | null | undefined)[]): Header | undefined {
  return type
    ? { type: type.toLowerCase(), scope: scope?.trim() ?? '', breaking: Boolean(bang), description: description ?? '' }
    : undefined
}

function parseSubject(subject: string): Header | undefined {
  if (!subject.includes(':')) return undefined
  const { type, scope, bang, description } = parser.parse(subject)
  return headerOf(type, scope, bang, description)
}

function parseBodyHeaders(lines: string[]): BodyHeader[] {
  return lines
    .filter((line) => line.includes(':'))
    .flatMap((line) => {
      const bare = unlisted(line)
      const header = headerOf(...(HEADER.exec(bare)?.slice(1) ?? []))
      return header ? Object.assign(header, { listed: !line.startsWith(bare), capitalised: /^[A-Z]/.test(bare) }) : []
    })
}

const unlisted = (line: string) => line.slice(0, LONGEST_LINE).trimStart().replace(BULLET, '')

/** The paragraph of the first breaking-change note. In a squashed commit the note is indented with its subject. */
function breakingNote(lines: string[], squashed: boolean): string | undefined {
  const bare = (line: string) => (squashed ? unlisted(line) : line)
  const at = lines.findIndex((line) => BREAKING.test(bare(line)))
  if (at < 0) return undefined
  const note = [bare(lines[at]!).replace(BREAKING, '').trim()].filter(Boolean)
  for (const line of lines.slice(at + 1, at + 20)) {
    if (/^[\w-]+: /.test(line) || (!line && note.length)) break
    if (line) note.push(line.trim())
  }
  return note.join(' ').slice(0, LONGEST_LINE)
}

function parseMessage(message: string): Message {
  const lines = visibleLines(message)
  const joined = lines.join('\n')
  // Nearly always the same text, of which a long history need not hold two copies.
  const text = joined === message ? message : joined
  const subject = lines[0]!.slice(0, LONGEST_LINE)
  const header = parseSubject(subject)
  return {
    subject,
    text,
    header,
    bodyHeaders: header ? [] : parseBodyHeaders(lines.slice(1)),
    breaking: text.includes('BREAKING') ? breakingNote(lines, !header) : undefined,
    marker: text.includes('+') ? MARKERS.find(({ pattern }) => pattern.test(text))?.level : undefined,
    skipsRelease: /\[(skip release|release skip)\]/i.test(text),
    releaseAs: lines
      .findLast((line, at) => at > 0 && /^release-as:/i.test(line))
      ?.slice('release-as:'.length)
      .trim(),
  }
}

const parsed = new WeakMap<Commit, Message>()

/** Each commit is parsed once, however many packages judge it. */
export function messageOf(commit: Commit): Message {
  let message = parsed.get(commit)
  if (!message) parsed.set(commit, (message = parseMessage(commit.message)))
  return message
}
