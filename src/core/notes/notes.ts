import { Buffer } from 'node:buffer'
import type { JudgedCommit } from '../commits/judge.js'
import { BUILT_IN_TYPES, customTypesIn, type Types } from '../commits/types.js'
import type { Settings } from '../options/settings.js'
import { codeSpan, escapeMarkdown, urlPath } from '../text/markdown.js'
import { entriesOf } from './entries.js'
import { sectionsOf } from './sections.js'
import { EntryWriter } from './write-entry.js'

export interface NotesInput {
  commits: readonly JudgedCommit[]
  settings?: Pick<Settings, 'bump-rules' | 'notes-sections' | 'notes-entry' | 'notes-links'>
  /** The tags of the dependencies that are released with this package. */
  dependencies: string[]
  /** The repository's web address, if it has one. */
  url: string | undefined
  from: string | undefined
  to: string
}

const DEPENDENCIES = 'Dependencies'

function typesKnownTo(settings: NotesInput['settings']): Types {
  const ofRules = customTypesIn((settings?.['bump-rules'] ?? []).map(([key]) => key))
  const ofSections = (settings?.['notes-sections'] ?? []).flatMap(([, types]) => types)
  return new Set([...BUILT_IN_TYPES, ...ofRules, ...ofSections])
}

export function writeNotes(input: NotesInput): string {
  const { commits, settings, dependencies, url, from, to } = input
  const template = settings?.['notes-entry']
  const writer = new EntryWriter({ template, links: settings?.['notes-links'] ?? [], url })
  const sections = sectionsOf(entriesOf(commits, typesKnownTo(settings)), settings?.['notes-sections'])
  const itemsByTitle = new Map(sections.map(([title, entries]) => [title, entries.map((entry) => writer.write(entry))]))
  const updates = dependencies.map((tag) => `- Updated to ${codeSpan(tag)}`)
  itemsByTitle.set(DEPENDENCIES, [...(itemsByTitle.get(DEPENDENCIES) ?? []), ...updates])

  const blocks = [...itemsByTitle]
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => `### ${title}\n\n${items.join('\n')}`)
  if (url && from)
    blocks.push(`[All changes since ${escapeMarkdown(from)}](${url}/compare/${urlPath(from)}...${urlPath(to)})`)
  return blocks.join('\n\n')
}

export const RELEASE_BODY = { limit: 125_000, measure: (text: string) => text.length }
export const OUTPUT = { limit: 60_000, measure: (text: string) => Buffer.byteLength(text) }

const opensEntry = (line: string) => line.startsWith('- ')
const isOfEntry = (line: string) => opensEntry(line) || line.startsWith('  ')

/** The first lines of the notes, up to the end of an entry. Only a first entry that is too long is itself cut. */
function wholeEntries(lines: string[], notes: string): string[] {
  const rest = notes.slice(lines.join('\n').length)
  const endsInsideEntry = /^\n+ {2}/.test(rest)
  const lastEntry = lines.findLastIndex(opensEntry)
  const whole = endsInsideEntry && lastEntry > lines.findIndex(opensEntry) ? lines.slice(0, lastEntry) : lines
  return whole.slice(0, whole.findLastIndex(isOfEntry) + 1)
}

/** Cuts after an entry, says so, and keeps the compare link, which leads to the rest. */
export function cutNotes(notes: string, { limit, measure }: typeof OUTPUT): string {
  if (notes.length <= limit && measure(notes) <= limit) return notes
  const last = notes.slice(notes.lastIndexOf('\n') + 1)
  const ending = `\n\nThere are more changes than fit here.${last.startsWith('[All changes') ? `\n\n${last}` : ''}`
  let room = limit - measure(ending)
  if (room < 0) return ''
  const lines = notes.slice(0, limit).split('\n').slice(0, -1)
  const kept = lines.filter((line) => (room -= measure(line) + 1) >= 0)
  return (wholeEntries(kept, notes).join('\n') + ending).trimStart()
}
