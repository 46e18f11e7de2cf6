import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { historyCases, tag } from '../support/cases.js'
import { engine, failure } from '../support/engine.js'
import { Remote, scratch, writeFiles } from '../support/repository.js'

const declares = (version, commit = `declare ${version}`) => ({ commit, files: { VERSION: `${version}\n` } })
const FILE = { 'version-file': 'VERSION' }
const TAG = { ...FILE, 'create-tag': true }
const NO_GIT = { env: { PATH: '' } }
const OURS = `next\n\nTagwright-Source: ${'0'.repeat(40)}`

test('neither git nor the API is consulted, even in a clone and with a token', async () => {
  const dir = new Remote([declares('1.3-SNAPSHOT')]).checkout({ mode: 'shallow' })
  const { outputs } = await engine(dir, { ...FILE, token: 'unused' }, NO_GIT)
  expect(outputs).toMatchObject({
    version: '1.3.0',
    tag: 'v1.3.0',
    CURRENT_VERSION: '1.3.0-SNAPSHOT',
    NEXT_VERSION: '1.3.1-SNAPSHOT',
  })
  expect(outputs).toMatchObject({
    changed: '',
    released: '',
    bump: '',
    distance: '',
    'build-version': '',
    'previous-version': '',
    notes: '',
  })
})

test.each([
  ['2017-3-4', '2017-03-04T00'],
  ['2024-02-29T23:30:00-02:00', '2024-03-01T01'],
  ['2024-02-29 08:00', '2024-02-29T08'],
])('metadata for the time %s', async (time, expected) => {
  const options = {
    version: 'v1.0.0+old',
    'release-version-generate-build-metadata': true,
    'release-version-build-metadata-pattern': '{date[YYYY-MM-DD[T]HH]}.{hash[ -3, 999 ]}.{hash[]}',
    'release-version-build-metadata-datetime': time,
  }
  const { outputs } = await engine(scratch(), options, { env: { PATH: '', GITHUB_SHA: '0123456789' } })
  expect(outputs.RELEASE_VERSION).toBe(`1.0.0+${expected}.0123456789.01234567`)
  expect(outputs.NEXT_RELEASE_VERSION).toBe(`1.0.1+${expected}.0123456789.01234567`)
})

test('the hash is the checkout’s, or where git does not work, CI’s', async () => {
  const remote = new Remote(['a'])
  const hashWith = async (env) =>
    (
      await engine(
        remote.checkout(),
        { version: '1.0.0', format: '{hash}' },
        { env: { GITHUB_SHA: '0123456789', ...env } },
      )
    ).outputs.formatted
  expect([await hashWith({}), await hashWith({ PATH: '' })]).toEqual([remote.tip().slice(0, 8), '01234567'])
})

test('extracted data becomes variables and outputs, but replaces no output', async () => {
  const dir = writeFiles(scratch(), { a: 'app name=Atlas\nversion=7' })
  const options = {
    version: '1.0.0',
    'data-extract': true,
    'data-extract-paths': 'a',
    'data-extract-patterns': '/(.+)=(.+)/',
  }
  const { outputs, variables, warnings } = await engine(dir, options, NO_GIT)
  expect(variables).toMatchObject({ APP_NAME: 'Atlas', VERSION: '7' })
  expect(outputs).toMatchObject({ APP_NAME: 'Atlas', version: '1.0.0' })
  expect(outputs).not.toHaveProperty('VERSION')
  expect(warnings).toEqual([expect.stringMatching(/VERSION is exported as a variable but is no output/)])
})

test('an unsafe extracted name fails before any file is written', async () => {
  const dir = writeFiles(scratch(), { a: 'path=x', VERSION: '0.0.1' })
  const options = {
    version: '1.0.0',
    'write-files': 'VERSION',
    'data-extract': true,
    'data-extract-paths': 'a',
    'data-extract-patterns': '/(.+)=(.+)/',
  }
  expect((await failure(engine(dir, options))).code).toBe('unsafe-variable')
  expect(readFileSync(join(dir, 'VERSION'), 'utf8')).toBe('0.0.1')
})

test('files are written on any branch, with any template', async () => {
  const dir = writeFiles(new Remote([declares('1.0.0'), tag('v1.0.0'), { branch: 'topic' }, 'fix: a']).checkout(), {
    'a.json': '{"build": ""}',
    about: '@VERSION@',
  })
  const { version } = await engine(dir, {
    'write-files': ['VERSION', { path: 'a.json', field: 'build', value: '{distance}' }],
    'stamp-files': 'about',
  })
  expect(['VERSION', 'a.json', 'about'].map((name) => readFileSync(join(dir, name), 'utf8'))).toEqual([
    `${version}\n`,
    '{"build": "1"}',
    version,
  ])
})

