import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote, scratch } from '../support/repository.js'
import { follow } from './follow.js'
import { readPage } from './guide.js'
import { at, dirtyCheckout, FIXES, hashOf, pom, released, usual } from './histories.js'

const page = readPage('docs/migration/build-plugins.md')

/** What plain `tagwright` prints with this config file. */
const printedWith = async (config, dir, env) => (await follow(config, dir, { mode: 'read', env })).outputs.formatted

describe('jgitver', () => {
  const [maven, overrides, bases, marker, footer, facts] = page.under('jgitver')

  test.each([
    ['1.2.4-SNAPSHOT', () => usual()],
    ['1.2.4-topic-SNAPSHOT', () => usual({ branch: 'topic' })],
    ['1.2.3', () => released()],
  ])('Maven style gives %s', async (version, history) => {
    expect(await printedWith(maven, history().checkout())).toBe(version)
  })

  test('distance style, and overrides', async () => {
    expect((await follow([maven, overrides], usual().checkout())).printed).toEqual([
      '1.2.4-3',
      '9.0.0',
      '1.2.4-topic-SNAPSHOT',
    ])
  })

  test('the highest, latest or nearest tag, or one by regex', async () => {
    const later = ['fix: a', { annotated: 'v2.0.0', time: 1790000000 }, 'fix: b', { annotated: 'v1.2.3' }, ...FIXES]
    const { printed } = await follow([maven, bases], released(later, { tag: ['v3.0.0', 'r34'] }).checkout())
    expect(printed).toEqual(['3.0.1-SNAPSHOT', '2.0.1-SNAPSHOT', '1.2.4-SNAPSHOT', '34.0.1-SNAPSHOT'])
  })

  test('a detached HEAD has no branch in its version', async () => {
    expect(await printedWith(maven, usual().checkout({ detached: true }))).toBe('1.2.4-SNAPSHOT')
  })

  test.each([
    ['0.2.0-SNAPSHOT', [{ tag: 'v0.2.0' }]],
    ['0.2.0-SNAPSHOT', [{ tag: 'v0.2.0' }, 'fix: one']],
    ['0.2.0-topic-SNAPSHOT', [{ tag: 'v0.2.0' }, { branch: 'topic' }, 'fix: one']],
    ['0.2.0', [{ annotated: 'v0.2.0' }]],
    ['0.2.1-SNAPSHOT', [{ annotated: 'v0.2.0' }, 'fix: one']],
  ])('only a lightweight tag marks the coming version: %s after %j', async (version, steps) => {
    const remote = new Remote(['Start', { annotated: 'v0.1.0' }, 'feat: search', ...steps])
    const checksComments = version === '0.2.0-SNAPSHOT'
    expect((await follow([maven, marker], remote.checkout(), { checksComments })).printed).toEqual([version])
  })

  test.each([
    ['lightweight', { tag: 'v0.2.0' }],
    ['', { annotated: 'v0.2.0' }],
  ])('with no checkout, current.lightweight is "%s"', async (value, tag) => {
    const remote = new Remote(['Start', tag, 'fix: one'])
    const github = await fakeFor(remote)
    const env = { ...github.env, GITHUB_SHA: remote.tip(), GITHUB_REF: 'refs/heads/main' }
    const { outputs } = await engine(scratch(), { format: '{current.lightweight}', token: github.token }, { env })
    expect(outputs.formatted).toBe(value)
  })

  test('a footer sets the coming version', async () => {
    expect((await follow([maven, footer], usual().checkout())).printed.at(-1)).toBe('2.0.0-SNAPSHOT')
  })

  test('git facts in a properties file', async () => {
    const remote = usual({ files: { 'git.properties': 'commit=\nbranch=\ndistance=\nbase=\ncommitter=\n' } })
    const dir = remote.checkout()
    await follow(facts, dir)
    expect(readFileSync(join(dir, 'git.properties'), 'utf8')).toBe(
      `commit=${remote.tip()}\nbranch=main\ndistance=3\nbase=1.2.3\ncommitter=Dev\n`,
    )
  })
})

