import { closest, distance } from 'fastest-levenshtein'

const lettersOf = (word: string) => [...word].sort().join('')

/** The known word that is nearest to a mistyped one, if any is near. */
export function nearestTo(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 100).toLowerCase()
  // The distance counts two swapped letters as two mistakes, which puts "mnior" as near to "major" as to "minor".
  const reordered = known.find((each) => lettersOf(each) === lettersOf(typed))
  if (reordered) return reordered

  const begun = typed.length > 2 ? known.filter((each) => each.startsWith(typed)) : []
  const nearest = closest(typed, begun.length ? begun : known)
  const isNear =
    nearest && (begun.length > 0 || distance(typed, nearest) <= 0.6 * Math.max(typed.length, nearest.length))
  return isNear ? nearest : undefined
}

/** A sentence that suggests the nearest known word, with a space in front; or nothing. */
export function suggestion(word: string, known: readonly string[]): string {
  const nearest = nearestTo(word, known)
  return nearest ? ` Did you mean "${nearest}"?` : ''
}
