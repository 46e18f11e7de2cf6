import { project, RELEASED } from '../proposals/project.js'
import { historyCases, onPullRequest, onTag, tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote, scratch } from '../support/repository.js'

const TAG = { 'create-tag': true }
const CANDIDATES = { ...TAG, 'tag-prefix': 'none, tag-', 'tag-format': '{prerelease:+tag-}{version}' }
const BUILDS = { ...TAG, branches: 'none', 'tag-format': 'build-{env.NUMBER:-0}' }
const NUMBERS_ALONE = { ...TAG, 'tag-pattern': String.raw`^v(\d+\.\d+\.\d+)` }
const fixed = (name = 'v1.2.3') => ['start', tag(name), 'fix: a']
const onTopic = [...fixed(), { branch: 'topic' }]

// prettier-ignore
describe('the tag of a release', () => historyCases([
  ['a candidate', fixed('1.2.3'), { ...CANDIDATES, prerelease: 'rc' }, { tag: 'tag-1.2.4-rc.1', tags: ['tag-1.2.4-rc.1'] }],
  ['its final release', [...fixed('1.2.3'), tag('tag-1.2.4-rc.1')], CANDIDATES, { tags: ['1.2.4', 'tag-1.2.4-rc.1'] }],
  ['{tag} is the usual name, and other templates get the new one', fixed(), { ...TAG, 'tag-format': '{tag}+linux', format: '{tag}' }, { formatted: 'v1.2.4+linux', tags: ['v1.2.4+linux'] }],
  ['an existing tag keeps its name', ['start', tag('tag-1.2.3')], CANDIDATES, { tag: 'tag-1.2.3', released: true }],
  ['so does the last one if nothing is due', ['start', tag('tag-1.2.3'), 'docs: a'], CANDIDATES, { tag: 'tag-1.2.3', changed: false }],
  ['a declared version', ['start'], { version: '2.0.0-rc.1', 'tag-format': 'tag-{version}' }, { tag: 'tag-2.0.0-rc.1' }],
  ['a branch that does not release gets none', [...fixed('1.2.3'), { branch: 'topic' }], CANDIDATES, { released: false }],
  ['a prefix that is not read', fixed(), { ...TAG, 'tag-format': 'app-{version}' }, { error: 'invalid-ref-name', message: /"app-1\.2\.4" would not be recognised/ }],
  ['another version', fixed(), { ...TAG, 'tag-format': 'v{major}.{minor}' }, { error: 'invalid-ref-name' }],
  ['no version at all', fixed(), { ...TAG, 'tag-format': 'build-{hash}' }, { error: 'invalid-ref-name' }],
  ['a name that git refuses', fixed(), { ...TAG, 'tag-format': 'v {version}' }, { error: 'invalid-ref-name', message: /git does not allow/ }],
  ['a value that comes later', fixed(), { 'tag-format': '{formatted}' }, { error: 'invalid-options', message: /not known yet/ }],
]))

test('a release pull request proposes that name, and its merge gets it', async () => {
  const options = { 'changelog-file': 'CHANGELOG.md', 'tag-prefix': 'v, app-', 'tag-format': 'app-{version}' }
  const app = await project([...RELEASED, 'feat: search'], { options })
  await app.run()
  expect(app.show('.tagwright/main.json')).toContain('"app-1.1.0"')
  await app.merge('squash')
  await app.run()
  expect(app.remote.tags('main')).toEqual(['app-1.1.0'])
})

// prettier-ignore
describe('the tag of a build', () => historyCases([
  ['on any branch', onTopic, BUILDS, { tag: 'build-57', 'tag-created': true, changed: false, released: false, tags: ['build-57'] }, { env: { NUMBER: '57' } }],
  ['beside a version tag', ['start', tag('v1.2.3')], BUILDS, { version: '1.2.3', tags: ['build-0', 'v1.2.3'] }],
  ['only if tags are asked for', onTopic, { ...BUILDS, 'create-tag': false }, { tag: 'build-0' }],
  ['not in a dry run', onTopic, { ...BUILDS, 'dry-run': true }, { tag: 'build-0' }],
  ['not for a pull request', onTopic, BUILDS, { 'tag-created': false }, onPullRequest('topic')],
  ['not for a tag', [...fixed(), tag('other')], BUILDS, { 'tag-created': false }, onTag('other')],
  ['not on an unknown branch', ['start', tag('v1.2.3'), 'fix: a', 'fix: b'], BUILDS, { 'tag-created': false }, { at: 'fix: a', detached: true }],
  ['is never moved', [...fixed(), tag('build-0'), 'fix: b'], BUILDS, { error: 'tag-taken' }],
  ['must not be a version', onTopic, { ...BUILDS, 'tag-format': 'v{env.NUMBER}' }, { error: 'invalid-ref-name', message: /read as a release/ }, { env: { NUMBER: '9.0.0' } }],
  ['does not hold up the release of its commit', [...fixed(), tag('build-57')], TAG, { tags: ['build-57', 'v1.2.4'] }],
]))

test.each(['full', 'shallow', 'none'])('a build is tagged once, with the checkout: %s', async (mode) => {
  const remote = new Remote(onTopic)
  const github = await fakeFor(remote)
  const env = { ...github.env, GITHUB_SHA: remote.tip(), GITHUB_REF: 'refs/heads/topic' }
  const options = { ...BUILDS, 'create-release': true, token: github.token }
  const build = () => engine(mode === 'none' ? scratch() : remote.checkout({ mode }), options, { env })

  expect((await build()).outputs['tag-created']).toBe('true')
  const refs = remote.git('show-ref')
  expect((await build()).outputs).toMatchObject({ tag: 'build-0', 'tag-created': 'false', released: 'false' })
  expect(remote.git('show-ref')).toBe(refs)
  expect(remote.tags('topic')).toEqual(['build-0'])
  expect(github.releases).toEqual([])
})

test('a build that was tagged in the clone is pushed later', async () => {
  const remote = new Remote(onTopic)
  const dir = remote.checkout()
  await engine(dir, { ...BUILDS, push: false })
  expect(remote.tags('topic')).toEqual([])
  await engine(dir, BUILDS)
  expect(remote.git('rev-parse build-0')).toBe(git(dir, 'rev-parse build-0'))
})

test('a commit that is not pushed is not published by its tag', async () => {
  const remote = new Remote(onTopic)
  const dir = remote.checkout()
  git(dir, '-c user.name=Dev -c user.email=dev@example.com commit -q --allow-empty -m private')
  expect((await engine(dir, BUILDS)).warnings).toEqual([expect.stringContaining('Push it first')])
  expect(remote.tags()).toEqual(['v1.2.3'])
})

// prettier-ignore
describe('a pattern that leaves the prerelease out', () => historyCases([
  ['raises its numbers, and drops it', fixed('v1.3.8-rc.2'), NUMBERS_ALONE, { tags: ['v1.3.9'] }],
  ['counts from the final release', [...fixed('v1.3.8-rc.2'), 'feat: b', tag('v1.3.8'), 'fix: c'], NUMBERS_ALONE, { 'previous-tag': 'v1.3.8', tags: ['v1.3.9'] }],
  ['counts from the last candidate', [...fixed('v1.3.8-beta.1'), 'feat: b', tag('v1.3.8-rc.1'), 'fix: c'], NUMBERS_ALONE, { tags: ['v1.3.9'] }],
  ['keeps any other suffix', fixed('v1.3.8-linux'), NUMBERS_ALONE, { tags: ['v1.3.9-linux'] }],
]))
