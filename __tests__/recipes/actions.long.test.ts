import { fakeFor } from '../support/fake-github/connect.js'
import { Remote, scratch, writeFiles } from '../support/repository.js'
import { follow } from './follow.js'
import { readPage } from './guide.js'
import { FIXES, hashOf, released, usual, withHash } from './histories.js'

const page = readPage('docs/migration/actions.md')

describe('HardNorth/github-version-generate', () => {
  const [dropIn] = page.under('HardNorth/github-version-generate')

  test('takes the same inputs, and gives the same variables and outputs', async () => {
    const { printed } = await follow(dropIn, writeFiles(scratch(), { 'gradle.properties': 'version=5.0.3-SNAPSHOT\n' }))
    expect(printed).toEqual(['5.0.3, then 5.1.0-SNAPSHOT'])
  })
})

describe('wemogy/get-release-version-action', () => {
  const [stages, hash] = page.under('wemogy/get-release-version-action')
  const release = (remote, branch) => follow(stages, remote.checkout({ branch }))

  test('a chore releases nothing', async () => {
    const remote = released(['chore: tidy'])
    expect(await release(remote)).toMatchObject({ version: '1.2.3', changed: false })
    expect(remote.tags()).toEqual(['v1.2.3'])
  })

  test('one commit passes through the stages, with annotated tags by the given identity', async () => {
    const remote = released(['feat: search', { branch: 'beta' }, { branch: 'production' }])
    expect((await release(remote, 'main')).version).toBe('1.3.0-pre')
    expect((await release(remote, 'beta')).version).toBe('1.3.0-beta')
    expect((await release(remote, 'production')).version).toBe('1.3.0')
    expect(remote.tags('main')).toEqual(['v1.3.0', 'v1.3.0-beta', 'v1.3.0-pre'])
    expect(remote.git('cat-file tag v1.3.0')).toContain('tagger Release Bot <releases@example.com>')
  })

  test('hotfixes keep the number and count up', async () => {
    const remote = released([{ branch: 'hotfix/crash' }, 'fix: one'])
    expect((await release(remote)).version).toBe('1.2.3-hotfix.1')
    expect((await release(remote.add('fix: two'))).version).toBe('1.2.3-hotfix.2')
  })

  test.each([
    ['production', '1.2.4', '1.2.5'],
    ['beta', '1.2.4-beta', '1.2.5-beta'],
  ])('a fix that is picked to %s and later merged is released once', async (branch, version, later) => {
    const fix = { commit: 'fix: crash', authored: 1767300000, files: { 'app.js': 'mended' } }
    const remote = released([{ branch }, { switch: 'main' }, fix, { switch: branch }, fix])
    expect(await release(remote)).toMatchObject({ version, changed: true })
    expect(await release(remote.add({ merge: 'main' }))).toMatchObject({ version, changed: false })
    remote.add({ switch: 'main' }, 'fix: another', { switch: branch }, { merge: 'main' })
    expect(await release(remote)).toMatchObject({ version: later, changed: true })
  })

  test.each([
    ['hotfix/crash', '1.3.0-hotfix'],
    ['hotfix/beta/crash', '1.3.0-beta-hotfix'],
  ])('%s from a beta builds on that version', async (branch, start) => {
    const remote = released(['feat: search', { tag: ['v1.3.0-pre', 'v1.3.0-beta'] }, { branch }, 'fix: one'])
    expect((await release(remote)).version).toBe(`${start}.1`)
    expect((await release(remote.add('fix: two'))).version).toBe(`${start}.2`)
  })

  test('each commit is tagged with its hash, once, also if that looks like a number', async () => {
    const remote = new Remote(['Start'])
    for (const pattern of [/^[1-9]\d{6}/, /^0\d{6}/, /^[a-f]/]) {
      const sha = hashOf(withHash(remote, pattern))
      const outputs = { formatted: sha, tag: `v${sha}`, 'tag-created': 'true' }
      expect(await follow(hash, remote.checkout())).toMatchObject({ outputs, warnings: [] })
      expect((await follow(hash, remote.checkout())).outputs).toMatchObject({ ...outputs, 'tag-created': 'false' })
      expect(remote.tags('main')).toEqual([`v${sha}`])
    }
  })
})

