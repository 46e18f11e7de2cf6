import { hostOn } from '../../adapters/host.js'
import { jobSummary } from '../../core/explain/markdown.js'
import { explain } from '../../core/explain/text.js'
import { OPTIONS } from '../../core/options/table.js'
import { suggestion } from '../../core/text/nearest.js'
import { type OptionSource, variableSource } from '../../engine/read/options.js'
import { run } from '../../engine/run.js'
import type { Log } from '../../ports/log.js'
import { describeFailure, printable } from '../printable.js'
import { annotate, append, entries, print } from './runner.js'

const MOST_COMMITS_LOGGED = 20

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
  const log: Log = {
    info: (message) => print(`${safe(message)}\n`),
    notice: (message) => annotate((core) => core.notice(safe(message))),
    warn: (message) => annotate((core) => core.warning(safe(message))),
  }

  try {
    const host = hostOn({ env, cwd: env.GITHUB_WORKSPACE || process.cwd(), log, print })
    const { result, variables } = await run(
      { sources: [variableSource(env), readInputs(log)], mode: 'apply', detail: 'files' },
      host,
    )
    append('GITHUB_OUTPUT', entries(result.outputs))
    append('GITHUB_ENV', entries(variables))
    log.info(explain(result, { mostCommits: MOST_COMMITS_LOGGED }))
    try {
      append('GITHUB_STEP_SUMMARY', jobSummary(result))
    } catch (error) {
      log.warn(`The job summary was not written: ${(error as Error).message}`)
    }
  } catch (error) {
    process.exitCode = 1
    annotate((core) => core.setFailed(safe(describeFailure(error))))
  }
}
