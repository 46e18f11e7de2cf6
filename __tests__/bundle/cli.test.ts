import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { OPTIONS } from '../../src/core/options/table.js'
import { parseArguments } from '../../src/entries/cli/arguments.js'
import { painterFor } from '../../src/entries/cli/colour.js'
import { tag } from '../support/cases.js'
import { cli } from '../support/processes.js'
import { git, Remote, scratch, writeFiles } from '../support/repository.js'

const due = [
  { commit: 'start', files: { VERSION: '1.2.3' } },
  tag('v1.2.3'),
  { commit: 'feat: search ##[error]', files: { 'api/a': '' } },
]
const { version: own } = JSON.parse(readFileSync('package.json', 'utf8'))
let shared
beforeAll(() => void (shared = new Remote(due).checkout()))

test.each([
  [[], '1.3.0'],
  [['current'], '1.2.3'],
  [['--format', 'v{major}', '--bump=major'], 'v2'],
  [['--field', 'previous-tag'], 'v1.2.3'],
  [['--field', 'next_version_minor'], '3'],
  [['--paths', 'api', '--paths', '!api/a'], '1.2.3'],
  [['--version', '2.0.0-SNAPSHOT'], '2.0.0'],
  [['--version', '2.0.0-SNAPSHOT', '--no-release-version-cut-snapshot'], '2.0.0-SNAPSHOT'],
  [['--release-version-cut-snapshot', 'false', '--version=2.0.0-SNAPSHOT'], '2.0.0-SNAPSHOT'],
  [['--dry-run', 'current'], '1.2.3'],
  [['--packages', '{api: {paths: api}, web: {paths: VERSION}}'], 'api 0.1.0\nweb 0.1.0'],
  [['-V'], own],
  [['--version'], own],
])('%j prints %j and nothing else', async (args, printed) => {
  expect(await cli(shared, args)).toEqual({ code: 0, stdout: `${printed}\n`, stderr: '' })
})

test('--json has every output, and explain --json the plan', async () => {
  const [outputs, plan] = await Promise.all([cli(shared, ['--json']), cli(shared, ['explain', '--json'])])
  expect(JSON.parse(outputs.stdout)).toMatchObject({
    version: '1.3.0',
    changed: 'true',
    CURRENT_VERSION: '1.2.3',
    matrix: [],
    notes: expect.stringMatching(/search/),
  })
  expect(JSON.parse(plan.stdout).packages[0].commits[0].subject).toBe('feat: search ##[error]')
  expect(plan.stdout).not.toContain('##[')
})

test('explain gives the base, the deciding commit and the branch', async () => {
  expect((await cli(shared, ['explain'])).stdout).toMatch(
    /^1\.3\.0 is due[^]*base is v1\.2\.3[^]*"feat: search[^]*default branch/,
  )
})

test('--help --all names every option', async () => {
  const { stdout, code } = await cli(scratch(), ['--help', '--all'])
  expect([code, [...OPTIONS.keys()].filter((name) => !stdout.includes(`  --${name}`))]).toEqual([0, []])
})