describe('reecetech/version-increment', () => {
  const [fixed, python, calver] = page.under('reecetech/version-increment')
  async function withoutCheckout(snippet, remote) {
    const env = { GITHUB_SHA: remote.tip(), GITHUB_REF: `refs/heads/${remote.branch}` }
    return follow(snippet, scratch(), { github: await fakeFor(remote), env })
  }

  test('a fixed increment on the release branch, with its v-prefixed forms', async () => {
    const remote = released([{ branch: 'publish' }, 'feat: search'])
    expect(await withoutCheckout(fixed, remote)).toMatchObject({ version: '1.2.4', printed: ['v1.2.4 v1'] })
  })

  test('a prerelease elsewhere', async () => {
    const remote = withHash(usual(), /^[1-9a-f]/)
    expect((await withoutCheckout(fixed, remote)).version).toBe(`1.2.4-pre.${hashOf(remote)}`)
  })

  test('a hash loses its leading zeros', async () => {
    const remote = withHash(usual(), /^00[1-9]\d{4}/)
    expect((await withoutCheckout(fixed, remote)).version).toBe(`1.2.4-pre.${hashOf(remote).slice(2)}`)
  })

  test.each([
    ['1.2.4', fixed, 'publish', ['v1.2.3', 'v2.0.0-rc.1']],
    ['1.2.4', python, 'publish', ['@org/product/1.2.3', '@org/product/2.0.0-rc.1']],
    ['2026.12.5', calver, 'main', ['2026.12.4', '2026.12.9-rc.1']],
  ])('a chore gives %s, whatever prerelease is tagged', async (version, snippet, branch, tag) => {
    const remote = released([...(branch === 'main' ? [] : [{ branch }]), 'chore: tidy'], { tag })
    expect((await withoutCheckout(snippet, remote)).version).toBe(version)
  })

  test('the highest tag of any branch, and with none the first patch', async () => {
    const remote = new Remote(['Start', { branch: 'publish' }, 'fix: one'])
    expect((await withoutCheckout(fixed, remote)).version).toBe('0.0.1')
    remote.add({ switch: 'main' }, 'fix: two', { tag: '2.0.0' }, { switch: 'publish' })
    expect((await withoutCheckout(fixed, remote)).version).toBe('2.0.1')
  })

  test('a Python version, a prefix, and the increment from commits', async () => {
    const remote = usual({ tag: ['@org/product/1.2.3', 'v9.0.0'] })
    const hash = hashOf(remote).replace(/^0+/, '')
    expect((await withoutCheckout(python, remote)).version).toBe(`1.2.4+pre.${hash}`)
    expect((await withoutCheckout(python, remote.add({ branch: 'publish' }, 'feat: search'))).tag).toBe(
      '@org/product/1.3.0',
    )
  })

  test('CalVer', async () => {
    expect((await withoutCheckout(calver, usual({ tag: '2026.11.4' }))).version).toBe('2026.12.1')
  })
})

describe('im-open/git-version-lite', () => {
  const [markers, fallback] = page.under('im-open/git-version-lite')

  test.each([
    ['Drop the old API +semver:breaking', '2.0.0'],
    ['Add search +semver:minor', '1.3.0'],
    ['feat: search', '1.3.0'],
    ['feature(api): search', '1.3.0'],
    ['fix: parser, with BREAKING CHANGES inside', '2.0.0'],
    ['Update the parser', '1.2.4'],
    ['chore: tidy', '1.2.4'],
    ['feat!: drop the old API', '2.0.0'],
  ])('%s gives %s', async (message, version) => {
    expect((await follow(markers, released([message]).checkout())).version).toBe(version)
  })

  test('the first release', async () => {
    expect((await follow(markers, new Remote(['Start']).checkout())).tag).toBe('v1.0.0')
  })

  test('the short forms, as outputs and as tags', async () => {
    const remote = usual()
    expect((await follow(markers, remote.checkout())).printed).toEqual(['v1 v1.2'])
    expect(remote.tags('main')).toEqual(['v1', 'v1.2', 'v1.2.4'])
  })

  test('a branch build has a timestamp and no tag', async () => {
    const time = Date.parse('2026-12-20T16:42:47Z') / 1000
    const remote = released([{ branch: 'my-branch' }, { commit: 'fix: one', time }])
    const { version } = await follow(markers, remote.checkout())
    expect(version).toBe('1.2.4-my-branch.261220164247')
    expect(remote.tags()).toEqual(['v1.2.3'])
  })

  test.each(['1.2.3', 'v1.2.3', 'api-1.2.3'])('a new prefix follows %s', async (tag) => {
    expect((await follow(fallback, usual({ tag }).checkout())).tag).toBe('api-1.2.4')
  })
})

