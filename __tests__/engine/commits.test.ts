import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { tag } from '../support/cases.js'
import { engine, failure } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote, scratch, writeFiles } from '../support/repository.js'

const files = {
  'gradle.properties': 'version=1.0.0\n',
  'CHANGELOG.md': '# Changelog\n\n## 1.0.0\n\nFirst.\n',
  built: 'old',
  other: 'old',
}
const app = [{ commit: 'start', files }, tag('v1.0.0'), 'feat: search']
const COMMIT = { commit: 'branch', 'write-files': 'auto', 'changelog-file': 'CHANGELOG.md' }
const train = [{ commit: 'start', files: { VERSION: '1.2.3-SNAPSHOT\n' }, executable: true }]
const TRAIN = {
  'version-file': 'auto',
  bump: 'minor',
  'write-files': 'auto',
  commit: 'branch',
  'commit-next': true,
  'create-branch': 'release-{major}.{minor}',
  'floating-tags': 'major',
}
const changedBy = (remote, ref) =>
  remote.git(['diff-tree', '-r', '--name-only', '--no-commit-id', `${ref}^{}`]).split('\n')
const read = (dir, name) => readFileSync(join(dir, name), 'utf8')

function refuse(remote, ref) {
  writeFiles(remote.dir, { 'hooks/update': `#!/bin/sh\n[ "$1" != ${ref} ] || { echo protected >&2; exit 1; }\n` })
  chmodSync(join(remote.dir, 'hooks/update'), 0o755)
}

