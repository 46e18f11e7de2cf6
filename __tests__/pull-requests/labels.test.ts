import { hosted } from '../engine/hosted.js'
import { member, touch, workspace } from '../monorepo/workspace.js'
import { replayIn } from '../replay/commands.js'
import { tag } from '../support/cases.js'
import { engine, failure } from '../support/engine.js'
import { Remote, scratch } from '../support/repository.js'

const RULES = { 'bump-rules': { 'label:breaking': 'major', 'label:Type: feature': 'minor', 'label:skip': 'none' } }
const START = ['chore: start', tag('v1.0.0')]

/** The pull request from `topic`, merged into `main`. */
async function landed(commits, fields, { method = 'squash', start = START, fake } = {}) {
  const scene = await hosted([...start, { branch: 'topic' }, ...commits, { switch: 'main' }], fake)
  scene.github.addPullRequest({ head: 'topic', title: 'Add search', login: 'octocat', ...fields })
  scene.github.mergePullRequest(1, { method })
  return scene
}

describe.each(['merge', 'squash', 'rebase'])('after a %s', (method) => {
  test.each([
    [['fix: a', 'fix: b'], ['breaking'], '2.0.0'],
    [['wip', 'more'], ['TYPE: FEATURE', 'skip'], '1.1.0'],
    [['feat!: a', 'fix: b'], ['skip'], '1.0.0'],
    [['feat: a', 'fix: b'], ['major', 'dependencies'], '1.1.0'],
  ])('%j labelled %j gives %s', async (commits, labels, version) => {
    const { run } = await landed(commits, { labels }, { method })
    expect((await run(scratch(), RULES)).version).toBe(version)
  })
})

test('a label speaks only for the commits that its pull request brought', async () => {
  const { remote, run } = await landed(['feat: a'], { labels: ['skip'] })
  remote.add('fix: pushed directly')
  const { version, packages } = await run(remote.checkout(), RULES)
  expect([version, packages[0].commits.map(({ reason }) => reason)]).toEqual([
    '1.0.1',
    ['type fix', 'bump-rules: label:skip, on pull request #1'],
  ])
})

test('in a monorepo it raises only the packages that were touched', async () => {
  const start = [workspace({ a: member('a', '1.0.0'), b: member('b', '1.0.0') }), tag('a-v1.0.0', 'b-v1.0.0')]
  const { remote, run } = await landed([touch('fix: a', 'a')], { labels: ['breaking'] }, { start, method: 'merge' })
  const { packages } = await run(remote.checkout(), { ...RULES, packages: 'auto' })
  expect(packages.map(({ outputs }) => outputs.version)).toEqual(['2.0.0', '1.0.0'])
})

test('a label never changes a version that is tagged', async () => {
  const { remote, github, run } = await landed(['fix: a'], {})
  const options = { ...RULES, 'create-tag': true }
  await run(scratch(), options)
  github.pullRequests[0].labels.push('breaking')
  expect((await run(scratch(), options)).outputs).toMatchObject({ version: '1.0.1', bump: 'patch', released: 'true' })
  github.permissions['pull-requests'] = 'none'
  expect(await run(scratch(), options)).toMatchObject({ version: '1.0.1', warnings: [expect.stringMatching(/labels/)] })
  expect(remote.tags()).toEqual(['v1.0.0', 'v1.0.1'])
})

test('the notes can go by labels and name the author', async () => {
  const { run } = await landed(['Add an index', 'Use it'], { labels: ['Type: feature'] }, { method: 'merge' })
  const { outputs } = await run(scratch(), {
    ...RULES,
    'notes-sections': { New: ['label:type: Feature'], Other: ['*'] },
    'notes-entry': '{subject} by {login} in {pr}',
  })
  expect(outputs.notes).toMatch(/^### New\n\n- Use it by octocat in 1\n- Add an index by octocat in 1\n\n\[All/)
})

describe('when pull requests cannot be read, the run fails', () => {
  test('with no API', async () => {
    const error = await failure(engine(new Remote([...START, 'fix: a']).checkout(), RULES))
    expect(error).toMatchObject({ code: 'needs-github', message: expect.stringContaining('label:NAME') })
  })

  test.each(['full', 'shallow'])('with no permission, in a %s clone', async (mode) => {
    const { remote, run } = await landed(['fix: a'], {}, { fake: { permissions: { 'pull-requests': 'none' } } })
    const { code, message, remedy } = await failure(run(remote.checkout({ mode }), RULES))
    expect([code, message + remedy]).toEqual(['github-forbidden', expect.stringContaining('pull-requests: read')])
  })

  test('when the newest is not indexed in time', async () => {
    const { remote, github, run } = await landed(['fix: a', 'fix: b'], { labels: ['breaking'] }, { method: 'rebase' })
    github.associationLag = 2
    expect((await run(scratch(), RULES)).version).toBe('2.0.0')
    github.associationLag = Infinity
    const waits = await failure(run(remote.checkout({ mode: 'shallow' }), { ...RULES, 'create-tag': true }))
    expect([waits.code, remote.tags()]).toEqual(['pull-request-not-indexed', ['v1.0.0']])
  })
})

test('100 commits take at most 2 more requests, and none when no option needs them', async () => {
  const { github, run } = await hosted([...START, ...Array.from({ length: 100 }, (_, at) => `fix: ${at}`)])
  const requestsOf = async (options) => {
    github.requests.length = 0
    await run(scratch(), options)
    return github.requests.length
  }
  const plain = await requestsOf({})
  expect(JSON.stringify(github.requests.map(({ body }) => body))).not.toMatch(/PullRequests/i)
  expect([1, 2]).toContain((await requestsOf({ ...RULES, 'notes-entry': '{subject} {login}' })) - plain)
})

test('replay follows the labels too', async () => {
  const { remote, github } = await landed(['fix: a'], { labels: ['breaking'] })
  const dir = remote.add(tag('v2.0.0')).checkout()
  const { releases } = await replayIn(dir, { ...RULES, token: github.token }, github.env)
  expect(releases[0]).toMatchObject({ tag: 'v2.0.0', matches: true })
})

test('a label needs a name', async () => {
  const error = await failure(engine(scratch(), { 'bump-rules': { 'label:': 'major' } }))
  expect(error.message).toMatch(/a label needs a name/)
})
