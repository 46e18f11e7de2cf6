import { engine } from '../support/engine.js'
import { writeFiles } from '../support/repository.js'
import { runCommands } from './terminal.js'
import { runSteps } from './workflow.js'

/**
 * Does in `cwd` what a reader would do with one snippet, or with a config file and the snippet that uses it. A config
 * file alone is run by the Action with no inputs, or with `mode: 'read'` as by plain `tagwright`. On another history
 * than the guide's, `checksComments: false` lets a command print something else than its comment says.
 */
export async function follow(recipe, cwd, { github, env: extra, mode, checksComments } = {}) {
  const snippets = [recipe].flat()
  const env = { ...github?.env, ...extra }
  const token = github?.token
  for (const snippet of snippets) {
    snippet.wasRun = true
    // Ignored, so that the tree is as clean as it would be with the file committed.
    if (snippet.kind === 'config')
      writeFiles(cwd, { 'tagwright.yml': snippet.text, '.git/info/exclude': 'tagwright.yml' })
  }
  const { kind, text } = snippets.at(-1)
  if (kind === 'commands') return { printed: await runCommands(text, cwd, env, { checksComments }) }
  return kind === 'steps' ? runSteps(text, cwd, { env, token }) : engine(cwd, { token }, { env, mode })
}
