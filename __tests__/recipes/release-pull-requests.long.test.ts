import { member, needs, touch, workspace } from '../monorepo/workspace.js'
import { tag } from '../support/cases.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'
import { follow } from './follow.js'
import { readPage } from './guide.js'

const page = readPage('docs/migration/release-pull-requests.md')

async function scene(heading, steps) {
  const remote = new Remote(steps)
  const github = await fakeFor(remote)
  const run = () => follow(page.under(heading), remote.checkout({ mode: 'shallow' }), { github })
  async function release() {
    await run()
    github.mergePullRequest(github.pullRequests.at(-1).number, { method: 'squash' })
    return run()
  }
  return { remote, github, run, release }
}

describe('release-please', () => {
  const start = { commit: 'chore: start', files: { 'package.json': '{ "version": "1.2.3" }' } }

  test.each([
    ['feat: search', '1.3.0'],
    ['fix: crash', '1.2.4'],
    ['refactor!: drop callbacks', '2.0.0'],
    ['chore: release 2.0.0\n\nRelease-As: 2.0.0', '2.0.0'],
    ['Update the readme', '1.2.3'],
  ])('%j gives %s', async (commit, version) => {
    const { run } = await scene('release-please', [start, tag('v1.2.3'), commit])
    expect((await run()).version).toBe(version)
  })

  test('merging the first pull request releases 1.0.0', async () => {
    const { remote, github, release } = await scene('release-please', [start, 'feat: search'])
    expect((await release()).released).toBe(true)
    expect(remote.git('show v1.0.0:package.json')).toBe('{ "version": "1.0.0" }')
    expect(github.releases).toMatchObject([{ tag_name: 'v1.0.0' }])
  })
})

test('changesets releases a dependent only if its range is left', async () => {
  const members = {
    core: member('core', '1.2.3'),
    loose: member('loose', '1.0.0', needs({ core: '^1.2.3' })),
    exact: member('exact', '1.0.0', needs({ core: '1.2.3' })),
    site: member('site', '0.0.0', { private: true }),
  }
  const steps = [workspace(members), tag('core@1.2.3', 'loose@1.0.0', 'exact@1.0.0'), touch('feat: a', 'core', 'site')]
  const { remote, github, release } = await scene('changesets', steps)
  await release()
  expect([remote.tags('main'), github.pullRequests[0].title]).toEqual([
    ['core@1.3.0', 'exact@1.0.1'],
    'Version Packages',
  ])
  expect(JSON.parse(remote.git('show main:p/exact/package.json')).dependencies).toEqual({ core: '1.3.0' })
})

test.each([
  ['Add search (#1)', ['minor', 'feature'], 'v1.3.0', 'Features'],
  ['feat: Add search (#1)', ['bug'], 'v1.2.4', 'Bug Fixes'],
  ['docs: Add search (#1)', [], 'v1.2.4', 'Other changes'],
])('release-drafter: %j labelled %j is %s', async (commit, labels, tag_name, section) => {
  const { remote, github, release } = await scene('release-drafter', ['start', tag('v1.2.3'), commit])
  github.addPullRequest({ labels, login: 'octocat', commits: [remote.tip()] })
  await release()
  const body = `### ${section}\n\n- Add search by [octocat](https://github.com/octocat) ([#1](`
  expect(github.releases).toMatchObject([{ tag_name, body: expect.stringContaining(body) }])
})

test('release-drafter: a commit with no pull request has no author', async () => {
  const { run } = await scene('release-drafter', ['start', tag('v1.2.3'), 'Direct push'])
  expect((await run()).outputs.notes).toContain('- Direct push\n')
})

test('every snippet has been run', () => expect(page.notRun()).toEqual([]))
