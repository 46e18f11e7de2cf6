import { connect, connectFake } from '../support/fake-github/connect.js'
import { mergeBranch } from '../support/merge.js'
import { Remote } from '../support/repository.js'

const route = { head: 'tagwright/release/main', base: 'main' }
const text = { title: 'Release 1.0.0', body: 'Notes "é"' }
const STEPS = ['one', { branch: route.head }, 'proposal', { switch: 'main' }, 'two']
const setUp = (options?) => connectFake(new Remote(STEPS), options)
const states = ({ pullRequests }) => pullRequests.map(({ state }) => state)

test('opens, finds, edits and closes, in few requests', async () => {
  const { github, remote, pullRequests } = await setUp()
  const counts = []
  const counted = (call) => call.finally(() => counts.push(github.requests.splice(0).length))
  const url = `${github.url}/acme/app/pull/1`
  const opened = { number: 1, url, state: 'open', tip: remote.tip(route.head), ...text }
  const edited = { title: 'Release 2.0.0', body: '' }

  expect(await counted(pullRequests.find(route))).toBeUndefined()
  expect(await counted(pullRequests.open(route, text))).toEqual(opened)
  expect(await counted(pullRequests.open(route, edited))).toEqual(opened)
  expect(await counted(pullRequests.find(route))).toEqual(opened)
  await counted(pullRequests.edit(1, edited))
  await counted(pullRequests.close(1))
  await counted(pullRequests.close(1))
  expect(await counted(pullRequests.find(route))).toEqual({ ...opened, ...edited, state: 'closed' })
  expect(counts).toEqual([2, 2, 1, 1, 1, 2, 1, 2])
})

test.each([
  ['the open one before a later one', [{}, { state: 'closed' }], 1, 'open'],
  ['the last of those that ended', [{ state: 'closed' }, { state: 'merged' }], 2, 'merged'],
  ['a queued one', [{ queued: true }], 1, 'queued'],
  [
    'none into another base',
    [{ state: 'closed' }, { base: 'other', head: 'none' }, { base: 'other', state: 'closed' }],
    1,
    'closed',
  ],
  ['none of forks', [{ state: 'merged' }, ...Array(25).fill({ fork: true })], 1, 'merged'],
])('finds %s', async (_, existing, number, state) => {
  const { github, pullRequests } = await setUp()
  for (const fields of existing) github.addPullRequest({ ...route, ...fields })
  expect(await pullRequests.find(route)).toMatchObject({ number, state })
})

test('an Enterprise Server without merge queues costs one more request, once', async () => {
  const { github, pullRequests } = await setUp({ enterprise: true, knowsMergeQueues: false })
  github.addPullRequest(route)
  expect([await pullRequests.find(route), await pullRequests.find(route)]).toMatchObject([
    { state: 'open' },
    { state: 'open' },
  ])
  expect(github.requests).toHaveLength(3)
})

test.each([
  ['a lost request', (github) => github.fail({ on: 'pulls/create', reply: 'drop' })],
  ['a lost reply', (github) => github.fail({ on: 'pulls/create', when: 'after', reply: 'drop' })],
  [
    'a race',
    (github) => github.meanwhile({ on: 'pulls/create' }, () => connect(github).pullRequests.open(route, text)),
  ],
  ['a rename', (github) => github.rename('other/name')],
])('opens one in spite of %s', async (_, prepare) => {
  const { github, pullRequests } = await setUp()
  prepare(github)
  expect(await pullRequests.open(route, text)).toMatchObject({ number: 1, ...text })
  expect(states(github)).toEqual(['open'])
})

test('where Actions may not open one, it names the setting, and takes a person’s', async () => {
  const { github, pullRequests } = await setUp({ actionsMayOpenPullRequests: false })
  const refusal = { code: 'pull-requests-forbidden', remedy: expect.stringContaining('Workflow permissions') }
  await expect(pullRequests.open(route, text)).rejects.toMatchObject(refusal)
  github.addPullRequest({ ...route, title: 'By hand' })
  expect(await pullRequests.open(route, text)).toMatchObject({ title: 'By hand' })
})

