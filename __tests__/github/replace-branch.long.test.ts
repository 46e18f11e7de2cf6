import { createHash } from 'node:crypto'
import { chmodSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { openCheckout } from '../../src/adapters/git/checkout.js'
import { connect, fakeFor } from '../support/fake-github/connect.js'
import { isPush, PASSING_REJECTIONS } from '../support/fake-github/receive-pack.js'
import { git, ISOLATED, Remote, scratch, writeFiles } from '../support/repository.js'

const SIGNATURE = { time: 1_800_000_000, sign: false }
const name = 'proposal'
const log = { info() {}, notice() {}, warn() {} }

async function overHttp(github, remote, env = ISOLATED) {
  const directory = remote.checkout()
  git(directory, ['remote', 'set-url', 'origin', `${github.url}/acme/app.git`])
  git(directory, ['config', 'http.extraheader', `Authorization: Basic ${btoa(`x-access-token:${github.token}`)}`])
  return openCheckout({ directory, env, remote: 'origin', log })
}

async function setUp(open, files = {}) {
  const remote = new Remote([
    'one',
    { branch: name },
    'old',
    { switch: 'main' },
    { commit: 'two', files: { '.github/workflows/ci.yml': '1' } },
  ])
  const github = await fakeFor(remote)
  const pullRequest = github.addPullRequest({ head: name })
  const { publisher } = await open(github, remote)
  const changes = Object.entries(files).map(([path, text]) => ({ path, content: Buffer.from(text) }))
  const fresh = await publisher.commit(
    { parent: remote.tip(), message: 'new', files: changes, workTreePaths: [] },
    SIGNATURE,
  )
  const old = remote.tip(name)
  github.requests.length = 0
  const replace = (commit) => publisher.replaceBranch({ name, commit, expected: old })
  const operations = () => github.requests.map(({ operation }) => operation)
  return {
    remote,
    github,
    pullRequest,
    old,
    fresh,
    replace,
    operations,
    tip: () => remote.refs().get(`refs/heads/${name}`),
  }
}

const byApi = (github) => connect(github)

describe.each([
  ['git', overHttp, isPush],
  ['the API', byApi, 'mutation'],
])('replacing a branch with %s', (_, open, on) => {
  test('keeps its pull request open, and survives a lost reply', async () => {
    const { github, replace, fresh, tip } = await setUp(open)
    github.fail({ on, when: 'after', reply: 'drop' })
    await replace(fresh)
    expect([tip(), github.pullRequests[0].state]).toEqual([fresh, 'open'])
  })

  test.each([
    ['a merge queue', ({ pullRequest }) => (pullRequest.queued = true), /out of the queue/],
    ['a ruleset', ({ github }) => github.protect(`refs/heads/${name}`), /force-push/],
    ['a read-only token', ({ github }) => (github.permissions.contents = 'read'), /contents: write/],
  ])('is refused for %s', async (_, prepare, remedy) => {
    const world = await setUp(open)
    prepare(world)
    for (const commit of [world.fresh, undefined]) {
      await expect(world.replace(commit)).rejects.toMatchObject({
        code: 'push-refused',
        remedy: expect.stringMatching(remedy),
      })
    }
    expect(world.tip()).toBe(world.old)
  })

  test('names the workflows permission', async () => {
    const { replace, fresh } = await setUp(open, { '.github/workflows/ci.yml': '2' })
    await expect(replace(fresh)).rejects.toMatchObject({ code: 'workflows-refused' })
  })
})

test('a passing fault of git’s server is push-interrupted', async () => {
  const { github, replace, fresh } = await setUp(overHttp)
  github.fail({ on: isPush, reply: PASSING_REJECTIONS.commit_refs })
  await expect(replace(fresh)).rejects.toMatchObject({ code: 'push-interrupted' })
})

const onPosix = process.platform === 'win32' ? test.skip : test

onPosix('git uploads the commit’s LFS objects, though it has no trailer', async () => {
  const id = createHash('sha256').update('app').digest('hex')
  const folder = scratch()
  const script = `#!/bin/sh\n[ $1 = env ] && echo 'LocalMediaDir=${folder}' || echo "$*" > '${folder}/uploads'\n`
  writeFiles(folder, { 'git-lfs': script, [`${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: 'app' })
  chmodSync(join(folder, 'git-lfs'), 0o755)
  const env = { ...ISOLATED, PATH: folder + delimiter + ISOLATED.PATH }
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize 3\n`
  const { replace, fresh } = await setUp((github, remote) => overHttp(github, remote, env), { 'app.bin': pointer })
  await replace(fresh)
  expect(readFileSync(join(folder, 'uploads'), 'utf8')).toBe(`push --object-id -- origin ${id}\n`)
})

test('the API takes two requests', async () => {
  const { replace, fresh, operations } = await setUp(byApi)
  await replace(fresh)
  expect(operations()).toEqual(['query', 'mutation'])
})

describe('where updateRefs fails', () => {
  const reply = { status: 200, body: { errors: [{ message: 'Something went wrong while executing your query.' }] } }

  test.each([
    ['git/update-ref', ({ fresh }) => fresh],
    ['git/delete-ref', () => undefined],
  ])('%s follows a new reading of the ref', async (operation, commitOf) => {
    const world = await setUp(byApi)
    world.github.fail({ on: 'mutation', times: Infinity, reply })
    await world.replace(commitOf(world))
    expect([world.tip(), ...world.operations().slice(-2)]).toEqual([commitOf(world), 'query', operation])
  })

  test('REST spares a commit that has arrived meanwhile', async () => {
    const { remote, github, replace, fresh, tip } = await setUp(byApi)
    github.fail({ on: 'mutation', times: Infinity, reply })
    github.meanwhile({ on: 'query', nth: 3, when: 'after' }, () => remote.add({ switch: name }, 'by a person'))
    await expect(replace(fresh)).rejects.toMatchObject({ code: 'push-conflict' })
    expect(tip()).toBe(remote.sha('by a person'))
  })
})
