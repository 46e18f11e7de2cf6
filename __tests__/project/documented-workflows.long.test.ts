import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { fakeFor } from '../support/fake-github/connect.js'
import { BUNDLE } from '../support/processes.js'
import { ISOLATED, Remote } from '../support/repository.js'
import { readDocument } from './documents.js'
import { pathWith, runJob } from './job.js'

const { blocks } = readDocument('docs/workflows.md')
const under = (heading) => blocks.filter((block) => block.heading === heading).map(({ text }) => text)

/** A repository at v1.3.0 with these files, and the workflow under that heading. */
async function scene(heading, files, ...steps) {
  const remote = new Remote([{ commit: 'chore: start', files, executable: true }, { tag: 'v1.3.0' }, ...steps])
  const github = await fakeFor(remote)
  return { remote, github, run: (options) => runJob(under(heading).at(-1), remote, github, options) }
}

it.each(['Tag on merge', 'The version in a later job', 'Docker'])('%s tags once, and can run again', async (name) => {
  const { remote, run } = await scene(name, undefined, 'feat: more')
  const release = { version: '1.4.0', 'build-version': '1.4.0', released: 'true' }
  expect((await run()).outputs).toMatchObject({ ...release, 'tag-created': 'true' })
  expect((await run()).outputs).toMatchObject({ ...release, 'tag-created': 'false' })
  remote.add('docs: explain')
  expect((await run()).outputs.released).toBe('false')
  expect(remote.tags()).toEqual(['v1.3.0', 'v1.4.0'])
})

it('Docker gives a branch an image tag and no release', async () => {
  const { run } = await scene('Docker', undefined, { branch: 'topic/a+b' }, 'feat: more')
  const { outputs } = await run()
  expect(outputs['build-version']).toMatch(/^1\.4\.0-topic-a-b\.1\.g\w{7}$/)
  expect(outputs.released).toBe('false')
})

it('GitHub release with assets uploads what it builds', async () => {
  const { github, run } = await scene('GitHub release with assets', undefined, 'fix: less')
  await run({ env: { PATH: pathWith({ make: 'mkdir dist; echo built > "dist/app-${2#VERSION=}.tar.gz"' }) } })
  expect(github.releases).toMatchObject([{ tag_name: 'v1.3.1', draft: false, assets: [{ name: 'app-1.3.1.tar.gz' }] }])
})

it('Release pull request proposes, and releases the merge', async () => {
  const files = { 'package.json': '{ "version": "1.3.0" }' }
  const { remote, github, run } = await scene('Release pull request', files, 'feat: more')
  expect((await run()).outputs).toMatchObject({ released: 'false', 'pull-request-number': '1' })
  const sha = github.mergePullRequest(1, { method: 'squash' })
  expect((await run()).outputs).toMatchObject({ released: 'true', sha })
  expect(remote.git('show v1.4.0:package.json')).toBe('{ "version": "1.4.0" }')
  expect(github.releases).toMatchObject([{ tag_name: 'v1.4.0', body: expect.stringContaining('more') }])
})

it('Versions by label follows the label', async () => {
  const { remote, github, run } = await scene('Versions by label', undefined, 'Add search (#1)')
  github.addPullRequest({ labels: ['feature'], commits: [remote.tip()] })
  expect((await run()).outputs).toMatchObject({ version: '1.4.0', released: 'true' })
})

it('Pull request comment names the version that merging gives', async () => {
  const { remote, github, run } = await scene('Pull request comment', undefined, { branch: 'topic' }, 'feat: more')
  remote.add({ switch: 'main' }, { branch: 'test-merge' }, { merge: 'topic' })
  const pull_request = { number: 5, head: { ref: 'topic' }, base: { ref: 'main' } }
  await run({ env: { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: 'refs/pull/5/merge' }, event: { pull_request } })
  expect(github.comments).toMatchObject([{ pullRequest: 5, body: expect.stringContaining('1.4.0') }])
  expect(remote.tags()).toEqual(['v1.3.0'])
})

it('npm leaves the version in package.json, also when run again', async () => {
  const { github, run } = await scene('npm', { 'package.json': '{ "version": "0.0.0" }' }, 'feat: more')
  for (const { outputs, workspace } of [await run(), await run()]) {
    expect(outputs.released).toBe('true')
    expect(readFileSync(join(workspace, 'package.json'), 'utf8')).toBe('{ "version": "1.4.0" }')
  }
  expect(github.releases).toMatchObject([{ tag_name: 'v1.4.0' }])
})

