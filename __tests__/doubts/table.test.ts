import { tag } from '../support/cases.js'
import { engine, failure } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { git, Remote, writeFiles } from '../support/repository.js'
import { aside, change, doubtsOf, manifest, pyproject, releases, throughApi } from './scenes.js'

const TAG = { 'create-tag': true }
const MOVE = change('chore: move', { 'old/index.js': null, 'new/index.js': 'two' })
const moved = [
  change('start', { 'old/index.js': 'one' }),
  tag('v1.0.0'),
  change('feat: a', { 'old/index.js': 'two' }),
  MOVE,
]
const workspace = (version) => ({
  'package.json': JSON.stringify({ private: true, workspaces: ['packages/*'] }),
  'packages/core/package.json': manifest(version, 'core'),
})
const twoManifests = (python) => [
  change('start', { 'package.json': manifest('1.0.0'), 'pyproject.toml': pyproject(python) }),
]

// `says` is in the warning. `doubted` is the tag that is due in spite of the doubt, and `cured` that after the advice.
// prettier-ignore
const ROWS = [
  { name: 'unread releases', kind: 'unread-releases', refuses: true, steps: [...releases('jq-1.8.1', 'jq-1.8.2'), 'feat: a'], says: /jq-1\.8\.2.*`tag-prefix: jq-`/, doubted: 'v0.1.0', cured: 'jq-1.9.0', also: [{ 'initial-version': '1.0.0' }] },
  { name: 'releases off this history', kind: 'releases-off-history', refuses: true, steps: ['start', ...aside('v1.4.0'), 'feat: a'], says: /v1\.4\.0.*`base: any`/, doubted: 'v0.1.0', cured: 'v1.5.0' },
  { name: 'a family that took over', kind: 'family-took-over', steps: [...releases('v0.16.1', 'app/v0.23.0'), 'feat: a'], says: /v0\.16\.1.*app\/v0\.23\.0.*`tag-prefix: app\/v`/, doubted: 'v0.17.0', cured: 'app/v0.24.0', also: [{ 'tag-prefix': 'v' }] },
  { name: 'padded dates that took over', kind: 'family-took-over', steps: [...releases('2025.11.12', '2026.07.22'), 'fix: a'], says: /2026\.07\.22.*scheme: calver/, doubted: '2025.11.13', cured: '2026.12.20' },
  { name: 'a higher release off this history', kind: 'higher-release', steps: [...releases('v1.0.0'), ...aside('v1.4.0'), 'feat: a'], says: /v1\.4\.0.*`base: any`/, doubted: 'v1.1.0', cured: 'v1.5.0', also: [{ base: 'nearest' }] },
  { name: 'lower releases after the base', kind: 'lower-releases', steps: [...releases('2021.2.1', 'v1.0.0', 'v1.0.1'), 'feat: a'], says: /2021\.2\.1.*v1\.0\.1.*`tag-pattern: /, doubted: '2021.3.0', cured: 'v1.1.0', also: [{ base: 'latest' }] },
  { name: 'paths that were not there at the base', kind: 'moved-paths', steps: moved, options: { paths: 'new' }, says: /v1\.0\.0.*`paths: \["new","old"\]`/, doubted: 'v1.0.0', cured: 'v1.1.0' },
  { name: 'paths that are gone', kind: 'moved-paths', steps: [...moved, change('fix!: b', { 'new/b.js': '' })], options: { paths: 'old' }, says: /`paths: \["new","old"\]`/, doubted: 'v1.1.0', cured: 'v2.0.0' },
  { name: 'a manifest above the due version', kind: 'manifest-ahead', refuses: true, steps: [change('start', workspace('1.0.0')), tag('core-v1.0.0'), change('fix: a', workspace('3.0.0'))], options: { packages: 'auto' }, says: /3\.0\.0.*release-as/, doubted: 'core-v1.0.1', cured: 'core-v3.0.0' },
  { name: 'manifests that disagree', kind: 'manifests-disagree', steps: twoManifests('2.0.0'), options: { 'version-file': 'auto' }, says: /package\.json.*pyproject\.toml.*`version-file: package\.json`/, doubted: 'v1.0.0', cured: 'v1.0.0' },
  { name: 'a manifest that is left behind', kind: 'manifests-disagree', steps: [...twoManifests('1.0.0'), tag('v1.0.0'), 'feat: a'], options: { 'write-files': 'auto', 'dry-run': true }, says: /pyproject\.toml.*`write-files: /, doubted: 'v1.1.0', cured: 'v1.1.0' },
]

