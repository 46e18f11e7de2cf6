import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tag } from '../support/cases.js'
import { action, BUNDLE, cli, runNode } from '../support/processes.js'
import { git, Remote, scratch } from '../support/repository.js'

// prettier-ignore
const remote = new Remote(['start', tag('jq-0.1.0'), 'fix: a', tag('jq-0.2.0'), 'feat: b', tag('jq-0.3.0'), 'fix: c'])
const dir = remote.checkout()
const READ = ['--tag-prefix', 'jq-']

test('a doubt is on stderr and in the plan, and fails a release or a strict run', async () => {
  const advice = expect.stringMatching(/jq-0\.3\.0[^]*`tag-prefix: jq-`/)
  expect(await cli(dir)).toEqual({ code: 0, stdout: '0.1.0\n', stderr: advice })
  const [{ doubts }] = JSON.parse((await cli(dir, ['explain', '--json'])).stdout).packages
  expect(doubts[0].settledBy[0]).toEqual({ 'tag-prefix': 'jq-' })
  for (const args of [['release'], ['--strict']]) {
    expect(await cli(dir, args)).toEqual({ code: 1, stdout: '', stderr: advice })
  }
  expect(remote.tags('main')).toEqual([])
})

test('in the Action it is one annotation, and in the summary', async () => {
  const { code, log, summary } = await action(dir, {}, { env: { GITHUB_REF: 'refs/heads/main' } })
  expect([code, log.match(/^::warning.*/gm)]).toEqual([0, [expect.stringContaining('tag-prefix: jq-')]])
  expect(summary).toContain('tag-prefix: jq-')
})

test('replay prints a row for each release and the score, and succeeds whatever that is', async () => {
  const { code, stdout, stderr } = await cli(dir, ['replay', ...READ, '--last', '2'])
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout.replace(/ +/g, ' ').split('\n')).toEqual([
    ' Date Released Tagwright Why',
    '✓ 2026-01-01 jq-0.3.0 0.3.0',
    '✗ 2026-01-01 jq-0.2.0 0.1.1 No commit since jq-0.1.0 calls for more than a patch.',
    '',
    expect.stringContaining('start a message with "feat:" to raise the minor'),
    'Tagwright gives the same version for 1 of 2 releases (50%).',
    '',
  ])
})

test('replay --json and the library give the same data', async () => {
  const script = `
    import { replay } from '${pathToFileURL(join(BUNDLE, 'library.mjs'))}'
    const { code } = await replay({ last: 'many' }).catch((caught) => caught)
    console.log(JSON.stringify([await replay({ 'tag-prefix': 'jq-', last: 2 }), code]))`
  const library = await runNode(['--input-type=module', '-e', script], { cwd: dir })
  const data = JSON.parse((await cli(dir, ['replay', ...READ, '--last=2', '--json'])).stdout)
  expect(data).toMatchObject({ matched: 1, total: 2, releases: [{ tag: 'jq-0.3.0' }, { ours: '0.1.1' }] })
  expect([JSON.parse(library.stdout), library.stderr]).toEqual([[data, 'invalid-options'], ''])
})

test.each(['replay --last many', 'init --last 2', 'replay --field version'])('%s is a mistake', async (line) => {
  const args = line.split(' ')
  expect(await cli(dir, args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(args[1]) })
})

test('init --dry-run prints both files, and --json the findings', async () => {
  const { stdout } = await cli(dir, ['init', '--dry-run'])
  expect(stdout).toMatch(/tagwright\.yml[^]*tag-prefix: jq-[^]*workflows\/tagwright\.yml[^]*create-release: true/)
  const data = JSON.parse((await cli(dir, ['init', '--dry-run', '--json'])).stdout)
  expect(data).toMatchObject({ files: [{ state: 'printed' }, { state: 'printed' }], due: [{ tag: 'jq-0.3.1' }] })
  expect(git(dir, 'status --porcelain')).toBe('')
})

test('init ends with the score and the due version, and leaves no doubt', async () => {
  const own = remote.checkout()
  const ending = expect.stringMatching(/2 of 3 releases.*\nDue on main: jq-0\.3\.1\n$/)
  expect(await cli(own, ['init'])).toEqual({ code: 0, stdout: ending, stderr: '' })
  expect(await cli(own, ['--strict'])).toEqual({ code: 0, stdout: '0.3.1\n', stderr: '' })
})

test('init outside a repository fails', async () => {
  expect(await cli(scratch(), ['init'])).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/repository/) })
})
