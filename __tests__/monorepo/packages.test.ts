import { explain } from '../../src/core/explain/text.js'
import { jobSummary } from '../../src/core/explain/markdown.js'
import { usualPrefixes } from '../../src/core/packages/spellings.js'
import { limitsExceededBy } from '../../src/engine/result.js'
import { tag } from '../support/cases.js'
import { engine, failure } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'
import { checkoutOf, dueIn, member, needs, touch, workspace } from './workspace.js'

const AB = workspace({
  a: member('@acme/core', '1.4.0'),
  b: member('@acme/cli', '2.0.0', needs({ '@acme/core': '^1.0.0' })),
})
const released = [AB, tag('core-v1.4.0', 'cli-v2.0.0')]
const three = workspace({
  a: member('a', '1.0.0'),
  b: member('b', '1.0.0'),
  c: member('c', '1.0.0', needs({ b: '^1.0.0' })),
})
const allAtOne = [three, tag('a-v1.0.0', 'b-v1.0.0', 'c-v1.0.0')]
const rules = (...list) => ({ 'package-rules': list })
const ONE_TAG = rules({ match: '**', group: 'all', 'tag-prefix': 'v' })
const AB_GROUP = rules({ match: '/a|b/', group: 'g' })

function cases(rows) {
  test.each(rows.map(([name, steps, options, due, warning]) => ({ name, steps, options, due, warning })))(
    '$name',
    async ({ steps, options, due, warning }) => {
      const result = await engine(checkoutOf(steps), { packages: 'auto', ...options })
      expect(dueIn(result)).toEqual(due)
      expect(result.warnings).toEqual(warning ? [expect.stringMatching(warning)] : [])
    },
  )
}

// prettier-ignore
describe('spellings', () => cases([
  ...['@acme/core-v', '@acme/core@', 'core@v', 'core-', 'a/v', 'p/a/v'].map((prefix) =>
    [`${prefix} is read and kept`, [AB, tag(`${prefix}1.4.0`, 'cli-v2.0.0'), touch('fix: x', 'a')], {}, `${prefix}1.4.1 cli-v2.0.1`]),
  ['the highest of several spellings is the base', [AB, tag('core-v1.3.0', '@acme/core@1.4.0', 'cli-v2.0.0'), touch('fix: x', 'a')], { dependents: 'never' }, '@acme/core@1.4.1'],
  ['a first tag is spelled like the others', [AB, tag('@acme/core@1.4.0')], {}, '@acme/cli@2.0.0'],
  ['or else Tagwright’s way', [AB], {}, '@acme/core-v1.4.0 @acme/cli-v2.0.0'],
  ['a prefix with a filter', [...released, touch('fix: x', 'b')], { 'tag-prefix': '{package|short}-v' }, 'cli-v2.0.1'],
  ['a prefix with the path', [AB, tag('p/a/v1.4.0', 'p/b/v2.0.0'), touch('fix: x', 'b')], { 'tag-prefix': '{package-path}/v' }, 'p/b/v2.0.1'],
  ['a prefix that misses the tags', [AB, tag('@acme/core@1.4.0', '@acme/cli-v2.0.0')], { 'tag-prefix': '{package}-v' }, '@acme/core-v1.4.0', /tag-prefix: '@acme\/core@'/],
  ['a nickname', [workspace({ a: member('app-config', '0.4.3'), b: member('app', '1.0.0') }), tag('config/v0.4.3', 'app/v1.0.0')], {}, 'app-config/v0.4.3', /match: "app-config", tag-prefix: "config\/v"/],
]))

test.each(['Acme.Core-v', 'acme-core-v', 'acme_core@'])('the Python project Acme.Core reads %s', async (prefix) => {
  const files = {
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["p/*"]\n',
    'p/a/pyproject.toml': '[project]\nname = "Acme.Core"\nversion = "1.4.0"\n',
  }
  const dir = checkoutOf([{ commit: 'start', files }, tag(`${prefix}1.4.0`), touch('fix: x', 'a')])
  const result = await engine(dir, { packages: 'auto' })
  expect([dueIn(result), result.warnings]).toEqual([`${prefix}1.4.1`, []])
})

