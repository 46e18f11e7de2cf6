import { attempt, type Kind, type Place, within } from './kind.js'
import { isNone, textOf } from './scalars.js'

const MOST_ITEMS = 10_000

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Whether text is to be read as YAML rather than as plain items. A glob may start with a bracket too. */
export function looksLikeYaml(text: string): boolean {
  return /^(\[[^]*\]$|-\s|\{.*:\s|(path|match):\s)/.test(text.replace(/^[ \t]*#.*\n/gm, '').trim())
}

/** Splits at commas, but not those inside a /regex/ or a glob's braces. */
function splitAtCommas(line: string): string[] {
  return line.includes('/') && /(^|,)\s*\//.test(line)
    ? (line.match(/\s*\/.*|[^,]+/g) ?? [])
    : (line.match(/(?:\{[^{}]*\}|[^,])+/g) ?? [])
}

function itemsOf(value: unknown, place: Place, commas: boolean): unknown[] {
  if (Array.isArray(value)) return value
  if (isRecord(value)) return [value]
  const text = textOf(value)
  if (looksLikeYaml(text)) return [place.parseYaml(typeof value === 'string' ? value : text)].flat()
  const lines = text.split(/\r?\n/).filter((line) => !/^\s*#\s/.test(line))
  return (commas ? lines.flatMap(splitAtCommas) : lines).map((item) => item.trim()).filter(Boolean)
}

/** YAML, or one item a line, or with `commas` also comma-separated. `none` is the empty list, unless it is an item. */
export function listOf<T>(item: Kind<T>, { commas = false, noneIsItem = false } = {}): Kind<T[]> {
  return {
    read(value, place) {
      if (isNone(value) && !noneIsItem) return []
      const items = itemsOf(value, place, commas)
      if (items.length > MOST_ITEMS) throw new SyntaxError(`a list may have ${MOST_ITEMS} items at most.`)
      return items.flatMap((each, at) => {
        const inner = items.length > 1 ? within(place, at) : place
        return attempt(inner, each, () => item.read(each ?? '', inner))
      })
    },
    schema: { anyOf: [{ type: 'string' }, { type: 'array', items: item.schema }] },
    type: `string | (${item.type})[]`,
    structured: true,
  }
}

export function recordOf(value: unknown, place: Place): Record<string, unknown> {
  // To YAML a bare `*` starts an alias, but people write the catch-all rule that way.
  const parsed = typeof value === 'string' ? place.parseYaml(value.replace(/^([ \t]*)\*(?=[ \t]*:)/gm, "$1'*'")) : value
  if (!isRecord(parsed)) throw new SyntaxError('a map is expected, with one "key: value" a line.')
  return parsed
}

/** A YAML map, as its entries in order. */
export function mapOf<T>(checkKey: (key: string) => unknown, kind: Kind<T>): Kind<[string, T][]> {
  return {
    read(value, place) {
      if (isNone(value)) return []
      return Object.entries(recordOf(value, place)).flatMap(([key, each]) => {
        const inner = within(place, key.slice(0, 100))
        return attempt(inner, each, (): [string, T] => {
          checkKey(key)
          return [key, kind.read(each ?? '', inner)]
        })
      })
    },
    schema: { anyOf: [{ type: 'string' }, { type: 'object', additionalProperties: kind.schema }] },
    type: `string | Record<string, ${kind.type}>`,
    structured: true,
  }
}
