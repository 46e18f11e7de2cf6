import { member, needs, touch, workspace } from '../monorepo/workspace.js'
import { tag } from '../support/cases.js'
import { failure } from '../support/engine.js'
import { git, writeFiles } from '../support/repository.js'
import { FILE, FILES, project, RELEASED } from './project.js'

const DUE = [...RELEASED, 'feat: search']

async function merged(steps, setting?, method = 'squash') {
  const scene = await project(steps, setting)
  await scene.run()
  const source = scene.remote.tip()
  return { ...scene, source, commit: scene.merge(method, method === 'rebase' ? {} : { message: 'Release it (#1)' }) }
}

test('released is true in the merge’s own run and in the run that tagged it, and in no other', async () => {
  const { remote, run, source, commit } = await merged(DUE, {}, 'rebase')
  remote.add('fix: later')
  const tagging = await run()
  expect(tagging.outputs).toMatchObject({ version: '1.1.0', released: 'true', sha: commit })
  expect(tagging.notices).toEqual([expect.stringMatching(/must check out the output sha/)])
  expect((await run({}, { at: commit })).outputs).toMatchObject({ version: '1.1.0', released: 'true', sha: commit })
  expect((await run()).outputs).toMatchObject({ version: '1.1.1', changed: 'true', released: 'false' })
  expect((await run({}, { at: source })).outputs).toMatchObject({ changed: 'false', released: 'false' })
})

test.each([
  ['a dry run', { 'dry-run': true }, 'apply'],
  ['explain', {}, 'read'],
])('%s after the merge lists the tag', async (_, options, mode) => {
  const { remote, run } = await merged(DUE)
  const { writes, released } = await run(options, { mode })
  expect([writes.map(({ description }) => description), released]).toEqual([['push the tag v1.1.0'], false])
  expect(remote.tags()).toEqual(['v1.0.0'])
})

test('a commit that only reformats the file is not the merge', async () => {
  const { remote, run, show, commit } = await merged(DUE)
  const saved = `\ufeff${JSON.stringify(JSON.parse(show(FILE, 'main')), undefined, 4).replaceAll('\n', '\r\n')}`
  remote.add({ commit: 'style: format', files: { [FILE]: saved } })
  expect((await run()).outputs).toMatchObject({ released: 'true', sha: commit })
})

test('a later release by hand overtakes a proposal that was never tagged', async () => {
  const { remote, run } = await merged(DUE)
  remote.add('feat: more', tag('v1.2.0'), 'fix: after')
  expect((await run()).outputs).toMatchObject({ version: '1.2.1', released: 'false' })
  expect(remote.tags()).toEqual(['v1.0.0', 'v1.2.0'])
})

test.each([{}, { 'release-as': '1.5.0' }])(
  'a release by hand before the merge passes the proposal: %j',
  async (options) => {
    const { remote, run, merge } = await project(DUE)
    await run(options)
    remote.add(tag('v2.0.0'))
    merge('squash')
    expect(await failure(run())).toMatchObject({ code: 'outdated-proposal', message: expect.stringContaining('2.0.0') })
    remote.add('fix: after')
    await run().catch(() => undefined)
    merge('squash')
    await run()
    expect(remote.tags()).toEqual(['v1.0.0', 'v2.0.0', 'v2.0.1'])
  },
)

test('a fix that lands just before the merge is released, with a warning about the changelog', async () => {
  const { remote, run, merge } = await project(DUE)
  await run()
  remote.add('fix: late')
  merge('merge')
  const { released, warnings } = await run()
  expect([released, warnings]).toEqual([true, [expect.stringMatching(/v1\.1\.0 also holds \w{7} "fix: late"/)]])
})

test('after a stale merge, what a person wrote goes into the right entry', async () => {
  const { remote, run, merge, edit, show } = await project(DUE)
  await run()
  edit('docs: polish', { 'CHANGELOG.md': show('CHANGELOG.md').replace('- search', 'Hello.\n\n- Full-text search') })
  remote.add('feat!: new index')
  merge('squash')
  await failure(run())
  const lines = show('CHANGELOG.md').replace(/ \(.*\)$/gm, '')
  expect(lines).toBe(
    '# Changelog\n\n## 2.0.0\n\n### Features\n\nHello.\n\n- Full-text search\n\n### Breaking changes\n\n- new index',
  )
})

