import { readFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'
import { follow } from './follow.js'
import { readPage } from './guide.js'
import { at, dirtyCheckout, FIXES, hashOf, released, untrackedCheckout, usual } from './histories.js'

const page = readPage('docs/migration/commands.md')

describe('jx-release-version', () => {
  const [config, previous, next, stripped, tekton] = page.under('jx-release-version')
  const files = { 'package.json': '{ "version": "1.5.0" }' }

  test('the previous version from any tag, from matching tags, from a manifest, or given', async () => {
    const remote = released([{ branch: 'two' }, 'feat!: two', { tag: 'v2.0.0' }, { switch: 'main' }, ...FIXES], {
      files,
    })
    expect((await follow([config, previous], remote.checkout())).printed).toEqual(['2.0.1', '1.2.4', '1.5.1', '3.0.1'])
  })

  test('the next version from commits, an increment, a manifest, or given, and its format', async () => {
    const { printed } = await follow([config, next], usual({ files }).checkout())
    expect(printed).toEqual(['1.2.4', '1.3.0', '1.5.0', '3.0.0', 'v1.2'])
  })

  test.each([
    ['chore: tidy', '1.2.4'],
    ['Update the parser', '1.2.4'],
    ['feat: search', '1.3.0'],
  ])('%s gives %s', async (message, version) => {
    expect((await follow(config, released([message]).checkout())).version).toBe(version)
  })

  test.each([
    ['1.2.4', 'on another branch', () => usual({ branch: 'topic' }).checkout()],
    ['1.2.4', 'on a detached HEAD', () => usual().checkout({ detached: true })],
    ['0.0.1', 'with no tag', () => new Remote(FIXES).checkout()],
  ])('gives %s %s', async (version, _, checkout) => {
    expect((await follow(config, checkout())).version).toBe(version)
  })

  test('a tag filter that matches nothing fails', async () => {
    const dir = usual({ tag: 'v2.0.0', files }).checkout()
    await expect(follow([config, previous], dir)).rejects.toThrow('There is no earlier release')
  })

  test('the commits raise a previous version that is given', async () => {
    const remote = released(['feat: two', { tag: 'v1.5.0' }, 'feat: three', { tag: 'v3.0.0' }, 'feat: more'], { files })
    const { printed } = await follow([config, previous], remote.checkout(), { checksComments: false })
    expect(printed.slice(2)).toEqual(['1.6.0', '3.1.0'])
  })

  test('a prerelease is stripped first', async () => {
    const remote = released(['feat: search', { tag: 'v1.3.0-rc.1' }, ...FIXES])
    expect((await follow([config, stripped], remote.checkout())).printed).toEqual(['1.3.0', '1.3.1'])
  })

  test('tags and pushes from a detached, shallow clone', async () => {
    const remote = usual()
    const dir = remote.checkout({ mode: 'shallow', detached: true })
    await follow([config, tekton], dir)
    expect(readFileSync(join(dir, 'VERSION'), 'utf8')).toBe('1.2.4\n')
    expect(remote.tags('main')).toEqual(['v1.2.4'])
  })
})

describe('bumpit', () => {
  const [rules, variables, formats, packages, zero] = page.under('bumpit')

  test.each([
    ['major: rewrite', '2.0.0'],
    ['feat: search', '1.3.0'],
    ['docs: explain', '1.2.4'],
  ])('%s runs the command and releases %s', async (message, version) => {
    const remote = released([message])
    const github = await fakeFor(remote)
    expect((await follow(rules, remote.checkout(), { github })).printed).toEqual([`Building ${version}\n`])
    expect(remote.tags('main')).toEqual([`v${version}`])
    expect(github.releases).toMatchObject([{ tag_name: `v${version}` }])
  })

  test.each([
    ['1.2.4-beta.1+linux', { PRERELEASE: 'beta.1', METADATA: 'linux' }],
    ['1.2.4', {}],
  ])('variables give %s', async (version, env) => {
    expect((await follow(variables, usual().checkout(), { env })).version).toBe(version)
  })

  test('a custom format, and padded CalVer', async () => {
    const { printed } = await follow(formats, usual().checkout(), { env: at('2026-01-15T12:00:00') })
    expect(printed).toEqual(['0.1.2', '2026.01.1'])
  })

  test('a prefix for each package', async () => {
    const remote = released([{ commit: 'fix: api', files: { 'api/a': '' } }], { tag: ['api/v1.2.3', 'web/v2.0.0'] })
    await follow(packages, remote.checkout())
    expect(remote.tags('main')).toEqual(['api/v1.2.4'])
  })

  test.each([
    ['major: rewrite', 'v0.2.0'],
    ['feat: search', 'v0.1.3'],
  ])('on 0.x, %s gives %s', async (message, tag) => {
    expect((await follow(zero, released([message], { tag: 'v0.1.2' }).checkout())).tag).toBe(tag)
  })
})

describe('doxxer', () => {
  const [queries, bumps, stripped, development, precedence] = page.under('doxxer')

  test('current and next, as a field or JSON', async () => {
    const { printed } = await follow(queries, usual().checkout())
    expect(printed.slice(0, 3)).toEqual(['1.2.3', '3', 'v1.2.3'])
    expect(JSON.parse(printed[3])).toMatchObject({ version: '1.2.3', patch: '3' })
    expect(printed.slice(4, 6)).toEqual(['1.2.4', '4'])
    expect(JSON.parse(printed[6])).toMatchObject({ CURRENT_VERSION: '1.2.3', version: '1.2.4', patch: '4' })
  })

  test.each([[[]], [['fix: one']]])('a patch drops the prerelease first, after %j', async (commits) => {
    const remote = usual().add({ tag: 'v1.3.8-rc.2' }, ...commits)
    expect((await follow(stripped, remote.checkout())).printed).toEqual(['1.3.9', '1.3.13'])
  })

  test('prerelease bumps, a step and a tag filter', async () => {
    const remote = released(['fix: zero', { tag: 'v1.2.3' }, ...FIXES], { tag: 'v1.1.0' })
    expect((await follow(bumps, remote.checkout())).printed).toEqual([
      '1.2.4-alpha.1',
      '1.3.0-beta.1',
      '1.2.8',
      '1.1.1',
    ])
  })

  test('a development version after a prerelease', async () => {
    const remote = usual().add({ tag: 'v1.3.8-rc.2' }, 'feat: search')
    expect((await follow(development, remote.checkout())).version).toBe(`1.3.8-rc.2.dev.1+${hashOf(remote)}`)
  })

  test('config under environment under flags', async () => {
    const remote = usual()
    const { printed } = await follow([development, precedence], remote.checkout())
    expect(printed).toEqual(['1.2.4', '1.3.0', '2.0.0'].map((core) => `${core}-dev.3+${hashOf(remote)}`))
  })
})

describe('semver.sh', () => {
  const recipe = page.under('semver.sh')
  const printedIn = async (dir) => (await follow(recipe, dir, { checksComments: false })).printed[0]

  test('adds the distance and the hash, and a mark if a tracked file has changed', async () => {
    const remote = usual()
    const clean = `1.2.3+3.${hashOf(remote)}`
    expect((await follow(recipe, remote.checkout())).printed).toEqual([clean])
    expect(await printedIn(untrackedCheckout(remote))).toBe(clean)
    expect(await printedIn(dirtyCheckout(remote))).toBe(`${clean}.dirty`)
  })

  test.each([
    ['1.2.3+0', () => released()],
    ['1.2.3+3', () => released(['fix: back', { tag: 'v1.2.3' }, ...FIXES], { tag: 'v2.0.0' })],
    ['0.1.0-beta.2+debug.3', () => usual({ tag: '0.1.0-beta.2+debug' })],
  ])('the nearest tag gives %s', async (start, history) => {
    const remote = history()
    expect(await printedIn(remote.checkout())).toBe(`${start}.${hashOf(remote)}`)
  })
})

describe('absolute-version', () => {
  const [command] = page.under('absolute-version')
  const printedIn = async (dir) => (await follow(command, dir, { checksComments: false })).printed[0]
  const mark = `SNAPSHOT.${hostname().replace(/[^0-9A-Za-z-]/g, '')}`

  test('only a change to a tracked file is dirt', async () => {
    const remote = usual()
    const clean = `1.2.3-main+3.${hashOf(remote)}`
    expect((await follow(command, untrackedCheckout(remote))).printed).toEqual([clean])
    expect(await printedIn(dirtyCheckout(remote))).toBe(`${clean}.${mark}`)
  })

  test('a tagged commit has its version, unless it is dirty', async () => {
    const remote = released()
    expect(await printedIn(untrackedCheckout(remote))).toBe('1.2.3')
    expect(await printedIn(dirtyCheckout(remote))).toBe(`1.2.3-main+0.${hashOf(remote)}.${mark}`)
  })

  test.each([
    ['1.2.3-beta.main', { tag: 'v1.2.3-beta' }, {}],
    ['1.2.3-featuremywork', { branch: 'feature/my_work' }, {}],
    ['1.2.3-detached', {}, { detached: true }],
  ])('gives %s', async (start, history, checkout) => {
    const remote = usual(history)
    expect(await printedIn(remote.checkout(checkout))).toBe(`${start}+3.${hashOf(remote)}`)
  })
})

test('every snippet on the page has been run', () => {
  expect(page.notRun()).toEqual([])
})
