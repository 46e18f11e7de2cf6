import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { tag } from '../support/cases.js'
import { failure } from '../support/engine.js'
import { mergeBranch } from '../support/merge.js'
import { git, writeFiles } from '../support/repository.js'
import { BRANCH, FILE, FILES, project, RELEASED } from './project.js'

const DUE = [...RELEASED, 'feat: search']
const descriptions = ({ writes }) => writes.map(({ description }) => description)

test('the branch gets one commit with the files, and the checkout stays as it was', async () => {
  const { remote, run, show } = await project(DUE)
  const dir = remote.checkout()
  const result = await run(
    { run: 'exit 1', 'floating-tags': 'major', 'commit-message': 'ship {tag} [skip ci]' },
    { dir },
  )
  expect(remote.git(['diff', '--name-only', 'main', BRANCH]).split('\n')).toEqual([
    FILE,
    'CHANGELOG.md',
    'package.json',
  ])
  expect(JSON.parse(show(FILE))).toEqual({
    format: 1,
    source: remote.tip(),
    releases: [{ version: '1.1.0', tag: 'v1.1.0' }],
  })
  expect(remote.git(['log', '--format=%s', `main..${BRANCH}`])).toBe('ship v1.1.0 (skip ci)')
  expect([remote.tags(), git(dir, 'status --porcelain')]).toEqual([['v1.0.0'], ''])
  expect(result.outputs['build-version']).toMatch(/^1\.1\.0-main\.1\.g/)
  expect(result.warnings).toEqual([expect.stringContaining(`open a pull request from "${BRANCH}" into "main" by hand`)])
})

test.each([
  ['a dry run', { 'dry-run': true }, 'apply'],
  ['explain', {}, 'read'],
])('%s lists the proposal and writes nothing', async (_, options, mode) => {
  const { github, run, proposed } = await project(DUE, { api: true })
  expect(descriptions(await run(options, { mode }))).toEqual([
    `commit "chore(release): v1.1.0" with package.json, CHANGELOG.md, ${FILE}`,
    `push that commit to the branch ${BRANCH}`,
    'open the pull request "chore(release): v1.1.0" into main',
  ])
  expect([proposed(), github.writes]).toEqual([undefined, []])
})

test('with a token GitHub makes the commit, naming nobody so that it signs it', async () => {
  const { github, run } = await project(DUE, { api: true })
  const { outputs } = await run()
  const commits = github.requests.filter(({ operation }) => operation === 'git/create-commit')
  expect(commits.map(({ body }) => Object.keys(body).sort())).toEqual([['message', 'parents', 'tree']])
  expect(outputs['pull-request-url']).toBe(`${github.url}/acme/app/pull/1`)
  const writes = github.writes.length
  expect((await run()).outputs['pull-request-number']).toBe('1')
  expect(github.writes).toHaveLength(writes)
})

test.each([
  ['Actions may not open pull requests', { actionsMayOpenPullRequests: false }, /Workflow permissions/],
  ['the token lacks the permission', { permissions: { 'pull-requests': 'none' } }, /pull-requests: write/],
  ['the token only reads', { permissions: { 'pull-requests': 'read', contents: 'read' } }, /pull-requests: write/],
])('when %s, the branch is pushed and the run says how to go on', async (_, fake, remedy) => {
  const { run, proposed } = await project(DUE, { api: true, fake })
  const { warnings, outputs } = await run()
  expect(warnings).toEqual([expect.stringMatching(remedy)])
  expect(warnings[0]).toContain(`/acme/app/compare/main...${BRANCH}?expand=1`)
  expect([proposed(), outputs['pull-request-url']]).toEqual([expect.any(String), ''])
})

test('a pull request in the merge queue is left alone', async () => {
  const { remote, github, run, open, proposed } = await project(DUE, { api: true })
  await run()
  open()[0].queued = true
  const before = [proposed(), github.writes.length]
  remote.add('feat!: more')
  const { packages, warnings } = await run()
  expect([proposed(), github.writes.length, warnings]).toEqual([...before, []])
  expect(packages[0].reasons.at(-1)).toMatch(/in the merge queue/)
})

