import { toPep440 } from '../../versions/pep440.js'

/** One SemVer identifier. Digits alone are read as a number, which may not start with 0. */
function identifier(text: string): string {
  const word = text.replace(/[^0-9A-Za-z-]+/g, '-')
  return /^0\d+$/.test(word) ? `b${word}` : word
}

/** An identifier that is never a number, so that all slugs sort as text. */
export function slug(text: string): string {
  const word = identifier(text)
  return /^\d+$/.test(word) ? `b${word}` : word
}

export const FILTERS = new Map<string, (text: string) => string>([
  ['slug', slug],
  ['identifier', identifier],
  ['unpad', (text) => text.replace(/^0+(?=.)/, '')],
  ['alnum', (text) => text.replace(/[^0-9A-Za-z-]+/g, '')],
  ['short', (text) => text.slice(text.lastIndexOf('/') + 1)],
  ['lower', (text) => text.toLowerCase()],
  ['upper', (text) => text.toUpperCase()],
  ['pep440', toPep440],
])