test('a line that a person has deleted or rewritten does not come back after a stale merge', async () => {
  const { remote, run, merge, edit, show } = await project([...DUE, 'fix: secret', 'fix: crash'])
  await run()
  const edited = show('CHANGELOG.md')
    .replace(/- secret.*\n?/, '')
    .replace(/- search.*/, '- Find things')
  edit('docs: polish', { 'CHANGELOG.md': edited })
  remote.add('feat!: new index')
  merge('squash')
  await failure(run())
  expect(show('CHANGELOG.md').match(/^- [a-z ]+/gim)).toEqual(['- Find things', '- crash ', '- new index '])
})

test.each([
  [['fix: small'], /v2\.0\.0 is released as approved, although only 1\.0\.1 was due after \w{7} "Revert/],
  [[], /although no release was due/],
])('a proposal that a revert has made too high is released with a warning', async (others, warning) => {
  const { remote, run, merge } = await project([...RELEASED, ...others, 'feat!: big'])
  await run()
  remote.add(`Revert "feat!: big"\n\nThis reverts commit ${remote.tip()}.`)
  merge('squash')
  expect(await run()).toMatchObject({ released: true, warnings: [expect.stringMatching(warning)] })
})

test.each(['package.json', 'auto'])('a version that was typed into the manifest is not tagged: %s', async (file) => {
  const { remote, run, merge, edit, show } = await project(DUE, { options: { 'write-files': file } })
  await run()
  edit('chore: go big', { 'package.json': show('package.json').replace('1.1.0', '2.0.0') })
  merge('squash')
  const error = await failure(run())
  expect(error).toMatchObject({ code: 'outdated-proposal', message: expect.stringContaining('says "2.0.0"') })
  await run({ 'release-as': '2.0.0' }).catch(() => undefined)
  merge('squash')
  await run()
  expect([remote.tags(), JSON.parse(show('package.json', 'v2.0.0')).version]).toEqual([['v1.0.0', 'v2.0.0'], '2.0.0'])
})

test('a commit that leaves the line holds the release back until it is reverted', async () => {
  const options = { ...FILES, branches: ['main', '{major}.x'] }
  const { remote, run, merge } = await project([...RELEASED, { branch: '1.x' }, 'fix: a'], { options })
  await run()
  const breaking = remote.add('feat!: oops').tip()
  merge('squash')
  expect(await failure(run())).toMatchObject({ code: 'outside-line' })
  remote.add(`Revert "feat!: oops"\n\nThis reverts commit ${breaking}.`)
  expect((await run()).outputs).toMatchObject({ version: '1.0.1', released: 'false' })
  merge('squash')
  expect((await run()).outputs).toMatchObject({ version: '1.0.1', released: 'true' })
})

describe('from a later commit', () => {
  const build = { run: 'cp package.json built.zip && git rev-parse HEAD >> built.zip' }
  const options = { ...FILES, 'create-release': true, 'release-assets': 'built.zip' }

  test.each(['full', 'shallow'])('run builds the merge’s commit, in a %s clone', async (mode) => {
    const { remote, github, run, commit } = await merged(DUE, { api: true, options })
    remote.add('fix: later')
    const dir = remote.checkout({ mode })
    await run(build, { dir })
    expect(String(github.releases[0].assets[0].content)).toContain(commit)
    expect([git(dir, 'rev-parse HEAD'), git(dir, 'branch --show-current')]).toEqual([remote.tip(), 'main'])
  })

  test('assets that earlier steps built are refused', async () => {
    const { remote, run } = await merged(DUE, { api: true, options })
    remote.add('fix: later')
    const dir = writeFiles(remote.checkout(), { 'built.zip': 'x' })
    expect(await failure(run({}, { dir }))).toMatchObject({ code: 'built-from-later-commit' })
    expect(remote.tags()).toEqual(['v1.0.0'])
  })

  test('a next proposal that fails does not fail the release', async () => {
    const { remote, run } = await merged(DUE)
    remote.add('fix: later')
    const { released, warnings } = await run({ prepare: 'exit 1' })
    expect([released, warnings]).toEqual([true, [expect.stringMatching(/next release could not be proposed/)]])
  })
})

describe('the file is not trusted', () => {
  const source = 'a'.repeat(40)
  const withRelease = (release) => JSON.stringify({ format: 1, source, releases: [release] })
  test.each([
    ['', /is not valid JSON/],
    ['<<<<<<< HEAD\n{}\n=======\n{}\n>>>>>>> topic\n', /marks of a merge conflict/],
    ['[]', /has no format number/],
    ['{"format": 2}', /has format 2, and this release of Tagwright reads only format 1/],
    ['{"format": 1, "source": "--help", "releases": []}', /no full commit hash/],
    [JSON.stringify({ format: 1, source, releases: [] }), /lists no releases/],
    [withRelease({ version: '1.1.0' }), /lacks a version or a valid tag/],
    [withRelease({ version: 'next', tag: 'vnext' }), /"next", which is not a semver version/],
    [withRelease({ version: '1.1.0', tag: 'other-v1.1.0' }), /which these options do not read as a version/],
    [withRelease({ version: '9.0.0', tag: 'v1.1.0' }), /with the tag of another/],
    [withRelease({ package: 'x', version: '1.1.0', tag: 'v1.1.0' }), /the package "x", which the options do not have/],
  ])('%j', async (text, message) => {
    const { remote, run, proposed } = await project([...DUE, { commit: 'chore: x', files: { [FILE]: text } }])
    expect(await failure(run())).toMatchObject({ code: 'invalid-proposal', message: expect.stringMatching(message) })
    expect([remote.tags(), proposed()]).toEqual([['v1.0.0'], undefined])
  })

  test('a version that is too low is not tagged, whatever source it names', async () => {
    const { remote, run } = await project(DUE)
    const text = JSON.stringify({ format: 1, source: remote.tip(), releases: [{ version: '1.0.1', tag: 'v1.0.1' }] })
    remote.add({ commit: 'chore: x', files: { [FILE]: text } })
    expect(await failure(run())).toMatchObject({ code: 'outdated-proposal' })
  })
})

describe('each kind of release', () => {
  const branches = ['main', { match: 'next', prerelease: 'beta' }, 'release/{major}.x']
  const declared = (version) => [{ commit: 'chore: start', files: { VERSION: `${version}\n` } }, tag('v1.0.0')]
  const inFile = { 'version-file': 'VERSION', 'write-files': 'VERSION', bump: 'auto' }

  test.each([
    ['a first release', [], { 'changelog-file': 'NEWS.md' }, 'v0.1.0', 'v0.1.1'],
    ['a channel', [...RELEASED, { branch: 'next' }], { ...FILES, branches }, 'v1.1.0-beta.1', 'v1.1.0-beta.2'],
    ['a line', [...RELEASED, 'feat!: b', tag('v2.0.0'), { switch: 'x' }], undefined, 'v1.1.0', 'v1.1.1'],
    ['a declared version', declared('1.0.0'), inFile, 'v1.1.0', 'v1.1.1'],
    ['a declared snapshot', declared('1.0.1-SNAPSHOT'), inFile, 'v1.1.0', 'v1.1.1'],
    ['a snapshot that is far enough', declared('1.1.0-SNAPSHOT'), inFile, 'v1.1.0', 'v1.1.1'],
    ['a date', ['start', tag('2026.11.1')], { scheme: 'calver' }, '2026.12.1', '2026.12.2'],
  ])('%s', async (name, steps, options = { ...FILES, branches }, first, second) => {
    const { remote, run, merge } = await project(steps, { options })
    if (name === 'a line') {
      remote.git('branch release/1.x v1.0.0')
      remote.add({ switch: 'release/1.x' })
    }
    for (const [commit, expected] of [
      ['feat: one', first],
      ['fix: two', second],
    ]) {
      remote.add(commit)
      expect((await run()).outputs).toMatchObject({ tag: expected, changed: 'true', released: 'false' })
      const sha = merge('squash', { message: 'feat!: release', deleteBranch: true })
      expect((await run()).outputs).toMatchObject({ tag: expected, released: 'true', sha })
      remote.add('chore: tidy')
      expect((await run()).changed).toBe(false)
    }
  })

  test('a declared version is not raised twice after a stale merge', async () => {
    const { remote, run, merge, show } = await project([...declared('1.0.0'), 'fix: a'], { options: inFile })
    await run()
    remote.add('feat: b')
    merge('squash')
    expect(await failure(run())).toMatchObject({ code: 'outdated-proposal' })
    expect(show('VERSION')).toBe('1.1.0')
  })

  test('a later month is no stale merge', async () => {
    const { run } = await merged(['start', tag('2026.11.1'), 'fix: a'], { options: { scheme: 'calver' } })
    expect((await run({}, { env: { SOURCE_DATE_EPOCH: '1800000000' } })).outputs).toMatchObject({
      tag: '2026.12.1',
      released: 'true',
    })
  })
})

describe('a monorepo', () => {
  const members = {
    a: member('a', '1.0.0'),
    b: member('b', '1.0.0', needs({ a: '^1.0.0' })),
    c: member('c', '1.0.0'),
  }
  const steps = [workspace(members), tag('a-v1.0.0', 'b-v1.0.0', 'c-v1.0.0'), touch('feat: one', 'a')]
  const options = { packages: 'auto', 'write-files': 'auto', 'changelog-file': '{package-path}/CHANGELOG.md' }
  const namesIn = ({ outputs }) => JSON.parse(outputs.matrix).map(({ tag, released }) => `${tag} ${released}`)

  test('has one pull request, and a package that became due meanwhile goes into the next', async () => {
    const { remote, run, merge, open } = await project(steps, { api: true, options })
    expect(namesIn(await run())).toEqual(['a-v1.1.0 false', 'b-v1.0.1 false'])
    remote.add(touch('feat: two', 'c'))
    const commit = merge('squash')
    const result = await run()
    expect(namesIn(result)).toEqual(['a-v1.1.0 true', 'b-v1.0.1 true'])
    expect([remote.tags(commit), result.outputs['pull-request-number']]).toEqual([['a-v1.1.0', 'b-v1.0.1'], '2'])
    expect(open()).toMatchObject([{ title: 'chore(release): c-v1.1.0' }])
  })

  test.each(['merge', 'squash', 'rebase'])(
    'a range that the proposal moved releases nothing after a %s',
    async (method) => {
      const setting = { options: { ...options, dependents: 'never', 'commit-message': 'Release {tag}' } }
      const { remote, run, show } = await merged(steps, setting, method)
      expect(show('p/b/package.json', 'main')).toContain('^1.1.0')
      expect(namesIn(await run())).toEqual(['a-v1.1.0 true'])
      remote.add('chore: tidy')
      expect(namesIn(await run())).toEqual([])
    },
  )

  test('one stale package holds all back, and no entry is doubled', async () => {
    const { remote, run, merge, show } = await project(steps, { options })
    await run()
    remote.add(touch('feat!: two', 'b'))
    merge('merge')
    expect(await failure(run())).toMatchObject({ code: 'outdated-proposal' })
    expect(['a', 'b'].map((name) => show(`p/${name}/CHANGELOG.md`).match(/^## \S+/gm))).toEqual([
      ['## a-v1.1.0'],
      ['## b-v2.0.0'],
    ])
    merge('merge')
    expect(namesIn(await run())).toEqual(['a-v1.1.0 true', 'b-v2.0.0 true'])
  })

  test('a group with one tag gets one release', async () => {
    const grouped = {
      ...options,
      'create-release': true,
      'package-rules': [{ match: '*', group: 'all', 'tag-prefix': 'v' }],
    }
    const history = [workspace(members), tag('v1.0.0'), touch('feat: one', 'a')]
    const { github, run } = await merged(history, { api: true, options: grouped })
    await run()
    expect(github.releases).toMatchObject([{ tag_name: 'v1.1.0', body: expect.stringContaining('one') }])
  })
})
