import { execSync } from 'node:child_process'
import { initIn } from '../replay/commands.js'
import { tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { git, Remote, writeFiles } from '../support/repository.js'

const releasedWith = (files) => new Remote([{ commit: 'start', files }, tag('v1.0.0'), 'feat: a'])
const pyproject = (version) => `[project]\nname = "a"\nversion = "${version}"\n`

test.each([true, false])('a file with no token is a warning, and is not listed (dry run: %s)', async (dryRun) => {
  const dir = releasedWith({ about: '@VERSION@', plain: 'text' }).checkout()
  const { writes, warnings } = await engine(dir, { 'stamp-files': 'about\nplain', 'dry-run': dryRun })
  expect(writes.map(({ description }) => description)).toEqual(['stamp about'])
  expect(warnings).toEqual([expect.stringMatching(/"plain".*"@VERSION@"/)])
})

test('commit: tag gives the command that takes its files back, and no others', async () => {
  const files = { VERSION: '1.0.0\n', "it's [a]": '@VERSION@', "it's a": 'old', built: 'old' }
  const dir = releasedWith(files).checkout()
  writeFiles(dir, { "it's a": 'mine', untracked: 'mine' })
  const before = git(dir, 'status --porcelain')
  const { writes } = await engine(dir, {
    commit: 'tag',
    'write-files': 'auto',
    'stamp-files': "it's [a]",
    'changelog-file': 'docs/NEWS.md',
    run: 'echo new > built',
  })
  const { description } = writes.find(({ kind }) => kind === 'commit')
  expect(description).toMatch(/stay in the work tree/)
  expect(git(dir, 'status --porcelain')).not.toBe(before)
  execSync(/: (git .*)/.exec(description)[1], { cwd: dir })
  expect(git(dir, 'status --porcelain')).toBe(before)
})

test('a pom keeps its .Final through the release and the next snapshot', async () => {
  const pom = (version) => `<project><version>${version}</version></project>`
  const remote = new Remote([{ commit: 'start', files: { 'pom.xml': pom('4.2.8.Final-SNAPSHOT') } }])
  const options = { 'version-file': 'auto', 'write-files': 'auto', commit: 'branch', 'commit-next': true }
  await engine(remote.checkout(), options)
  expect(remote.git('show v4.2.8:pom.xml')).toBe(pom('4.2.8.Final'))
  expect(remote.git('show main:pom.xml')).toBe(pom('4.2.9.Final-SNAPSHOT'))
})

test('manifests that spell one version in two ways do not disagree', async () => {
  const files = { 'package.json': '{"version": "1.4.0-next.1"}', 'pyproject.toml': pyproject('1.4.0.dev1+next') }
  expect((await engine(releasedWith(files).checkout(), { 'version-file': 'auto' })).warnings).toEqual([])
})

test.each([
  [{ 'pyproject.toml': pyproject('1.1.0.dev') }, /Releases leave pyproject\.toml at 1\.1\.0\.dev/, /\\nwrite-files:/],
  [{ 'a/__init__.py': '__version__ = "1.0.0"' }, /write-files: a\/__init__\.py/, /Releases leave/],
  [
    { 'a.gemspec': 's.version = A::VERSION', 'lib/a/version.rb': 'VERSION = "1.0.0"' },
    /write-files: lib\/a\/version\.rb/,
    /also put its version/,
  ],
])('init, with %j', async (files, said, unsaid) => {
  const report = JSON.stringify(await initIn(releasedWith(files).checkout()))
  expect(report).toMatch(said)
  expect(report).not.toMatch(unsaid)
})