test('a spelling that fits two packages belongs to the one whose full name it is, else to neither', () => {
  const packages = [
    { name: 'core', folder: 'libs/engine' },
    { name: '@acme/core', folder: 'libs/ui' },
    { name: '@acme/web', folder: 'apps/ui' },
  ]
  const owners = (prefix) =>
    [...usualPrefixes(packages)].filter(([, all]) => all.some((each) => each.prefix === prefix)).map(([name]) => name)
  expect(['core@', '@acme/core@', 'ui-v', 'apps/ui/v'].map(owners)).toEqual([
    ['core'],
    ['@acme/core'],
    [],
    ['@acme/web'],
  ])
})

const movedIn = (version, record) => [
  workspace({ a: member('a', '1.0.0'), b: member('b', version) }),
  tag('a-v1.0.0'),
  { commit: 'chore: configure', files: { '.release-please-manifest.json': record } },
]
// prettier-ignore
describe('the first release of a package with no tag', () => cases([
  ['comes after a version that is on record', movedIn('8.0.2', '{"p/b": "8.0.2"}'), {}, 'b-v8.1.0'],
  ['by a patch, where features are patches', movedIn('0.1.0', '{"./p/b": "0.1.0"}'), { 'minor-on-zero': false }, 'b-v0.1.1'],
  ['is the manifest’s, once that has moved on', movedIn('8.1.0', '{"p/b": "8.0.2"}'), {}, 'b-v8.1.0'],
  ['finishes a prerelease', movedIn('2.0.0-rc.1', '{"p/b": "2.0.0-rc.1"}'), {}, 'b-v2.0.0'],
  ['is the one that a rule names', movedIn('8.0.2', '{"p/b": "8.0.2"}'), rules({ match: 'b', 'initial-version': '9.0.0' }), 'b-v9.0.0'],
  ...['{', 'null', '{"p/b": {}}'].map((record) => [`passes over the record ${record}`, movedIn('8.0.2', record), {}, 'b-v8.0.2']),
]))

const withSite = workspace(
  { a: member('a', '1.0.0'), site: member('site', '0.1.0', { private: true }) },
  { name: 'app', version: '3.0.0' },
)
// prettier-ignore
describe('rules', () => cases([
  ['by folder', [...released, touch('feat: x', 'a')], rules({ match: 'p/b', release: false }), 'core-v1.5.0'],
  ['by name, with options', [...released, touch('feat: x', 'a')], rules({ match: '@acme/cl*', prerelease: 'rc' }), 'core-v1.5.0 cli-v2.0.1-rc.1'],
  ['the first applies', [...released, touch('fix: x', 'a', 'b')], rules({ match: 'p/a', bump: 'major' }, { match: '**', bump: 'minor' }), 'core-v2.0.0 cli-v2.1.0'],
  ['depends-on adds', [...allAtOne, touch('fix: x', 'a')], rules({ match: 'c', 'depends-on': 'a' }), 'a-v1.0.1 c-v1.0.1'],
  ['one that fits nothing', released, rules({ match: 'p/x', release: false }), '', /"p\/x" applies to no package/],
  ['they refine a map too', [...allAtOne, touch('fix: x', 'a')], { packages: { a: { paths: 'p/a' }, b: { paths: 'p/b' } }, ...AB_GROUP }, 'a-v1.0.1 b-v1.0.1'],
  ['a private member’s first release', [withSite, tag('a-v1.0.0')], {}, 'site-v0.1.0', /^site: .*private-packages: false/],
  ['left out', [withSite, tag('a-v1.0.0')], { 'private-packages': false }, ''],
  ['wanted', [withSite, tag('a-v1.0.0')], { 'private-packages': true }, 'site-v0.1.0'],
  ['wanted by a rule', [withSite, tag('a-v1.0.0')], { 'private-packages': false, ...rules({ match: 'site', release: true }) }, 'site-v0.1.0'],
  ['the root, without its members', [withSite, tag('a-v1.0.0', 'v3.0.0'), touch('feat: x', 'a'), 'fix: y'], { 'private-packages': false, ...rules({ match: '.', release: true }) }, expect.stringMatching(/^(v3.0.1 a-v1.1.0|a-v1.1.0 v3.0.1)$/)],
]))

