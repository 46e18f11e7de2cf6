import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { openCheckout } from '../../src/adapters/git/checkout.js'
import { engine, failure } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, ISOLATED, Remote, scratch, writeFiles } from '../support/repository.js'

const onPosix = process.platform === 'win32' ? describe.skip : describe
const chores = (count) => Array.from({ length: count }, (_, n) => ({ commit: 'chore: x', files: { 'lib/n': `${n}` } }))
const STEPS = [
  { commit: 'start', files: { VERSION: '1.0.0\n', 'app/a': 'old', 'lib/deep/b': 'b' } },
  { annotated: 'v1.0.0' },
  { commit: 'fix: app', files: { 'app/a': 'new' } },
  { commit: 'feat: lib', files: { 'lib/deep/b': 'c' } },
  ...chores(5),
]

function filtering(steps = STEPS) {
  const remote = new Remote(steps)
  remote.git('config uploadpack.allowFilter true')
  return remote
}

function script(text) {
  const file = join(writeFiles(scratch(), { script: `#!/bin/sh\n${text}\n` }), 'script')
  chmodSync(file, 0o755)
  return file
}

/** Without the variable that asks for protocol 2, a server gives only what it has advertised. */
const serveOnlyNames = (dir) => git(dir, ['config', 'remote.origin.uploadpack', 'env -u GIT_PROTOCOL git-upload-pack'])

const SERVERS = [
  ['filters', (remote) => remote.git('config uploadpack.allowFilter true')],
  ['knows no filters', () => undefined],
  [
    'forbids the filter for trees',
    (remote) =>
      ['uploadpack.allowFilter true', 'uploadpackfilter.tree.allow false'].map((s) => remote.git(`config ${s}`)),
  ],
  ['serves only names', (_, dir) => serveOnlyNames(dir)],
  [
    'filters, and serves only names',
    (remote, dir) => [remote.git('config uploadpack.allowFilter true'), serveOnlyNames(dir)],
  ],
]

function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'latin1')]))
}

/** The clone must stand on its own once the scratch repository is gone. */
function expectSound(dir) {
  git(dir, 'fsck --full --no-dangling')
  expect(git(dir, 'config --local --list')).not.toMatch(/promisor|partialclone/)
  expect(existsSync(join(dir, '.git/objects/info/alternates'))).toBe(false)
}