describe('qoomon/maven-git-versioning-extension', () => {
  const [config] = page.under('qoomon/maven-git-versioning-extension')
  const pomOf = (version, commit) => pom(version, `<properties><build.commit>${commit}</build.commit></properties>`)
  const files = { 'pom.xml': pomOf('2.0.0-SNAPSHOT', 'unknown') }

  test.each([
    ['2.0.0-SNAPSHOT', () => usual({ files }), {}],
    ['login-SNAPSHOT', () => usual({ files, branch: 'feature/login' }), {}],
    ['1234-SNAPSHOT', () => usual({ files, branch: 'feature/1234' }), {}],
    ['fresh-SNAPSHOT', () => released([{ branch: 'feature/fresh' }], { files }), {}],
    ['1.2.3', () => released([], { files }), { GITHUB_REF: 'refs/tags/v1.2.3' }],
  ])('writes %s and a property into the pom', async (version, history, env) => {
    const remote = history()
    const dir = remote.checkout({ detached: 'GITHUB_REF' in env })
    expect((await follow(config, dir, { env })).outputs.formatted).toBe(version)
    expect(readFileSync(join(dir, 'pom.xml'), 'utf8')).toBe(pomOf(version, hashOf(remote)))
    expect(remote.tags()).toEqual(['v1.2.3'])
  })

  test('the commit time, a variable with a default, and a dirty mark', async () => {
    const time = Date.parse('2026-12-20T16:42:47Z') / 1000
    const remote = released([{ branch: 'spike' }, { commit: 'fix: one', time }], { files })
    expect(await printedWith(config, remote.checkout())).toBe('20261220.164247-local')
    expect(await printedWith(config, dirtyCheckout(remote), { BUILD_NUMBER: '57' })).toBe('20261220.164247-57-DIRTY')
  })
})

describe('axion-release', () => {
  const [config, commands, modules] = page.under('axion-release')

  test('a snapshot until it is tagged, and the previous version', async () => {
    const remote = usual()
    expect((await follow([config, commands], remote.checkout())).printed).toEqual([
      '1.2.4-SNAPSHOT',
      '1.2.4',
      '1.2.4',
      '1.2.3',
    ])
    expect(remote.tags('main')).toEqual(['v1.2.4'])
  })

  test.each([
    ['service/App.java', 'my-service-1.2.4', 'my-service-client-2.0.0'],
    ['shared/Log.java', 'my-service-1.2.4', 'my-service-client-2.0.0'],
    ['service/client/Client.java', 'my-service-1.2.3', 'my-service-client-2.0.1'],
  ])('a change to %s gives %s and %s', async (path, ...tags) => {
    const remote = released([{ commit: 'Change', files: { [path]: '' } }], {
      tag: ['my-service-1.2.3', 'my-service-client-2.0.0'],
    })
    const { packages } = await follow(modules, remote.checkout())
    expect(packages.map(({ outputs }) => outputs.tag)).toEqual(tags)
    expect(packages.map(({ outputs }) => outputs['build-version'])).toEqual(['1.2.4-SNAPSHOT', '2.0.1-SNAPSHOT'])
  })
})

describe('kewt-versioning', () => {
  const [config, incremental] = page.under('kewt-versioning')

  test.each([
    ['1.3.0-main', undefined],
    ['1.3.0-feature-search', 'feature/search'],
    ['1.2.4-fix-crash', 'fix/crash'],
  ])('the branch decides the bump: %s', async (start, branch) => {
    const remote = usual({ branch, tag: 'v-1.2.3' })
    const clean = `${start}-SNAPSHOT-${hashOf(remote, 6)}`
    expect(await printedWith(config, remote.checkout())).toBe(clean)
    expect(await printedWith(config, dirtyCheckout(remote), at('2026-12-20T16:42:47'))).toBe(
      `${clean}-dirty-2026-12-20T16-42-47`,
    )
  })

  test('a released commit has the branch, and is no snapshot', async () => {
    const remote = released([{ branch: 'master' }], { tag: 'v-0.4.0' })
    expect(await printedWith(config, remote.checkout())).toBe('0.4.0-master')
  })

  test('one-number versions', async () => {
    const remote = usual({ tag: 'v-6' })
    await follow([config, incremental], remote.checkout())
    expect(remote.tags('main')).toEqual(['v-7'])
  })
})