describe('the branch moves', () => {
  test('when the release branch changes one of its files', async () => {
    const { remote, run, show } = await project(DUE)
    await run()
    const manifest = remote.git('show main:package.json').replace('MIT', 'ISC')
    remote.add({ commit: 'chore: relicense', files: { 'package.json': manifest } })
    await run()
    expect(JSON.parse(show('package.json'))).toMatchObject({ version: '1.1.0', license: 'ISC' })
  })

  test('when the release branch was rewritten', async () => {
    const { remote, run } = await project(DUE)
    await run()
    remote.git('update-ref refs/heads/main main^')
    remote.add('feat: search, again')
    await run()
    expect(remote.tip(`${BRANCH}^`)).toBe(remote.tip())
  })

  test('not for new notes alone, which only the description gets', async () => {
    const { remote, run, open, proposed } = await project(DUE, {
      api: true,
      options: { 'write-files': 'package.json' },
    })
    await run()
    const before = proposed()
    remote.add('fix: a crash')
    await run()
    expect([proposed(), open()[0].body]).toEqual([before, expect.stringContaining('a crash')])
  })
})

describe('a person’s work is never overwritten', () => {
  const changes = {
    'an amended commit': (dir) => git(writeFiles(dir, { 'CHANGELOG.md': 'Mine' }), 'commit -qa --amend --no-edit'),
    'a commit on top': (dir) => git(writeFiles(dir, { 'CHANGELOG.md': 'Mine' }), 'commit -qam mine'),
    'a damaged file': (dir) => git(writeFiles(dir, { [FILE]: '{' }), 'commit -qam mine'),
    'a commit below': (dir) => {
      git(dir, 'reset -q --hard HEAD^')
      git(dir, 'commit -q --allow-empty -m mine')
      git(dir, `cherry-pick origin/${BRANCH}`)
    },
  }
  test.each(Object.keys(changes))('%s', async (name) => {
    const { remote, run, proposed } = await project(DUE)
    await run()
    const dir = remote.checkout({ branch: BRANCH })
    git(dir, 'config user.name Dev')
    git(dir, 'config user.email dev@example.com')
    changes[name](dir)
    git(dir, `push -qf origin ${BRANCH}`)
    const before = proposed()
    remote.add(`Revert "feat: search"\n\nThis reverts commit ${remote.tip()}.`)
    expect((await run()).warnings).toEqual([expect.stringMatching(/is paused/)])
    remote.add('feat!: more')
    expect((await run()).warnings).toEqual([expect.stringMatching(/is paused/)])
    expect(proposed()).toBe(before)
  })
})

test('“Update branch” is no edit: it neither pauses the proposal nor is undone', async () => {
  const { remote, run, proposed, show } = await project(DUE)
  await run()
  remote.add('docs: explain')
  const updated = mergeBranch(remote, { head: 'main', base: BRANCH, method: 'merge' })
  expect([(await run()).warnings, proposed()]).toEqual([[], updated])
  remote.add('feat!: more')
  await run()
  expect([JSON.parse(show('package.json')).version, remote.tip(`${BRANCH}^`)]).toEqual(['2.0.0', remote.tip()])
})

test('a pause is told on the pull request, with advice that fits', async () => {
  const { remote, github, run, open, edit } = await project(DUE, { api: true })
  await run()
  const { body } = open()[0]
  edit('docs: polish', { 'CHANGELOG.md': 'Mine' })
  expect((await run()).warnings).toEqual([expect.stringMatching(/Merge it as it is/)])
  remote.add('feat!: more')
  expect((await run()).warnings).toEqual([
    expect.stringMatching(/It proposes v1\.1\.0, but this run finds v2\.0\.0 due/),
  ])
  const [note, ...rest] = open()[0].body.split('\n\n')
  expect([note, rest.join('\n\n')]).toEqual([expect.stringMatching(/^> \*\*Updates are paused.*v2\.0\.0 due/), body])
  github.pullRequests[0].state = 'closed'
  expect((await run()).warnings).toEqual([expect.stringMatching(/pull request 1 was closed.*Reopen it/)])
})

