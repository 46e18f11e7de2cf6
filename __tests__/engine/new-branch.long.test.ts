import { engine, failure } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote, scratch } from '../support/repository.js'

const declaring = (version) => new Remote([{ commit: 'start', files: { VERSION: `${version}\n` } }])
const SAME_LINE = {
  'version-file': 'VERSION',
  'write-files': 'VERSION',
  commit: 'branch',
  'commit-next': true,
  'create-branch': 'release-{major}.{minor}',
  'commit-next-on-new-branch': true,
}
const NEXT_MINOR = { ...SAME_LINE, 'next-version-increment-minor': true }
const versionsAt = (remote, ...refs) => refs.map((ref) => remote.git(`show ${ref}:VERSION`))

describe.each(['full', 'shallow', 'none'])('with the checkout: %s', (mode) => {
  async function runner(remote) {
    const github = mode === 'none' ? await fakeFor(remote) : undefined
    return (options, sha, branch = 'main') => {
      const dir = github ? scratch() : remote.checkout({ mode, branch, sha })
      const env = { ...github?.env, GITHUB_SHA: sha, GITHUB_REF: `refs/heads/${branch}` }
      return engine(dir, { ...options, branches: 'main, release-*', token: github?.token }, { env })
    }
  }

  test('each branch goes on to its own version, and no later run adds anything', async () => {
    const remote = declaring('1.3.0-SNAPSHOT')
    const [run, source] = [await runner(remote), remote.tip()]
    await run(NEXT_MINOR, source)
    expect(versionsAt(remote, 'v1.3.0', 'release-1.3', 'main')).toEqual(['1.3.0', '1.3.1-SNAPSHOT', '1.4.0-SNAPSHOT'])
    expect(remote.tip('release-1.3^')).toBe(remote.tip('v1.3.0'))

    const refs = remote.git('show-ref')
    await run(NEXT_MINOR, source)
    await run(NEXT_MINOR, remote.tip('release-1.3'), 'release-1.3')
    expect(remote.git('show-ref')).toBe(refs)
  })

  test('a re-run makes the branch that is missing', async () => {
    const remote = declaring('1.3.0-SNAPSHOT')
    const [run, source] = [await runner(remote), remote.tip()]
    await run(NEXT_MINOR, source)
    remote.git('update-ref -d refs/heads/release-1.3')
    await run(NEXT_MINOR, source)
    expect(versionsAt(remote, 'release-1.3', 'release-1.3^')).toEqual(['1.3.1-SNAPSHOT', '1.3.0'])
  })
})

test('branches with the same version share the commit', async () => {
  const remote = declaring('1.3.0-SNAPSHOT')
  await engine(remote.checkout(), SAME_LINE)
  expect(remote.tip('release-1.3')).toBe(remote.tip('main'))
})

test.each([
  ['1.3.0-rc.3', {}, '1.3.0-rc.4'],
  ['1.3.0-SNAPSHOT', { commit: 'tag' }, '1.3.1-SNAPSHOT'],
  ['1.3.0-SNAPSHOT', { 'commit-next-on-new-branch': false }, '1.3.0'],
  [
    '1.3.0-SNAPSHOT',
    { format: 'v{version}', 'write-files': '[{path: VERSION, value: "{formatted}.x"}]' },
    'v1.3.1-SNAPSHOT.x',
  ],
])('from %s with %j, the new branch has %s', async (declared, options, version) => {
  const remote = declaring(declared)
  await engine(remote.checkout(), { ...NEXT_MINOR, ...options })
  expect(versionsAt(remote, 'release-1.3')).toEqual([version])
})

test('a dry run lists the commit, and with no push it is made in the clone', async () => {
  const remote = declaring('1.3.0-SNAPSHOT')
  const [dir, refs] = [remote.checkout(), remote.git('show-ref')]
  const { writes } = await engine(dir, { ...NEXT_MINOR, 'dry-run': true })
  expect(writes.map(({ description }) => description)).toContainEqual(
    expect.stringMatching(/prepare 1\.3\.1-SNAPSHOT.* on release-1\.3/),
  )
  await engine(dir, { ...NEXT_MINOR, push: false })
  expect(git(dir, 'show release-1.3:VERSION')).toBe('1.3.1-SNAPSHOT')
  expect(remote.git('show-ref')).toBe(refs)
})

test.each([{ 'commit-next': false }, { 'create-branch': 'none' }])('it is refused with %j', async (options) => {
  const error = await failure(engine(declaring('1.3.0').checkout(), { ...SAME_LINE, ...options }))
  expect(error.message).toContain('this needs commit-next and create-branch')
})
