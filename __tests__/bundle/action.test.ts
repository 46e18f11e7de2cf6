import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { tag } from '../support/cases.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { action } from '../support/processes.js'
import { Remote, scratch, writeFiles } from '../support/repository.js'

const due = ['start', tag('v1.2.3'), 'docs: words', 'feat(ui): search']

test('every declared output is set, and the log, the summary and the plan say why', async () => {
  const remote = new Remote(due)
  const { code, outputs, variables, summary, log, temp } = await action(remote.checkout(), {
    'create-tag': true,
    'floating-tags': 'major',
  })
  expect(code).toBe(0)
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(parse(readFileSync('action.yml', 'utf8')).outputs).sort())
  expect(outputs).toMatchObject({ version: '1.3.0', released: 'true', 'tag-created': 'true' })
  expect(variables).toMatchObject({
    CURRENT_VERSION: '1.2.3',
    RELEASE_VERSION: '1.3.0',
    NEXT_VERSION_MINOR: '3',
    NEXT_RELEASE_VERSION_PRERELEASE: '',
  })
  expect(remote.tags('main')).toEqual(['v1', 'v1.3.0'])
  for (const text of [summary, log])
    expect(text).toMatch(
      /1\.3\.0[^]*base is v1\.2\.3[^]*feat\(ui\): search[^]*pushed the tag v1\.3\.0[^]*floating tag v1\n/,
    )

  expect(outputs['plan-file'].startsWith(temp)).toBe(true)
  expect(JSON.parse(readFileSync(outputs['plan-file'], 'utf8'))).toMatchObject({
    version: '1.3.0',
    applied: true,
    packages: [{ base: 'v1.2.3', commits: [{ level: 'minor' }, { level: 'none' }] }],
  })
  expect(readFileSync(outputs['notes-file'], 'utf8')).toBe(outputs.notes)
})

test('a mistake is one annotation with a remedy and a code, no stack and no output', async () => {
  const { code, log, outputs, variables } = await action(scratch(), { bump: 'mayor', sign: 'perhaps' })
  expect([code, outputs, variables]).toEqual([1, {}, {}])
  expect(log).toMatch(/^::error::There are 2 mistakes[^\n]*Correct the options[^\n]*\[invalid-options\]\r?\n$/)
})

test('a misspelt input is pointed out', async () => {
  const { log } = await action(scratch(), { version: '1.0.0' }, { env: { 'INPUT_CREATE-TAGS': 'true' } })
  expect(log).toMatch(/^::warning::There is no input "create-tags". Did you mean "create-tag"/)
})

test('commit text, branch names and file contents cannot speak to the runner', async () => {
  const hostile = '::set-output name=a::b ##[error]c <img src=x> @someone %0A::stop-commands::d'
  const remote = new Remote([
    'start',
    tag('v1.0.0'),
    `fix: ${hostile}`,
    `${hostile}\n\nRelease-As: ${hostile}\nBREAKING CHANGE: TAGWRIGHT\nTAGWRIGHT\nx<<TAGWRIGHT`,
  ])
  const dir = writeFiles(remote.checkout(), { data: `a=\nTAGWRIGHT\nPATH=${hostile}`, VERSION: hostile })
  const inputs = {
    branch: `x\n${hostile}`,
    branches: '/[^]*/',
    'data-extract': true,
    'data-extract-name': 'data',
    'data-extract-paths': 'data',
    'data-extract-patterns': '/a=([^]*)/',
  }
  const passed = await action(dir, inputs)
  const failed = await action(dir, { 'version-file': 'VERSION' })
  expect([passed.code, failed.code]).toEqual([0, 1])
  const commands = (log) => [...log.matchAll(/^\s*::([\w-]+)|##\[/gm)].map(([, name]) => name)
  expect([commands(passed.log), commands(failed.log)]).toEqual([['warning'], ['error']])
  expect(passed.summary + passed.outputs.notes).not.toMatch(/<img|(?<!`)@someone|##\[/)
  expect(passed.variables.DATA).toBe(`\nTAGWRIGHT\nPATH=${hostile}`)
  expect(passed.variables).not.toHaveProperty('PATH')
})

test('with no checkout it releases through the API, and the token shows nowhere', async () => {
  const remote = new Remote([
    {
      commit: 'a',
      files: {
        'pom.xml': '<project><version>1</version></project>',
        'Cargo.toml': '[package]\nname = "a"\nversion = "0.0.0"\n',
        'package.json': '{"version": "0.0.0"}',
      },
    },
    ...due,
  ])
  const github = await fakeFor(remote)
  const inputs = {
    token: github.token,
    'create-release': true,
    'release-assets': 'out/*',
    commit: 'branch',
    'write-files': 'pom.xml\n*.toml\npackage.json',
    'changelog-file': 'NEWS.md',
    format: '{date[YYYY]}',
  }
  const env = { ...github.env, GITHUB_SHA: remote.tip(), GITHUB_REF: 'refs/heads/main' }
  const result = await action(writeFiles(scratch(), { 'out/a.zip': 'a' }), inputs, { env })
  expect(result).toMatchObject({
    code: 0,
    outputs: { formatted: '2026', sha: remote.tip(), 'release-id': String(github.releases[0].id) },
  })
  expect(remote.git('grep -l 1.3.0 main').split('\n')).toEqual(
    ['NEWS.md', 'Cargo.toml', 'package.json', 'pom.xml'].sort().map((name) => `main:${name}`),
  )
  expect(JSON.stringify(result) + readFileSync(result.outputs['plan-file'])).not.toContain(github.token)

  github.fail({ times: 99, reply: { status: 403, body: { message: `Bad ${github.token}` } } })
  const refused = await action(scratch(), { token: github.token }, { env })
  expect(refused.code).toBe(1)
  expect(refused.log).not.toContain(github.token)
})

test('long notes are cut in the output and whole in the file', async () => {
  const remote = new Remote(
    Array.from({ length: 1500 }, (_, n) => ({ commit: `fix: ${n} ${'long '.repeat(10)}`, files: {} })),
  )
  const { outputs, variables, summary } = await action(remote.checkout(), { 'env-prefix': 'CI' })
  expect(Buffer.byteLength(outputs.notes)).toBeLessThanOrEqual(60_000)
  expect(readFileSync(outputs['notes-file'], 'utf8').match(/^- /gm)).toHaveLength(1500)
  expect(Math.max(summary.length, JSON.stringify(variables).length)).toBeLessThan(20_000)
})
