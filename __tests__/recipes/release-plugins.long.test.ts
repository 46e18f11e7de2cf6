import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote } from '../support/repository.js'
import { follow } from './follow.js'
import { readPage } from './guide.js'
import { dirtyCheckout, pom, usual } from './histories.js'

const page = readPage('docs/migration/release-plugins.md')

describe('gradle-release-plugin (ru.fix)', () => {
  const [config, nextBranch] = page.under('gradle-release-plugin (ru.fix)')
  const start = { tag: '1.2.3', files: { 'gradle.properties': 'version=1.3-SNAPSHOT\n' } }

  test('a release branch counts patches, and keeps its snapshot', async () => {
    const remote = usual({ ...start, branch: 'release/1.3' })
    expect((await follow(config, remote.checkout())).tag).toBe('1.3.0')
    expect((await follow(config, remote.add('feat: search').checkout())).tag).toBe('1.3.1')
    expect(remote.git('show 1.3.1:gradle.properties')).toBe('version=1.3.1')
    expect(remote.git('show release/1.3:gradle.properties')).toBe('version=1.3-SNAPSHOT')
    expect(remote.tip('1.3.1^')).toBe(remote.tip('release/1.3'))
  })

  test.each(['release/1.3', 'production'])('%s goes on from the plugin’s tag, off the branch', async (branch) => {
    const remote = new Remote([{ commit: 'Start', files: start.files }, { branch }, 'fix: one'])
    remote.add({ branch: 'gone' }, 'Release v1.3.7', { annotated: '1.3.7' }, { switch: branch }, 'fix: two')
    remote.git('update-ref -d refs/heads/gone')
    expect((await follow(config, remote.checkout())).tag).toBe('1.3.8')
    expect((await follow(config, remote.checkout())).outputs).toMatchObject({ tag: '1.3.8', changed: 'false' })
    expect(remote.tags()).toEqual(['1.3.7', '1.3.8'])
  })

  test('the first release', async () => {
    const remote = new Remote([{ commit: 'Start', files: start.files }, { branch: 'production' }])
    expect((await follow(config, remote.checkout())).tag).toBe('1.0.0')
  })

  test.each([
    ['main', 'release/1.1', 'release/1.2'],
    ['release/1.0', 'release/1.1', 'release/1.2'],
    ['main', 'release/1.9', 'release/1.10'],
  ])('from %s, the untagged %s is followed by %s', async (from, last, next) => {
    const remote = usual({ ...start, tag: '1.0.0' }).add({ branch: 'release/1.0' }, { branch: last })
    const lastTip = remote.tip(last)
    await follow([config, nextBranch], remote.add({ switch: from }, 'feat: more').checkout())
    expect(remote.tip(next)).toBe(remote.tip(from))
    expect(remote.tip(last)).toBe(lastTip)
  })

  test('with no release branch to count from, none is made', async () => {
    const remote = usual(start)
    const refs = remote.git('show-ref')
    await expect(follow([config, nextBranch], remote.checkout())).rejects.toThrow('declared version')
    expect(remote.git('show-ref')).toBe(refs)
  })

  test('one production branch', async () => {
    const remote = usual({ ...start, branch: 'production' })
    expect((await follow(config, remote.checkout())).tag).toBe('1.2.4')
    expect((await follow(config, remote.add('feat: search').checkout())).tag).toBe('1.2.5')
  })
})

describe('versioner-maven-plugin', () => {
  const [steps] = page.under('versioner-maven-plugin')

  test('commits, tags and branches the release with a custom step, and then commits the next snapshot', async () => {
    const remote = usual({ tag: '1.2.2', files: { 'pom.xml': pom('1.2.3-SNAPSHOT'), 'docs/latest.txt': '1.2.2\n' } })
    await follow(steps, remote.checkout())
    expect(remote.git('show 1.3.0:pom.xml')).toBe(pom('1.3.0'))
    expect(remote.git('show 1.3.0:docs/latest.txt')).toBe('1.3.0')
    expect(remote.git('show release-1.3:pom.xml')).toBe(pom('1.3.1-SNAPSHOT'))
    expect(remote.tip('release-1.3')).toBe(remote.tip('main'))
    expect(remote.tip('main^')).toBe(remote.tip('1.3.0'))
    expect(remote.git('show main:pom.xml')).toBe(pom('1.3.1-SNAPSHOT'))
  })
})

