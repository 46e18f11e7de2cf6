import { withoutInvisible } from '../text/invisible.js'
import { escapeMarkdown, type LinkFinder } from '../text/markdown.js'
import { HASH_BOUNDS } from '../text/template/names.js'
import { namesIn, parseTemplate } from '../text/template/parse.js'
import { type Block, readBlocks } from './blocks.js'
import type { Entry } from './entries.js'
import { filledTemplateWriter } from './entry-template.js'
import { fill } from './fill.js'
import { issueAddress, linkFinder, linkRules, searching } from './links.js'
import { indented, writeBlocks } from './write-blocks.js'

export interface EntryStyle {
  /** `notes-entry` */
  template: string | undefined
  /** `notes-links` */
  links: [string, string][]
  url: string | undefined
}

const NO_MESSAGE = '(no message)'

function subjectWithTickets({ subject, tickets }: Entry): string {
  return (subject || NO_MESSAGE) + (tickets ? ` (${tickets.join(', ')})` : '')
}

/** The blocks of each note, without a first paragraph that only repeats the subject. */
function breakingNotesOf({ breakingNotes, subject, pr }: Entry): Block[][] {
  const repeatsSubject = (block: Block | undefined) =>
    block?.kind === 'paragraph' && [subject, `${subject} (#${pr})`].includes(block.text)
  return [...new Set(breakingNotes)]
    .map((note) => readBlocks(note.split('\n').map((line) => withoutInvisible(line).trimEnd())))
    .map((blocks) => (repeatsSubject(blocks[0]) ? blocks.slice(1) : blocks))
    .filter((blocks) => blocks.length > 0)
}

export class EntryWriter {
  readonly #style: EntryStyle
  readonly #findLinks: LinkFinder
  readonly #linkPatterns: RegExp[]
  readonly #writeLine: (entry: Entry) => string

  constructor(style: EntryStyle) {
    const rules = linkRules(style.links, style.url)
    this.#style = style
    this.#findLinks = linkFinder(rules)
    this.#linkPatterns = rules.map(({ pattern }) => pattern)
    this.#writeLine = style.template ? this.#lineWriterFor(style.template) : (entry) => this.#usualLine(entry)
  }

  /** A list item. All lines but its first are indented. */
  write(entry: Entry): string {
    const line = `- ${this.#writeLine(entry)}`
    return entry.breakingNotes ? line + this.#breakingNotes(entry) : line
  }

  /** One note goes on from the entry's line. Several are a list below it. */
  #breakingNotes(entry: Entry): string {
    const writeText = (text: string) => this.#text(text)
    const below = (blocks: Block[]) =>
      blocks.length ? `\n\n${indented(writeBlocks(blocks, writeText), 2).join('\n')}` : ''
    const notes = breakingNotesOf(entry)
    if (notes.length > 1) return below(notes.map((blocks) => ({ kind: 'item', marker: '-', blocks })))
    const [blocks = []] = notes
    const [first, ...rest] = blocks
    return first?.kind === 'paragraph' ? `: ${writeText(first.text)}${below(rest)}` : below(blocks)
  }

  #text(text: string): string {
    const hasLink = this.#linkPatterns.some((pattern) => searching(pattern, () => text.search(pattern) >= 0))
    return escapeMarkdown(text, hasLink ? this.#findLinks : undefined)
  }

  #usualLine(entry: Entry): string {
    const place = entry.area && entry.scope ? `${entry.area}(${entry.scope})` : entry.area || entry.scope
    const scope = place && this.#text(place)
    const subject = this.#text(subjectWithTickets(entry)) || NO_MESSAGE
    const pullRequest = entry.pr && ` (${this.#pullRequestLink(entry)})`
    const issues = this.#issues(entry)
    const line = `${scope && `**${scope}:** `}${subject}${pullRequest} (${this.#hashLink(entry)})`
    return issues ? `${line}, ${this.#text(issues)}` : line
  }

  #lineWriterFor(source: string): (entry: Entry) => string {
    const template = parseTemplate(source)
    const showsPullRequest = namesIn(source).some((name) => name === 'pr' || name === 'pr-link')
    const writeFilled = filledTemplateWriter(this.#findLinks)
    return (entry) => {
      const values: Record<string, string> = {
        type: entry.type,
        scope: entry.scope,
        subject: subjectWithTickets(entry) + (entry.pr && !showsPullRequest ? ` (#${entry.pr})` : ''),
        pr: entry.pr,
        author: entry.author,
        login: entry.login,
        issues: this.#issues(entry),
        url: this.#style.url ?? '',
        'hash-link': this.#hashLink(entry),
        'pr-link': entry.pr && this.#pullRequestLink(entry),
      }
      const lookup = (name: string, args = '') => {
        if (name !== 'hash') return values[name] ?? ''
        const [, from = 0, to = 8] = HASH_BOUNDS.exec(args) ?? []
        return entry.commit.sha.substring(Number(from), Number(to))
      }
      return writeFilled(fill(template, lookup)) || NO_MESSAGE
    }
  }

  #hashLink({ commit: { sha } }: Entry): string {
    const { url } = this.#style
    return url ? `[${sha.slice(0, 7)}](${url}/commit/${sha})` : sha.slice(0, 7)
  }

  /** The number is linked like any other, but most entries have one, so the usual case is spelled out. */
  #pullRequestLink({ pr }: Entry): string {
    const { url, links } = this.#style
    if (links.length) return this.#text(`#${pr}`)
    return url ? `[#${pr}](${issueAddress(url, pr)})` : `#${pr}`
  }

  /** Such as `closes #34, #35, refs ABC-1`, as plain text. What the entry names anyway is left out. */
  #issues({ issues, subject, pr }: Entry): string {
    if (!issues) return ''
    const named = new Set([`#${pr}`, ...(subject.match(/(?<!\w)#\d+/g) ?? [])])
    const phrase = (keyword: string, all: string[]) => {
      const unnamed = [...new Set(all.map((issue) => this.#shortened(issue)))].filter((issue) => !named.has(issue))
      for (const issue of unnamed) named.add(issue)
      return unnamed.length ? [`${keyword} ${unnamed.join(', ')}`] : []
    }
    const { closed, related } = issues
    return [...phrase('closes', closed), ...phrase('refs', related)].join(', ')
  }

  /** The address of one of the repository's own issues is written as its number. */
  #shortened(issue: string): string {
    const [, repository, number] = /^(.+)\/(?:issues|pull)\/(\d+)$/.exec(issue) ?? []
    return repository !== undefined && repository === this.#style.url ? `#${number}` : issue
  }
}