// prettier-ignore
describe('groups and dependents', () => cases([
  ['a group moves together', [...allAtOne, touch('feat: x', 'a')], AB_GROUP, 'a-v1.1.0 b-v1.1.0 c-v1.0.1'],
  ['and rests together', [...allAtOne, touch('docs: x', 'a')], AB_GROUP, ''],
  ['members meet above the highest', [three, tag('a-v1.0.0', 'b-v2.3.0', 'c-v1.0.0'), touch('feat: x', 'a')], { ...AB_GROUP, dependents: 'never' }, 'a-v2.4.0 b-v2.4.0'],
  ['a new member', [three, tag('b-v2.3.0', 'c-v1.0.0'), touch('fix: x', 'a')], { ...AB_GROUP, dependents: 'never' }, 'a-v2.3.1 b-v2.3.1'],
  ['a footer names the group’s version', [...allAtOne, touch('fix: x\n\nRelease-As: 5.0.0', 'a')], { ...AB_GROUP, dependents: 'never' }, 'a-v5.0.0 b-v5.0.0'],
  ['a dependent takes its group along', [...allAtOne, touch('feat: x', 'b')], rules({ match: '/a|c/', group: 'g' }), 'a-v1.0.1 b-v1.1.0 c-v1.0.1'],
  ['a cycle through a group', [...allAtOne, touch('feat: x', 'c')], rules({ match: 'a', group: 'g', 'depends-on': 'c' }, { match: 'b', group: 'g' }), 'a-v1.0.1 b-v1.0.1 c-v1.1.0'],
  ['one counter in a channel', [...allAtOne, touch('feat: x', 'a'), tag('b-v1.1.0-rc.3'), touch('fix: y', 'a')], { ...AB_GROUP, dependents: 'never', prerelease: 'rc' }, 'a-v1.1.0-rc.4 b-v1.1.0-rc.4'],
  ['hotfixes', [...allAtOne, touch('fix: x', 'a')], { ...AB_GROUP, prerelease: 'hotfix', bump: 'none', dependents: 'never' }, 'a-v1.0.0-hotfix.1 b-v1.0.0-hotfix.1'],
  ['a member that an earlier run missed', [...allAtOne, touch('feat: x', 'a'), tag('a-v1.1.0')], { ...AB_GROUP, dependents: 'never' }, 'b-v1.1.0'],
  ['declared members', [...allAtOne, touch('feat: x', 'a')], { ...AB_GROUP, 'version-file': 'auto', bump: 'auto', dependents: 'never' }, 'a-v1.1.0 b-v1.1.0'],
  ['one tag for all', [three, tag('v1.0.0'), touch('fix: x', 'a')], ONE_TAG, 'v1.0.1 v1.0.1 v1.0.1'],
  ['a stable dependent of a beta', [...allAtOne, touch('feat: x', 'b')], rules({ match: 'b', prerelease: 'beta' }), 'b-v1.1.0-beta.1 c-v1.0.1', /^c: .*depends on b.*1\.1\.0-beta\.1/],
  ['in range', [...allAtOne, touch('feat: x', 'b')], { dependents: 'out-of-range' }, 'b-v1.1.0'],
  ['out of range', [...allAtOne, touch('feat!: x', 'b')], { dependents: 'out-of-range' }, 'b-v2.0.0 c-v1.0.1'],
  ['out of range by its group', [...allAtOne, touch('feat!: x', 'a')], { ...AB_GROUP, dependents: 'out-of-range' }, 'a-v2.0.0 b-v2.0.0 c-v1.0.1'],
  ['with no range, a breaking change', [...allAtOne, touch('feat!: x', 'a'), touch('feat: y', 'b')], { dependents: 'out-of-range', packages: { a: { paths: 'p/a' }, b: { paths: 'p/b' }, c: { paths: 'p/c', 'depends-on': 'b' } } }, 'a-v2.0.0 b-v1.1.0'],
  ['never', [...allAtOne, touch('feat!: x', 'b')], { dependents: 'never' }, 'b-v2.0.0'],
  ['minor-on-zero', [workspace({ a: member('a', '0.3.1'), b: member('b', '0.3.1'), c: member('c', '1.0.0') }), tag('a-v0.3.1', 'b-v0.3.1', 'c-v1.0.0'), touch('feat: x', 'a', 'c'), touch('feat!: y', 'b')], { 'minor-on-zero': false, 'major-on-zero': false }, 'a-v0.3.2 b-v0.4.0 c-v1.1.0'],
]))