describe('Raptor build-support', () => {
  const [config, snapshot, candidate, rollPatch, rollMinor, rehearsals] = page.under('Raptor build-support')
  const after = (version) => usual({ tag: `tag-${version}`, files: { 'version.txt': `${version}\n` } })

  test('a candidate builds as a snapshot', async () => {
    expect((await follow([config, snapshot], after('2.17.2-RC2').checkout())).printed).toEqual(['2.17.2-SNAPSHOT'])
  })

  test('a candidate, its final release, and the next candidate', async () => {
    const remote = after('2.6.1-RC1')
    await follow([config, candidate], remote.checkout())
    expect(remote.tags('main')).toEqual(['tag-2.6.1-RC2'])
    expect(remote.git('show main:version.txt')).toBe('2.6.1-RC2')

    await follow([config, rollPatch], remote.checkout())
    expect(remote.git('show 2.6.1:version.txt')).toBe('2.6.1')
    expect(remote.git('show main:version.txt')).toBe('2.6.2-SNAPSHOT')

    await follow([config, candidate], remote.add('fix: four').checkout(), { checksComments: false })
    expect(remote.tags()).toEqual(['2.6.1', 'tag-2.6.1-RC1', 'tag-2.6.1-RC2', 'tag-2.6.2-RC1'])
  })

  test('a final release that rolls the minor, and makes a branch that releases', async () => {
    const remote = after('2.6.1-RC2')
    await follow([config, rollMinor], remote.checkout())
    expect(remote.tip('2.6^')).toBe(remote.tip('2.6.1'))
    expect(remote.git('show main:version.txt')).toBe('2.7.0-SNAPSHOT')

    remote.add({ switch: '2.6' }, 'fix: four')
    await follow([config, rollPatch], remote.checkout(), { checksComments: false })
    expect(remote.tags('2.6^')).toEqual(['2.6.2'])
    expect(remote.git('show 2.6:version.txt')).toBe('2.6.3-SNAPSHOT')
  })

  test('neither a re-run nor the run for the rolled file releases again', async () => {
    const remote = after('2.6.1-RC2')
    const sha = remote.tip()
    await follow([config, rollPatch], remote.checkout())
    const refs = remote.git('show-ref')
    await follow([config, rollPatch], remote.checkout({ sha }))
    await follow([config, rollPatch], remote.checkout(), { checksComments: false })
    expect(remote.git('show-ref')).toBe(refs)
  })

  test('a dirty tree is refused', async () => {
    const remote = after('2.6.1-RC1')
    await expect(follow([config, candidate], dirtyCheckout(remote))).rejects.toThrow('the work tree is not clean')
    expect(remote.tags()).toEqual(['tag-2.6.1-RC1'])
  })

  test('no-exec and no-push leave the remote alone', async () => {
    const remote = after('2.6.1-RC1')
    const [dir, before] = [remote.checkout(), remote.git('show-ref')]
    await follow([config, rehearsals], dir)
    expect(remote.git('show-ref')).toBe(before)
    expect(git(dir, 'show tag-2.6.1-RC2:version.txt')).toBe('2.6.1-RC2')
    expect(git(dir, 'rev-parse HEAD^')).toBe(remote.tip())
  })
})

describe('Raptor installer-support', () => {
  const [steps] = page.under('Raptor installer-support')
  const gradlew = `#!/bin/sh
mkdir -p build/installers
for variant in free pro; do cp variants/$variant/product.properties "build/installers/$variant-\${2#*=}.bin"; done
`

  test('each variant is stamped, built and attached', async () => {
    const files = {
      'variants/free/product.properties': 'free=${project.programVersion}',
      'variants/pro/product.properties': 'pro=${project.programVersion}',
    }
    const remote = usual({ files }).add({ commit: 'build: installers', files: { gradlew }, executable: true })
    const github = await fakeFor(remote)
    await follow(steps, remote.checkout(), { github })
    expect(Object.fromEntries(github.releases[0].assets.map(({ name, content }) => [name, String(content)]))).toEqual({
      'free-1.2.4.bin': 'free=1.2.4',
      'pro-1.2.4.bin': 'pro=1.2.4',
    })
    expect(remote.git('show v1.2.4:variants/pro/product.properties')).toBe('pro=${project.programVersion}')
  })
})

describe('Flare plugins', () => {
  const [config, command] = page.under('Flare plugins')
  const constraints = (version) => `com.example:app-client:1.2.3\ncom.example:app:${version}\norg.other:app:1.2.3`
  const files = { 'constraints.txt': constraints('1.2.3') }
  const SOURCES = ['RELEASE_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN']

  test.each(['', ',compile', ',compile,testCompile'])('the constraint follows, and keeps "%s"', async (tail) => {
    const remote = usual({ files: { 'constraints.txt': constraints(`1.2.3${tail}`) } })
    await follow(config, remote.checkout())
    expect(remote.git('show main:constraints.txt')).toBe(constraints(`1.2.4${tail}`))
  })

  test.each(SOURCES)('%s comes before the sources after it', async (first) => {
    const remote = usual({ files })
    const github = await fakeFor(remote)
    const others = SOURCES.slice(SOURCES.indexOf(first) + 1).map((name) => [name, 'not-the-token'])
    const env = { [first]: github.token, ...Object.fromEntries(others) }
    await follow([config, command], remote.checkout(), { github, env })
    expect(github.releases).toMatchObject([{ tag_name: 'v1.2.4' }])
  })
})

describe('ReplacingInputStream', () => {
  const [config] = page.under('ReplacingInputStream')

  test('replaces bytes in one pass', async () => {
    const dir = usual({ files: { 'data.bin': Buffer.from([4, 3, 2, 1, 2, 1, 3]) } }).checkout()
    await follow(config, dir)
    expect([...readFileSync(join(dir, 'data.bin'))]).toEqual([4, 7, 8, 9, 3])
  })
})

test('every snippet on the page has been run', () => {
  expect(page.notRun()).toEqual([])
})