onPosix.each(SERVERS)('a shallow clone of a server that %s', (_, prepare) => {
  const cloneOf = (remote, options = {}) => {
    const dir = remote.checkout({ mode: 'shallow', ...options })
    prepare(remote, dir)
    return dir
  }

  test('gives versions with and without paths, and not a byte of it changes', async () => {
    const dir = cloneOf(new Remote(STEPS))
    const [before, env] = [filesIn(dir), { RUNNER_TEMP: scratch() }]
    expect((await engine(dir, {}, { env })).version).toBe('1.1.0')
    expect(await engine(dir, { paths: 'app/a' }, { env })).toMatchObject({ version: '1.0.1', warnings: [] })
    expect(filesIn(dir)).toEqual(before)
    expect(readdirSync(env.RUNNER_TEMP)).toEqual([])
  })

  test('counts commits that are not pushed', async () => {
    const dir = cloneOf(new Remote(STEPS))
    writeFiles(dir, { 'app/a': 'mine' })
    git(dir, ['commit', '-qam', 'feat!: mine'])
    expect((await engine(dir, { paths: 'app' })).outputs).toMatchObject({ version: '2.0.0' })
  })

  test('counts a merge that the server no longer has', async () => {
    const remote = new Remote([...STEPS, { branch: 'pr' }, { commit: 'feat!: pr', files: { 'app/b': 'b' } }])
    remote.add({ switch: 'main' }, 'chore: on', { branch: 'merged' }, { merge: 'pr' })
    const dir = cloneOf(remote, { detached: true })
    for (const command of ['update-ref -d refs/heads/merged', 'gc -q --prune=now']) remote.git(command)
    expect((await engine(dir, { branch: 'main' })).outputs).toMatchObject({ version: '2.0.0', distance: '10' })
    expect((await engine(dir, { branch: 'main', paths: 'app' })).version).toBe('2.0.0')
  })

  test('points a floating tag at an older commit', async () => {
    const remote = new Remote([...STEPS.slice(0, 2), ...chores(3)])
    const dir = cloneOf(remote)
    const checkout = await openCheckout({ directory: dir, env: ISOLATED, remote: 'origin', log: { info() {} } })
    const [old, nameless] = [remote.tip('v1.0.0'), remote.tip('main~1')]
    await checkout.history.tags()
    await checkout.history.ranges(remote.tip(), [undefined])
    const floatingTags = [
      { name: 'v1', commit: old },
      { name: 'edge', commit: nameless },
    ]
    await checkout.publisher.push({ tags: [], floatingTags, branches: [] }, { time: 1, sign: false })
    await checkout.history.close()
    expect([remote.tip('v1'), remote.tip('edge')]).toEqual([old, nameless])
    expect(git(dir, 'show v1:app/a')).toBe('old')
    expectSound(dir)
  })

  test('makes a release commit, whose files a re-run takes and whose changelog the next release continues', async () => {
    const remote = new Remote(STEPS)
    const options = { 'create-tag': true, commit: 'tag', 'write-files': 'VERSION', 'changelog-file': 'CHANGELOG.md' }
    const [first, second] = [cloneOf(remote), cloneOf(remote)]
    for (const dir of [first, second]) {
      await engine(dir, options)
      expect(readFileSync(join(dir, 'VERSION'), 'utf8')).toBe('1.1.0\n')
      expectSound(dir)
    }
    await engine(cloneOf(remote.add('fix: later', ...chores(2))), options)
    expect(remote.git('show v1.1.1:CHANGELOG.md')).toMatch(/1\.1\.1[^]*later[^]*1\.1\.0[^]*lib/)
  })
})

test('a re-run that follows the release commit keeps the history that the clone had', async () => {
  const remote = filtering()
  const options = { 'create-tag': true, commit: 'branch', 'write-files': 'VERSION' }
  const late = remote.checkout({ mode: 'shallow' })
  git(late, 'fetch -q --no-tags --depth=3 origin main')
  await engine(remote.checkout({ mode: 'shallow' }), options)
  await engine(late, options)
  expect([git(late, 'rev-parse HEAD'), git(late, 'rev-list --count HEAD')]).toEqual([remote.tip('v1.1.0'), '4'])
  expectSound(late)
})

test.each([true, false])('releases a ref that the clone lacks (push: %s)', async (push) => {
  const remote = filtering()
  const dir = remote.checkout({ mode: 'shallow' })
  const ref = remote.sha('fix: app')
  await engine(dir, { 'create-tag': true, ref, branch: 'main', push })
  expect(git(dir, 'rev-parse v1.0.1^{commit}')).toBe(ref)
  expectSound(dir)
})