// `kit` needs `core` to run, and `core` needs `kit` for its tests.
const withTestKit = [
  workspace({
    kit: member('kit', '1.0.0', needs({ core: '^1.0.0' })),
    core: member('core', '1.0.0', { devDependencies: { kit: '^1.0.0' } }),
    web: member('web', '1.0.0', needs({ core: '^1.0.0' })),
  }),
  tag('core-v1.0.0', 'kit-v1.0.0', 'web-v1.0.0'),
  touch('feat!: x', 'kit'),
]
// prettier-ignore
describe('development dependencies', () => cases([
  ['cause no release', withTestKit, {}, 'kit-v2.0.0'],
  ['not even out of range', withTestKit, { dependents: 'out-of-range' }, 'kit-v2.0.0'],
  ['but with also-dev, through a cycle', withTestKit, { dependents: 'also-dev' }, 'core-v1.0.1 kit-v2.0.0 web-v1.0.1'],
  ['which a rule sets on the dependency', withTestKit, rules({ match: 'kit', dependents: 'also-dev' }), 'core-v1.0.1 kit-v2.0.0 web-v1.0.1'],
  ['or takes back', withTestKit, { dependents: 'also-dev', ...rules({ match: 'kit', dependents: 'always' }) }, 'kit-v2.0.0'],
]))

test('the notes name the development dependency that caused the release', async () => {
  const { packages } = await engine(checkoutOf(withTestKit), { packages: 'auto', dependents: 'also-dev' })
  expect(packages.find(({ name }) => name === 'core').outputs.notes).toContain('kit-v2.0.0')
})

test('a development dependency has no say in the order of the matrix', async () => {
  const { outputs } = await engine(checkoutOf(withTestKit), { packages: 'auto', dependents: 'also-dev' })
  expect(JSON.parse(outputs.matrix).map(({ name }) => name)).toEqual(['core', 'kit', 'web'])
})

test.each([
  [
    'Cargo',
    {
      'Cargo.toml': '[workspace]\nmembers = ["p/*"]\n',
      'p/a/Cargo.toml': '[package]\nname = "a"\nversion = "1.0.0"\n',
      'p/b/Cargo.toml': '[package]\nname = "b"\nversion = "1.0.0"\n[dev-dependencies]\na = { path = "../a" }\n',
    },
  ],
  [
    'uv',
    {
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["p/*"]\n[tool.uv.sources]\na = { workspace = true }\n',
      'p/a/pyproject.toml': '[project]\nname = "a"\nversion = "1.0.0"\n',
      'p/b/pyproject.toml': '[project]\nname = "b"\nversion = "1.0.0"\n[dependency-groups]\ndev = ["a"]\n',
    },
  ],
])('also-dev follows the development dependencies of %s', async (_, files) => {
  const dir = checkoutOf([{ commit: 'start', files }, tag('a-v1.0.0', 'b-v1.0.0'), touch('fix: x', 'a')])
  expect(dueIn(await engine(dir, { packages: 'auto' }))).toBe('a-v1.0.1')
  expect(dueIn(await engine(dir, { packages: 'auto', dependents: 'also-dev' }))).toBe('a-v1.0.1 b-v1.0.1')
})

