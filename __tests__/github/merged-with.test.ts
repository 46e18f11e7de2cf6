import { connect, connectFake } from '../support/fake-github/connect.js'
import { mergeBranch } from '../support/merge.js'
import { Remote } from '../support/repository.js'

const TOPIC = ['one', { branch: 'topic' }, 'feat: a', 'fix: b', { switch: 'main' }, 'direct']

async function setUp(steps = TOPIC, options?) {
  const remote = new Remote(steps)
  const { github, pullRequests, waits } = await connectFake(remote, options)
  const commitsOf = async (branch = 'main') =>
    (await connect(github).history.ranges(remote.tip(branch), [undefined]))[0].commits
  /** The result by subject. `github.requests` then has only this call's. */
  async function ask(commits?) {
    commits ??= await commitsOf()
    github.requests.length = 0
    const found = await pullRequests.mergedWith(commits)
    const rows = commits.filter(({ sha }) => found.has(sha))
    return Object.fromEntries(rows.map(({ sha, message }) => [message.split('\n')[0], found.get(sha)]))
  }
  return { remote, github, waits, commitsOf, ask }
}

describe.each([
  ['merge', ['Merge pull request #1 from acme/topic', 'feat: a', 'fix: b']],
  ['squash', ['The title (#1)']],
  ['rebase', ['feat: a', 'fix: b']],
])('after a %s', (method, subjects) => {
  const brought = Object.fromEntries(subjects.map((each) => [each, [{ number: 1, labels: ['minor'], login: 'ann' }]]))
  async function merged(associationLag) {
    const world = await setUp(TOPIC, { associationLag })
    world.github.addPullRequest({ head: 'topic', title: 'The title', labels: ['minor'], login: 'ann' })
    world.github.mergePullRequest(1, { method, deleteBranch: true })
    return world
  }

  test.each([
    [0, []],
    [2, [1000, 2000]],
  ])('and a lag of %i queries, its commits have the pull request', async (lag, pauses) => {
    const { github, waits, ask } = await merged(lag)
    expect(await ask()).toEqual(brought)
    expect([github.requests.length, waits]).toEqual([lag + 1, pauses])
  })

  test('a lag that lasts fails after 30 seconds, also behind a later push', async () => {
    const { remote, waits, ask } = await merged(Infinity)
    remote.add('later')
    await expect(ask()).rejects.toMatchObject({ code: 'pull-request-not-indexed', value: '#1' })
    expect(waits.reduce((sum, wait) => sum + wait)).toBe(30_000)
  })
})

test('waits for a pull request that GitHub has squashed but still shows open', async () => {
  const { remote, github, waits, ask, commitsOf } = await setUp()
  const pullRequest = github.addPullRequest({ head: 'topic' })
  const mergeCommit = mergeBranch(remote, { head: 'topic', base: 'main', method: 'squash' })
  const commits = await commitsOf()
  github.meanwhile({ nth: 2 }, () => Object.assign(pullRequest, { state: 'merged', mergeCommit }))
  expect([await ask(commits), waits]).toMatchObject([{ 'topic (#1)': [{ number: 1 }] }, [1000]])
})

test('an old merge is lag only if the newest subject names it', async () => {
  const { remote, github, ask } = await setUp(['one', 'fix: a (#1)'], { associationLag: Infinity })
  github.addPullRequest({ commits: [remote.tip()], mergedAt: '2020-01-01T00:00:00Z' })
  await expect(ask()).rejects.toMatchObject({ code: 'pull-request-not-indexed' })
  remote.add('later')
  expect(await ask()).toEqual({})
})

test.each([
  ['no number', 'fix: c'],
  ['an issue', 'fix: c (#99)'],
  ['a huge number', 'fix: c (#99999999999)'],
  ['an open pull request', 'fix: c (#1)'],
  ['a pull request merged as another commit', 'Merge pull request #2 from acme/picked'],
])('a direct push that names %s is no lag', async (_, subject) => {
  const { remote, github, waits, ask } = await setUp([...TOPIC, subject])
  github.addPullRequest({ head: 'topic' })
  github.addPullRequest({ commits: [remote.sha('one')] })
  expect([Object.keys(await ask()), waits, github.requests.length]).toEqual([['one'], [], 1])
})

test('a merge queue’s trial commit is no lag', async () => {
  const { remote, github, waits, ask, commitsOf } = await setUp([...TOPIC, { branch: 'queue' }])
  github.addPullRequest({ head: 'topic', queued: true })
  mergeBranch(remote, { head: 'topic', base: 'queue', method: 'squash' })
  expect([await ask(await commitsOf('queue')), waits]).toEqual([{}, []])
})

test('keeps only what was merged into this repository, under any of its names', async () => {
  const { remote, github, ask, commitsOf } = await setUp()
  const commits = [remote.sha('feat: a')]
  for (let count = 0; count < 30; count++) github.addPullRequest({ head: 'topic' })
  github.addPullRequest({ commits, elsewhere: true })
  github.addPullRequest({ commits, state: 'closed' })
  github.addPullRequest({ commits, fork: true, login: '' })
  github.addPullRequest({ commits, login: 'dependabot[bot]' })
  const asked = await commitsOf('topic')
  github.rename('other/name')
  expect(await ask(asked)).toEqual({
    'feat: a': [
      { number: 33, labels: [], login: '' },
      { number: 34, labels: [], login: 'dependabot[bot]' },
    ],
  })
  expect(github.requests).toHaveLength(2)
})

test.each([
  [100, 1],
  [101, 2],
])('gives all of %i labels', async (length, requests) => {
  const { remote, github, ask } = await setUp(['one'])
  const labels = Array.from({ length }, (_, at) => `label ${at}`)
  github.addPullRequest({ commits: [remote.tip()], labels })
  expect([(await ask()).one[0].labels, github.requests.length]).toEqual([labels, requests])
})

test('a commit that is not pushed has none, and no commits take no request', async () => {
  const { github, ask } = await setUp()
  github.addPullRequest({ head: 'topic' })
  expect(await ask([{ sha: 'a'.repeat(40), message: 'fix: local (#1)', committer: 'GitHub' }])).toEqual({})
  expect([await ask([]), github.requests]).toEqual([{}, []])
})

test.each([
  ['one request for each 100', Infinity, 3],
  ['half as many at once where that is too heavy', 60, 1 + 5],
])('250 commits take %s', async (_, variables, requests) => {
  const { github, ask, commitsOf } = await setUp(Array.from({ length: 250 }, (_, at) => `commit ${at}`))
  const commits = await commitsOf()
  for (let at = 0; at < 250; at += 10)
    github.addPullRequest({ commits: commits.slice(at, at + 10).map(({ sha }) => sha) })
  github.caps.variables = variables
  const numbers = Object.values(await ask(commits)).map(([{ number }]) => number)
  expect(numbers).toEqual(commits.map((_, at) => Math.floor(at / 10) + 1))
  expect(github.requests).toHaveLength(requests)
})

test('a token that may not read pull requests is told so, whatever the commits', async () => {
  const { ask } = await setUp(TOPIC, { permissions: { 'pull-requests': 'none' } })
  const refusal = { code: 'github-forbidden', remedy: expect.stringContaining('`pull-requests: read`') }
  await expect(ask()).rejects.toMatchObject(refusal)
  await expect(ask([{ sha: 'a'.repeat(40), message: 'local' }])).rejects.toMatchObject(refusal)
})
