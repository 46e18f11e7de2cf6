import { accessing } from './access-error.js'
import { Pattern } from './pattern.js'
import type { Scope } from './scope.js'

export interface Matches {
  /** Sorted, and each once. */
  paths: string[]
  /** The patterns that have no file left once the `!` patterns are applied. */
  unmatched: string[]
}

/** `planned` are absolute paths of files that count as present, since they are about to be written. */
export async function findMatches(scope: Scope, patterns: string[], planned: string[] = []): Promise<Matches> {
  const exclusions = patterns.filter((text) => /^!./s.test(text)).map((text) => new Pattern(scope, text.slice(1)))
  const paths = new Set<string>()
  const unmatched: string[] = []
  for (const text of patterns.filter((text) => !text.startsWith('!'))) {
    const pattern = new Pattern(scope, text)
    const present = await accessing('read', text, () => pattern.files())
    const files = present
      .concat(planned.filter((file) => pattern.matches(file)))
      .filter((file) => !exclusions.some((exclusion) => exclusion.covers(file)))
    if (!files.length) unmatched.push(text)
    for (const file of files) paths.add(pattern.nameOf(file))
  }
  return { paths: [...paths].sort(), unmatched }
}
