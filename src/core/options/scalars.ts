import { quote } from '../errors/quote.js'
import type { Stage } from '../text/template/names.js'
import { suggestion } from '../text/nearest.js'
import { compileRegex } from '../text/regex.js'
import type { Kind, Place } from './kind.js'

export function textOf(value: unknown): string {
  if (typeof value === 'string') return value.trim()
  if (typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (Array.isArray(value)) throw new SyntaxError('one value is expected, not a list.')
  throw new SyntaxError('text is expected. In YAML, put quotes around text that starts with "{".')
}

/** Text that `check` accepts, or turns into something else. */
export function checked<T>(check: (text: string, place: Place) => T): Kind<T> {
  return { read: (value, place) => check(textOf(value), place), schema: { type: ['string', 'number'] }, type: 'string' }
}

export const text = checked((value) => value)

export const flag: Kind<boolean> = {
  read(value) {
    const word = textOf(value).toLowerCase()
    if (word !== 'true' && word !== 'false') throw new SyntaxError(`${quote(textOf(value))} is not true or false.`)
    return word === 'true'
  },
  schema: { type: 'boolean' },
  type: 'boolean',
}

export function wholeNumber(value: unknown): number {
  if (/^[1-9]\d{0,8}$/.test(textOf(value))) return Number(value)
  throw new SyntaxError(`${quote(textOf(value))} is not a whole number of 1 or more.`)
}

export const count: Kind<number> = {
  read: wholeNumber,
  schema: { type: 'integer', minimum: 1 },
  type: 'number',
}

export function oneOf<const Word extends string>(...choices: Word[]): Kind<Word> {
  return {
    read(value) {
      const word = choices.find((choice) => choice === textOf(value).toLowerCase())
      if (word) return word
      throw new SyntaxError(
        `${quote(textOf(value))} is not one of ${choices.join(', ')}.${suggestion(textOf(value), choices)}`,
      )
    },
    schema: { enum: choices },
    type: choices.map((choice) => `'${choice}'`).join(' | '),
    choices,
  }
}

export const isNone = (value: unknown) => typeof value === 'string' && value.trim() === 'none'

/** `none` says "nothing", and so takes back what a weaker source has set. */
export function orNone<T>(kind: Kind<T>): Kind<T | undefined> {
  return { ...kind, read: (value, place) => (isNone(value) ? undefined : kind.read(value, place)) }
}

export const regex = checked((source) => {
  compileRegex(source)
  return source
})

export function template(stage: Stage): Kind<string> {
  return checked((source, { label, groups, templates }) => {
    templates.push({ label, source, stage, groups })
    return source
  })
}

export const channel = checked((name, place) => {
  if (/^(true|false)$/i.test(name))
    throw new SyntaxError(`${quote(name)} is not the name of a prerelease. Give one such as beta, or none.`)
  if (name.includes('{')) return template('channel').read(name, place)
  if (/^[0-9A-Za-z.-]+$/.test(name) && !name.split('.').some((word) => /^(0\d+)?$/.test(word))) return name
  throw new SyntaxError(`${quote(name)} cannot be part of a version. Use letters, digits and "-".`)
})

const DATE_TIME =
  /^(\d{4})-?(\d\d?)-?(\d\d?)(?:[T ](\d\d?)(?::?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

/** Seconds since the epoch. A time without a zone is UTC. */
export const dateTime = checked((value) => {
  const [, year, month = '', day = '', hour = '0', minute = '00', second = '00', zone = 'Z'] =
    DATE_TIME.exec(value) ?? []
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours: string, minutes = '00') => `${hours}:${minutes}`)
  const time = Date.parse(`${date}T${hour.padStart(2, '0')}:${minute}:${second}${offset}`)
  // `Date` rolls 30 February over into March.
  if (Number.isNaN(time) || new Date(date).getUTCDate() !== Number(day)) {
    throw new SyntaxError(`${quote(value)} is not an ISO date or time, such as 2026-03-04 or 2026-03-04T12:00:00Z.`)
  }
  return time / 1000
})