test.each(['read', 'none'])('pull-requests: %s names the permission that is missing', async (access) => {
  const { github, pullRequests } = await setUp({ permissions: { 'pull-requests': access } })
  github.addPullRequest()
  const lacks = (what) => ({ code: 'github-forbidden', remedy: expect.stringContaining(`\`pull-requests: ${what}\``) })
  await expect(pullRequests.open(route, text)).rejects.toMatchObject(lacks('write'))
  await expect(pullRequests.edit(1, text)).rejects.toMatchObject(lacks('write'))
  await expect(pullRequests.close(1)).rejects.toMatchObject(lacks('write'))
  if (access === 'none') await expect(pullRequests.find(route)).rejects.toMatchObject(lacks('read'))
})

test('closing leaves one alone that is merged at that moment', async () => {
  const { github, pullRequests } = await setUp()
  github.addPullRequest(route)
  github.meanwhile({ on: 'pulls/update' }, () => github.mergePullRequest(1, { method: 'squash' }))
  await pullRequests.close(1)
  expect(states(github)).toEqual(['merged'])
})

describe('the fake', () => {
  test.each([
    ['title', 256],
    ['body', 65_536],
  ])('takes a %s of %i characters and no more', async (field, longest) => {
    const { pullRequests } = await setUp()
    const ofLength = (length) => ({ ...text, [field]: 'x'.repeat(length) })
    await expect(pullRequests.open(route, ofLength(longest + 1))).rejects.toThrow(/too long/)
    await pullRequests.open(route, ofLength(longest))
    await expect(pullRequests.edit(1, ofLength(longest + 1))).rejects.toThrow(/too long/)
  })

  test.each([
    ['closed', 'is deleted', (remote) => remote.git(['branch', '-D', route.head])],
    ['closed', 'equals its base', (remote) => remote.git(['branch', '-f', route.head, 'main'])],
    ['merged', 'is merged with git', (remote) => remote.add({ merge: route.head })],
    ['open', 'gets a commit', (remote) => remote.add({ switch: route.head }, 'more')],
  ])('shows a pull request as %s once its branch %s', async (state, _, change) => {
    const { github, remote } = await setUp()
    github.addPullRequest(route)
    change(remote)
    expect(states(github)).toEqual([state])
  })

  test.each([
    ['merge', 2, 'Merge pull request #7 from acme/topic\n\nTitle'],
    ['squash', 1, 'Title (#7)\n\n* feat: a\n\nWhy.\n\n* fix: b'],
    ['rebase', 1, 'fix: b'],
  ])('does a three-way %s, and none on a conflict', (method, parents, message) => {
    const edit = (commit, lines) => ({ commit, files: { file: `${[...lines].join('\n')}\n` } })
    const topic = [{ branch: 'topic' }, edit('feat: a\n\nWhy.', 'a2345'), 'fix: b', { switch: 'main' }]
    const remote = new Remote([
      edit('one', '12345'),
      ...topic,
      { branch: 'clash' },
      edit('clash', 'x2345'),
      { switch: 'main' },
      edit('two', '1234z'),
    ])
    const merge = { head: 'topic', method, number: 7, title: 'Title', deleteBranch: true }
    const before = remote.refs()
    expect(() => mergeBranch(remote, { ...merge, base: 'clash' })).toThrow('topic conflicts with clash in: file')
    expect(remote.refs()).toEqual(before)

    expect(mergeBranch(remote, { ...merge, base: 'main' })).toBe(remote.tip())
    expect(remote.git('log -1 --format=%cn:%B')).toBe(`GitHub:${message}`)
    expect(remote.git('log -1 --format=%P').split(' ')).toHaveLength(parents)
    expect([remote.git('show main:file'), remote.refs().has('refs/heads/topic')]).toEqual(['a\n2\n3\n4\nz', false])
  })
})