describe('Mitigram/gh-action-versioning', () => {
  const [steps] = page.under('Mitigram/gh-action-versioning')

  test.each([
    ['0.2.0', () => released([], { tag: '0.2' })],
    ['1.2.4-main.3', () => usual()],
    ['1.2.4-my-feature.3', () => usual({ branch: 'feature/my-feature' })],
    ['1.2.4-myfeature2.3', () => usual({ branch: 'feature/my_feature.2' })],
    ['1.2.4-1234.3', () => usual({ branch: 'feature/1234' })],
    ['0.0.1-main.3', () => new Remote(FIXES)],
  ])('CI_VERSION is %s', async (version, history) => {
    const remote = history()
    const variables = { CI_MAJOR: version[0], CI_SHA: remote.tip() }
    expect(await follow(steps, remote.checkout())).toMatchObject({ printed: [version], variables })
  })
})

describe('muravjev/gha-get-version', () => {
  const [plain, bumped] = page.under('muravjev/gha-get-version')
  const formatted = async (steps, remote, env) => (await follow(steps, remote.checkout(), { env })).outputs.formatted

  test('takes the nearest matching tag, on any branch and in a pull request', async () => {
    const remote = released(['fix: back', { tag: 'v1.2.3' }, ...FIXES, { tag: '7.0.0' }], { tag: 'v2.0.0' })
    expect(await formatted(plain, remote)).toBe('1.2.3+build.3')
    expect(await formatted(plain, remote.add({ branch: 'feature/search' }))).toBe('1.2.3+build.3')
    const env = { GITHUB_REF: 'refs/pull/7/merge', GITHUB_HEAD_REF: 'feature/search' }
    expect(await formatted(plain, remote, env)).toBe('1.2.3+build.3')
    expect(await formatted(bumped, remote, env)).toBe('1.3.0+build.3')
  })

  test.each([
    ['1.2.3+build.3', '1.3.0+build.3', () => usual()],
    ['1.2', '1.3.0', () => released([], { tag: 'v1.2.0' })],
    ['1.0', '1.1.0', () => released([], { tag: 'v1.0.0' })],
    ['0.1+build.3', '0.1.0+build.3', () => new Remote(FIXES)],
  ])('gives %s, and with a bump %s', async (version, raised, history) => {
    const remote = history()
    expect(await formatted(plain, remote)).toBe(version)
    expect(await formatted(bumped, remote)).toBe(raised)
  })
})

describe('semantic-release', () => {
  const [steps] = page.under('semantic-release')

  test.each([
    ['v1.2.4', () => usual(), { prerelease: false, body: expect.stringContaining('three') }],
    ['v1.0.0', () => new Remote(['feat: start']), { prerelease: false }],
    ['v1.3.0-beta.1', () => released([{ branch: 'beta' }, 'feat: search']), { prerelease: true }],
  ])('releases %s', async (tag, history, release) => {
    const remote = history()
    const github = await fakeFor(remote)
    await follow(steps, remote.checkout(), { github })
    expect(remote.tags(remote.branch)).toEqual([tag])
    expect(github.releases).toMatchObject([{ tag_name: tag, draft: false, ...release }])
  })

  test('1.x releases inside its line, and never as the latest', async () => {
    const remote = released([{ branch: '1.x' }, { switch: 'main' }, 'feat!: two'])
    const github = await fakeFor(remote)
    await follow(steps, remote.checkout(), { github })
    expect((await follow(steps, remote.add({ switch: '1.x' }, 'feat: search').checkout(), { github })).tag).toBe(
      'v1.3.0',
    )
    expect(github.latest).toBe('v2.0.0')
    await expect(follow(steps, remote.add('fix!: break').checkout(), { github })).rejects.toMatchObject({
      code: 'outside-line',
    })
  })

  test('commits that are not conventional release nothing', async () => {
    const remote = released(['Update the parser', 'parser: stop a crash'])
    const github = await fakeFor(remote)
    expect(await follow(steps, remote.checkout(), { github })).toMatchObject({ version: '1.2.3', changed: false })
    expect(github.writes).toEqual([])
  })
})

test('every snippet on the page has been run', () => {
  expect(page.notRun()).toEqual([])
})
