import { parseDocument } from 'yaml'

/**
 * Every scalar is read as text, so `1.10` stays 1.10 and the hash `1234e56` is no number.
 * Throws a `SyntaxError` that names the line.
 */
export function parseYaml(text: string): unknown {
  try {
    const document = parseDocument(text.replace(/\r\n?/g, '\n'), {
      schema: 'failsafe',
      customTags: ['null'],
      merge: true,
      logLevel: 'silent',
    })
    // An unquoted `!docs` is a tag to YAML, and would quietly become an empty item.
    const problem = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
    if (problem) throw problem
    return document.toJS()
  } catch (cause) {
    const [reason = ''] = (cause as Error).message.split('\n', 1)
    const advice = 'Indent with spaces, and put quotes around text that starts with one of { [ * ! @ & %.'
    throw new SyntaxError(`this is not valid YAML: ${reason.slice(0, 300).replace(/:$/, '')}. ${advice}`, { cause })
  }
}