describe('the scratch repository', () => {
  async function opened(remote) {
    const env = { ...ISOLATED, RUNNER_TEMP: scratch() }
    const directory = remote.checkout({ mode: 'shallow' })
    const { history } = await openCheckout({ directory, env, remote: 'origin', log: { info() {} } })
    const packs = () => {
      const folder = join(env.RUNNER_TEMP, readdirSync(env.RUNNER_TEMP)[0], 'objects/pack')
      const indexes = readdirSync(folder).filter((name) => name.endsWith('.idx'))
      return indexes.map((name) => git(directory, ['verify-pack', '-v', join(folder, name)]))
    }
    const count = (type) =>
      packs()
        .join('\n')
        .split(new RegExp(`^\\w+ ${type} `, 'm')).length - 1
    await history.tags()
    const [{ commits }] = await history.ranges(remote.tip(), [undefined])
    return { history, commits, count, fetches: () => packs().length }
  }

  test('gets commits, then the trees of a range in one fetch, then one file', async () => {
    const remote = filtering([...STEPS, ...chores(30)])
    const { history, commits, count, fetches } = await opened(remote)
    expect([count('tree'), count('blob'), fetches()]).toEqual([0, 0, 1])

    await history.changedPaths(commits.slice(0, 10))
    // The root and lib, of nine commits and the last one's parent, and lib/deep and app, which they share.
    expect([count('tree'), count('blob'), fetches()]).toEqual([22, 0, 2])

    const [content] = await history.files(remote.tip('v1.0.0')).read(['app/a'], 100)
    expect([content.toString(), count('blob')]).toEqual(['old', 1])
    await history.close()
  })

  test('takes trees along once one commit after another is asked for', async () => {
    const { history, commits, fetches } = await opened(filtering([...STEPS, ...chores(30).slice(5)]))
    for (const commit of commits) expect((await history.changedPaths([commit])).get(commit.sha)).not.toEqual([])
    expect(fetches()).toBeLessThanOrEqual(5)
    await history.close()
  })

  test('follows a link in an old commit', async () => {
    const remote = filtering(STEPS.slice(0, 2))
    const link = `commit refs/heads/main\ncommitter D <d@e> 1 +0000\ndata 1\nx\nfrom ${remote.tip()}\nM 120000 inline to\ndata 3\napp\n`
    remote.git('fast-import --quiet', { input: link })
    const linked = remote.tip()
    const { history } = await opened(remote.add({ commit: 'gone', files: { to: null, 'app/a': null } }))
    expect(String((await history.files(linked).read(['to/a'], 100))[0])).toBe('old')
    await history.close()
  })

  test.each([
    ['in planning', { 'initial-version': 'none', 'tag-prefix': 'other-' }, {}, 'no-base'],
    ['before the options are read', { ref: 'f'.repeat(40) }, { workflow_run: { head_sha: 'a' } }, 'unknown-ref'],
  ])('is removed after a failure %s', async (_, options, event, code) => {
    const path = join(writeFiles(scratch(), { event: JSON.stringify(event) }), 'event')
    const ci = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: Object.keys(event)[0] ?? 'push', GITHUB_EVENT_PATH: path }
    const env = { ...ci, RUNNER_TEMP: scratch() }
    expect((await failure(engine(filtering().checkout({ mode: 'shallow' }), options, { env }))).code).toBe(code)
    expect(readdirSync(env.RUNNER_TEMP)).toEqual([])
  })

  test('that cannot be made is a clear error', async () => {
    const env = { RUNNER_TEMP: join(writeFiles(scratch(), { file: '' }), 'file') }
    expect(await failure(engine(filtering().checkout({ mode: 'shallow' }), {}, { env }))).toMatchObject({
      code: 'no-history',
      remedy: expect.stringMatching(/TMPDIR/),
    })
  })

  onPosix('when the process is interrupted', () => {
    test('is removed, and the signal still ends the process', async () => {
      const program = `import { makeScratchFolder } from '${pathToFileURL('src/adapters/git/scratch/folder.ts').href}'
        console.log(makeScratchFolder(process.env)); process.stdin.resume()`
      const env = { ...ISOLATED, RUNNER_TEMP: scratch() }
      const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', program], { env })
      await once(child.stdout, 'data')
      expect(readdirSync(env.RUNNER_TEMP)).toHaveLength(1)
      child.kill('SIGTERM')
      expect(await once(child, 'exit')).toEqual([null, 'SIGTERM'])
      expect(readdirSync(env.RUNNER_TEMP)).toEqual([])
    })
  })
})

