import { type OptionSource, variableSource } from '../engine/read/options.js'
import type { Environment } from '../ports/environment.js'

/** Outside the Action: the usual token variables, then `TAGWRIGHT_*`, then what the caller gave. */
export function standaloneSources(env: Environment, given: OptionSource): OptionSource[] {
  return [
    { values: { token: env.GITHUB_TOKEN || env.GH_TOKEN }, label: () => 'GITHUB_TOKEN' },
    variableSource(env),
    given,
  ]
}
