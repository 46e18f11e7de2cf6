import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { aside, change, manifest, pyproject, releases } from '../doubts/scenes.js'
import { workflowErrors } from '../project/github-parser.js'
import { runJob } from '../project/job.js'
import { dated, initIn } from '../replay/commands.js'
import { tag } from '../support/cases.js'
import { engine, failure } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote, scratch, writeFiles } from '../support/repository.js'

const CONFIG = 'tagwright.yml'
const WORKFLOW = '.github/workflows/tagwright.yml'
const read = (dir, path) => readFileSync(join(dir, path), 'utf8')
const released = (files?) => [change('feat: start', files), tag('v1.0.0')]
const each = (message, ...names) => names.flatMap((name) => [message, tag(name)])
const onDays = (days) => Object.entries(days).flatMap(([day, name]) => [dated(day, 'fix: a'), tag(name)])
const line = (branch, ...steps) => [{ branch }, ...steps, { switch: 'main' }]
const pom = (version) => `<project><artifactId>app</artifactId><version>${version}</version></project>`
const NEWS = '# Changelog\n\n## 1.0.0\n\n- Start\n'
const A_PATTERN = { 'tag-pattern': expect.any(String) }
const NEW_LINES = expect.objectContaining({ match: 'main', 'default-bump': 'minor' })
const LINE = 'release/{major}.{minor}'
const pipeline = (step) => ({ '.github/workflows/old.yml': `on: push\njobs:\n  a:\n    steps:\n      - ${step}\n` })

