import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { checkoutOf, dueIn, member, needs, touch, workspace } from '../monorepo/workspace.js'
import { initIn, replayIn } from '../replay/commands.js'
import { tag } from '../support/cases.js'
import { engine } from '../support/engine.js'

const files = (added) => ({ commit: 'chore: configure', files: added })
const times = (count, steps) => Array.from({ length: count }, (_, at) => steps(at + 1)).flat()
const two = (version, more = {}) => workspace({ a: member('a', version), b: member('b', version, more) })
const B_NEEDS_A = needs({ a: '^1.0.0' })
const B_TESTS_WITH_A = { devDependencies: { a: '^1.0.0' } }
const releasePlease = (config) =>
  files({ 'release-please-config.json': JSON.stringify({ packages: { 'p/a': {}, 'p/b': {} }, ...config }) })
const AS_RELEASE_PLEASE = { 'default-bump': 'none', commit: 'pull-request' }
const crate = (name, version) => `[package]\nname = "${name}"\n${version}\n`
const CRATES = files({
  'Cargo.toml': '[workspace]\nmembers = ["p/*"]\npackage.version = "2.0.0"\n',
  'p/a/Cargo.toml': crate('a', 'version.workspace = true'),
  'p/b/Cargo.toml': crate('b', 'version.workspace = true'),
  'p/macros/Cargo.toml': crate('macros', 'version = "0.3.0"'),
})
const start = tag('a@1.0.0', 'b@1.0.0')

// Each history ends with a feature in `a`, for which `due` are the tags.
// prettier-ignore
test.each([
  ['tags of their own', [two('1.0.0'), start], {}, 'a@1.1.0'],
  ['one tag for all', [two('1.0.0'), tag('v1.0.0')], { 'package-rules': [{ match: '**', group: 'all', 'tag-prefix': 'v' }] }, 'v1.1.0 v1.1.0'],
  ['a private member with no tags', [workspace({ a: member('a', '1.0.0'), b: member('b', '1.0.0'), site: member('site', '0.1.0', { private: true }) }), start], { 'private-packages': false }, 'a@1.1.0'],
  ['releases in step', [two('1.0.0'), start, ...times(4, (n) => [touch('fix: x', 'a'), tag(`a@1.0.${n}`, `b@1.0.${n}`)])], { 'package-rules': ['a', 'b'].map((match) => ({ match, group: 'a' })) }, 'a@1.1.0 b@1.1.0'],
  ['in step, though the config has no group', [two('1.0.0'), releasePlease({}), start, ...times(4, (n) => [touch('fix: x', 'a', 'b'), tag(`a@1.0.${n}`, `b@1.0.${n}`)])], AS_RELEASE_PLEASE, 'a@1.1.0'],
  ['a private member that is no longer tagged', [workspace({ a: member('a', '1.0.0'), b: member('b', '1.0.0'), kit: member('kit', '0.0.9', { private: true }) }), start, tag('kit@0.0.5')], { 'private-packages': false }, 'a@1.1.0'],
  ['crates with one tag, and one with its own', [CRATES, tag('v2.0.0', 'macros-v0.3.0')], { 'package-rules': [{ match: 'macros' }, { match: '**', group: 'all', 'tag-prefix': 'v' }] }, 'v2.1.0 v2.1.0'],
  ['dependents that follow', [two('1.0.0', B_NEEDS_A), start, ...times(3, (n) => [touch('feat: x', 'a'), tag(`a@1.${n}.0`, `b@1.0.${n}`)])], {}, 'a@1.4.0 b@1.0.4'],
  ['dependents that do not', [two('1.0.0', B_NEEDS_A), start, ...times(3, (n) => [touch('fix: x', 'a'), tag(`a@1.0.${n}`)])], { dependents: 'out-of-range' }, 'a@1.1.0'],
  ['dependents for development', [two('1.0.0', B_TESTS_WITH_A), start, ...times(2, (n) => [touch('feat: x', 'a'), tag(`a@1.${n}.0`, `b@1.0.${n}`)])], { dependents: 'also-dev' }, 'a@1.3.0 b@1.0.3'],
  ['once is chance', [two('1.0.0', B_TESTS_WITH_A), start, touch('feat: x', 'a'), tag('a@1.1.0', 'b@1.0.1')], {}, 'a@1.2.0'],
  ['unless release-please does that', [two('1.0.0', B_TESTS_WITH_A), releasePlease({ plugins: ['node-workspace'] }), start, touch('feat: x', 'a'), tag('a@1.1.0', 'b@1.0.1')], { ...AS_RELEASE_PLEASE, dependents: 'also-dev' }, 'a@1.2.0 b@1.0.2'],
  ['features as patches on 0.x', [two('0.1.0'), tag('a@0.1.0', 'b@0.1.0'), ...times(3, (n) => [touch('feat: x', 'a'), tag(`a@0.1.${n}`)])], { 'minor-on-zero': false }, 'a@0.1.4'],
  ['the groups of changesets', [two('1.0.0'), files({ '.changeset/config.json': '{"fixed": [["a", "b"]]}' }), start], { commit: 'pull-request', dependents: 'out-of-range', 'package-rules': ['a', 'b'].map((match) => ({ match, group: 'a' })) }, 'a@1.1.0 b@1.1.0'],
])('%s', async (_, steps, options, due) => {
  const dir = checkoutOf([...steps, touch('feat: new', 'a')])
  await initIn(dir)
  expect(parse(readFileSync(join(dir, 'tagwright.yml'), 'utf8'))).toEqual({ packages: 'auto', commit: 'branch', ...options })
  const result = await engine(dir, { strict: true }, { mode: 'read' })
  expect([dueIn(result), result.warnings]).toEqual([due, []])
})