it.each([
  ['Maven', 'pom.xml', (version) => `<project><artifactId>app</artifactId><version>${version}</version></project>`],
  ['Gradle', 'gradle.properties', (version) => `version=${version}`],
])('%s builds, tags and moves on to the next snapshot', async (name, file, content) => {
  const files = { [file]: content('1.4.0-SNAPSHOT'), gradlew: `#!/bin/sh\ncat ${file}` }
  const { remote, run } = await scene(name, files, 'feat: more')
  const env = { GITHUB_EVENT_NAME: 'workflow_dispatch', PATH: pathWith({ mvn: `cat ${file}` }) }
  const sha = remote.tip()
  const [first, again] = [await run({ env, sha }), await run({ env, sha })]
  expect(first.log).toContain(content('1.4.0'))
  for (const { outputs, workspace } of [first, again]) {
    expect(outputs).toMatchObject({ released: 'true', sha: remote.tip('v1.4.0') })
    expect(readFileSync(join(workspace, file), 'utf8')).toBe(content('1.4.0'))
  }
  expect(remote.git(`show v1.4.0:${file}`)).toBe(content('1.4.0'))
  expect(remote.git(`show main:${file}`)).toBe(content('1.4.1-SNAPSHOT'))
  expect((await run({ env })).outputs.released).toBe('false')
})

it('git-flow releases betas, candidates and finals, and develop moves on', async () => {
  const { remote, github, run } = await scene('git-flow', { 'tagwright.yml': under('git-flow')[0] })
  for (const steps of [
    [{ branch: 'develop' }, 'feat: more'],
    [{ branch: 'release/1.4' }, 'fix: polish'],
    [{ switch: 'main' }, { merge: 'release/1.4' }],
    [{ switch: 'develop' }, { merge: 'release/1.4' }, 'feat: next'],
  ]) {
    remote.add(...steps)
    await run()
  }
  expect(github.releases).toMatchObject([
    { tag_name: 'v1.4.0-beta.1', prerelease: true },
    { tag_name: 'v1.4.0-rc.1', prerelease: true },
    { tag_name: 'v1.4.0', prerelease: false },
    { tag_name: 'v1.5.0-beta.1', prerelease: true },
  ])
  expect(github.latest).toBe('v1.4.0')
})

it('Monorepo has a matrix exactly when something is released', async () => {
  const tags = { tag: ['core-v1.0.0', 'cli-v2.0.0', 'site-v3.0.0'] }
  const change = { commit: 'feat: more', files: { 'packages/core/index.js': '' } }
  const { remote, run } = await scene('Monorepo', { 'tagwright.yml': under('Monorepo')[0] }, tags, change)
  const { outputs } = await run()
  expect(outputs.released).toBe('true')
  expect(JSON.parse(outputs.matrix)).toMatchObject([
    { name: 'core', version: '1.1.0', sha: remote.tip() },
    { name: 'cli', version: '2.0.1', sha: remote.tip() },
  ])
  remote.add('docs: explain')
  expect((await run()).outputs).toMatchObject({ released: 'false', matrix: '[]' })
})

it('GitLab CI publishes a release, and nothing otherwise', () => {
  const files = { 'publish.sh': '#!/bin/sh\necho "published $1"' }
  const remote = new Remote([{ commit: 'chore: start', files, executable: true }, { tag: 'v1.3.0' }, 'feat: more'])
  const PATH = pathWith({ npm: ':', tagwright: 'exec "$NODE" "$CLI" "$@"' })
  const gitlab = { CI: 'true', GITLAB_CI: 'true', CI_COMMIT_BRANCH: 'main', CI_DEFAULT_BRANCH: 'main' }
  const run = () =>
    execFileSync('bash', ['-ec', parse(under('GitLab CI')[0]).release.script.join('\n')], {
      cwd: remote.checkout({ mode: 'shallow', detached: true }),
      env: { ...ISOLATED, ...gitlab, PATH, NODE: process.execPath, CLI: join(BUNDLE, 'cli.js') },
      encoding: 'utf8',
      stdio: 'pipe',
    })
  expect(run()).toBe('published 1.4.0\n')
  expect(remote.tags('main')).toEqual(['v1.4.0'])
  remote.add('docs: explain')
  expect(run()).toBe('')
})