onPosix('the remote is reached as from the clone', () => {
  const set = (dir, settings) => Object.entries(settings).forEach((entry) => git(dir, ['config', ...entry]))
  const versionIn = async (dir, env = {}) => (await engine(dir, { paths: 'app' }, { env })).version

  test.each([
    ['a relative path', (remote, dir) => ({ 'remote.origin.url': relative(dir, remote.dir) })],
    ['insteadOf', (remote) => ({ 'remote.origin.url': 'short:', [`url.${remote.url}.insteadOf`]: 'short:' })],
    [
      'an ssh command, with a relative path',
      (remote, dir) => ({
        'remote.origin.url': `host.invalid:${remote.dir}`,
        'ssh.variant': 'ssh',
        'core.sshCommand': relative(dir, script('for last; do :; done; exec sh -c "$last"')),
      }),
    ],
  ])('through %s', async (_, settings) => {
    const remote = filtering()
    const dir = remote.checkout({ mode: 'shallow' })
    set(dir, settings(remote, dir))
    expect(await versionIn(dir)).toBe('1.0.1')
  })

  test('from a linked worktree, in a folder with an odd name', async () => {
    const dir = join(scratch(), 'a "b" \\ é')
    git(scratch(), ['clone', '-q', '--depth=1', filtering().url, dir])
    const linked = join(scratch(), 'linked')
    git(dir, ['worktree', 'add', '-q', '-b', 'other', linked])
    expect((await engine(linked, { branch: 'main' })).version).toBe('1.1.0')
  })

  test('with SHA-256', async () => {
    const remote = scratch()
    git(remote, 'init -q --object-format=sha256 -b main')
    git(remote, 'config uploadpack.allowFilter true')
    git(remote, ['fast-import', '--quiet'], { input: `${filtering().git('fast-export --all')}\n` })
    const dir = scratch()
    git(dir, ['clone', '-q', '--depth=1', pathToFileURL(remote).href, '.'])
    expect(await engine(dir, { paths: 'app/a' })).toMatchObject({ version: '1.0.1', warnings: [] })
  })

  describe('over HTTP', () => {
    async function hosted() {
      const remote = filtering()
      const github = await fakeFor(remote)
      const dir = remote.checkout({ mode: 'shallow' })
      set(dir, { 'remote.origin.url': `${github.url}/acme/app.git` })
      const secret = Buffer.from(`x-access-token:${github.token}`).toString('base64')
      const stored = `[http "${github.url}/"]\n\textraheader = AUTHORIZATION: basic ${secret}\n`
      return { github, dir, secret, stored }
    }
    const fileWith = (text) => join(writeFiles(scratch(), { file: text }), 'file')

    test('with a header that the global config includes for this clone, in no argument or file', async () => {
      const { dir, secret, stored } = await hosted()
      const real = execFileSync('sh', ['-c', 'command -v git']).toString().trim()
      const spy = writeFiles(scratch(), {
        git: `#!/bin/sh\n{ echo "$@"; [ -z "$GIT_DIR" ] || grep -rah '' "$GIT_DIR"; } >> "$0.log" 2>&1\nexec '${real}' "$@"\n`,
      })
      chmodSync(join(spy, 'git'), 0o755)
      const GIT_CONFIG_GLOBAL = fileWith(`[includeIf "gitdir:${dir}/"]\n\tpath = ${fileWith(stored)}\n`)
      expect(await versionIn(dir, { GIT_CONFIG_GLOBAL, PATH: spy + delimiter + ISOLATED.PATH })).toBe('1.0.1')
      const seen = readFileSync(join(spy, 'git.log'), 'latin1')
      expect(seen).toContain('repositoryformatversion')
      expect(seen).not.toContain(secret)
    })

    test('with each header of the global config once', async () => {
      const { github, dir, stored } = await hosted()
      const GIT_CONFIG_GLOBAL = fileWith(`${stored}\textraheader = X-Team: a\n`)
      expect(await versionIn(dir, { GIT_CONFIG_GLOBAL })).toBe('1.0.1')
      expect(new Set(github.requests.map(({ headers }) => headers['x-team']))).toEqual(new Set(['a']))
    })

    test('with a credential helper', async () => {
      const { github, dir } = await hosted()
      set(dir, { 'credential.helper': script(`echo username=x-access-token; echo password=${github.token}`) })
      expect(await versionIn(dir)).toBe('1.0.1')
    })

    test('with the proxy setting of the remote', async () => {
      const { dir, stored } = await hosted()
      const proxy = await fakeFor(filtering())
      const GIT_CONFIG_GLOBAL = fileWith(`${stored}[http]\n\tproxy = ${proxy.url}\n`)
      set(dir, { 'remote.origin.proxy': '' })
      expect(await versionIn(dir, { GIT_CONFIG_GLOBAL })).toBe('1.0.1')
      expect(proxy.requests).toEqual([])
    })
  })
})