test('with no workspace, the packages are those that release-please lists', async () => {
  const dir = checkoutOf([
    files({
      'p/a/package.json': JSON.stringify(member('@acme/a-hook', '1.0.0')),
      'p/b/Cargo.toml': crate('b', 'version = "2.0.0"'),
      'p/c/main.go': 'package main\n',
      'p/d/package.json': JSON.stringify(member('d', '3.1.4')),
      '.release-please-manifest.json': '{"p/d": "3.1.4"}',
    }),
    releasePlease({ packages: { 'p/a': {}, 'p/b': {}, 'p/c': { component: 'tool' }, 'p/d': {} } }),
    tag('a-hook-v1.0.0', 'b-v2.0.0', 'tool-v0.4.0'),
    touch('feat: new', 'a', 'c'),
  ])
  await initIn(dir)
  expect(parse(readFileSync(join(dir, 'tagwright.yml'), 'utf8'))).toEqual({
    packages: {
      '@acme/a-hook': { paths: 'p/a', 'write-files': 'auto' },
      b: { paths: 'p/b', 'write-files': 'auto' },
      tool: { paths: 'p/c' },
      d: { paths: 'p/d', 'initial-version': '3.2.0', 'write-files': 'auto' },
    },
    ...AS_RELEASE_PLEASE,
  })
  const result = await engine(dir, { strict: true }, { mode: 'read' })
  expect([dueIn(result), result.warnings]).toEqual(['a-hook-v1.1.0 tool-v0.5.0 d-v3.2.0', []])
})

test('a package that release-please lists outside the workspace is named', async () => {
  const config = releasePlease({ packages: { 'p/a': {}, 'p/b': {}, chart: {} } })
  const { notes } = await initIn(checkoutOf([two('1.0.0'), config, start]))
  expect(notes).toContainEqual(expect.stringMatching(/also releases chart, which the workspace does not have/))
})

test('a replay lists the releases that did not happen, and leaves out packages that did not exist yet', async () => {
  const late = files({ 'p/c/package.json': JSON.stringify(member('c', '1.0.0')) })
  const dir = checkoutOf([two('1.0.0', B_NEEDS_A), start, touch('fix: x', 'a'), tag('a@1.0.1'), late])
  const { releases, extra } = await replayIn(dir, { packages: 'auto', last: 1 })
  expect(releases).toMatchObject([{ tag: 'a@1.0.1', matches: true }])
  expect(extra).toMatchObject([{ package: 'b', ours: '1.0.1' }])
})
