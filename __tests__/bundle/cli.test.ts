import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { OPTIONS } from '../../src/core/options/table.js'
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

test('--help names every option', async () => {
  const { stdout, code } = await cli(scratch(), ['--help'])
  expect([code, [...OPTIONS.keys()].filter((name) => !stdout.includes(`  --${name}`))]).toEqual([0, []])
})

test.each([
  [['relase'], 2, /Did you mean "release"/],
  [['--tag-prefx', 'a'], 2, /--tag-prefx: .*Did you mean "tag-prefix"/],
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
    stderr: expect.stringMatching(/noise[^]*create the tag v1\.3\.0/),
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
