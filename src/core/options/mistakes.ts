import { TagwrightError } from '../errors/error.js'
import type { Mistake } from './kind.js'

const MOST_SHOWN = 30
const WHERE_OPTIONS_ARE = 'Correct the options named. tagwright --help --all and docs/options.md list them all.'

/** One error for all of the mistakes, so that one attempt shows everything that needs mending. */
export function invalidOptions(mistakes: Mistake[], remedy = WHERE_OPTIONS_ARE): TagwrightError {
  const texts = [...new Set(mistakes.map(({ text }) => text))]
  const shown =
    texts.length > MOST_SHOWN ? [...texts.slice(0, MOST_SHOWN), `and ${texts.length - MOST_SHOWN} more`] : texts
  const list = `There are ${texts.length} mistakes in the options:${shown.map((text) => `\n  - ${text}`).join('')}`
  return new TagwrightError('invalid-options', texts.length === 1 ? texts[0]! : list, {
    value: mistakes[0]!.value,
    remedy,
  })
}
