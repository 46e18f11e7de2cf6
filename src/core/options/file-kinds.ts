import { quote } from '../errors/quote.js'
import type { FileTarget } from '../files/model.js'
import { suggestion } from '../text/nearest.js'
import { isRecord, listOf } from './collections.js'
import { type Kind, type Place, within } from './kind.js'
import { checked, regex, template, textOf } from './scalars.js'

/** Stands for a package's folder, which already starts at the root. */
export const PACKAGE_PATH = '{package-path}'

function resolvePath(written: string, place: Place): string {
  if (!written) throw new SyntaxError('a path is expected.')
  if (written.startsWith('!')) return `!${resolvePath(written.replace(/^!+/, ''), place)}`
  const path = written.startsWith(PACKAGE_PATH) ? written : place.resolve(written)
  // Links are checked when the file is opened.
  if (!place.trusted && /^(\.\.(\/|$)|\/|\w:)|(^|\/)\.git(\/|$)/i.test(path)) {
    throw new SyntaxError(
      `${quote(written)} is outside the work tree or inside .git, which the config file may not name.`,
    )
  }
  return path
}

export const path = checked(resolvePath)

/** Files to read. Those that the workflow names may lie anywhere. */
export interface Reading {
  paths: string[]
  trusted: boolean
}

export function reading(separator?: string): Kind<Reading> {
  const list = listOf(path)
  const lines = (value: unknown) => (separator && typeof value === 'string' ? value.replaceAll(separator, '\n') : value)
  return { ...list, read: (value, place) => ({ paths: list.read(lines(value), place), trusted: place.trusted }) }
}

export const versionFile = checked((written, place) => ({
  file: written === 'auto' ? written : resolvePath(written, place).replace(/^auto$/, './auto'),
  folder: place.resolve('.'),
  trusted: place.trusted,
}))

export interface WriteEntry {
  target: FileTarget
  folder: string
  /** A template. */
  value: string
}

const ENTRY_KEYS = ['path', 'field', 'pattern', 'value']

export const writeEntry: Kind<WriteEntry> = {
  read(given, place) {
    const entry = isRecord(given) ? given : { path: given }
    const unknown = Object.keys(entry).find((key) => !ENTRY_KEYS.includes(key))
    if (unknown !== undefined) throw new SyntaxError(`unknown key ${quote(unknown)}.${suggestion(unknown, ENTRY_KEYS)}`)
    const written = textOf(entry.path ?? '')
    const field = entry.field ? textOf(entry.field) : undefined
    const pattern = entry.pattern ? regex.read(entry.pattern, place) : undefined
    if (field && pattern) throw new SyntaxError('give field or pattern, not both.')
    if (written === 'auto' && (field ?? pattern)) throw new SyntaxError('field and pattern need a path, not auto.')
    return {
      target: written === 'auto' ? { auto: true } : { path: resolvePath(written, place), field, pattern },
      folder: place.resolve('.'),
      value: template('result').read(entry.value ?? '{version}', within(place, 'value')),
    }
  },
  schema: {
    type: ['string', 'object'],
    properties: Object.fromEntries(ENTRY_KEYS.map((key) => [key, { type: 'string' }])),
    required: ['path'],
    additionalProperties: false,
  },
  type: 'string | { path: string; field?: string; pattern?: string; value?: string }',
}

/** An item of `paths`, which starts at the repository's root wherever it was written. */
export const historyPath = checked((written) => {
  const sign = written.startsWith('!') ? '!' : ''
  const segments = written
    .slice(sign.length)
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.')
  if (!written || written.length > 4096 || segments.includes('..')) {
    throw new SyntaxError(`${quote(written)} is not a folder or glob from the repository's root.`)
  }
  return sign + (segments.join('/') || '.')
})
