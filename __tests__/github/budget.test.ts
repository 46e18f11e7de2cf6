import { connectFake } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const RELEASE = `chore(release): it\n\nTagwright-Source: ${'a'.repeat(40)}`

async function usualRun(remote, descending) {
  const { github, history } = await connectFake(remote)
  const { sha } = await history.commit(remote.tip('main'))
  await history.files(sha).read(['tagwright.yml', '.github/tagwright.yml'], 1 << 20)
  await history.defaultBranch()
  const tags = await history.tags()
  await history.tagsAt(sha)
  const base = [...(await history.locateTags(sha, [descending])).values()].find(
    ({ relation }) => relation === 'ancestor',
  )
  const [range] = await history.ranges(sha, [base.source])
  return { tags: tags.length, commits: range.length, requests: github.requests.length }
}

test('5,000 tags and 99 new commits take four requests', async () => {
  const names = (minor) => times(50, (patch) => `v1.${minor}.${patch}`)
  const remote = new Remote([
    { commit: 'start', files: { '.github/tagwright.yml': 'base: highest' } },
    ...times(100, (minor) => [`old ${minor}`, { [minor % 5 ? 'tag' : 'annotated']: names(minor) }]).flat(),
    ...times(99, (index) => `fix: ${index}`),
  ])
  remote.git('pack-refs --all')
  const descending = times(100, names).flat().reverse()
  expect(await usualRun(remote, descending)).toEqual({ tags: 5000, commits: 99, requests: 4 })
})

test('tags on release commits beside the branch cost no more', async () => {
  const release = (n) => [`fix: ${n}`, { branch: `off-${n}` }, RELEASE, { annotated: `v1.0.${n}` }, { switch: 'main' }]
  const remote = new Remote([...times(110, release).flat(), 'fix: new'])
  const descending = times(110, (n) => `v1.0.${n}`).reverse()
  expect(await usualRun(remote, descending)).toEqual({ tags: 110, commits: 1, requests: 4 })
})

test('a maintenance branch passes over newer tags 50 at a time', async () => {
  const newer = times(100, (n) => [`feat: ${n}`, { tag: `v2.${n}.0` }]).flat()
  const remote = new Remote(['start', { tag: 'v1.0.0' }, { branch: 'next' }, ...newer, { switch: 'main' }, 'fix: it'])
  const descending = [...times(100, (n) => `v2.${n}.0`).reverse(), 'v1.0.0']
  expect(await usualRun(remote, descending)).toEqual({ tags: 101, commits: 1, requests: 7 })
})

test('100 packages share their requests, and the history is read once', async () => {
  const folders = times(100, (n) => `packages/p${n}`)
  const remote = new Remote(
    folders.flatMap((folder, n) => [
      { commit: `feat: ${n}`, files: { [`${folder}/x`]: `${n}` } },
      { tag: `p${n}-v1.0.0` },
    ]),
  ).add('docs: last')
  const { github, history } = await connectFake(remote)
  const spent = () => github.requests.splice(0).length
  const head = remote.tip()
  const candidateLists = times(100, (n) => [`p${n}-v1.0.0`]).reverse()

  const places = await history.locateTags(head, candidateLists)
  expect(spent()).toBe(2)
  const starts = candidateLists.map(([name]) => places.get(name).source)
  const ranges = await history.ranges(head, starts)
  expect([spent(), ranges.map(({ length }) => length)]).toEqual([1, times(100, (n) => n + 1)])
  await history.locateTags(head, candidateLists)
  expect(spent()).toBe(0)
  const changed = await history.changedPaths(ranges.at(-1).commits, folders)
  expect([spent(), changed.get(remote.tip('p7-v1.0.0'))]).toEqual([5, ['packages/p7']])
})