test.each([
  [{ 'tag-prefix': 'v' }, /give them one group: `package-rules: \[\{match: '\*\*', group: all\}\]`/],
  [rules({ match: '**', release: false }), /leave no package to release/],
  [rules({ match: 'a', 'depends-on': 'bb' }), /no package "bb"/],
  [rules({ group: 'g' }), /a rule is a map with a match/],
  [rules({ match: 'a', commit: 'branch' }), /a package cannot set this/],
  [{ 'tag-prefix': '{package|shrt}-v' }, /no filter "shrt"/],
  [{ 'tag-prefix': '{pkg}-v' }, /"\{pkg\}" means nothing here/],
  [rules({ match: 'a', 'tag-prefix': 'p/b/v' }), /the packages a, b would write the same tags/],
  [{ packages: 'none', ...AB_GROUP }, /this needs packages/],
])('%j is refused', async (options, message) => {
  const error = await failure(engine(checkoutOf([...allAtOne, tag('p/b/v1.1.0')]), { packages: 'auto', ...options }))
  expect(error).toMatchObject({ code: 'invalid-options', message: expect.stringMatching(message) })
})

test('plain tags with the manifests’ version are refused, and the advice cures it', async () => {
  const dir = checkoutOf([three, tag('v1.0.0'), touch('fix: x', 'a')])
  expect((await failure(engine(dir, { packages: 'auto', 'create-tag': true }))).code).toBe('doubtful-version')
  const [cure] = (await engine(dir, { packages: 'auto' })).packages[0].doubts[0].settledBy
  expect(await engine(dir, { packages: 'auto', ...cure })).toMatchObject({ warnings: [], changed: true })
})

test('a group with one prefix has one tag, one release and one set of notes, also on a re-run', async () => {
  const remote = new Remote([three, tag('v1.0.0'), touch('feat: search', 'a'), touch('fix: crash', 'b', 'c')])
  const github = await fakeFor(remote)
  const sha = remote.tip()
  const options = {
    packages: 'auto',
    ...ONE_TAG,
    commit: 'branch',
    'create-release': true,
    'floating-tags': 'major',
    'changelog-file': 'CHANGELOG.md',
    token: github.token,
  }
  const run = () =>
    engine(remote.checkout({ sha }), options, {
      env: { ...github.env, GITHUB_SHA: sha, GITHUB_REF: 'refs/heads/main' },
    })

  for (const { packages, outputs } of [await run(), await run()]) {
    const ofEach = { version: '1.1.0', released: 'true', 'release-id': String(github.releases[0].id) }
    expect(packages.map((each) => each.outputs)).toMatchObject([ofEach, ofEach, ofEach])
    expect(outputs.notes.match(/search|crash/g)).toEqual(['search', 'crash'])
  }
  expect(remote.tags('main')).toEqual(['v1', 'v1.1.0'])
  expect(github.releases).toMatchObject([{ tag_name: 'v1.1.0', body: expect.stringMatching(/search[^]*crash/) }])
  expect(remote.git('log -1 --format=%s main')).toBe('chore(release): v1.1.0')
  expect(remote.git('show main:CHANGELOG.md').match(/search/g)).toHaveLength(1)
  expect(JSON.parse(remote.git('show main:p/c/package.json'))).toMatchObject({
    version: '1.1.0',
    dependencies: { b: '^1.1.0' },
  })
})

