import { join } from 'node:path'
import { tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote, scratch, writeFiles } from '../support/repository.js'

const fixes = (count) => Array.from({ length: count }, (_, at) => ({ commit: `fix: ${at}`, files: { a: `${at}` } }))

/**
 * Answers a round only once all of its requests have arrived, so the count owes nothing to timing. A run that makes
 * them one after another waits for ever.
 */
function answerInRounds(github, sizes) {
  const waiting = []
  github.holdReply = () =>
    new Promise((release) => {
      const size = sizes[github.rounds] ?? 1
      if (waiting.push(release) === size) for (const each of waiting.splice(0)) each()
    })
}

function pushOf(sha) {
  const folder = writeFiles(scratch(), { event: JSON.stringify({ repository: { default_branch: 'main' } }) })
  const event = { GITHUB_EVENT_NAME: 'push', GITHUB_EVENT_PATH: join(folder, 'event') }
  return { ...event, GITHUB_ACTIONS: 'true', GITHUB_SHA: sha, GITHUB_REF: 'refs/heads/main' }
}

/** The number of requests in each round of a run. */
async function roundsOf({ options, hasCheckout, commits = 3, expected }) {
  const remote = new Remote(['start', tag('v1.0.0'), ...fixes(commits)])
  const github = await fakeFor(remote)
  const cwd = hasCheckout ? remote.checkout({ mode: 'shallow' }) : scratch()
  if (hasCheckout) git(cwd, ['remote', 'set-url', 'origin', `${github.url}/${github.name}`])
  answerInRounds(github, expected)
  const env = { ...github.env, ...pushOf(remote.tip()) }
  const { version } = await engine(cwd, { token: github.token, ...options }, { env })
  expect(version).toBe('1.0.1')
  const sizeOf = (_, at) => github.requests.filter(({ round }) => round === at + 1).length
  return Array.from({ length: github.rounds }, sizeOf)
}

const RELEASE = { 'create-release': true }
const PROPOSE = { commit: 'pull-request' }

test.each([
  { name: 'only reads a shallow checkout', hasCheckout: true, expected: [1, 1] },
  { name: 'only reads, with no checkout', expected: [1, 1, 1] },
  { name: 'reads 550 commits, with no checkout', commits: 550, expected: [1, 1, 1, 4, 1] },
  { name: 'releases a shallow checkout', hasCheckout: true, options: RELEASE, expected: [1, 2, 1, 1, 1, 1, 1, 1] },
  { name: 'releases with no checkout', options: RELEASE, expected: [1, 1, 2, 1, 1, 1, 1, 1] },
  { name: 'proposes a shallow checkout', hasCheckout: true, options: PROPOSE, expected: [1, 2, 1, 1, 1, 1, 1, 1, 1] },
  { name: 'proposes with no checkout', options: PROPOSE, expected: [1, 1, 2, 1, 1, 1, 1, 1, 1, 1] },
])('the rounds of waiting in a run that $name', async (scene) => {
  expect(await roundsOf(scene)).toEqual(scene.expected)
})
