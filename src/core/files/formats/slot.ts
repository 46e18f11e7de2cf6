import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { respell } from '../../versions/declared/respell.js'
import type { Slot, TextFile } from './model.js'

/** Turns text into source, quoted and escaped. Gives nothing if that cannot be done. */
export type Spelling = (text: string) => string | undefined

export function unwritable(path: string, text: string, reason: string, remedy?: string): TagwrightError {
  return new TagwrightError('version-unwritable', `Cannot write ${quote(text)} to ${quote(path)}: ${reason}.`, {
    value: text,
    remedy: remedy ?? 'Give its `write-files` entry a `value` that fits, such as `{major}.{minor}.{patch}`.',
  })
}

/** For places that have no escapes: text is written as it is, unless it has a control or a forbidden character. */
export function verbatim(forbidden?: RegExp): Spelling {
  return (text) => (/[\p{Cc}\u2028\u2029]/u.test(text) || forbidden?.test(text) ? undefined : text)
}

/** The slot from `start` to `end`. `value` is what the source there means, if that is not the source itself. */
export function slotAt(file: TextFile, start: number, end: number, spell: Spelling, value?: string): Slot {
  const source = file.text.slice(start, end)
  return {
    value: value ?? source,
    edits(text) {
      const spelled = text === (value ?? source) ? source : spell(text)
      if (spelled === undefined) throw unwritable(file.path, text, 'it has a character that is not allowed there')
      return [{ path: file.path, start, end, text: spelled }]
    },
  }
}

/** A span without the white space at its ends. */
export function trimSpan(text: string, start: number, end: number): [start: number, end: number] {
  const rest = text.slice(start, end).trimStart()
  return [end - rest.length, end - rest.length + rest.trimEnd().length]
}

/** A span without the white space at its ends, nor the quotes around what is left. */
export function unquotedSpan(text: string, from: number, to: number): [start: number, end: number] {
  const [start, end] = trimSpan(text, from, to)
  return /^("[^"]*"|'[^']*')$/.test(text.slice(start, end)) ? [start + 1, end - 1] : [start, end]
}

/** Reads `first`, and writes it and the others. */
export function together(first: Slot, others: Slot[]): Slot {
  return { value: first.value, edits: (text) => [first, ...others].flatMap((slot) => slot.edits(text)) }
}

/** Refuses text that the file's own tool would reject. */
export function restrict(slot: Slot, path: string, accepts: (text: string) => boolean, reason: string): Slot {
  return {
    value: slot.value,
    edits(text) {
      if (!accepts(text)) throw unwritable(path, text, reason)
      return slot.edits(text)
    },
  }
}

/** A version whose numbers stand apart, as in `(1, 2, 3)`. */
export function joined(path: string, parts: Slot[]): Slot {
  return {
    value: parts.map(({ value }) => value).join('.'),
    edits(text) {
      const numbers = text.split('.')
      const fits = numbers.length === parts.length && numbers.every((number) => /^\d+$/.test(number))
      if (!fits) throw unwritable(path, text, `the file has room for just ${parts.length} numbers`)
      return parts.flatMap((part, at) => part.edits(numbers[at] ?? ''))
    },
  }
}

/** A leading `v`, a `.Final` and a fourth number are the file's own habits, and stay. */
export function keepingSpelling(slot: Slot): Slot {
  return { value: slot.value, edits: (text) => slot.edits(respell(text, slot.value)) }
}
