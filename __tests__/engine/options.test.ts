import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { OPTIONS } from '../../src/core/options/table.js'
import { engine, failure } from '../support/engine.js'
import { Remote, scratch, writeFiles } from '../support/repository.js'

const folder = (files = {}) => writeFiles(scratch(), files)
const configured = (text) => folder({ 'tagwright.yml': text })

test('the config file, then a variable, then an input', async () => {
  const dir = configured('version: 1.0.0\nformat: config')
  const env = { TAGWRIGHT_FORMAT: 'variable', TAGWRIGHT_VERSION: '9.9.9' }
  const formatted = async (...args) => (await engine(dir, ...args)).outputs.formatted
  expect(await formatted({ format: '' })).toBe('config')
  expect(await formatted({}, { env })).toBe('variable')
  expect(await formatted({ format: 'input' }, { env })).toBe('input')
  expect(await formatted({ format: 'none' }, { env })).toBe('1.0.0')
})

test.each([
  [{ 'tagwright.yml': 'version: 1.0.0', '.github/tagwright.yml': 'version: 2.0.0' }, {}, '1.0.0'],
  [{ '.github/tagwright.yml': 'version-file: V', V: '2.0.0' }, {}, '2.0.0'],
  [{ 'tagwright.yml': 'version: 1.0.0', 'ci/other.yml': 'version: 3.0.0' }, { config: 'ci/other.yml' }, '3.0.0'],
  [{ 'tagwright.yml': 'nonsense' }, { config: 'none', version: '4.0.0' }, '4.0.0'],
  [{ 'tagwright.yml': '# nothing yet\n' }, { version: '4.0.0' }, '4.0.0'],
  [{ 'tagwright.yml': 'version: 1.10\nformat:\nprerelease: null' }, {}, '1.10.0'],
  [{ 'app/tagwright.yml': 'version-file: V', 'app/V': '5.0.0' }, { directory: 'app' }, '5.0.0'],
])('%j with %j gives %s', async (files, options, version) =>
  expect((await engine(folder(files), options)).version).toBe(version),
)

test('in a subfolder the repository’s config file applies, with its own paths', async () => {
  const dir = writeFiles(new Remote(['a']).checkout(), {
    'tagwright.yml': 'version-file: V',
    V: '5.0.0',
    'src/V': '6.0.0',
  })
  expect((await engine(join(dir, 'src'))).version).toBe('5.0.0')
  expect((await engine(join(dir, 'src'), { 'version-file': 'V' })).version).toBe('6.0.0')
})

