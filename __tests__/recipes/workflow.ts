import { parse } from 'yaml'
import { engine } from '../support/engine.js'
import { shell } from './terminal.js'

/** Knows the one expression that the guide uses: a value from a context. */
function substitute(text, contexts) {
  return String(text).replace(/\$\{\{ (.+?) \}\}/g, (_, term) => {
    const value = term.split('.').reduce((parent, key) => parent?.[key], contexts)
    if (value === undefined) throw new Error(`The workflow has no value ${term}.`)
    return value
  })
}

/** Plays a job's steps as the runner would. Gives the last result of the Action, and what the `run` steps printed. */
export async function runSteps(text, cwd, { env: given, token }) {
  const env = { ...given }
  const contexts = { steps: {} }
  const printed = []
  let result
  for (const step of parse(text)) {
    if (step.run) {
      printed.push(await shell(substitute(step.run, contexts), cwd, env))
      continue
    }
    expect(step.uses).toBe('OWNER/tagwright@v1')
    const options = Object.entries(step.with ?? {}).map(([name, value]) => {
      if (typeof value === 'object') throw new Error(`The runner refuses ${name}: an input must be a scalar.`)
      return [name, substitute(value, contexts)]
    })
    result = await engine(cwd, { token, ...Object.fromEntries(options) }, { env })
    Object.assign(env, result.variables)
    if (step.id) contexts.steps[step.id] = result
  }
  return { ...result, printed: [...result.printed, ...printed] }
}
