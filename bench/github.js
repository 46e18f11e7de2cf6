// A repository on the tests' fake GitHub, which here takes as long to answer as a distant server would.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { register } from 'tsx/esm/api'
import { TEMP } from './machine.js'

const MILLISECONDS_A_REQUEST = 100
/** More than the API gives on one page. */
const TAGS = 200
const NEW_COMMITS = 50
export const DUE = `1.${TAGS}.0`

const commit = (message) => ({ commit: message, files: { 'source.js': message } })
const STEPS = [
  ...Array.from({ length: TAGS }, (_, at) => [commit(`feat: feature ${at}`), { tag: `v1.${at}.0` }]).flat(),
  ...Array.from({ length: NEW_COMMITS }, (_, at) => commit(`${at % 2 ? 'fix' : 'feat'}: change ${at}`)),
]

async function loadFake() {
  // The fake's repositories go there, and so are removed at the end.
  process.env.TMPDIR = TEMP
  const unregister = register()
  const { startGitHub } = await import('../__tests__/support/fake-github/index.ts')
  const { git, Remote } = await import('../__tests__/support/repository.ts')
  await unregister()
  return { startGitHub, git, Remote }
}

/** The fake works out its reply within the delay. `overrun` is the seconds by which it has missed that. */
function delayReplies(github) {
  const lateness = { overrun: 0 }
  github.holdReply = async ({ arrivedAt }) => {
    const left = arrivedAt + MILLISECONDS_A_REQUEST - performance.now()
    lateness.overrun += Math.max(-left, 0) / 1000
    await setTimeout(Math.max(left, 0))
  }
  return lateness
}

/** `writes` is the number of `releases` and `pullRequests` that the run must leave. */
export async function onFakeGitHub(temp, { hasCheckout, inputs, writes }) {
  const { startGitHub, git, Remote } = await loadFake()
  const remote = new Remote(STEPS)
  const github = await startGitHub(remote)
  const lateness = delayReplies(github)
  const cwd = join(temp, 'workspace')
  mkdirSync(cwd)
  if (hasCheckout) {
    git(cwd, ['clone', '--depth=1', '--no-tags', remote.url, '.'])
    git(cwd, ['remote', 'set-url', 'origin', `${github.url}/${github.name}`])
  }

  async function finish() {
    const { releases = 0, pullRequests = 0 } = writes
    const hasWritten = github.releases.length === releases && github.pullRequests.length === pullRequests
    await github.close()
    if (!hasWritten) throw new Error(`A run with ${JSON.stringify(inputs)} did not leave ${JSON.stringify(writes)}`)
    return { requests: github.requests.length, rounds: github.rounds, ...lateness }
  }

  const variables = Object.entries({ ...inputs, TOKEN: github.token }).map(([name, value]) => [`INPUT_${name}`, value])
  return { cwd, env: { ...github.env, ...Object.fromEntries(variables), GITHUB_SHA: remote.tip() }, finish }
}