describe.each(ROWS)('$name', ({ kind, refuses = false, steps, options = {}, says, doubted, cured, also = [] }) => {
  const tagOf = ({ packages }) => packages[0].outputs.tag
  let remote, dir, read
  beforeAll(async () => {
    remote = new Remote(steps)
    dir = remote.checkout()
    read = await engine(dir, options)
  })

  test('is one warning that names the evidence and the setting', () => {
    expect(doubtsOf(read)).toMatchObject([{ kind, refuses }])
    expect(read.warnings).toEqual([expect.stringMatching(says)])
    expect(tagOf(read)).toBe(doubted)
  })

  test('is settled by each setting that is advised', async () => {
    const [likeliest, ...others] = doubtsOf(read)[0].settledBy
    const result = await engine(dir, { ...options, ...likeliest, strict: true })
    expect([tagOf(result), result.warnings]).toEqual([cured, []])
    for (const other of [...others, ...also]) expect(doubtsOf(await engine(dir, { ...options, ...other }))).toEqual([])
  })

  test('fails even a read-only run under strict', async () => {
    const error = await failure(engine(dir, { ...options, strict: true }))
    expect(error).toMatchObject({ code: 'doubtful-version', value: kind, remedy: doubtsOf(read)[0].remedy })
  })

  test('is the same in a shallow clone', async () => {
    const result = await engine(remote.checkout({ mode: 'shallow' }), options)
    expect([tagOf(result), doubtsOf(result)]).toEqual([doubted, doubtsOf(read)])
  })

  // With no checkout there are no files to write.
  if (!options['write-files']) {
    test('is the same with no checkout', async () => {
      const result = await throughApi(remote, await fakeFor(remote), options)
      expect([tagOf(result), doubtsOf(result)]).toEqual([doubted, doubtsOf(read)])
    })
  }

  if (refuses) {
    test('refuses a run that publishes, also a dry one, with nothing written', async () => {
      const before = remote.git('for-each-ref')
      const committing = { commit: 'branch', 'changelog-file': 'CHANGELOG.md' }
      for (const publishing of [TAG, { ...TAG, 'dry-run': true }, committing]) {
        const error = await failure(engine(dir, { ...options, ...publishing }))
        expect(error).toMatchObject({ code: 'doubtful-version', value: kind })
      }
      expect(remote.git('for-each-ref')).toBe(before)
      expect([git(dir, 'status --porcelain'), git(dir, 'tag --points-at HEAD')]).toEqual(['', ''])
    })
  } else {
    test('only warns a run that publishes', async () => {
      const result = await engine(dir, { ...options, ...TAG, 'dry-run': false })
      expect(result.warnings).toEqual(read.warnings)
      expect(remote.tags()).toContain(doubted)
    })
  }
})

test('tagging the manifest’s version settles that doubt', async () => {
  const remote = new Remote([...ROWS.find(({ kind }) => kind === 'manifest-ahead').steps, tag('core-v3.0.0')])
  remote.add(change('fix: b', { 'packages/core/b.js': '' }))
  await engine(remote.checkout(), { packages: 'auto', strict: true, ...TAG })
  expect(remote.tags('main')).toEqual(['core-v3.0.1'])
})

test.each([
  ['pushing', 'push -q origin refs/tags/v2.0.0', 'v2.0.1'],
  ['deleting', 'tag --delete v2.0.0', 'v1.1.0'],
])('a base that the remote lacks is refused, and %s it settles that', async (_, command, expected) => {
  const remote = new Remote([...releases('v1.0.0'), 'feat: a', 'fix: b'])
  const dir = remote.checkout()
  git(dir, 'tag v2.0.0 HEAD~1')
  const error = await failure(engine(dir, TAG))
  expect(error).toMatchObject({ code: 'doubtful-version', value: 'unpushed-base' })
  expect(error.remedy).toContain(`git ${command.replace(' -q', '')}`)
  expect(remote.tags()).toEqual(['v1.0.0'])
  git(dir, command)
  expect((await engine(dir, TAG)).warnings).toEqual([])
  expect(remote.tags('main')).toEqual([expected])
})

test.each([
  ['1.2.3.4', /^1\.3\.0/],
  ['curl-8_21_0', /^curl-8_22_0$/],
  ['netty-4.1.115.Final', /^netty-4\.2\.0\.Final$/],
  ['@acme/app@1.2.3', /^@acme\/app@1\.3\.0$/],
  ['r170', /^r171$/],
  ['2026.07.22', /^2026\.12\.20$/],
])('the advice for %s, pasted into the config file, carries on from it', async (name, expected) => {
  const remote = new Remote([...releases(name), 'feat: a'])
  const dir = remote.checkout()
  const { remedy } = await failure(engine(dir, TAG))
  const settings = [...remedy.split('To start afresh')[0].matchAll(/`(.+?)`/g)].map(([, setting]) => setting)
  const result = await engine(writeFiles(dir, { 'tagwright.yml': settings.join('\n') }), { strict: true })
  expect(result.outputs).toMatchObject({ 'previous-tag': name, tag: expect.stringMatching(expected) })
})

test('a run that only reads a shallow clone has looked at the remote, and so doubts a base that it lacks', async () => {
  const dir = new Remote([...releases('v1.0.0'), 'feat: a']).checkout({ mode: 'shallow' })
  git(dir, 'tag v2.0.0')
  git(dir, ['commit', '--allow-empty', '-m', 'fix: b'])
  expect(doubtsOf(await engine(dir, {}))).toMatchObject([{ kind: 'unpushed-base' }])
})