describe('semantic-release-version (wetransform)', () => {
  const [config, dirt, file] = page.under('semantic-release-version (wetransform)')
  const files = { 'version.txt': '1.2.3\n' }

  test.each([
    ['1.2.3', () => released()],
    ['1.3.0-SNAPSHOT', () => usual()],
    ['1.0.0-SNAPSHOT', () => new Remote(FIXES)],
  ])('gives %s', async (version, history) => {
    expect(await printedWith(config, history().checkout())).toBe(version)
  })

  test('dirt counts unless it is switched off', async () => {
    const dir = dirtyCheckout(released())
    expect(await printedWith(config, dir)).toMatch(/-SNAPSHOT$/)
    expect((await follow([config, dirt], dir)).printed).toEqual(['1.2.3'])
  })

  test('version.txt holds the last version', async () => {
    const remote = new Remote([{ commit: 'chore: release', files }, ...FIXES])
    expect((await follow([config, file], remote.checkout())).printed).toEqual(['1.3.0-SNAPSHOT', '1.3.0'])
    expect(remote.git('show main:version.txt')).toBe('1.3.0')
  })

  test('a tagged commit in a dirty tree is the next minor', async () => {
    expect(await printedWith(config, dirtyCheckout(released()))).toBe('1.3.0-SNAPSHOT')
  })
})

describe('gradle-gitversion-plugin', () => {
  const [config] = page.under('gradle-gitversion-plugin')

  test('the first matching rule applies', async () => {
    expect(await printedWith(config, usual().checkout())).toBe('1.0.0-main')
    expect(await printedWith(config, usual({ branch: 'release/1.2' }).checkout())).toBe('1.2.0')
  })
})

describe('git-semantic-versioning', () => {
  const [config, onCi] = page.under('git-semantic-versioning')
  const project = (...steps) =>
    new Remote([{ commit: 'Start', files: { 'gradle.properties': 'version=1.2\n' } }, ...steps])
  const build = async (remote, BUILD_NUMBER) =>
    (await follow([config, onCi], remote.checkout(), { env: { CI: 'true', BUILD_NUMBER } })).printed[0]

  test('main has the build number, and each commit is tagged once', async () => {
    const remote = project()
    expect(await printedWith(config, remote.checkout())).toBe('1.2.0-main-SNAPSHOT')
    expect(await build(remote, '57')).toBe('1.2.0-57')
    expect(await build(remote, '58')).toBe('1.2.0-57')
    expect(await build(remote.add('chore: tidy'), '59')).toBe('1.2.0-59')
    expect(remote.tags('main^')).toEqual(['#57', '#58', 'v1.2.0-57'])
    expect(remote.tags('main')).toEqual(['#59', 'v1.2.0-59'])
    expect(remote.git('cat-file -t #59')).toBe('commit')
  })

  test('with no build number it is 0', async () => {
    const remote = project()
    expect(await build(remote, '')).toBe('1.2.0-0')
    expect(await build(remote, '')).toBe('1.2.0-0')
    expect(remote.tags()).toEqual(['#0', 'v1.2.0-0'])
  })

  test.each([
    ['feature/KEY-12-words', '1.2.0-fKEY-12'],
    ['spike', '1.2.0-spike'],
  ])('%s is %s', async (branch, version) => {
    const remote = project({ tag: 'v1.2.0-56' }, { branch }, 'fix: one')
    expect(await build(remote, '57')).toBe(version)
    expect(await printedWith(config, remote.checkout())).toBe(`${version}-SNAPSHOT`)
    expect(remote.tags(branch)).toEqual(['#57'])
  })
})

describe('sbt-git', () => {
  const [fallbacks, described] = page.under('sbt-git')

  test('an override, else the highest tag on the commit, else the base and the hash', async () => {
    const remote = usual()
    expect((await follow(fallbacks, remote.checkout())).printed).toEqual([`1.0.${remote.tip()}`])
    const tagged = remote.add({ tag: ['v1.9.0', 'v1.10.0'] }).checkout()
    expect((await follow(fallbacks, tagged)).printed).toEqual(['1.10.0'])
    expect((await follow(fallbacks, tagged, { env: { VERSION_OVERRIDE: '2.0.0' } })).printed).toEqual(['2.0.0'])
    expect((await follow(fallbacks, tagged, { env: { VERSION_OVERRIDE: '2.0.0-SNAPSHOT' } })).printed).toEqual([
      '2.0.0-SNAPSHOT',
    ])
  })

  test("describe style, from a module's tags", async () => {
    const remote = usual({ tag: ['module-name-1.2.3', 'v9.0.0'] })
    expect((await follow(described, remote.checkout())).printed).toEqual([`1.2.3-3-g${hashOf(remote)}`])
  })
})

test('every snippet on the page has been run', () => {
  expect(page.notRun()).toEqual([])
})
