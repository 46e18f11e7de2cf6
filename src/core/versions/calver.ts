import { quote } from '../errors/quote.js'
import type { Advance } from './advance.js'
import type { Version } from './version.js'

const padded = (number: number) => String(number).padStart(2, '0')
const MONTH = '0?[1-9]|1[0-2]'
const DAY = String.raw`0?[1-9]|[12]\d|3[01]`

/** `rank` orders the fields from slow to fast, which is the only order in which versions rise. */
const FIELDS = new Map<string, { rank: number; pattern: string; write?: (date: Date) => string }>([
  ['YYYY', { rank: 0, pattern: String.raw`\d{4}`, write: (date) => String(date.getUTCFullYear()) }],
  ['YY', { rank: 0, pattern: String.raw`\d\d`, write: (date) => padded(date.getUTCFullYear() % 100) }],
  ['MM', { rank: 1, pattern: MONTH, write: (date) => String(date.getUTCMonth() + 1) }],
  ['0M', { rank: 1, pattern: MONTH, write: (date) => padded(date.getUTCMonth() + 1) }],
  ['DD', { rank: 2, pattern: DAY, write: (date) => String(date.getUTCDate()) }],
  ['0D', { rank: 2, pattern: DAY, write: (date) => padded(date.getUTCDate()) }],
  ['N', { rank: 3, pattern: String.raw`\d{1,15}` }],
])

/** Some projects count from 0 in each period. The last period shows whether this one does. */
function firstCounter(highestFirst: Version[]): number {
  const periodOf = (version: Version | undefined) => version?.numbers.slice(0, -1).join()
  const lastPeriod = periodOf(highestFirst[0])
  return highestFirst.some((version) => periodOf(version) === lastPeriod && version.numbers.at(-1) === 0) ? 0 : 1
}

/** Throws a `SyntaxError` for a format whose versions would not rise with time. */
export function calver(format: string) {
  const parts = format
    .slice(0, 30)
    .split('.')
    .map((part) => part.match(/YYYY|YY|MM|0M|DD|0D|./g) ?? [''])
  const names = parts.flat()
  const inOrder = names.every(
    (name, at) => FIELDS.get(name)?.rank === (name === 'N' && at > 0 && at === names.length - 1 ? 3 : at),
  )
  // Fields that share a number need a fixed width.
  const separable = parts.every((part) => part.length === 1 || part.every((name) => /^(YY|0)/.test(name)))
  if (!inOrder || !separable) {
    throw new SyntaxError(
      `${quote(format)} is not a CalVer format. Join a year (YYYY, YY), then if you like a month (MM, 0M), a day after it (DD, 0D) and a counter (N), with dots, as in YYYY.MM.N.`,
    )
  }
  const source = parts.map((part) => part.map((name) => `(?:${FIELDS.get(name)!.pattern})`).join('')).join('\\.')
  const pattern = new RegExp(`^${source}$`)

  return {
    parseCore: (core: string) => (pattern.test(core) ? core.split('.').map(Number) : undefined),
    advance: ({ taken, now }: Advance): Version => {
      const date = new Date(now * 1000)
      const texts = parts
        .map((part) => part.map((name) => FIELDS.get(name)!.write?.(date) ?? '').join(''))
        .filter(Boolean)
      if (names.includes('N')) {
        const last = taken.find(({ numbers }) => texts.every((text, at) => Number(text) === numbers[at]))
        texts.push(String(last ? (last.numbers.at(-1) ?? 0) + 1 : firstCounter(taken)))
      }
      return { core: texts.join('.'), numbers: texts.map(Number), prerelease: '', metadata: '' }
    },
  }
}
