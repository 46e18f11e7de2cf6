import { Buffer } from 'node:buffer'
import { groupBy } from '../collections/group-by.js'
import { cutNotes } from '../notes/notes.js'
import type { PullRequestText } from '../pull-requests/model.js'
import { firstFew } from '../text/first-few.js'
import { codeSpan, escapeMarkdown, tableCell } from '../text/markdown.js'
import { harmless } from './harmless.js'

/** One package's part in a proposal. */
export interface Described {
  /** Empty outside a monorepo. */
  name: string
  /** Empty for a first release. */
  previous: string
  version: string
  tag: string
  why: string
  notes: string
}

/** GitHub takes 256 characters and 65,536. A squash adds the number to the title, and `harmless` may add to both. */
const LONGEST_TITLE = 200
const LONGEST_BODY = 65_536
const ROOM = 60_000
const ROOM_FOR_TABLE = 25_000
/** Less than this would not hold one entry of the notes. */
const LEAST_ROOM_FOR_NOTES = 600
const MOST_NAMED = 3

const bytesOf = (text: string) => Buffer.byteLength(text)

/** Nothing ever reads this text back. `message` is that of the proposal's commit. */
export function pullRequestText(message: string, base: string, releases: Described[]): PullRequestText {
  for (let room = ROOM; ; room /= 2) {
    const body = harmless(bodyOf(base, releases, room))
    if (bytesOf(body) <= LONGEST_BODY) return { title: titleOf(message), body }
  }
}

const PAUSE = '> **Updates are paused.** '

/** Whoever is about to merge reads the pull request, and not the log. The rest of its text stays. */
export function pausedText({ title, body }: PullRequestText, reason: string): PullRequestText {
  const rest = body.startsWith(PAUSE) ? body.replace(/^.*\s*/, '') : body
  const noted = `${PAUSE}${harmless(escapeMarkdown(reason))}\n\n${rest}`
  return { title, body: noted.length <= LONGEST_BODY ? noted : body }
}

/** A monorepo's subject lists every tag, and is cut after a whole one. */
function titleOf(message: string): string {
  const [subject = ''] = harmless(message).trim().split('\n')
  if (subject.length <= LONGEST_TITLE) return subject
  const start = [...subject].slice(0, LONGEST_TITLE / 2).join('')
  const endOfTag = start.lastIndexOf(', ')
  return endOfTag < 0 ? `${start}…` : `${start.slice(0, endOfTag)} and more`
}

function bodyOf(base: string, releases: Described[], room: number): string {
  const byTag = [...groupBy(releases, ({ tag }) => tag)]
  const tags = firstFew(
    byTag.map(([tag]) => codeSpan(tag)),
    MOST_NAMED,
  )
  const opening = [`Merging this pull request releases ${tags}.`, tableOf(releases)].join('\n\n')
  const ending = [
    '---',
    `Tagwright updates this pull request and rewrites its description as ${codeSpan(base)} moves on.`,
    '- To choose another version, run Tagwright once with `release-as`. Do not edit the version by hand.\n' +
      '- To reword the changelog, push a commit to this branch. Updates then pause, and your commit is kept. Merge or squash afterwards: a rebase would leave it out of the tag.',
  ].join('\n\n')
  const notes = byTag.flatMap(([tag, [first]]) => (first?.notes ? [{ tag, notes: first.notes }] : []))
  return [opening, ...sectionsOf(notes, room - bytesOf(opening + ending)), ending].join('\n\n')
}

function tableOf(releases: Described[]): string {
  const isMonorepo = releases.some(({ name }) => name !== '')
  const row = (name: string, ...cells: string[]) => `| ${(isMonorepo ? [name, ...cells] : cells).join(' | ')} |`
  const rows = releases.map(({ name, previous, version, why }) =>
    row(tableCell(name), tableCell(previous || 'none'), tableCell(version), tableCell(why)),
  )
  let room = ROOM_FOR_TABLE
  const shown = rows.filter((each) => (room -= bytesOf(each) + 1) >= 0)
  const table = [row('Package', 'Last release', 'New version', 'Why'), row('---', '---', '---', '---'), ...shown]
  const others = rows.length - shown.length
  return table.join('\n') + (others > 0 ? `\n\nAnd ${others} more packages.` : '')
}

/** The shortest notes are fitted first, so that the room which they leave goes to the longer ones. */
function sectionsOf(all: { tag: string; notes: string }[], room: number): string[] {
  const shown = all.slice(0, Math.max(Math.floor(room / LEAST_ROOM_FOR_NOTES), 0))
  const sections = new Map<string, string>()
  let left = room
  for (const { tag, notes } of shown.toSorted((a, b) => a.notes.length - b.notes.length)) {
    const heading = `## ${escapeMarkdown(tag)}\n\n`
    const limit = Math.floor(left / (shown.length - sections.size)) - bytesOf(heading)
    const section = heading + cutNotes(notes, { limit, measure: bytesOf })
    sections.set(tag, section)
    left -= bytesOf(section)
  }
  const others = all.length - shown.length
  const rest = others > 0 ? [`The notes of ${others} more releases do not fit here.`] : []
  return [...shown.flatMap(({ tag }) => sections.get(tag) ?? []), ...rest]
}
