import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { matching } from '../../text/matching.js'
import { steersLaterSteps, variableName } from './names.js'

export interface Extraction {
  variables: Map<string, string>
  /** Why something that was asked for gave no variable. */
  notices: string[]
}

const MOST_VARIABLES = 10_000

/**
 * With a name, the matches are `NAME`, `NAME_1`, … by file, then by pattern. Without one, each match names itself in
 * its first group and has its value in the second. `patterns` have the `g` flag.
 */
export function extractVariables(files: { path: string; text: string }[], patterns: RegExp[], name = ''): Extraction {
  const stem = variableName(name)
  if (steersLaterSteps(stem)) throw unsafe(stem, '`data-extract-name`', 'Choose another `data-extract-name`.')
  const variables = new Map<string, string>()
  const notices = new Set<string>()
  const unmatched = new Set(patterns)

  for (const { path, text } of files) {
    for (const pattern of patterns) {
      for (const match of matchesOf(pattern, text)) {
        unmatched.delete(pattern)
        if (stem) {
          const value = match.length > 1 ? match[1] : match[0]
          add(variables, variables.size ? `${stem}_${variables.size}` : stem, value, path)
        } else if (match.length < 3) {
          notices.add(`${shown(pattern)} needs two groups, a name and a value, unless \`data-extract-name\` is set.`)
          break
        } else {
          const own = variableName(match[1] ?? '')
          if (own) add(variables, own, match[2], path)
          else notices.add(`A match in ${quote(path)} is skipped: its first group makes no name.`)
        }
      }
    }
  }
  for (const pattern of unmatched) notices.add(`${shown(pattern)} matches nothing in \`data-extract-paths\`.`)
  return { variables, notices: [...notices] }
}

function* matchesOf(pattern: RegExp, text: string): Generator<RegExpMatchArray> {
  const matches = text.matchAll(pattern)
  const next = () => matching('data-extract-patterns', `/${pattern.source}/`, () => matches.next())
  for (let step = next(); !step.done; step = next()) yield step.value
}

function add(variables: Map<string, string>, name: string, value: string | undefined, path: string): void {
  if (!variables.has(name) && steersLaterSteps(name)) {
    throw unsafe(name, quote(path), 'Narrow `data-extract-patterns`, or name the value with `data-extract-name`.')
  }
  variables.set(name, value ?? '')
  if (variables.size > MOST_VARIABLES) {
    throw new TagwrightError('too-many-variables', `${quote(path)} brings the variables to over ${MOST_VARIABLES}.`, {
      value: path,
      remedy: 'Narrow `data-extract-patterns`.',
    })
  }
}

function shown(pattern: RegExp): string {
  return `The pattern ${quote(pattern.source)}`
}

function unsafe(name: string, source: string, remedy: string): TagwrightError {
  const message = `${source} would set ${quote(name)}, a variable that changes how later steps run. Nothing was exported.`
  return new TagwrightError('unsafe-variable', message, { value: name, remedy })
}
