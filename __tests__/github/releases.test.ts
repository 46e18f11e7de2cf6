import { connect, connectFake } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'
import { assetsOf, FILES, FINISHED, outcome, remote, TAG, wanted } from './release-scene.js'

const operations = (github) => github.writes.map(({ operation }) => operation.replace('repos/', ''))

test.each([false, true])(
  'drafts, uploads, then publishes, and a re-run writes nothing (enterprise: %s)',
  async (enterprise) => {
    const { github, forge } = await connectFake(remote, { immutable: true, enterprise })
    expect(await forge.findRelease(TAG)).toBeUndefined()
    const release = await forge.ensureRelease(wanted())
    expect(release).toMatchObject({ id: github.releases[0].id, draft: false, assets: Object.keys(FILES) })
    expect(github.releases).toMatchObject([{ tag_name: TAG, name: 'Title', body: 'Notes', immutable: true }])
    expect([outcome(github), github.latest]).toEqual([FINISHED, TAG])

    const again = connect(github).forge
    expect([await again.findRelease(TAG), await again.ensureRelease(wanted())]).toEqual([release, release])
    expect(operations(github)).toEqual([
      'create-release',
      'upload-release-asset',
      'upload-release-asset',
      'update-release',
    ])
  },
)

test.each([{ latest: false }, { latest: false, assets: [] }, { prerelease: true, assets: [] }, { draft: true }])(
  'a release with %j is not the latest',
  async (changes) => {
    const { github, forge } = await connectFake(remote)
    await forge.ensureRelease(wanted(changes))
    expect(github.releases).toMatchObject([{ draft: changes.draft ?? false, prerelease: changes.prerelease ?? false }])
    expect(github.latest).toBeUndefined()
  },
)

test('finds its draft on a later page, and replaces only broken and differing assets', async () => {
  const { github, forge } = await connectFake(remote, { caps: { page: 2 } })
  const assets = [
    { name: 'same', content: 'a' },
    { name: 'differs', content: 'x' },
    { name: 'broken', state: 'starter' },
    { name: 'unproven', content: 'x', digest: null },
  ]
  const {
    id,
    assets: [same],
  } = github.addRelease({ tag_name: TAG, draft: true, assets })
  for (const n of [1, 2, 3, 4]) github.addRelease({ tag_name: `other-${n}` })
  expect(await forge.findRelease(TAG)).toMatchObject({ id, draft: true, assets: ['same', 'differs', 'unproven'] })

  await forge.ensureRelease(wanted({ assets: assetsOf({ same: 'a', differs: 'b', broken: 'c', unproven: 'd' }) }))
  expect(outcome(github)[0]).toEqual({ draft: false, assets: ['a', 'b', 'c', 'd'] })
  expect([github.releases.length, github.releases[0].assets[0]]).toEqual([5, same])
})

test('reads a long list of releases to its end only once', async () => {
  const { github, forge } = await connectFake(remote, { caps: { page: 5 } })
  for (let n = 0; n < 30; n++) github.addRelease({ tag_name: `old-${n}` })
  await forge.findRelease(TAG)
  await forge.ensureRelease(wanted())
  expect(github.requests.filter(({ path }) => /[?&]page=/.test(path))).toHaveLength(5)
})

test('a published release keeps its words and assets, and gets the missing ones', async () => {
  const { github, forge } = await connectFake(remote)
  github.addRelease({
    tag_name: TAG,
    name: 'Edited',
    body: 'By hand',
    assets: [{ name: 'app.tgz', content: 'earlier' }],
  })
  await forge.ensureRelease(wanted())
  expect(github.releases).toMatchObject([{ name: 'Edited', body: 'By hand' }])
  expect(outcome(github)).toEqual([{ draft: false, assets: ['earlier', 'the notes'] }])
})

test('an immutable release that lacks an asset is a clear error', async () => {
  const { github, forge } = await connectFake(remote)
  github.addRelease({ tag_name: TAG, immutable: true })
  await expect(forge.ensureRelease(wanted())).rejects.toMatchObject({ code: 'release-immutable', value: 'app.tgz' })
})

test('removes its own second draft, and leaves one that somebody wrote', async () => {
  const { github, forge } = await connectFake(remote)
  for (const body of ['Notes', 'Notes', 'My words'])
    github.addRelease({ tag_name: TAG, draft: true, name: 'Title', body })
  await forge.ensureRelease(wanted())
  expect(github.releases).toMatchObject([{ draft: false }, { draft: true, body: 'My words' }])
})

test('knows assets again after GitHub renamed them', async () => {
  const { github, forge } = await connectFake(remote)
  const assets = assetsOf({ '.env': 'a', 'a b.zip': 'b', 'résumé.pdf': 'c', 'x+1.deb': 'd' })
  await forge.ensureRelease(wanted({ assets }))
  expect(github.releases[0].assets.map(({ name }) => name)).toEqual(['default.env', 'a.b.zip', 'resume.pdf', 'x+1.deb'])
  github.requests.length = 0
  expect((await forge.ensureRelease(wanted({ assets }))).assets).toEqual(assets.map(({ name }) => name))
  expect(github.writes).toEqual([])
})

