import { quote } from '../errors/quote.js'
import { checkedLabelKey, isLabelKey } from '../pull-requests/labels.js'
import { compileRegex, groupNamesOf, isSlashed } from '../text/regex.js'
import { listOf, mapOf } from './collections.js'
import { attempt, type Kind, within } from './kind.js'
import { checked, orNone, template, text } from './scalars.js'

const isOneLine = (written: string) => !/\p{Cc}/u.test(written)

function checkTitle(title: string): void {
  if (!title.trim() || !isOneLine(title)) throw new SyntaxError('a section needs a title of one line.')
  // JavaScript moves such keys to the front of a map.
  if (/^\d+$/.test(title)) throw new SyntaxError('a title of digits alone would be moved to the top. Add a word to it.')
}

const commitType = checked((type) => {
  if (/^(\*|[a-z][\w-]*)$/i.test(type)) return type.toLowerCase()
  if (isLabelKey(type)) return checkedLabelKey(type)
  throw new SyntaxError(`${quote(type)} is not a commit type such as feat, nor breaking, label:NAME or *.`)
})

const typesByTitle = mapOf(checkTitle, listOf(commitType, { commas: true }))

export const sections: typeof typesByTitle = {
  ...typesByTitle,
  read(value, place) {
    const mistakesBefore = place.mistakes.length
    const all = typesByTitle.read(value, place)
    if (place.mistakes.length > mistakesBefore) return all

    const titleOfType = new Map<string, string>()
    for (const [title, types] of all) {
      if (!types.length)
        throw new SyntaxError(
          `the section ${quote(title)} has no types. Give it some, as in [feat, fix], or remove it.`,
        )
      for (const type of types) {
        const earlier = titleOfType.get(type) ?? title
        if (earlier !== title)
          throw new SyntaxError(`${type} is in both ${quote(earlier)} and ${quote(title)}. Keep it in one of them.`)
        titleOfType.set(type, title)
      }
    }
    return all
  },
}

export const entry = orNone(
  checked((source, place) => {
    if (!isOneLine(source)) throw new SyntaxError('an entry is one line. Breaking notes are put below it.')
    if (!source.includes('{'))
      throw new SyntaxError(`${quote(source)} would make all entries the same. Name a value, such as {subject}.`)
    // Each entry is made a list item anyway.
    const withoutBullet = source.replace(/^[-*+] +/, '')
    return template('notes-entry').read(withoutBullet, { ...place, groups: [] })
  }),
)

function checkLinkPattern(pattern: string): void {
  if (!isSlashed(pattern)) throw new SyntaxError('a key is a regex between slashes, such as /ABC-\\d+/.')
  if (compileRegex(pattern).test('')) throw new SyntaxError('this regex matches empty text, which cannot be a link.')
}

function checkAddress(address: string): void {
  // With a value in the host's name, a commit could choose where the link leads.
  if (/^https?:\/\/[^\s/?#{}]+(?:[/?#]|$)/i.test(address)) return
  throw new SyntaxError(
    `${quote(address)} does not start with http:// or https:// and a fixed host, as https://example.com/{match} does.`,
  )
}

const addressesByPattern = mapOf(checkLinkPattern, text)

export const links: Kind<[pattern: string, address: string][]> = {
  ...addressesByPattern,
  read(value, place) {
    return addressesByPattern.read(value, place).flatMap(([pattern, address]) => {
      const inner = { ...within(place, pattern.slice(0, 100)), groups: groupNamesOf(compileRegex(pattern)) }
      return attempt(inner, address, (): [string, string] => {
        checkAddress(address)
        return [pattern, template('notes-link').read(address, inner)]
      })
    })
  },
}