// Each history ends with a fix on `main`, for which `due` is the tag. `on` are the branches of the workflow.
// prettier-ignore
test.each([
  ['no release yet', [], {}, { due: 'v0.1.0' }],
  ['the defaults fit', [...released(), ...releases('v1.0.1', 'nightly')], {}, { due: 'v1.0.2' }],
  ['a prefix', releases('v1.5', 'jq-1.8.1', 'jq-1.8.2'), { 'tag-prefix': 'jq-' }, { due: 'jq-1.8.3' }],
  ['underscores', releases('curl-8_21_0', 'curl-8_21_1'), A_PATTERN, { due: 'curl-8_21_2' }],
  ['a family that took over', releases('v0.16.1', 'app/v0.23.0'), { 'tag-prefix': 'app/v' }, { due: 'app/v0.23.1' }],
  ['a side family', releases('v1.0.0', 'sdk/v0.1.0', 'v1.0.1', 'sdk/v0.1.1'), {}, { due: 'v1.0.2', note: /sdk\/v0\.1\.1/ }],
  ['an old, higher numbering', releases('2021.2.1', 'v1.0.0', 'v1.0.1'), A_PATTERN, { due: 'v1.0.2' }],
  ['dates', onDays({ '2025-09-12': '2025.09.12', '2025-12-03': '2025.12.03' }), { scheme: 'calver', 'calver-format': 'YYYY.0M.0D' }, { due: '2026.12.20' }],
  ['one number', releases('v6', 'v7', 'v8'), { scheme: 'incremental' }, { due: 'v9' }],
  ['a channel on the branch it was made on', [...released(), ...line('next', 'feat: a', tag('v1.1.0-beta.1'))], { branches: ['main', { match: 'next', prerelease: 'beta' }] }, { due: 'v1.0.1', on: ['main', 'next'] }],
  ['a channel on the branch it is named for', [...released(), ...line('alpha', 'feat: a', tag('v1.1.0-alpha.1'))], { branches: ['main', { match: 'alpha', prerelease: 'alpha' }] }, { due: 'v1.0.1', on: ['main', 'alpha'] }],
  ['a long beta', releases('v1.0.0-beta.1', 'v1.0.0-beta.2', 'v1.0.0-beta.3'), { branches: [{ match: 'main', prerelease: 'beta' }] }, { due: 'v1.0.0-beta.4' }],
  ['lines as Rails names them', [...released(), ...line('1-0-stable', ...releases('v1.0.1')), 'feat: a', tag('v1.1.0')], { branches: ['main', '{major}-{minor}-stable'] }, { due: 'v1.1.1', on: ['main', '[0-9]+-[0-9]+-stable'] }],
  ['floating tags', [...released(), 'fix: a', tag('v1.0.1', 'v1')], { 'floating-tags': 'major' }, { due: 'v1.0.2' }],
  ['branches that never released', [...released(), ...line('next', 'feat: a'), ...line('1.x', 'fix: a')], {}, { due: 'v1.0.1' }],
  ['a maintenance line', [...released(), ...line('1.x', ...releases('v1.0.1')), 'feat!: a', tag('v2.0.0')], { branches: ['main', '{major}.x'] }, { due: 'v2.0.1', on: ['main', '[0-9]+.x'], note: /cherry-pick their commit into 1\.x,/ }],
  ['a branch for the last release', [...released(), ...line('release/1.0', ...releases('v1.0.1'))], expect.objectContaining({ branches: [NEW_LINES, LINE] }), { due: 'v1.1.0', on: ['main', 'release/[0-9]+.[0-9]+'] }],
  ['version files', released({ 'package.json': manifest('1.0.0'), 'pyproject.toml': pyproject('1.0.0') }), { 'write-files': ['package.json', 'pyproject.toml'], commit: 'branch' }, { due: 'v1.0.1' }],
  ['a gem', released({ 'kit.gemspec': 'require_relative "lib/kit/version"\nGem::Specification.new do |s|\n  s.name = "kit"\n  s.version = Kit::VERSION\nend\n', 'lib/kit/version.rb': 'module Kit\n  VERSION = "1.0.0"\nend\n' }), { 'write-files': 'lib/kit/version.rb', commit: 'branch' }, { due: 'v1.0.1' }],
  ['a placeholder', released({ 'package.json': manifest('0.0.0-development') }), {}, { due: 'v1.0.1' }],
  ['a manifest that was given up', released({ 'package.json': manifest('0.3.0') }), {}, { due: 'v1.0.1', note: /package\.json says 0\.3\.0/ }],
  ['a manifest and no tag', [change('start', { 'package.json': manifest('2.3.0') })], { 'initial-version': '2.3.0', 'write-files': 'package.json', commit: 'branch' }, { due: 'v2.3.0' }],
  ['a snapshot', released({ 'pom.xml': pom('1.1.0-SNAPSHOT') }), { 'version-file': 'pom.xml', 'write-files': 'pom.xml', 'commit-next': true, commit: 'branch' }, { due: 'v1.1.0', byHand: true }],
  ['a changelog', released({ 'HISTORY.md': NEWS }), { 'changelog-file': 'HISTORY.md', commit: 'branch' }, { due: 'v1.0.1' }],
  ['a changelog that was given up', released({ 'CHANGELOG.md': '## 0.1.0\n\nSee the releases.\n' }), {}, { due: 'v1.0.1' }],
  ['releases tagged beside the branch', ['start', ...['v1.0.0', 'v1.0.1', 'v1.0.2'].flatMap(aside)], { base: 'any' }, { due: 'v1.0.3' }],
  ['breaking changes on 0.x', each('feat!: a', 'v0.1.0', 'v0.2.0'), { 'major-on-zero': false }, { due: 'v0.2.1' }],
  ['plain messages and minor releases', each('Add a thing', 'v1.0.0', 'v1.1.0', 'v1.2.0', 'v1.3.0'), { 'default-bump': 'minor' }, { due: 'v1.3.1' }],
  ['one minor release is no habit', each('Add a thing', 'v1.0.0', 'v1.0.1', 'v1.0.2', 'v1.1.0'), {}, { due: 'v1.1.1' }],
  ['two numbers', releases('v10.44', 'v10.45', 'v10.46', 'v10.47'), { ...A_PATTERN, bump: 'minor' }, { due: 'v10.48' }],
  ['two numbers, tagged beside the branch', [...releases('V_9_6_P1'), ...['V_9_7_P1', 'V_9_8_P1', 'V_9_9_P1'].flatMap((name) => ['fix: a', ...aside(name)])], { ...A_PATTERN, base: 'any', bump: 'minor' }, { due: 'V_9_10_P1' }],
  ['a short year', onDays({ '2025-03-10': '25.3.1', '2025-06-10': '25.6.1', '2025-06-20': '25.6.2', '2025-11-10': '25.11.1' }), { scheme: 'calver', 'calver-format': 'YY.MM.N' }, { due: '26.12.1' }],
  ['features as patches on a line', [...released(), ...line('release/1.0', 'feat: a', tag('v1.0.1')), 'feat: b', tag('v1.1.0')], { branches: ['main', { match: LINE, bump: 'patch' }] }, { due: 'v1.1.1', on: ['main', 'release/[0-9]+.[0-9]+'] }],
  ['semantic-release', [change('feat: start', { 'package.json': JSON.stringify({ version: '1.0.0', release: { branches: ['main', { name: 'beta', prerelease: true }], tagFormat: 'api@${version}' } }), ...pipeline('run: npx semantic-release') }), tag('api@1.0.0'), ...line('beta')], expect.objectContaining({ 'tag-prefix': 'api@', 'default-bump': 'none', branches: ['main', { match: 'beta', prerelease: 'beta' }] }), { due: 'api@1.0.1', on: ['main', 'beta'], note: /publishing to npm/ }],
  ['semantic-release with no config', released(pipeline('run: npx semantic-release')), { 'default-bump': 'none' }, { due: 'v1.0.1', note: /still switched on: semantic-release, in \.github\/workflows\/old\.yml/ }],
  ['a script for a config, which is not run', released({ 'release.config.cjs': "require('fs').writeFileSync(`${__dirname}/ran`, '')" }), { 'default-bump': 'none' }, { due: 'v1.0.1', note: /release\.config\.cjs is not plain data/ }],
  ['release-please', released({ 'release-please-config.json': '{"packages": {".": {"changelog-path": "NEWS.md", "extra-files": ["a"]}}}', 'NEWS.md': NEWS }), { 'default-bump': 'none', 'changelog-file': 'NEWS.md', commit: 'pull-request' }, { due: 'v1.0.1', note: /extra-files/ }],
  ['release-please as an app', released({ '.github/release-please.yml': 'handleGHRelease: true' }), { 'default-bump': 'none', commit: 'pull-request' }, { due: 'v1.0.1', note: /still switched on: release-please, in \.github\/release-please\.yml/ }],
  ['the keys of that app', released({ '.github/release-please.yml': 'handleGHRelease: true\nextraFiles: [a]' }), expect.anything(), { due: 'v1.0.1', note: /^From release-please's \.github\/release-please\.yml, these are not carried over: extraFiles\. / }],
  ['changesets', released({ '.changeset/config.json': '{"baseBranch": "main"}', 'package.json': manifest('1.0.0') }), { 'write-files': 'package.json', commit: 'pull-request' }, { due: 'v1.0.1', note: /changeset files/ }],
  ['lerna, which has released an update of a dependency', [...released({ 'lerna.json': '{}' }), ...each('chore(deps): update a', 'v1.0.1')], { 'bump-rules': { 'chore(deps)': 'patch' } }, { due: 'v1.0.2' }],
  ['lerna', [change('start', { 'lerna.json': '{"tagVersionPrefix": "", "message": "Publish %v"}', 'package.json': manifest('1.0.0') }), tag('1.0.0')], expect.objectContaining({ 'commit-message': 'Publish {version}', commit: 'branch' }), { due: '1.0.1', note: /lerna/ }],
])('%s', async (_, steps, expected, { due, on = ['main'], note = /OWNER/, byHand = false }) => {
  const dir = new Remote([...steps, 'fix: new']).checkout()
  const setUp = await initIn(dir)
  const [config, workflow] = [read(dir, CONFIG), read(dir, WORKFLOW)]
  expect(git(dir, 'status --porcelain -uall')).toBe(`?? ${WORKFLOW}\n?? ${CONFIG}`)
  expect(parse(config) ?? {}).toEqual(expected)
  expect(config).not.toMatch(/^(?!# ).*\n[a-z]/m)
  expect(setUp).toMatchObject({ due: [{ tag: due, isDue: true }], warnings: [] })
  expect(setUp.notes).toContainEqual(expect.stringMatching(note))

  expect(await workflowErrors(workflow)).toEqual([])
  expect(parse(workflow).on.push.branches).toEqual(on)
  expect(workflow.includes("dry-run: ${{ github.event_name != 'workflow_dispatch' }}")).toBe(byHand)
  // No doubt is left, and a run agrees with what init said.
  expect(await engine(dir, { strict: true }, { mode: 'read' })).toMatchObject({ tag: due, warnings: [] })
})

describe('another file that the last release changed', () => {
  const setUpWith = async (path, text, manifests: object = { 'package.json': manifest('1.0.0') }) => {
    const at = (version) => ({ [path]: `${text.replaceAll('VERSION', version)}${version === '1.0.0' ? '\n' : ''}` })
    const steps = [change('start', at('0.9.0')), ...released({ ...manifests, ...at('1.0.0') }), 'fix: a']
    const dir = new Remote(steps).checkout()
    const { notes } = await initIn(dir)
    return { dir, note: notes.find((note) => note.includes(path)), config: read(dir, CONFIG) }
  }

  test.each([
    '//! A crate.\n#![doc(html_root_url = "https://docs.rs/itoa/VERSION")]\n',
    "\tlet jar = 'app-VERSION.jar'\r\nlet other = 'lib-2.0.0.jar'\r\n",
    '// version VERSION a/\n',
    'name\n  VERSION\n',
    'App vVERSION\n\n<version>VERSION</version>\n',
  ])('gets the next version in just that place of %j', async (text) => {
    const { dir, note } = await setUpWith('src/lib.rs', text)
    await engine(dir, {})
    expect([note, read(dir, 'src/lib.rs')]).toEqual([undefined, `${text.replaceAll('VERSION', '1.0.1')}\n`])
  })

  test('keeps the version of a dependency that is added later in the same form', async () => {
    const snippet = (name, version) => `<artifactId>${name}</artifactId>\n    <version>${version}</version>\n`
    const { dir } = await setUpWith('README.md', snippet('app', 'VERSION'))
    writeFiles(dir, { 'README.md': snippet('app', '1.0.0') + snippet('junit', '4.13.2') })
    await engine(dir, {})
    expect(read(dir, 'README.md')).toBe(snippet('app', '1.0.1') + snippet('junit', '4.13.2'))
  })

  test('may be the README', async () => {
    const { dir } = await setUpWith('README.md', 'Install app@VERSION.')
    await engine(dir, {})
    expect(read(dir, 'README.md')).toBe('Install app@1.0.1.\n')
  })

  test.each([
    ['it has the version all over', 'a = VERSION\n'.repeat(6), undefined],
    ['another line looks the same', 'v = VERSION\nv = 3.0.0\n', undefined],
    ['no manifest is written', 'v = VERSION\n', {}],
    ['it would get the next snapshot', 'v = VERSION\n', { 'pom.xml': pom('1.1.0-SNAPSHOT') }],
  ])('is only named if %s', async (_, text, manifests) => {
    const { note, config } = await setUpWith('src/lib.rs', text, manifests)
    expect(note).toMatch(/add it to write-files/)
    expect(config).not.toContain('src/lib.rs')
  })

  test.each([
    ['the number was there before', 'deps.json', '{ "slash": "1.0.0" }'],
    ['it is prose, and the place is unclear', 'README.md', 'New in VERSION:\nNew in 0.5.0:\n'],
    ['it is a lock file', 'package-lock.json', '{ "slash": "VERSION" }'],
  ])('is passed over if %s', async (_, path, text) => {
    const { note, config } = await setUpWith(path, text, {})
    expect([note, config.includes(path)]).toEqual([undefined, false])
  })
})

test('a development version ahead of the commits comes with the footer that releases it', async () => {
  const remote = new Remote([...released(), change('fix: a', { 'pyproject.toml': pyproject('1.3.0.dev') })])
  const dir = remote.checkout()
  const footer = /"(Release-As: .+?)"/.exec((await initIn(dir)).notes.join())[1]
  const lowering = await engine(dir, { 'write-files': 'auto', commit: 'branch', 'create-tag': true, 'dry-run': true })
  expect(lowering.warnings).toEqual([
    expect.stringMatching(/^1\.0\.1 is below the 1\.3\.0\.dev .*"Release-As: 1\.3\.0"/),
  ])
  git(dir, ['commit', '--allow-empty', '-m', `ci: release with Tagwright\n\n${footer}`])
  expect(await engine(dir, {}, { mode: 'read' })).toMatchObject({ version: '1.3.0', warnings: [] })
})

test('a flag that the kept config lacks is said not to be saved', async () => {
  const dir = new Remote(released()).checkout()
  const unsaved = async (flags) => (await initIn(dir, flags)).notes.filter((note) => note.includes('not saved'))
  expect(await unsaved({ 'tag-prefix': 'v' })).toEqual([])
  expect(await unsaved({ 'tag-prefix': 'v', commit: 'pull-request' })).toEqual([expect.stringMatching(/^--commit was/)])
})

test('a second run still asks for OWNER, until it is replaced', async () => {
  const dir = new Remote(released()).checkout()
  await initIn(dir)
  expect((await initIn(dir)).notes).toEqual([expect.stringMatching(/replace OWNER/)])
  writeFiles(dir, { [WORKFLOW]: read(dir, WORKFLOW).replace('OWNER/', 'acme/') })
  expect((await initIn(dir)).notes).toEqual([])
})

describe('after release-please', () => {
  const config = { 'release-please-config.json': '{"packages": {".": {}}}' }
  const remote = new Remote([...released({ ...config, 'package.json': manifest('1.0.0'), 'CHANGELOG.md': NEWS })])
  const withSnapshot = new Remote(released({ ...config, 'pom.xml': pom('1.1.0-SNAPSHOT') }))
  const ALLOW = expect.stringContaining('"Allow GitHub Actions to create and approve pull requests"')
  const written = async (from, flags = {}) => {
    const { files, ...setUp } = await initIn(from.checkout(), { ...flags, 'dry-run': true })
    return { ...setUp, text: files[0].text, config: parse(files[0].text), workflow: parse(files[1].text) }
  }

  test('releases wait in a pull request', async () => {
    const { text, config, workflow, notes, publishes } = await written(remote)
    expect(text).toMatch(/^# As with release-please, .*\ncommit: pull-request$/m)
    expect(config).toMatchObject({ 'write-files': 'package.json', 'changelog-file': 'CHANGELOG.md' })
    expect(workflow.permissions).toEqual({ contents: 'write', 'pull-requests': 'write' })
    expect(workflow.concurrency).toEqual({ group: 'tagwright-${{ github.ref }}', 'cancel-in-progress': false })
    expect(notes).toContainEqual(ALLOW)
    expect(notes.join()).not.toMatch(/not carried over/)
    expect(publishes.join(' ')).toMatch(/Merging that publishes.*changes package\.json, CHANGELOG\.md/)
  })

  test('unless a flag says otherwise', async () => {
    const { config, workflow, notes } = await written(remote, { commit: 'branch' })
    expect([config.commit, workflow.permissions]).toEqual(['branch', { contents: 'write' }])
    expect(notes).not.toContainEqual(ALLOW)
  })

  test('or the next snapshot has to be committed', async () => {
    const { config, notes } = await written(withSnapshot)
    expect(config).toMatchObject({ commit: 'branch', 'commit-next': true })
    expect(notes).toContainEqual(expect.stringMatching(/--commit pull-request/))
    expect((await written(withSnapshot, { commit: 'pull-request' })).config).toEqual({
      commit: 'pull-request',
      'default-bump': 'none',
      'write-files': 'pom.xml',
    })
  })
})

test('where develop is the default branch, only main publishes', async () => {
  const steps = ['start', { branch: 'develop' }, 'feat: a', { switch: 'main' }, { merge: 'develop' }, tag('v1.0.0')]
  const remote = new Remote([...steps, { switch: 'develop' }, 'fix: b'])
  remote.git('symbolic-ref HEAD refs/heads/develop')
  const dir = scratch()
  git(dir, ['clone', '-q', remote.url, '.'])
  expect(await initIn(dir)).toMatchObject({ branch: 'main', due: [{ tag: 'v1.0.0', isDue: false }] })
  expect(parse(read(dir, WORKFLOW)).on.push.branches).toEqual(['main'])
})

describe('in one repository', () => {
  const files = { 'package.json': manifest('1.0.1'), 'CHANGELOG.md': NEWS }
  const steps = [change('start', files), ...releases('jq-1.0.0', 'jq-1.0.1'), 'feat: search']
  const remote = new Remote(steps)
  const states = (setUp) => setUp.files.map(({ path, state }) => `${state} ${path}`)
  let planned
  beforeAll(async () => void (planned = await initIn(remote.checkout(), { 'dry-run': true })))

  test('a dry run gives the files that a real one writes, and the score', async () => {
    const dir = remote.checkout()
    expect(states(await initIn(dir, { 'dry-run': true }))).toEqual([`printed ${CONFIG}`, `printed ${WORKFLOW}`])
    expect(git(dir, 'status --porcelain')).toBe('')
    const refs = remote.git('for-each-ref')
    expect((await initIn(dir)).replay).toMatchObject({ matched: 1, total: 2 })
    expect([read(dir, CONFIG), read(dir, WORKFLOW)]).toEqual(planned.files.map(({ text }) => text))
    expect(remote.git('for-each-ref')).toBe(refs)
    expect(states(await initIn(dir))).toEqual([`kept ${CONFIG}`, `kept ${WORKFLOW}`])
  })

  test('a shallow clone gives the same', async () => {
    expect(await initIn(remote.checkout({ mode: 'shallow' }), { 'dry-run': true })).toEqual(planned)
  })

  test.each([CONFIG, '.github/tagwright.yml'])('%s is kept, and the workflow fits it', async (path) => {
    const own = '# Mine\ntag-prefix: jq-\nbranches: [main, stable/*]\n'
    const dir = writeFiles(remote.checkout(), { [path]: own })
    expect(states(await initIn(dir))).toEqual([`kept ${path}`, `written ${WORKFLOW}`])
    expect(read(dir, path)).toBe(own)
    expect(git(dir, 'status --porcelain -uall').split('\n')).toHaveLength(2)
    expect(parse(read(dir, WORKFLOW)).on.push.branches).toEqual(['main', 'stable/*'])
  })

  test.each(['# Mine\n', ''])('a workflow that holds %j is kept', async (own) => {
    const dir = writeFiles(remote.checkout(), { [WORKFLOW]: own })
    expect(states(await initIn(dir))).toEqual([`written ${CONFIG}`, `kept ${WORKFLOW}`])
    expect(read(dir, WORKFLOW)).toBe(own)
  })

  test('flags go into the config and outrank what is found, but a token does not', async () => {
    const flags = { 'tag-prefix': 'api-v', commit: 'tag', 'major-on-zero': 'false', 'bump-rules': '{docs: patch}' }
    const { files: written, due } = await initIn(remote.checkout(), {
      ...flags,
      token: 'not-for-a-file',
      'dry-run': true,
    })
    expect(parse(written[0].text)).toMatchObject({ ...flags, 'major-on-zero': false, 'bump-rules': { docs: 'patch' } })
    expect(written.map(({ text }) => text).join()).not.toMatch(/not-for-a-file|dry-run/)
    expect(due[0].tag).toMatch(/^api-v/)
  })

  test('a flag with a mistake writes nothing', async () => {
    const dir = remote.checkout()
    expect((await failure(initIn(dir, { scheme: 'roman' }))).message).toMatch(/scheme/)
    expect(git(dir, 'status --porcelain')).toBe('')
  })

  test('the workflow releases with the config', async () => {
    const written = Object.fromEntries(planned.files.map(({ path, text }) => [path, text]))
    const pushed = new Remote([...steps, change('ci: add Tagwright', written)])
    const github = await fakeFor(pushed)
    const { log } = await runJob(written[WORKFLOW], pushed, github)
    expect(log).not.toContain('::warning')
    expect(github.releases).toMatchObject([{ tag_name: 'jq-1.1.0', draft: false }])
    expect(pushed.tags('main')).toEqual(['jq-1.1.0'])
    expect(pushed.git('show main:package.json')).toBe(manifest('1.1.0'))
    expect(pushed.git('show main:CHANGELOG.md')).toMatch(/1\.1\.0[^]*search[^]*## 1\.0\.0/)
  })
})

test('no repository, and no commit, are clear errors', async () => {
  const dir = scratch()
  expect((await failure(initIn(dir))).code).toBe('needs-checkout')
  git(dir, 'init -q')
  expect((await failure(initIn(dir))).code).toBe('no-commits')
  expect(git(dir, 'status --porcelain')).toBe('')
})

test('it names the other files that the last release put its version into', async () => {
  const bump = change('chore(release): 1.0.1', { 'install.sh': 'VERSION=1.0.1\n' })
  const steps = [...released({ 'install.sh': 'VERSION=1.0.0\n' }), 'fix: a', bump, tag('v1.0.1')]
  expect((await initIn(new Remote(steps).checkout())).notes).toContainEqual(expect.stringMatching(/into install\.sh/))
})

test('a kept config that needs a flag to be complete does not fail the run', async () => {
  const dir = writeFiles(new Remote(released()).checkout(), { [CONFIG]: 'release-assets: app.zip' })
  const { notes } = await initIn(dir, { 'create-release': true })
  expect(notes).toContainEqual(expect.stringMatching(/^--create-release was not saved/))
})