test('reports the progress of a large upload', async () => {
  const { github, forge, lines } = await connectFake(remote)
  const content = Buffer.alloc(20 << 20, 'abc')
  await forge.ensureRelease(wanted({ assets: assetsOf({ big: content }) }))
  expect(github.releases[0].assets[0].content.equals(content)).toBe(true)
  expect(lines).toEqual(['Uploading "big" (20,971,520 bytes).', 'Uploading "big": 40%.', 'Uploading "big": 80%.'])
})

test.each([
  ['same name', () => assetsOf({ 'a b': '1', 'a.b': '2' })],
  ['cannot be read', (asset) => [{ ...asset, file: `${asset.file}.gone` }]],
  ['changed size', (asset) => [{ ...asset, size: 1 }]],
  ['2 GiB', (asset) => [{ ...asset, size: 2 ** 31 }]],
])('a bad asset (%s) is refused before any request', async (words, spoil) => {
  const { github, forge } = await connectFake(remote)
  const refusal = { code: 'invalid-asset', message: expect.stringContaining(words) }
  await expect(forge.ensureRelease(wanted({ assets: spoil(wanted().assets[0]) }))).rejects.toMatchObject(refusal)
  expect(github.requests).toEqual([])
})

test('uploads nothing to a host that is not the API’s', async () => {
  const [{ github, forge }, other] = [await connectFake(remote), await connectFake(remote)]
  github.uploadsUrl = other.github.uploadsUrl
  await expect(forge.ensureRelease(wanted())).rejects.toMatchObject({ code: 'github-bad-address' })
  expect(other.github.requests).toEqual([])
})

test('a read-only token is told which permission it lacks', async () => {
  const { forge } = await connectFake(remote, { permissions: { contents: 'read' } })
  const refusal = { code: 'github-forbidden', remedy: expect.stringContaining('`contents: write`') }
  await expect(forge.ensureRelease(wanted())).rejects.toMatchObject(refusal)
})

test('releases an existing tag whose workflows differ from the default branch’s', async () => {
  const moved = new Remote(['one', { tag: TAG }, { commit: 'two', files: { '.github/workflows/ci.yml': '1' } }])
  const { github, forge } = await connectFake(moved)
  await forge.ensureRelease(wanted())
  expect(outcome(github)).toEqual(FINISHED)
})

test('publishes a draft although a workflow changes during its uploads', async () => {
  const moving = new Remote(['one', { tag: TAG }])
  const { github, forge } = await connectFake(moving)
  const workflow = { commit: 'two', files: { '.github/workflows/ci.yml': '1' } }
  github.meanwhile({ on: 'repos/upload-release-asset' }, () => moving.add(workflow))
  await forge.ensureRelease(wanted())
  expect([outcome(github), github.writes[0].body.target_commitish]).toEqual([FINISHED, undefined])
})

test('mends a draft whose target has other workflows than the default branch', async () => {
  const moved = new Remote(['one', { tag: TAG }, { commit: 'two', files: { '.github/workflows/ci.yml': '1' } }])
  const { github, forge } = await connectFake(moved)
  github.addRelease({ tag_name: TAG, draft: true, target_commitish: moved.tip(TAG) })
  await forge.ensureRelease(wanted())
  expect([outcome(github), moved.tip(TAG)]).toEqual([FINISHED, moved.sha('one')])
})

test.each([
  ['ends in an error', 6, 3],
  ['goes on and on', Infinity, 9],
])('makes the release if the list of releases %s', async (_, releases, furtherPages) => {
  const { github, forge } = await connectFake(remote, { caps: { page: 2, releases } })
  for (let n = 0; n < 40; n++) github.addRelease({ tag_name: `old-${n}` })
  await forge.ensureRelease(wanted())
  expect(outcome(github).slice(40)).toEqual(FINISHED)
  expect(github.requests.filter(({ path }) => /[?&]page=/.test(path))).toHaveLength(furtherPages)
})

test('a tag that a deleted immutable release had points to release-as', async () => {
  const { forge } = await connectFake(remote, { retiredTags: [TAG] })
  await expect(forge.ensureRelease(wanted())).rejects.toMatchObject({ remedy: expect.stringContaining('release-as') })
})

test.each([{ assets: [] }, {}])(
  'a new tag’s release that the list lacks is still not made twice (%j)',
  async (changes) => {
    const { github, forge } = await connectFake(remote)
    const { id } = github.addRelease({ tag_name: TAG })
    github.fail({ on: 'repos/list-releases', reply: { status: 200, body: [] } })
    expect(await forge.ensureRelease(wanted({ ...changes, tagIsNew: true }))).toMatchObject({ id })
    expect(github.releases).toHaveLength(1)
  },
)
