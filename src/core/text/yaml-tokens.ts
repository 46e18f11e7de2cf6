import { type CST, Lexer, Parser } from 'yaml'

const DEEPEST = 200

/**
 * The tokens for a `Composer`. It recurses, and running out of stack inside it can abort the process, so too deep or
 * long a text is refused first, with a `RangeError`.
 */
export function* yamlTokens(text: string, mostLexemes = Infinity): Generator<CST.Token> {
  const reader = new Parser()
  let count = 0
  for (const lexeme of new Lexer().lex(text)) {
    yield* reader.next(lexeme)
    if (reader.stack.length > DEEPEST) throw new RangeError('Nested too deeply')
    if (++count > mostLexemes) throw new RangeError('It has too many parts')
  }
  yield* reader.end()
}