describe.each(['full', 'shallow', 'shallow with the API', 'none'])('with the checkout: %s', (mode) => {
  async function runner(remote) {
    const github = mode === 'full' || mode === 'shallow' ? undefined : await fakeFor(remote)
    return (options, sha = remote.tip('main')) => {
      const dir = mode === 'none' ? scratch() : remote.checkout({ mode: mode.split(' ')[0], branch: 'main', sha })
      return engine(
        dir,
        { ...options, token: github?.token },
        { env: { ...github?.env, GITHUB_SHA: sha, GITHUB_REF: 'refs/heads/main' } },
      )
    }
  }

  test('the release train is one step, and no run after it adds anything', async () => {
    const remote = new Remote(train)
    const [run, source] = [await runner(remote), remote.tip()]
    const { outputs } = await run(TRAIN)
    expect(outputs).toMatchObject({
      version: '1.3.0',
      NEXT_VERSION: '1.3.1-SNAPSHOT',
      sha: remote.tip('v1.3.0'),
      released: 'true',
    })
    expect(['v1.3.0', 'v1', 'release-1.3', 'main~', 'main'].map((ref) => remote.git(`show ${ref}:VERSION`))).toEqual([
      ...Array(4).fill('1.3.0'),
      '1.3.1-SNAPSHOT',
    ])
    expect(remote.git('log -2 --format=%B main')).toBe(
      `chore(release): prepare 1.3.1-SNAPSHOT\n\nTagwright-Source: ${source}\n\nchore(release): v1.3.0\n\nTagwright-Source: ${source}`,
    )
    expect(remote.git('ls-tree main')).toMatch(/^100755/)

    const refs = remote.git('show-ref')
    expect((await run(TRAIN, source)).outputs).toMatchObject({
      version: '1.3.0',
      sha: outputs.sha,
      released: 'true',
      changed: 'false',
      NEXT_VERSION: '1.3.1-SNAPSHOT',
    })
    expect((await run(TRAIN, outputs.sha)).outputs).toMatchObject({ version: '1.3.0', released: 'true' })
    expect((await run(TRAIN)).outputs).toMatchObject({ changed: 'false', released: 'false' })
    expect(remote.git('show-ref')).toBe(refs)

    remote.git('update-ref -d refs/heads/release-1.3')
    await run(TRAIN, source)
    expect(remote.git('show-ref')).toBe(refs)
  })

  test('commit: tag leaves the branch alone, and the tag stands for its parent', async () => {
    const remote = new Remote(app)
    const [run, source] = [await runner(remote), remote.tip()]
    const options = { ...COMMIT, commit: 'tag' }
    await run(options)
    expect([remote.tip(), remote.tip('v1.1.0^')]).toEqual([source, source])
    expect(remote.git('show v1.1.0:CHANGELOG.md')).toMatch(
      /^# Changelog\n\n## 1\.1\.0[^]*search[^]*## 1\.0\.0\n\nFirst\.$/,
    )
    expect((await run(options)).outputs).toMatchObject({
      version: '1.1.0',
      released: 'true',
      'tag-created': 'false',
      notes: expect.stringMatching(/search/),
    })
    remote.add('fix: a')
    expect((await run(options)).outputs).toMatchObject({ version: '1.1.1', 'previous-version': '1.1.0', distance: '1' })
    expect(remote.git('show v1.1.1:CHANGELOG.md').match(/^## [\d.]+/gm)).toEqual(['## 1.1.1', '## 1.1.0', '## 1.0.0'])
  })

  test('a re-run adds the next snapshot if that is missing', async () => {
    const remote = new Remote(train)
    const [run, source] = [await runner(remote), remote.tip()]
    await run({ ...TRAIN, 'commit-next': false })
    await run(TRAIN, source)
    expect(['main~', 'main'].map((ref) => remote.git(`show ${ref}:VERSION`))).toEqual(['1.3.0', '1.3.1-SNAPSHOT'])
  })

  test('a branch that has moved on supersedes the run', async () => {
    const remote = new Remote([...app, 'fix: later'])
    const { outputs, warnings } = await (await runner(remote))(COMMIT, remote.sha('search'))
    expect(outputs).toMatchObject({ changed: 'false', version: expect.stringMatching(/-main\./) })
    expect([remote.tags(), warnings]).toEqual([['v1.0.0'], [expect.stringMatching(/has moved on/)]])
  })
})

test('the commit holds our edits and what run changed, and nothing else that is lying around', async () => {
  const remote = new Remote([{ commit: 'a', files: { about: '@VERSION@', gone: '' } }, ...app])
  const dir = writeFiles(remote.checkout(), {
    'gradle.properties': 'version=1.0.0\npassword=hush\n',
    other: 'edited',
    staged: '',
    stray: '',
  })
  git(dir, 'add staged')
  await engine(dir, {
    ...COMMIT,
    'stamp-files': 'about',
    run: 'echo "$VERSION $RELEASE_VERSION_MINOR" > built; rm gone; echo ! >> about; touch untracked',
  })
  expect(changedBy(remote, 'main')).toEqual(['CHANGELOG.md', 'built', 'gone', 'gradle.properties'])
  expect([remote.git('show main:gradle.properties'), remote.git('show main:built')]).toEqual([
    'version=1.1.0',
    '1.1.0 1',
  ])
  expect(read(dir, 'gradle.properties')).toBe('version=1.1.0\npassword=hush\n')
  expect(git(dir, 'rev-parse HEAD')).toBe(remote.tip())
  expect(
    git(dir, 'status --porcelain')
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual(['M about', 'M gradle.properties', 'M other', 'A  staged', '?? stray', '?? untracked'])
})

test.each(['branch', 'tag'])('after a re-run the checkout has the tagged files (commit: %s)', async (commit) => {
  const remote = new Remote(app)
  const [first, second] = [remote.checkout(), remote.checkout({ mode: 'shallow' })]
  for (const dir of [first, second]) await engine(dir, { ...COMMIT, commit, run: 'echo $VERSION > built; rm other' })
  const state = (dir) => ['rev-parse HEAD', 'status --porcelain', 'diff HEAD'].map((command) => git(dir, command))
  expect([state(second), read(second, 'built')]).toEqual([state(first), '1.1.0\n'])
})

test('a next version that changes no file pushes nothing, least of all the checked-out branch', async () => {
  const remote = new Remote([{ commit: 'a', files: { VERSION: '1.0.0' } }, tag('v1.0.0')])
  const [dir, refs] = [remote.checkout(), remote.git('show-ref')]
  for (const command of ['config push.default current', 'switch -qc private']) git(dir, command)
  const options = {
    'version-file': 'auto',
    'write-files': 'auto',
    'commit-next': true,
    'next-version-increment-prerelease': true,
  }
  expect((await engine(dir, { ...options, branch: 'main' })).released).toBe(true)
  expect(remote.git('show-ref')).toBe(refs)
})

test('a command that commits by itself is stopped before the tag', async () => {
  const remote = new Remote(app)
  const run = 'git -c user.name=a -c user.email=a@example.com commit -qm own --allow-empty'
  expect((await failure(engine(remote.checkout(), { ...COMMIT, run }))).message).toMatch(/moved HEAD/)
  expect(remote.tags()).toEqual(['v1.0.0'])
})

test('an ignored lock file is updated but not committed', async () => {
  const remote = new Remote([
    { commit: 'a', files: { 'package.json': '{"name":"a","version":"0.0.0"}', '.gitignore': '*-lock.json' } },
  ])
  const dir = writeFiles(remote.checkout(), { 'package-lock.json': '{"name":"a","version":"0.0.0"}' })
  await engine(dir, { commit: 'branch', 'write-files': 'auto' })
  expect([changedBy(remote, 'main'), JSON.parse(read(dir, 'package-lock.json')).version]).toEqual([
    ['package.json'],
    '0.1.0',
  ])
})

test('a checkout with converted line ends commits the repository’s own', async () => {
  const remote = new Remote(app)
  const dir = scratch()
  git(dir, ['clone', '-q', '-c', 'core.autocrlf=true', remote.url, '.'])
  await engine(dir, COMMIT)
  expect(remote.git('show main:CHANGELOG.md')).not.toContain('\r')
  expect([read(dir, 'gradle.properties'), git(dir, 'status --porcelain')]).toEqual(['version=1.1.0\r\n', ''])
})

;(process.platform === 'win32' ? test.skip : test).each(['full', 'none'])(
  'a linked file stays a link (checkout: %s)',
  async (mode) => {
    const remote = new Remote([{ commit: 'a', files: { 'docs/news.md': '# News\n' } }])
    const author = remote.checkout()
    symlinkSync('docs/news.md', join(author, 'NEWS.md'))
    for (const command of ['add NEWS.md', 'commit -qm link', 'push -q origin main']) git(author, command)
    const github = await fakeFor(remote)
    const env = { ...github.env, GITHUB_SHA: remote.tip(), GITHUB_REF: 'refs/heads/main' }
    await engine(
      mode === 'none' ? scratch() : author,
      { commit: 'branch', 'changelog-file': 'NEWS.md', token: github.token },
      { env },
    )
    expect(changedBy(remote, 'main')).toEqual(['docs/news.md'])
  },
)

test('with nothing to commit, the commit itself is tagged', async () => {
  const remote = new Remote(app)
  const source = remote.tip()
  const { writes } = await engine(remote.checkout(), { commit: 'branch' })
  expect([remote.tip(), remote.tip('v1.1.0'), writes.map(({ kind }) => kind)]).toEqual([source, source, ['tag']])
})

test('a protected branch refuses all of it, points to commit: tag, and a re-run in the same folder finishes', async () => {
  const remote = new Remote([...train, { commit: 'a', files: { built: 'old' } }])
  const [dir, refs] = [remote.checkout(), remote.git('show-ref')]
  const options = { ...TRAIN, run: 'echo $VERSION > built' }
  refuse(remote, 'refs/heads/main')
  expect(await failure(engine(dir, options))).toMatchObject({
    code: 'push-refused',
    value: 'refs/heads/main',
    remedy: expect.stringMatching(/commit: tag/),
  })
  expect([remote.git('show-ref'), git(dir, 'tag'), read(dir, 'VERSION')]).toEqual([refs, '', '1.2.3-SNAPSHOT\n'])

  refuse(remote, 'nothing')
  expect((await engine(dir, options)).version).toBe('1.3.0')
  expect([remote.git('show v1.3.0:built'), remote.git('show main:built')]).toEqual(['1.3.0', '1.3.0'])
})

test('a failing command publishes nothing and takes our files back', async () => {
  const remote = new Remote(app)
  const dir = remote.checkout()
  expect(await failure(engine(dir, { ...COMMIT, run: 'false\ntouch ran' }))).toMatchObject({
    code: 'command-failed',
    message: expect.stringMatching(/code 1/),
  })
  expect([remote.tags(), git(dir, 'status --porcelain')]).toEqual([['v1.0.0'], ''])
})

test('run gets the outputs as variables, never as text, and not the token', async () => {
  const remote = new Remote([...app, { branch: 'a$(touch${IFS}x)' }, 'fix: $(touch y)'])
  const dir = remote.checkout()
  const run = 'echo "$BRANCH|$TAG|$CI_PREVIOUS_VERSION|$INPUT_TOKEN|{version}|$OTHER"; cat "$NOTES_FILE"'
  const env = { INPUT_TOKEN: 'hush-hush', OTHER: 'hush-hush' }
  const { printed } = await engine(
    dir,
    { run, branches: '**', 'env-prefix': 'CI', token: 'hush-hush' },
    { env: { ...env, RUNNER_TEMP: scratch() } },
  )
  expect(printed.join('')).toMatch(/^a\$\(touch\$\{IFS\}x\)\|v1\.1\.0\|1\.0\.0\|\|\{version\}\|\*\*\*\n### Features/)
  expect(git(dir, 'status --porcelain')).toBe('')
})

test('run waits for a release', async () => {
  const dir = new Remote([...app, tag('v1.1.0')]).checkout()
  await engine(dir, { ...COMMIT, run: 'touch ran' })
  expect(existsSync(join(dir, 'ran'))).toBe(false)
})

test('push: false leaves the whole train in the clone', async () => {
  const remote = new Remote(train)
  const [dir, refs] = [remote.checkout(), remote.git('show-ref')]
  await engine(dir, { ...TRAIN, push: false })
  expect([
    git(dir, 'describe --match v1.*').slice(0, 8),
    git(dir, 'show release-1.3:VERSION'),
    read(dir, 'VERSION'),
    git(dir, 'status --porcelain'),
  ]).toEqual(['v1.3.0-1', '1.3.0', '1.3.1-SNAPSHOT\n', ''])
  expect(remote.git('show-ref')).toBe(refs)
})

test('require-clean names what is in the way', async () => {
  const remote = new Remote(app)
  const options = { ...COMMIT, 'require-clean': true }
  expect(await failure(engine(writeFiles(remote.checkout(), { other: 'edited' }), options))).toMatchObject({
    code: 'dirty-work-tree',
    value: 'other',
  })
  expect((await engine(remote.checkout(), options)).released).toBe(true)
})

test.each([{ run: 'true' }, { sign: true }, { push: false }, { 'require-clean': true }])(
  '%j needs a checkout',
  async (options) => {
    const remote = new Remote(app)
    const github = await fakeFor(remote)
    const env = { ...github.env, GITHUB_SHA: remote.tip(), GITHUB_REF: 'refs/heads/main' }
    expect((await failure(engine(scratch(), { ...COMMIT, ...options, token: github.token }, { env }))).code).toBe(
      'needs-checkout',
    )
    expect(github.writes).toEqual([])
  },
)