test('the description of a pinned version shows what the commits call for', async () => {
  const { run, open } = await project([...RELEASED, 'feat!: big'], { api: true })
  const { writes, outputs } = await run({ 'release-as': '1.0.1' })
  expect(open()[0].body).toMatch(/calls for a major release.*release-as sets the version to 1\.0\.1/)
  expect(writes.at(-1).description).toContain(outputs['pull-request-url'])
})

describe('prepare', () => {
  const steps = [...DUE, { commit: 'chore: lock', files: { 'deps.lock': 'app 1.0.0\n', 'old.txt': 'x' } }]
  const lock = `node -e "fs.writeFileSync('deps.lock', 'app ' + require('./package.json').version + ' ' + process.env.RELEASE_VERSION); fs.appendFileSync('ran', 'x')"`

  test.each([
    ['git', false],
    ['GitHub', true],
  ])('has its tracked files committed by %s, and runs only when the branch moves', async (_, api) => {
    const { remote, run, show, proposed } = await project(steps, { api, options: { ...FILES, prepare: lock } })
    const dir = remote.checkout({ mode: 'shallow' })
    await run({}, { dir })
    expect([show('deps.lock'), git(dir, 'status --porcelain')]).toEqual(['app 1.1.0 1.1.0', '?? ran'])
    const before = proposed()
    expect((await run({}, { dir })).warnings).toEqual([])
    expect([proposed(), readFileSync(join(dir, 'ran'), 'utf8')]).toEqual([before, 'x'])

    remote.add({ commit: 'chore: update', files: { 'deps.lock': 'app 1.0.0\nmore\n' } })
    await run()
    expect(remote.tip(`${BRANCH}^`)).toBe(remote.tip())
  })

  test('may delete a file', async () => {
    const { remote, run } = await project(steps, { api: true, options: { prepare: 'git rm -q old.txt' } })
    const dir = remote.checkout()
    await run({}, { dir })
    expect(remote.git(['diff', '--name-status', 'main', BRANCH])).toBe(`A\t${FILE}\nD\told.txt`)
    expect([git(dir, 'status --porcelain'), (await run()).warnings]).toEqual(['', []])
  })

  test('that fails leaves nothing behind', async () => {
    const { remote, run, proposed } = await project(steps)
    const dir = remote.checkout()
    const error = await failure(run({ prepare: 'echo x > deps.lock && exit 3' }, { dir }))
    expect(error).toMatchObject({ code: 'command-failed', message: expect.stringMatching(/^The prepare command/) })
    expect([proposed(), git(dir, 'status --porcelain')]).toEqual([undefined, ''])
  })

  test('cannot be set in the config file', async () => {
    const { run } = await project([...DUE, { commit: 'ci: x', files: { 'tagwright.yml': 'prepare: touch x\n' } }])
    expect((await failure(run())).message).toMatch(/prepare: the config file cannot set this/)
  })
})

test.each([
  [{ commit: 'branch', prepare: 'x' }, /prepare: this needs commit: pull-request/],
  [{ push: false }, /push: a release pull request needs its branch pushed/],
  [{ 'commit-next': true, 'version-file': 'package.json' }, /commit-next: .* Set bump: auto/],
])('%j is refused', async (options, message) => {
  const { run } = await project(DUE)
  expect(await failure(run(options))).toMatchObject({
    code: 'invalid-options',
    message: expect.stringMatching(message),
  })
})

test('a pin that another release has passed is dropped', async () => {
  const { remote, run } = await project(DUE)
  await run({ 'release-as': '1.5.0' })
  remote.add(tag('v2.0.0'), 'fix: after')
  expect((await run()).version).toBe('2.0.1')
})

test('a branch that does not release proposes nothing', async () => {
  const { remote, run } = await project([...DUE, { branch: 'topic' }, 'feat: more'])
  expect((await run()).changed).toBe(false)
  expect([...remote.refs().keys()].filter((name) => name.includes('tagwright'))).toEqual([])
})

test('the proposal’s own branch proposes nothing, even if every branch releases', async () => {
  const { remote, run } = await project(DUE, { options: { ...FILES, branches: ['**'] } })
  await run()
  const refs = remote.refs()
  remote.add({ switch: BRANCH })
  expect([(await run()).changed, remote.refs()]).toEqual([false, refs])
})