test('crates that inherit the workspace’s version are a group', async () => {
  const crate = (name) => [`p/${name}/Cargo.toml`, `[package]\nname = "${name}"\nversion.workspace = true\n`]
  const root = '[workspace]\nmembers = ["p/*"]\n[workspace.package]\nversion = "0.5.0"\n'
  const files = { 'Cargo.toml': root, ...Object.fromEntries(['a', 'b'].map(crate)) }
  const remote = new Remote([{ commit: 'start', files }, tag('a-v0.5.0', 'b-v0.5.0'), touch('feat: x', 'a')])
  const split = await failure(engine(remote.checkout(), { packages: 'auto', ...rules({ match: 'a', group: 'own' }) }))
  expect(split.message).toMatch(/a, b inherit the workspace's version/)

  await engine(remote.checkout(), { packages: 'auto', commit: 'branch' })
  expect(remote.tags('main')).toEqual(['a-v0.6.0', 'b-v0.6.0'])
  expect(remote.git('show main:Cargo.toml')).toContain('version = "0.6.0"')
})

test('the ranges of a package that is left out still follow', async () => {
  const site = member('site', '0.1.0', { private: true, ...needs({ a: '^1.0.0' }) })
  const remote = new Remote([workspace({ a: member('a', '1.0.0'), site }), tag('a-v1.0.0'), touch('feat!: x', 'a')])
  await engine(remote.checkout(), { packages: 'auto', 'private-packages': false, commit: 'branch' })
  expect(JSON.parse(remote.git('show main:p/site/package.json'))).toMatchObject({
    version: '0.1.0',
    dependencies: { a: '^2.0.0' },
  })
})

test('the matrix lists dependencies before their dependents', async () => {
  const members = {
    a: member('a', '1.0.0', needs({ b: '*' })),
    b: member('b', '1.0.0', needs({ c: '*' })),
    c: member('c', '1.0.0'),
  }
  const { outputs } = await engine(checkoutOf([workspace(members)]), { packages: 'auto' })
  expect(JSON.parse(outputs.matrix).map(({ name }) => name)).toEqual(['c', 'b', 'a'])
})

test.each([
  [256, 'x', []],
  [257, 'x', [expect.stringMatching(/257 packages.*256 jobs/)]],
  [2, 'x'.repeat(300_000), [expect.stringMatching(/1 MB/)]],
])('a matrix of %i packages', (count, notes, warnings) => {
  expect(limitsExceededBy({ matrix: JSON.stringify(Array(count).fill({ notes })) })).toEqual(warnings)
})

test('70 packages are explained in a few lines, each with what moved it', async () => {
  const names = Array.from({ length: 70 }, (_, at) => `n${at}`)
  const members = Object.fromEntries(
    names.map((name) => [name, member(name, '1.0.0', name === 'n69' ? needs({ n0: '^1.0.0' }) : {})]),
  )
  const steps = [workspace(members), tag(...names.map((name) => `${name}-v1.0.0`)), touch('feat: search', 'n0')]
  const result = await engine(checkoutOf(steps), {
    packages: 'auto',
    ...rules({ match: '/n\\d|n[12]\\d/', group: 'core' }),
  })
  expect(explain(result, { mostCommits: 100 }).split('\n')).toEqual([
    'n0 1.1.0 is due (minor, after 1.0.0).',
    expect.stringMatching(/^ {2}Commit \w+ "feat: search" calls for a minor/),
    expect.stringMatching(/^n1, .* and 23 more 1\.1\.0 is due/),
    '  It shares its version with the group core, which n0 raises to 1.1.0.',
    'n69 1.0.1 is due (patch, after 1.0.0).',
    '  It depends on n0, whose release calls for a patch.',
    expect.stringMatching(/^No release is due for n30, .* and 33 more\.$/),
    'Branch "main" is the default branch, which releases.',
  ])
  expect(jobSummary(result).split('\n').length).toBeLessThan(15)
})

test.each([
  ['p/a', 'p/a/v2', 'p/a/v1.4.1'],
  ['p/a/v2', 'p/a', 'p/a/v2.1.1'],
])('the Go module %s reads no tags of %s', async (name, other, due) => {
  const files = { 'p/a/go.mod': 'module example.com/kit/p/a\n', 'p/a/v2/go.mod': 'module example.com/kit/p/a/v2\n' }
  const dir = checkoutOf([{ commit: 'start', files }, tag('p/a/v1.4.0', 'p/a/v2.1.0'), touch('fix: x', 'a', 'a/v2')])
  const result = await engine(dir, { packages: 'auto', ...rules({ match: other, release: false }) })
  expect(result).toMatchObject({ packages: [{ name, outputs: { tag: due } }], warnings: [] })
})

test.each([
  [['p/a/v1.4.0', 'p/a/v2.1.0'], 'p/a/v1.4.1 p/a/v2.1.1'],
  [['p/a/v1.4.0'], 'p/a/v1.4.1 p/a/v2.0.0'],
])('two Go modules with one prefix are both released after %j', async (tags, due) => {
  const files = { 'p/a/go.mod': 'module example.com/kit/p/a\n', 'p/a/v2/go.mod': 'module example.com/kit/p/a/v2\n' }
  const remote = new Remote([{ commit: 'start', files }, tag(...tags), touch('fix: x', 'a', 'a/v2')])
  const { warnings } = await engine(remote.checkout(), { packages: 'auto', 'create-tag': true })
  expect([remote.tags('main').join(' '), warnings]).toEqual([due, []])
})

test('a Go module gets only the major version that its path allows', async () => {
  const files = { 'p/a/go.mod': 'module example.com/kit/p/a\n', 'p/b/go.mod': 'module example.com/kit/p/b/v2\n' }
  const dir = checkoutOf([{ commit: 'start', files }, tag('p/a/v1.0.0'), touch('feat!: x', 'a')])
  const result = await engine(dir, { packages: 'auto' })
  expect(dueIn(result)).toBe('p/a/v2.0.0 p/b/v2.0.0')
  expect(result.warnings).toEqual([expect.stringMatching(/^p\/a: 2\.0\.0 is due.*Go would refuse.*\/v2/)])
  expect((await failure(engine(dir, { packages: 'auto', 'create-tag': true }))).code).toBe('doubtful-version')
})

test('private members that share a name go by their folders', async () => {
  const demo = member('demo', '0.1.0', { private: true })
  const dir = checkoutOf([workspace({ a: member('a', '1.0.0', needs({ demo: '*' })), x: demo, y: demo })])
  expect((await engine(dir, { packages: 'auto' })).packages.map(({ name }) => name)).toEqual(['a', 'p/x', 'p/y'])
})

test('release-as must be above every member of the group', async () => {
  const dir = checkoutOf([three, tag('a-v1.0.0', 'b-v2.0.0', 'c-v1.0.0'), touch('fix: x', 'a')])
  const options = rules({ match: 'a', group: 'g', 'release-as': '1.5.0' }, { match: 'b', group: 'g' })
  expect((await failure(engine(dir, { packages: 'auto', ...options }))).message).toMatch(/^a: .*1\.5\.0.*b-v2\.0\.0/)
})

test.each([
  ['is a part of it, if it is private and left out', { 'private-packages': false }, 'a-v1.0.1'],
  ['is its own, if it is released', { 'private-packages': true }, 'inner-v1.0.1'],
])('a member inside a package %s', async (_, options, due) => {
  const members = { a: member('a', '1.0.0'), 'a/inner': member('inner', '1.0.0', { private: true }) }
  const steps = [workspace(members, { workspaces: ['p/*', 'p/a/*'] }), tag('a-v1.0.0', 'inner-v1.0.0')]
  const result = await engine(checkoutOf([...steps, touch('fix: crash', 'a/inner')]), { packages: 'auto', ...options })
  expect(dueIn(result)).toBe(due)
})
