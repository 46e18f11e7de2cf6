import { hostOn } from '../../adapters/host.js'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { explain } from '../../core/explain/text.js'
import { invalidOptions } from '../../core/options/mistakes.js'
import { OUTPUT_NAMES } from '../../core/options/outputs.js'
import type { Result } from '../../core/plan/report.js'
import { suggestion } from '../../core/text/nearest.js'
import { type Invocation, run } from '../../engine/run.js'
import { describeFailure, printable, printableJson } from '../printable.js'
import { standaloneSources } from '../standalone.js'
import { type Arguments, parseArguments } from './arguments.js'
import { type Paint, painterFor } from './colour.js'
import { progressOn } from './progress.js'

const MOST_COMMITS_EXPLAINED = 100
/** The outputs of a whole monorepo. Any other field is printed for each package. */
const OF_THE_RUN = [
  'changed',
  'released',
  'tag-created',
  'sha',
  'branch',
  'notes',
  'notes-file',
  'plan-file',
  'pull-request-url',
  'pull-request-number',
  'packages',
  'matrix',
]

/** The output that `--field` names, in any case. `others` are the names that the run has added. */
function outputNamed(field: string, others: string[]): string {
  const names = [...OUTPUT_NAMES, ...others]
  const name = names.find((each) => each.toLowerCase() === field.toLowerCase())
  if (name) return name
  const text = `--field: there is no output ${quote(field)}.${suggestion(field, names)}`
  throw invalidOptions([{ text, value: field }], 'tagwright --json and docs/outputs.md list the outputs.')
}

function answer(result: Result, { command, json, field, options }: Arguments, paint: Paint): string {
  const { outputs, packages } = result
  if (json && command === 'explain') return printableJson(result)
  if (json)
    return printableJson({
      ...outputs,
      packages: JSON.parse(outputs.packages) as unknown,
      matrix: JSON.parse(outputs.matrix) as unknown,
    })
  if (field === undefined && command === 'explain')
    return paint('explanation', printable(explain(result, { mostCommits: MOST_COMMITS_EXPLAINED, onlyReads: true })))
  // A format in the config file is written for the next version, so `current` takes only the flag.
  const isPlainCurrent = command === 'current' && options.format === undefined
  const name = outputNamed(field ?? (isPlainCurrent ? 'version' : 'formatted'), Object.keys(outputs))
  const perPackage = packages[0]?.name && !OF_THE_RUN.includes(name) && name in packages[0].outputs
  return printable(
    perPackage ? packages.map((each) => `${each.name} ${each.outputs[name]}`).join('\n') : (outputs[name] ?? ''),
  )
}

function detailFor({ command, json, field = '' }: Arguments): Invocation['detail'] {
  if ((json && command !== 'explain') || /-file$/i.test(field)) return 'files'
  return json || /^(notes|packages|matrix)$/i.test(field) ? 'notes' : 'version'
}

export async function main(ownVersion: string): Promise<void> {
  const { env, stdout, stderr } = process
  const secrets = [env.GITHUB_TOKEN, env.GH_TOKEN, env.TAGWRIGHT_TOKEN]
  const progress = progressOn(stderr, env)
  const paint = painterFor(stdout, env)
  const paintStderr = painterFor(stderr, env)
  const tell =
    (prefix: string, kind: Parameters<Paint>[0] = 'message') =>
    (message: string) => {
      progress.clear()
      stderr.write(`${paintStderr(kind, printable(prefix + message, secrets))}\n`)
    }
  // A reader such as `head` may stop early.
  stdout.on('error', () => undefined)
  try {
    const parsed = parseArguments(process.argv.slice(2))
    const { command, topic, field, options } = parsed
    if (command === 'own-version') return void stdout.write(`${ownVersion}\n`)
    if (command === 'help') {
      const { help } = await import('./help.js')
      return void stdout.write(`${paint('help', help(topic))}\n`)
    }
    secrets.push(options.token)

    // Progress is for those who asked for a release. Scripts that capture a version get silence.
    const log = {
      info: command === 'release' ? tell('') : () => undefined,
      notice: tell('note: '),
      warn: tell('warning: '),
    }
    const host = hostOn({ env, cwd: process.cwd(), log, print: (text) => stderr.write(text) })
    const sources = standaloneSources(env, { values: options, label: (name) => `--${name}` })
    if (command === 'init' || command === 'replay') {
      const { study } = await import('./study.js')
      const text = await study(parsed, sources, host, progress)
      return void stdout.write(`${parsed.json ? text : paint('study', text)}\n`)
    }
    const invocation: Invocation = {
      sources,
      mode: command === 'release' ? 'release' : 'read',
      detail: detailFor(parsed),
      describesCurrent: command === 'current',
      // A release must not go out and then fail on a typing mistake.
      checkExtracted: (names) => field !== undefined && outputNamed(field, names),
    }
    const { result } = await run(invocation, host)
    if (command === 'release') tell('', 'explanation')(explain(result, { mostCommits: 0 }))
    stdout.write(`${answer(result, parsed, paint)}\n`)
  } catch (error) {
    tell('error: ')(describeFailure(error))
    process.exitCode = error instanceof TagwrightError && error.code === 'invalid-options' ? 2 : 1
  }
}