test.each([
  [['--help'], '[command]'],
  [['help'], '[command]'],
  [['help', 'init'], 'init'],
  [['explain', '-h'], 'explain'],
  [['--help', 'release'], 'release'],
  [['current', '--help', '--wrong'], 'current'],
  [['replay', '--help'], 'replay'],
])('%j is a short page, whose examples work', async (args, command) => {
  const { stdout, code } = await cli(scratch(), args)
  const lines = stdout.split('\n')
  expect([code, lines[0]]).toEqual([0, `Usage: tagwright ${command} [options]`])
  expect(lines.length).toBeLessThan(60)
  const examples = [...stdout.matchAll(/^ {2}tagwright(.*?) +# /gm)].map(([, words]) => words.match(/[^ ']+/g) ?? [])
  expect(examples.length).toBeGreaterThan(2)
  for (const words of examples) expect(() => parseArguments(words)).not.toThrow()
})

test('current describes the current version, and takes a format only as a flag', async () => {
  const dir = writeFiles(new Remote(due).checkout(), { 'tagwright.yml': "format: 'next-{version}'" })
  const printed = async (...args) => (await cli(dir, ['current', ...args])).stdout.trim()
  expect(await printed()).toBe('1.2.3')
  expect(await printed('--field', 'minor')).toBe('2')
  expect(await printed('--format', '{prefix}{major}.{minor}')).toBe('v1.2')
  expect(JSON.parse(await printed('--json'))).toMatchObject({ version: '1.2.3', tag: 'v1.2.3', NEXT_VERSION: '1.3.0' })
})

test('--field takes a name that the config file extracts, and a wrong one stops a release', async () => {
  const remote = new Remote(due)
  const config =
    "data-extract: true\ndata-extract-name: OLD\ndata-extract-paths: VERSION\ndata-extract-patterns: '/(.+)/'"
  const dir = writeFiles(remote.checkout(), { 'tagwright.yml': config })
  expect(await cli(dir, ['release', '--field', 'OLDD'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no output "OLDD"/),
  })
  expect(remote.tags()).toEqual(['v1.2.3'])
  expect(await cli(dir, ['release', '--field', 'OLD'])).toMatchObject({ code: 0, stdout: '1.2.3\n' })
})

test('a dry run says what it would do, and explain is no dry run', async () => {
  const { stderr } = await cli(shared, ['release', '--dry-run'])
  expect(stderr).toMatch(/This is a dry run.*\n {2}would push the tag v1\.3\.0\n$/)
  const { stdout } = await cli(shared, ['explain', '--create-tag'])
  expect(stdout).toMatch(/A release with these options:\n {2}would push the tag v1\.3\.0\n$/)
})

test('the explanation says when a branch rule overrides a flag', async () => {
  const dir = writeFiles(new Remote(due).checkout(), { 'tagwright.yml': 'branches: [{match: main, bump: patch}]' })
  const overriding = 'The branch rule "main" sets bump, which overrides --bump.'
  expect((await cli(dir, ['explain', '--bump', 'major'])).stdout).toContain(overriding)
  expect((await cli(dir, ['explain', '--bump', 'patch'])).stdout).not.toContain('overrides')
})

test('release and explain give the same reason for a branch', async () => {
  const dir = new Remote([...due, { branch: 'topic' }, 'fix: a']).checkout()
  const [explained, released] = [(await cli(dir, ['explain'])).stdout, (await cli(dir, ['release'])).stderr]
  const reasonIn = (text) => /Branch "topic" does not release.*/.exec(text)[0]
  expect(reasonIn(explained)).toBe(reasonIn(released))
})

test('a warning is printed once', async () => {
  const dir = new Remote(due).checkout()
  git(dir, '-c user.name=Dev -c user.email=dev@example.com commit -q --allow-empty -m unpushed')
  expect((await cli(dir, ['release'])).stderr.match(/Push it first/g)).toHaveLength(1)
})

test.each([
  ['a terminal', { isTTY: true }, {}, true],
  ['a pipe', {}, {}, false],
  ['NO_COLOR', { isTTY: true }, { NO_COLOR: '1', FORCE_COLOR: '1' }, false],
  ['an empty NO_COLOR', { isTTY: true }, { NO_COLOR: '' }, true],
  ['a dumb terminal', { isTTY: true }, { TERM: 'dumb' }, false],
  ['FORCE_COLOR', {}, { FORCE_COLOR: '1' }, true],
])('colour with %s', (_, stream, env, isColoured) => {
  const painted = painterFor(stream, env)('message', 'error: no')
  expect(painted).toBe(isColoured ? '\x1b[31merror:\x1b[39m no' : 'error: no')
})

test('colour changes no word, and never touches an answer that a script reads', async () => {
  const forced = (...args) => cli(shared, args, { FORCE_COLOR: '1' })
  const [plain, coloured] = [await cli(shared, ['explain']), await forced('explain')]
  expect(coloured.stdout).toContain('\x1b[33mminor')
  expect(stripVTControlCharacters(coloured.stdout)).toBe(plain.stdout)
  expect((await forced()).stdout).toBe('1.3.0\n')
  expect((await forced('replay', '--json')).stdout).not.toContain('\x1b')
})

test.each([
  [['relase'], 2, /Did you mean "release"/],
  [['publish'], 2, /The commands are init, explain, release, current, replay, help/],
  [['release', '2.0.0'], 2, /Did you mean --release-as 2\.0\.0\?\nFor examples, run: tagwright help release/],
  [['release', 'minor'], 2, /Did you mean --bump minor/],
  [['--bump', 'mnior'], 2, /Did you mean "minor"/],
  [['--field', 'tga'], 2, /Did you mean "tag"/],
  [['--all'], 2, /only --help takes this/],
  [['--tag-prefx', 'a'], 2, /--tag-prefx: .*Did you mean --tag-prefix\?/],
  [['release', 'dry-run'], 2, /Did you mean --dry-run\?/],
  [['-x'], 2, /no such option/],
  [['--bump'], 2, /a value is expected/],
  [['--bump', 'huge'], 2, /--bump: "huge"/],
  [['current', 'explain'], 2, /belongs to no option/],
  [['release', '--field', 'verson'], 2, /Did you mean "version"/],
  [['--json', '--field', 'tag'], 2, /not both/],
  [['--release-as', '1.0.0'], 1, /version-not-above-base/],
  [['--ref', 'nowhere'], 1, /unknown-ref/],
])('%j exits with %d', async (args, code, message) => {
  const result = await cli(shared, args)
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) })
  expect(result.stderr).not.toMatch(/\n\s+at /)
})

