import { hostOn } from '../../adapters/host.js'
import { jobSummary } from '../../core/explain/markdown.js'
import { explain } from '../../core/explain/text.js'
import { OPTIONS } from '../../core/options/table.js'
import { suggestion } from '../../core/text/nearest.js'
import { type OptionSource, variableSource } from '../../engine/read/options.js'
import { run } from '../../engine/run.js'
import type { Log } from '../../ports/log.js'
import { describeFailure, printable } from '../printable.js'

const MOST_COMMITS_LOGGED = 20

type Core = typeof import('@actions/core')

function readInputs(log: Log): OptionSource {
  const names: string[] = [...OPTIONS.keys()]
  const given = Object.keys(process.env).flatMap((variable) => /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase() ?? [])
  for (const name of given.filter((each) => !names.includes(each)))
    log.warn(`There is no input "${name}".${suggestion(name, names)}`)
  return {
    values: Object.fromEntries(names.map((name) => [name, process.env[`INPUT_${name.toUpperCase()}`]])),
    label: (name) => name,
  }
}

export async function main(): Promise<void> {
  const { env } = process
  const safe = (text: string) => printable(text, [env.INPUT_TOKEN?.trim(), env.TAGWRIGHT_TOKEN])
  // The toolkit is slow to load, so git gets to work first. Messages wait for it, in order.
  const loading = new Promise((start) => setImmediate(start)).then(() => import('@actions/core'))
  const say = (how: (core: Core) => void) => void loading.then(how)
  const log: Log = {
    info: (message) => say((core) => core.info(safe(message))),
    notice: (message) => say((core) => core.notice(safe(message))),
    warn: (message) => say((core) => core.warning(safe(message))),
  }
  const print = (text: string) => say(() => process.stdout.write(text))

  try {
    const host = hostOn({ env, cwd: env.GITHUB_WORKSPACE || process.cwd(), log, print })
    const { result, variables } = await run(
      { sources: [variableSource(env), readInputs(log)], mode: 'apply', saveFiles: true },
      host,
    )
    const core = await loading
    for (const [name, value] of Object.entries(result.outputs)) core.setOutput(name, value)
    for (const [name, value] of Object.entries(variables)) core.exportVariable(name, value)
    log.info(explain(result, MOST_COMMITS_LOGGED))
    if (env.GITHUB_STEP_SUMMARY) {
      await core.summary
        .addRaw(jobSummary(result))
        .write()
        .catch((error: Error) => log.warn(`The job summary was not written: ${error.message}`))
    }
  } catch (error) {
    say((core) => core.setFailed(safe(describeFailure(error))))
  }
}
