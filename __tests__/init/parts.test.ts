import { parse } from 'yaml'
import { activeTools, startedByTags } from '../../src/core/init/active-tools.js'
import { linePatternOf } from '../../src/core/init/branch-rules.js'
import { configText } from '../../src/core/init/config-text.js'
import { configData } from '../../src/core/init/tools/config-data.js'
import { filtersFor } from '../../src/core/init/workflow.js'

test.each([
  ['1.x', '{major}.x'],
  ['v20.x', 'v{major}.x'],
  ['6.1.x', '{major}.{minor}.x'],
  ['3.12', '{major}.{minor}'],
  ['release/1.2', 'release/{major}.{minor}'],
  ['release-1.31', 'release-{major}.{minor}'],
  ['stable/5.1.x', 'stable/{major}.{minor}.x'],
  ['7.1-stable', '{major}.{minor}-stable'],
  ['support/v2', 'support/v{major}'],
  ['app-1.2', 'app-{major}.{minor}'],
  ['main', undefined],
  ['release/1.2.3', undefined],
  ['issue-123', undefined],
  ['feature/1.2', undefined],
  ['renovate/node-20.x', undefined],
])('the line pattern of the branch %s is %s', (branch, expected) => {
  expect(linePatternOf(branch, 'app')).toBe(expected)
})

test.each([
  ['main', ['main']],
  ['trunk', ['trunk']],
  ['release/*', ['release/*']],
  ['release/**', ['release/**']],
  ['{major}.x', ['[0-9]+.x']],
  ['release/{major}.{minor}', ['release/[0-9]+.[0-9]+']],
  ['c++', ['c\\+\\+']],
  ['{main,next}', ['main', 'next']],
  ['nex?', ['next']],
  ['/release\\/.+/', ['release/1.2']],
  ['/gone/', []],
])('the workflow’s filters for %s are %j', (pattern, expected) => {
  expect(filtersFor(pattern, ['main', 'next', 'c++', 'release/1.2'])).toEqual(expected)
})

const workflow = (text) => [{ path: '.github/workflows/a.yml', text }]

test.each([
  ['- run: npx semantic-release', ['semantic-release']],
  ['- run: npx semantic-release@24', ['semantic-release']],
  ['- uses: cycjimmy/semantic-release-action@v4', ['semantic-release']],
  ['- run: npm run ship', ['semantic-release']],
  ['- run: yarn ship', ['semantic-release']],
  ['- uses: googleapis/release-please-action@v4', ['release-please']],
  ['- uses: changesets/action@v1', ['changesets']],
  ['- run: pnpm changeset publish', ['changesets']],
  ['- run: npx lerna publish --yes', ['lerna']],
  ['- uses: release-plz/action@v0.5', ['release-plz']],
  ['- run: mvn -B release:prepare release:perform', ['the Maven release plugin']],
  ['- uses: acme/tagwright@v1', ['Tagwright']],
  ['- run: npm test', []],
  ['- run: npx lerna run build', []],
  ['- run: npx changeset status', []],
  ['- run: cargo build --release', []],
  ['- run: npm install @semantic-release/git', []],
  ['# - run: npx semantic-release', []],
  ['- name: Instead of semantic-release', []],
  ["  if: startsWith(github.head_ref, 'release-please')", []],
  ['- .release-it.json', []],
  ["paths: ['.release-it.json', .release-it.js]", []],
  ['- run: ./node_modules/.bin/release-it --config .release-it.json', ['release-it']],
])('%j starts %j', (step, expected) => {
  const scripts = { ship: 'semantic-release', test: 'jest', unused: 'release-it' }
  expect(activeTools(workflow(`steps:\n  ${step}\n`), scripts).map(({ tool }) => tool)).toEqual(expected)
})

test.each([
  ["on:\n  push:\n    tags: ['v*']", true],
  ['on:\n  release:\n    types: [published]', true],
  ['on: release', true],
  ['"on": [push, release]', true],
  ["on: { push: { tags: ['v*'] } }", true],
  ['on: push', false],
  ['on:\n  push:\n    branches: [main, release]', false],
  ["on:\n  push:\n    tags-ignore: ['**']", false],
])('%j waits for a tag: %s', (triggers, expected) => {
  const text = `name: Release\n${triggers}\njobs:\n  release:\n    runs-on: ubuntu-latest\n`
  expect(startedByTags(workflow(text))).toHaveLength(Number(expected))
})

const DATA = { branches: ['main'] }

test.each([
  ['.releaserc', '{"branches": ["main"]}', DATA],
  ['.releaserc', 'branches:\n  - main', DATA],
  ['.releaserc.json', '// ours\n{"branches": ["main"],}', DATA],
  ['release.config.js', "module.exports = { branches: ['main'] };\n", DATA],
  [
    'release.config.mjs',
    "/** @type {import('semantic-release').Options} */\nexport default {branches: ['main']}",
    DATA,
  ],
  ['release.config.ts', "const config: Options = { branches: ['main'] }\nexport default config", DATA],
  ['release.config.js', 'module.exports = { branches: [process.env.BRANCH] }', undefined],
  ['release.config.js', "module.exports = { ...require('./base') }", undefined],
  ['release.config.js', "module.exports = require('./base')", undefined],
  ['release.config.js', "const beta = { name: 'beta' }\nmodule.exports = makeConfig(beta)", undefined],
  ['.releaserc', '["main"]', undefined],
  ['.releaserc', '{"branches": [', undefined],
  ['.releaserc', '', undefined],
])('%s with %j is the data %j', (path, text, expected) => expect(configData({ path, text })).toEqual(expected))

test('the config reads back as it was meant, with each reason on one line above its entry', () => {
  const options = {
    'tag-prefix': '@acme/app@',
    'tag-pattern': "^it's-(\\d+)$",
    'initial-version': '1.0',
    'major-on-zero': false,
    branches: ['main', '{major}.x', { match: 'next', prerelease: '{branch|slug}' }],
  }
  const text = configText(Object.entries(options).map(([option, value]) => ({ option, value, reason: 'One\nbump: 2' })))
  expect(parse(text)).toEqual(options)
  for (const name of Object.keys(options)) expect(text).toContain(`# One bump: 2\n${name}:`)
  expect(parse(configText([]))).toBeNull()
})