test('only release writes, and it implies the tag', async () => {
  const remote = new Remote(due)
  const dir = writeFiles(remote.checkout({ mode: 'shallow' }), { 'tagwright.yml': 'write-files: VERSION' })
  for (const args of [['--create-tag'], ['current'], ['explain', '--commit', 'branch'], ['release', '--dry-run']])
    expect((await cli(dir, args)).code).toBe(0)
  expect([remote.tags(), git(dir, 'diff')]).toEqual([['v1.2.3'], ''])

  expect(await cli(dir, ['release', '--run', 'echo noise'])).toMatchObject({
    code: 0,
    stdout: '1.3.0\n',
    stderr: expect.stringMatching(/noise[^]*pushed the tag v1\.3\.0/),
  })
  expect([remote.tags('main'), readFileSync(join(dir, 'VERSION'), 'utf8')]).toEqual([['v1.3.0'], '1.3.0'])
})

;(process.platform === 'win32' ? test.skip : test)(
  'a killed release leaves the remote alone, and a re-run in the same folder finishes it',
  async () => {
    const remote = new Remote([{ commit: 'feat: start', files: { VERSION: '1.2.3-SNAPSHOT' } }])
    const [dir, refs] = [remote.checkout(), remote.git('show-ref')]
    const args =
      'release --version-file auto --bump minor --write-files auto --changelog-file NEWS.md --commit branch --commit-next'.split(
        ' ',
      )
    expect((await cli(dir, [...args, '--run', 'kill -9 $PPID'])).code).toBe(null)
    expect(remote.git('show-ref')).toBe(refs)

    expect((await cli(dir, args)).stdout).toBe('1.3.0\n')
    expect([
      remote.git('show v1.3.0:VERSION'),
      remote.git('show main:VERSION'),
      remote.git('show main:NEWS.md').match(/^## /gm).length,
    ]).toEqual(['1.3.0', '1.3.1-SNAPSHOT', 1])
    expect(git(dir, 'status --porcelain')).toBe('')
  },
)