// prettier-ignore
historyCases([
  ['a new version is due', [declares('1.0.0'), tag('v1.0.0'), declares('1.4.0')], TAG, { changed: true, bump: 'minor', 'previous-version': '1.0.0', tags: ['v1.4.0'] }],
  ['a released one is not', [declares('1.0.0'), tag('1.0.0'), 'feat: a'], TAG, { version: '1.0.0', tag: '1.0.0', changed: false, released: false }],
  ['its own commit is released', [declares('1.0.0'), tag('v1.0.0')], TAG, { changed: false, released: true, NEXT_VERSION: '1.0.1' }],
  ['a declared prerelease', [declares('2.0.0-RC2')], TAG, { tags: ['v2.0.0-RC2'], NEXT_VERSION: '2.0.0-RC3' }],
  ['its tag on another branch', ['a', { branch: 'x' }, 'b', tag('v1.0.0'), { switch: 'main' }, declares('1.0.0')], TAG, { error: 'tag-taken' }],
  ['a feature branch keeps the version and gets no tag', [declares('1.0.0-SNAPSHOT'), { branch: 'topic' }], TAG, { version: '1.0.0', changed: false, 'build-version': '1.0.0-topic.1.g{sha}' }],
  ['a bump comes first', [declares('1.2.3-SNAPSHOT')], { ...FILE, bump: 'minor' }, { CURRENT_VERSION: '1.2.3-SNAPSHOT', version: '1.3.0', NEXT_VERSION: '1.3.1-SNAPSHOT', bump: 'minor' }],
  ['and is not repeated on a re-run', [declares('1.2.3-SNAPSHOT'), tag('v1.3.0')], { ...TAG, bump: 'minor' }, { version: '1.3.0', released: true, NEXT_VERSION: '1.3.1-SNAPSHOT' }],
  ['auto reads the commits since its tag', [declares('1.2.3'), 'feat!: old', tag('v1.2.3'), 'fix: a'], { ...FILE, bump: 'auto' }, { version: '1.2.4' }],
  ['else since the base', ['a', tag('v1.0.0'), declares('1.2.3', 'feat: b')], { ...FILE, bump: 'auto' }, { version: '1.3.0' }],
  ['our snapshot, if it is far enough', ['a', tag('v1.5.0'), declares('1.5.1-SNAPSHOT', OURS), 'fix: b'], { ...FILE, bump: 'auto' }, { version: '1.5.1', bump: 'patch' }],
  ['a channel’s last release', [declares('1.1.0-rc.1'), tag('v1.1.0-rc.1'), 'fix: a'], { ...FILE, bump: 'auto', prerelease: 'rc' }, { version: '1.1.0-rc.2' }],
  ['and a snapshot that is not', ['a', tag('v1.5.0'), declares('1.5.1-SNAPSHOT', OURS), 'feat: b'], { ...FILE, bump: 'auto' }, { version: '1.6.0', NEXT_VERSION: '1.6.1-SNAPSHOT' }],
  ['a file that has fallen behind the tags', [declares('1.0.0'), tag('v1.0.0'), 'feat: a', tag('v1.1.0'), 'fix: b'], { ...FILE, bump: 'auto' }, { version: '1.1.0', changed: false, warning: /fallen behind v1.1.0/ }],
  ['one that release commits have left behind', [declares('1.0.0'), tag('v1.0.0'), 'feat: a', { branch: 'x' }, declares('1.1.0', OURS), tag('v1.1.0'), { switch: 'main' }, 'fix: b'], { ...FILE, bump: 'auto' }, { version: '1.1.1', changed: true }],
  ['a version below the last release', ['a', tag('v1.0.0'), declares('0.9.0')], { ...FILE, bump: 'none' }, { version: '0.9.0', warning: /below the last release/ }],
  ['Python’s spelling', [declares('1.0rc1.dev2')], FILE, { CURRENT_VERSION: '1.0.0-rc.1.dev.2' }],
  ['a first release below the file’s version', [declares('3.4.0')], { 'write-files': 'auto' }, { version: '0.1.0', warning: /below the 3.4.0 of "VERSION"/ }],
  ['a channel', [declares('1.3.0-SNAPSHOT'), tag('v1.3.0-beta.1'), 'fix: a'], { ...FILE, prerelease: 'beta' }, { version: '1.3.0-beta.2', changed: true }],
  ['a channel with nothing new', [declares('1.3.0-SNAPSHOT'), tag('v1.3.0-beta.1'), 'docs: a'], { ...FILE, prerelease: 'beta' }, { version: '1.3.0-beta.1', changed: false }],
  ['the next snapshot is not released', [declares('1.3.0'), tag('v1.3.0'), declares('1.3.1-SNAPSHOT', OURS)], TAG, { changed: false }],
  ['not even with a bump', [declares('1.3.0'), tag('v1.3.0'), declares('1.3.1-SNAPSHOT', OURS)], { ...TAG, bump: 'minor' }, { changed: false }],
  ['until someone commits', [declares('1.3.0'), tag('v1.3.0'), declares('1.3.1-SNAPSHOT', OURS), 'docs: a'], TAG, { tags: ['v1.3.1'] }],
  ['a template that needs history', [declares('1.0.0'), 'a'], { ...FILE, format: '{version}+{distance}' }, { formatted: '1.0.0+2', changed: true }],
  ['ref reads the file of that commit', [declares('1.0.0'), declares('2.0.0')], { ...FILE, ref: 'HEAD~' }, { version: '1.0.0' }],
  ['a rule can choose the source', [declares('7.0.0'), { branch: 'x' }], { branches: '[main, {match: x, version-file: VERSION}]' }, { version: '7.0.0' }],
  ['text that is no version', [declares('one.two')], FILE, { error: 'invalid-version', message: /"VERSION" declares "one.two"/ }],
])
