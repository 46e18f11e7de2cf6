import { closest, distance } from 'fastest-levenshtein'

/** A sentence that suggests the known word nearest to a mistyped one, with a space in front; or nothing. */
export function suggestion(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 100).toLowerCase()
  const nearest = closest(typed, known)
  return nearest && distance(typed, nearest) < Math.max(typed.length, nearest.length)
    ? ` Did you mean "${nearest}"?`
    : ''
}
