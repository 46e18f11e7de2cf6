import { isDeepStrictEqual } from 'node:util'
import { quote } from '../../errors/quote.js'
import type { Layer } from '../../options/settings.js'
import type { Setup } from '../context/context.js'

/** People expect a flag or an input to win, so the explanation says where a rule or a package has the last word. */
export function describeOverrides({ request, rule, entry }: Setup): string[] {
  const { options, givenAs = {}, channel } = request
  return Object.entries(givenAs).flatMap(([key, label]) => {
    const name = key as keyof Layer
    const given = label === name ? `the ${name} that was given for this run` : label
    const differsIn = (layer: Layer) => !isDeepStrictEqual(layer[name], options[name])
    if (entry && name in entry.explicit)
      return differsIn(entry.explicit) ? `The package sets its own ${name}, which overrides ${given}.` : []
    const ruleYields = name === 'prerelease' && channel !== undefined
    if (!rule || !(name in rule.options) || ruleYields || !differsIn(rule.options)) return []
    return `The branch rule ${quote(rule.match)} sets ${name}, which overrides ${given}.`
  })
}
