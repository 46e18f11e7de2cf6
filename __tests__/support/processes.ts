import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parse } from 'yaml'
import { NOW } from './engine.js'
import { ISOLATED, scratch, writeFiles } from './repository.js'

/** To test a change before `dist/` is rebuilt: `npm run bundle -- .cache/dist`, and set `BUNDLE_DIR` to that. */
export const BUNDLE = resolve(process.env.BUNDLE_DIR ?? 'dist')
const INPUTS = parse(readFileSync('action.yml', 'utf8')).inputs

/** Asynchronous, so that a server in this process can answer. */
export function runNode(args, { cwd, env }) {
  const child = spawn(process.env.BUNDLE_NODE ?? process.execPath, args, {
    cwd,
    env: { ...ISOLATED, SOURCE_DATE_EPOCH: NOW, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const seen = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text))
  return new Promise((done) => child.on('close', (code) => done({ code, ...seen })))
}

export function cli(cwd, args = [], env = {}) {
  const temp = scratch()
  return runNode([join(BUNDLE, 'cli.js'), ...args], { cwd, env: { TMPDIR: temp, TEMP: temp, ...env } })
}

function readCommandFile(path) {
  const entries = readFileSync(path, 'utf8').matchAll(/^(.+?)<<(\S+)\r?\n([^]*?)\r?\n\2\r?$/gm)
  return Object.fromEntries([...entries].map(([, name, , value]) => [name, value]))
}

/** Runs the built Action as the runner would, for a push unless `env` and `event` say otherwise. */
export async function action(workspace, inputs = {}, { env = {}, event = {} } = {}) {
  const undeclared = Object.keys(inputs).filter((name) => !(name in INPUTS))
  if (undeclared.length) throw new Error(`action.yml does not declare ${undeclared.join(', ')}`)
  const payload = JSON.stringify({ repository: { default_branch: 'main' }, ...event })
  const temp = writeFiles(scratch(), { output: '', env: '', summary: '', 'event.json': payload })
  const { code, stdout, stderr } = await runNode([join(BUNDLE, 'action.js')], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(
        Object.keys(INPUTS).map((name) => [`INPUT_${name.toUpperCase()}`, String(inputs[name] ?? '')]),
      ),
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_NAME: 'push',
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_ENV: join(temp, 'env'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      ...env,
    },
  })
  return {
    code,
    log: stdout + stderr,
    outputs: readCommandFile(join(temp, 'output')),
    variables: readCommandFile(join(temp, 'env')),
    summary: readFileSync(join(temp, 'summary'), 'utf8'),
    temp,
  }
}