const CONFIG = '# Größe\nversion: 1.0.0\nformat: "v{version}"  \n'
test.each([
  ['a BOM', `\uFEFF${CONFIG}`],
  ['CRLF', CONFIG.replaceAll('\n', '\r\n')],
  ['CR', CONFIG.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${CONFIG.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${CONFIG}`, 'utf16le').swap16()],
  ['no-break spaces', CONFIG.replaceAll(': ', ':\u00a0')],
  ['a comment in Shift-JIS', Buffer.concat([Buffer.from('2320955c8ea60a', 'hex'), Buffer.from(CONFIG)])],
  ['Windows-1252', Buffer.from(CONFIG, 'latin1')],
])('a config file with %s reads like a clean one', async (_, content) => {
  expect((await engine(configured(content))).outputs.formatted).toBe('v1.0.0')
})

test('a stray byte garbles no other line', async () => {
  const content = Buffer.concat([Buffer.from('# \xe9\n', 'latin1'), Buffer.from('version: 1.0.0\nformat: größer')])
  expect((await engine(configured(content))).outputs.formatted).toBe('größer')
})

test('a config file with the other ending, and tags that do not fit, are pointed out', async () => {
  const dir = writeFiles(new Remote(['a', { tag: 'app-3.0.0' }]).checkout(), { 'tagwright.yaml': 'tag-prefix: app-' })
  const { warnings, packages } = await engine(dir)
  expect(warnings).toEqual([
    expect.stringMatching(/tagwright.yaml is not read/),
    expect.stringMatching(/tag-prefix: app-/),
  ])
  expect(packages[0].reasons[0]).toMatch(/"app-3.0.0" are skipped/)
})

test.each(['a-, none', 'a-\nnone\n', '[a-, none]', '- a-\n- ""', ['a-', '']])('the list %j', async (prefixes) => {
  expect((await engine(new Remote(['a', { tag: '1.0.0' }, 'b']).checkout(), { 'tag-prefix': prefixes })).tag).toBe(
    'a-1.0.1',
  )
})

test.each([
  [{ 'bump-rules': 'docs: minor\n*: none' }, '1.1.0'],
  [{ 'bump-rules': { '/^docs: a, b/': 'major' } }, '2.0.0'],
  [{ 'ignore-commits': 'abcd, /x{1,2}|fix/', 'major-on-zero': 'FALSE' }, '1.0.0'],
  [{ paths: '[c]hange-*' }, '1.0.1'],
  [{ paths: '{change,other}-*' }, '1.0.1'],
  [{ branches: '{main,master}, next' }, '1.0.1'],
])('%j is read as it is meant', async (options, version) => {
  expect((await engine(new Remote(['a', { tag: '1.0.0' }, 'docs: a, b', 'fix: c']).checkout(), options)).version).toBe(
    version,
  )
})

test('all mistakes are reported together, each at its place', async () => {
  const dir = configured('tag-prefx: a\nbranches:\n  - main\n  - {match: next, snapshot: "{tpoic}", relase: false}')
  const error = await failure(engine(dir, { bump: 'mayor' }, { env: { TAGWRIGHT_SIGN: 'yes' } }))
  expect(error).toMatchObject({ code: 'invalid-options', value: 'yes' })
  expect(error.message.split('\n').slice(1)).toEqual(
    [
      /TAGWRIGHT_SIGN: "yes" is not true or false/,
      /bump: "mayor" is not one of .*Did you mean "major"/,
      /tagwright.yml: tag-prefx: .*Did you mean "tag-prefix"/,
      /tagwright.yml: branches\[1\].relase: .*Did you mean "release"/,
      /tagwright.yml: branches\[1\].snapshot: at column 1 of "\{tpoic\}"/,
    ].map((line) => expect.stringMatching(line)),
  )
})

test.each([
  [{ prerelease: 'true' }, /not the name of a prerelease/],
  [{ prerelease: 'a/b' }, /cannot be part of a version/],
  [{ 'env-prefix': 'tagwright' }, /changes how later steps run/],
  [{ 'env-prefix': 'GITHUB' }, /changes how later steps run/],
  [{ 'tag-prefix': 'v.*' }, /literal/],
  [{ 'tag-pattern': '(' }, /tag-pattern: Invalid regular expression/],
  [{ 'bump-rules': 'feat: huge' }, /bump-rules.feat: "huge"/],
  [{ 'bump-rules': 'feat' }, /a map is expected/],
  [{ 'ignore-commits': 'main' }, /neither a hash/],
  [{ 'release-as': 'two' }, /release-as: "two" is not a semver version/],
  [{ 'next-version-increment-minor': true }, /use bump/],
  [{ 'version-source': 'file' }, /version-file: .*must be named/],
  [{ 'commit-next': true }, /needs a declared version/],
  [{ 'release-assets': 'a' }, /needs create-release/],
  [{ 'release-version-build-metadata-datetime': '2026-02-30' }, /not an ISO date/],
  [{ branches: '[{match: main, create-tag: true}]' }, /a branch rule cannot set this/],
  [{ branches: 'feature/{topic}' }, /neither \{major\} nor \{minor\}/],
  [{ branches: '[{prerelease: beta}]' }, /needs a branch name/],
  [{ branches: "[{match: '/(?<a>.)/'}, {match: b, snapshot: '{a}'}]" }, /no value "a"/],
  [{ packages: '{a: {depends-on: [b]}}' }, /packages.a.depends-on: there is no package "b"/],
  [{ 'write-files': '[{path: a, feild: b}]' }, /Did you mean "field"/],
  [{ paths: '../a' }, /repository's root/],
  [{ remote: '--upload-pack=a' }, /name of a remote/],
  [{ config: 'missing.yml' }, /no file "missing.yml"/],
  [{ directory: 'missing' }, /no folder "missing"/],
  [{ tagPrefix: 'a' }, /Did you mean "tag-prefix"/],
])('%j is refused', async (options, message) => {
  expect(await failure(engine(scratch(), options))).toMatchObject({
    code: 'invalid-options',
    message: expect.stringMatching(message),
  })
})

describe('the config file is not trusted', () => {
  const guarded = [...OPTIONS].filter(([, option]) => option.guarded).map(([name]) => name)

  test('for these options', () =>
    expect(guarded.sort()).toEqual(['config', 'directory', 'prepare', 'remote', 'run', 'token']))

  test.each(
    guarded.flatMap((name) => [
      `${name}: hush`,
      `packages: {a: {${name}: hush}}`,
      `packages: {a: {branches: [{match: a, ${name}: hush}]}}`,
      `<<: {${name}: hush}`,
    ]),
  )('%s', async (text) => {
    const error = await failure(engine(configured(text)))
    expect(error.message).toMatch(/the config file cannot set this/)
    expect(error.message + error.value).not.toMatch(/hush/)
  })

  test.each([
    'version-file: ../V',
    'write-files: /etc/V',
    'changelog-file: .git/config',
    'stamp-files: a/../../V',
    'data-extract-paths: a;../V',
    'release-assets: ../*',
  ])('%s', async (text) => {
    expect((await failure(engine(configured(text)))).message).toMatch(/outside the work tree or inside \.git/)
  })

  test('a link out of the work tree, which an input may follow', async () => {
    const dir = configured('version-file: link/V')
    symlinkSync(folder({ V: '1.0.0' }), join(dir, 'link'), 'junction')
    expect((await failure(engine(dir))).code).toBe('path-not-allowed')
    expect((await engine(dir, { 'version-file': 'link/V' })).version).toBe('1.0.0')
  })

  test.each([
    ['is over 1 MiB', `#${'a'.repeat(1 << 20)}`, 'file-too-large', /tagwright.yml/],
    ['is not YAML', 'a: b\n\tc: d', 'invalid-options', /tagwright.yml: this is not valid YAML: .*line 2/],
    ['has a key twice', 'bump: major\nbump: minor', 'invalid-options', /"bump" is given twice, at line 2/],
    ['nests without end', '['.repeat(100_000), 'invalid-options', /too deeply/],
    ['has an unquoted exclusion', 'paths:\n  - !docs', 'invalid-options', /put quotes around/],
    ['has an unquoted template', 'format: {version}', 'invalid-options', /put quotes around/],
    [
      'has a value in an unknown code page',
      Buffer.from('format: \xf1\xf3\xe7\xee', 'latin1'),
      'invalid-options',
      /line 1 .*UTF-8/,
    ],
    ['is a list', '- a', 'invalid-options', /a map of options/],
    ['refers to itself', 'branches: &a [{match: a, branches: *a}]', 'invalid-options', /branch rule cannot/],
  ])('when it %s', async (_, text, code, message) => {
    expect(await failure(engine(configured(text)))).toMatchObject({ code, message: expect.stringMatching(message) })
  })
})

test('variables', async () => {
  const variables = async (options) => (await engine(scratch(), { version: '1.2.3-rc.1', ...options })).variables
  expect(Object.keys(await variables({}))).toHaveLength(24)
  expect(await variables({ 'export-env': false })).toEqual({})
  const prefixed = await variables({ 'export-env': false, 'env-prefix': 'ci' })
  expect(prefixed).toMatchObject({ CI_VERSION: '1.2.3-rc.1', CI_PRERELEASE: 'rc.1', CI_TAG_CREATED: 'false' })
  expect(prefixed).not.toHaveProperty('CI_NOTES')
})
