import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { jobSummary } from '../../src/core/explain/markdown.js'
import { explain } from '../../src/core/explain/text.js'
import { member, touch, workspace } from '../monorepo/workspace.js'
import { BRANCH, project, RELEASED } from '../proposals/project.js'
import { tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote, scratch, writeFiles } from '../support/repository.js'

const START = ['chore: start', tag('v1.0.0')]

function eventOf(remote, { title, labels = [], head = 'topic' }) {
  const pull_request = {
    number: 9,
    title,
    labels: labels.map((name) => ({ name })),
    head: { ref: head, sha: remote.tip(head) },
    base: { ref: 'main' },
  }
  const folder = writeFiles(scratch(), { 'event.json': JSON.stringify({ pull_request }) })
  return {
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: join(folder, 'event.json'),
    GITHUB_REF: 'refs/pull/9/merge',
    GITHUB_SHA: remote.tip(),
  }
}

const withTestMerge = (start, commits) => [
  ...start,
  { branch: 'topic' },
  ...commits,
  { switch: 'main' },
  { branch: 'test-merge' },
  { merge: 'topic', message: 'Merge 1111111 into 2222222' },
]

async function previewOf(commits, pull, options = {}, { start = START, mode = 'full', atHead = false } = {}) {
  const remote = new Remote(withTestMerge(start, commits))
  const dir = remote.checkout({ mode, detached: true, branch: atHead ? 'topic' : undefined })
  return engine(dir, options, { env: eventOf(remote, pull) })
}

const versionsIn = ({ preview }) =>
  preview.outcomes.map(({ methods, packages }) => {
    const due = packages.filter(({ status }) => status === 'due').map(({ outputs }) => outputs.tag)
    return `${methods.join('+')} ${due.join(' ') || 'nothing'}`
  })

const LABELS = { 'bump-rules': { 'label:breaking': 'major' } }

describe.each([{}, { mode: 'shallow' }, { atHead: true }])('in the checkout %j', (setting) => {
  test.each([
    [['fix: a', 'fix: b'], { title: 'fix: both' }, {}, ['merge+squash+rebase v1.0.1']],
    [['feat: a', 'fix: b'], { title: 'chore: tidy' }, {}, ['merge+rebase v1.1.0', 'squash nothing']],
    [['fix: a', 'wip'], { title: 'feat!: new' }, {}, ['merge+squash v2.0.0', 'rebase v1.0.1']],
    [['feat: a', 'fix: b'], { title: 'Add things' }, {}, ['merge+squash+rebase v1.1.0']],
    [['fix: a', 'fix: b'], { title: 'x', labels: ['Breaking'] }, LABELS, ['merge+squash+rebase v2.0.0']],
    [['fix: a', 'fix: b'], { title: 'x', labels: ['breaking'] }, {}, ['merge+squash+rebase v1.0.1']],
  ])('%j under %j', async (commits, pull, options, expected) => {
    const remote = new Remote(withTestMerge(START, commits))
    const github = await fakeFor(remote, { permissions: { contents: 'read', 'pull-requests': 'read' } })
    const dir = remote.checkout({ ...setting, detached: true, branch: setting.atHead ? 'topic' : undefined })
    const env = { ...github.env, ...eventOf(remote, pull) }
    const result = await engine(dir, { token: github.token, ...options }, { env })
    expect([versionsIn(result), result.warnings, github.writes]).toEqual([expected, [], []])
  })
})

test('what the base has not released yet counts too', async () => {
  const result = await previewOf(
    ['fix: a', 'fix: b'],
    { title: 'chore: x' },
    {},
    { start: [...START, 'feat: earlier'] },
  )
  expect(versionsIn(result)).toEqual(['merge+squash+rebase v1.1.0'])
})

test('in a monorepo a squash gives its title to every package that it touches', async () => {
  const members = { a: member('a', '1.0.0'), b: member('b', '1.0.0'), c: member('c', '1.0.0') }
  const start = [workspace(members), tag('a-v1.0.0', 'b-v1.0.0', 'c-v1.0.0')]
  const commits = [touch('feat: a', 'a'), touch('fix: b', 'b')]
  expect(versionsIn(await previewOf(commits, { title: 'feat: both' }, { packages: 'auto' }, { start }))).toEqual([
    'merge+squash a-v1.1.0 b-v1.1.0',
    'rebase a-v1.1.0 b-v1.0.1',
  ])
})

test('the summary and the log show each result, and the title stays text', async () => {
  const result = await previewOf(['feat: a', 'fix: b'], { title: 'fix: <b> @someone' })
  const summary = jobSummary(result)
  expect(summary).toContain('| Merging or rebasing | `1.1.0` |\n| Squashing | `1.0.1` |')
  expect(summary).toContain('fix: &lt;b&gt; `@someone` (#9)')
  expect(explain(result, { mostCommits: 0 })).toContain('Squashing into main would release 1.0.1.')
})

test('plan-file has the preview', async () => {
  const remote = new Remote(withTestMerge(START, ['fix: a']))
  const env = { ...eventOf(remote, { title: 'feat: a' }), RUNNER_TEMP: scratch() }
  const { outputs } = await engine(remote.checkout({ detached: true }), {}, { env, detail: 'files' })
  expect(versionsIn(JSON.parse(readFileSync(outputs['plan-file'], 'utf8')))).toEqual([
    'merge+squash v1.1.0',
    'rebase v1.0.1',
  ])
})

test('a single commit is squashed under its own subject by default', async () => {
  expect(jobSummary(await previewOf(['fix: a'], { title: 'feat: a' }))).toContain(
    '| Merging or squashing with the title | `1.1.0` |\n| Rebasing or squashing with the commit’s subject | `1.0.1` |',
  )
})

test('with release pull requests, others propose and that one releases its pinned version', async () => {
  const other = await previewOf(['feat: a'], { title: 'feat: a' }, { commit: 'pull-request' })
  expect(jobSummary(other)).toContain('Merging this into `main` would propose `1.1.0`')

  const { remote, run } = await project([...RELEASED, 'fix: a'])
  await run({ 'release-as': '3.0.0' })
  const dir = remote.checkout({ branch: BRANCH, detached: true })
  const own = await run({}, { dir, env: eventOf(remote, { title: 'x', head: BRANCH }) })
  expect(jobSummary(own)).toContain('Merging this into `main` would release `3.0.0`')
  expect(remote.tags()).toEqual(['v1.0.0'])
})
