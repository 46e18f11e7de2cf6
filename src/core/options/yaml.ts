import { Composer, type Document, isScalar, visit } from 'yaml'
import { quote } from '../errors/quote.js'
import { yamlTokens } from '../text/yaml-tokens.js'

const SETTINGS = { schema: 'failsafe', customTags: ['null' as const], merge: true, logLevel: 'silent' as const }
const ADVICE = 'Indent with spaces, and put quotes around text that starts with one of { [ * ! @ & %.'

/** Room for thousands of packages. */
const MOST_LEXEMES = 200_000
/** Text copied from a web page has these where it shows an indent, or the space after a key or a dash. */
const PASTED_SPACES = /^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w-]+[ \u00a0]*:[ \u00a0]*)?/gm

interface Problem {
  message: string
  at: number
}

/** The library's own check takes quadratic time. */
function repeatedKey(document: Document): Problem | undefined {
  let problem: Problem | undefined
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      const key = items
        .map((item) => item.key)
        .find((each) => isScalar(each) && seen.size === seen.add(each.value).size)
      if (isScalar(key))
        problem ??= { message: `the key ${quote(String(key.value))} is given twice`, at: key.range![0] }
    },
  })
  return problem
}

function read(text: string): unknown {
  const documents: Document.Parsed[] = []
  for (const document of new Composer({ ...SETTINGS, uniqueKeys: false }).compose(
    untilError(text),
    true,
    text.length,
  )) {
    // An unquoted `!docs` is a tag to YAML, and would quietly become an empty item.
    const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
    let problem = error ? { message: error.message, at: error.pos[0] } : repeatedKey(document)
    const value = isScalar(document.contents) ? document.contents.value : document.contents
    if (value && documents.push(document) > 1)
      problem ??= { message: 'there is a second document', at: document.range[0] }
    if (problem)
      throw new Error(`${problem.message.slice(0, 300)}, at line ${text.slice(0, problem.at).split('\n').length}`)
  }
  return documents[0]?.toJS() ?? null
}

/** Only the first error is reported, and each further one costs a stack trace. */
function* untilError(text: string) {
  for (const token of yamlTokens(text, MOST_LEXEMES)) {
    yield token
    if (token.type === 'error') return
  }
}

/**
 * Every scalar is read as text, so `1.10` stays 1.10 and the hash `1234e56` is no number.
 * Throws a `SyntaxError` that names the line.
 */
export function parseYaml(text: string): unknown {
  try {
    return read(text.replace(/\r\n?/g, '\n').replace(PASTED_SPACES, (start) => start.replaceAll('\u00a0', ' ')))
  } catch (cause) {
    throw new SyntaxError(`this is not valid YAML: ${(cause as Error).message}. ${ADVICE}`, { cause })
  }
}
