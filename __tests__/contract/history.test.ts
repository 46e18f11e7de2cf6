import fc from 'fast-check'
import { randomHistory } from '../support/random-history.js'
import { Remote } from '../support/repository.js'
import { ADAPTERS } from './adapters.js'
import { bySha, oracle } from './oracle.js'

const RELEASE = `chore(release): it\n\nTagwright-Source: ${'a'.repeat(40)}`
const ODD = '@org/a#1-v1.0.0+é%2F'

const graph = new Remote([
  'root',
  { tag: 'v1.0.0' },
  { branch: 'side' },
  { commit: 'old side work', time: 1_000_000_000 },
  { switch: 'main' },
  'second',
  { annotated: ['v1.1.0', ODD], time: 1_800_000_000 },
  { branch: 'off' },
  RELEASE,
  { annotated: 'v1.2.0' },
  { switch: 'main' },
  { branch: 'fork' },
  'forked',
  { tag: 'v2.0.0' },
  { orphan: 'pages' },
  'unrelated',
  { tag: 'v3.0.0' },
  { switch: 'main' },
  { merge: 'side' },
  { commit: 'feat: Ünï 🎉\r\n\r\n  body\n\n\nlast line \n\n', authored: 1_700_000_000 },
  { tag: 'z-here' },
  { annotated: 'a-here' },
  { branch: 'ahead' },
  `${RELEASE}\n`,
  { tag: 'v4.0.0' },
  { switch: 'main' },
])
const head = graph.tip()
const truth = oracle(graph)

const BINARY = Buffer.from([0, 255, 254, 10, 13, 128])
const CONTENTS = {
  'plain.txt': Buffer.from('1.2.3\r\n'),
  'bom.txt': Buffer.from('\uFEFFé'),
  'latin1.txt': Buffer.from('café', 'latin1'),
  'utf16.txt': Buffer.from('\uFEFFv1', 'utf16le'),
  'empty.txt': Buffer.alloc(0),
  'lib/deep/a "b" #1.bin': BINARY,
}
const files = new Remote([
  { commit: 'first', files: { ...CONTENTS, 'app/old.js': 'same', 'app/run': 'x', '.github/x.yml': 'x', swap: 'x' } },
  { branch: 'side' },
  { commit: 'aside', files: { 'lib/side.js': 'x' } },
  { switch: 'main' },
  { commit: 'renamed', files: { 'app/old.js': null, 'application/new.js': 'same' } },
  { commit: 'mode only', files: { 'app/run': 'x' }, executable: true },
  { commit: 'file to folder', files: { swap: null, 'swap/inner': 'x' } },
  { commit: 'nothing', files: {} },
  { merge: 'side', message: 'merged' },
])

function withLinks(links) {
  const remote = new Remote([{ commit: 'first', files: { 'real/version': '1.2.3' } }])
  const entries = Object.entries(links).map(([path, to]) => `M 120000 inline ${path}\ndata ${to.length}\n${to}\n`)
  const commit = `commit refs/heads/main\ncommitter D <d@e> 1 +0000\ndata 1\nx\nfrom ${remote.tip()}\n`
  remote.git('fast-import --quiet', { input: commit + entries.join('') })
  return remote
}

describe.each(ADAPTERS)('history from %s', (_, open) => {
  test('resolves hashes, branches, tags and full names', async () => {
    const { history } = await open(graph)
    for (const ref of [head, 'main', 'fork', 'refs/heads/side', 'v1.1.0', 'refs/tags/v1.0.0', ODD]) {
      expect(await history.commit(ref)).toEqual(truth.commits.get(graph.tip(ref)))
    }
  })

  test.each(['nowhere', 'f'.repeat(40)])('does not know %s', async (ref) => {
    const { history } = await open(graph)
    await expect(history.commit(ref)).rejects.toMatchObject({ code: 'unknown-ref', value: ref })
  })

  test('lists, peels and dates tags', async () => {
    const { history } = await open(graph)
    const byName = (a, b) => (a.name < b.name ? -1 : 1)
    const expected = truth.tags.map(({ name, oid }) => ({ name, oid, localOnly: false }))
    expect((await history.tags()).sort(byName)).toMatchObject(expected.sort(byName))
    expect(await history.tagsAt(head)).toEqual(['a-here', 'z-here'])
    expect(await history.tagsAt(graph.tip('v1.1.0'))).toEqual([ODD, 'v1.1.0'])
    const peeled = await history.peel([ODD, 'v1', 'v1.0.0'])
    expect(Object.fromEntries(peeled)).toEqual({ [ODD]: graph.tip('v1.1.0'), 'v1.0.0': graph.tip('v1.0.0') })
    expect(Object.fromEntries(await history.tagDates(['v1.1.0', 'v1.0.0']))).toEqual({
      'v1.1.0': 1_800_000_000,
      'v1.0.0': truth.commits.get(graph.tip('v1.0.0')).committedAt,
    })
  })

  test('follows a tag of a tag, and takes a tag of a tree for unreachable', async () => {
    const remote = new Remote(['one', { annotated: 'inner' }, 'two'])
    remote.git('tag -m outer outer inner')
    remote.git('tag -m outermost v1.0.0 outer')
    remote.git('tag v2.0.0 main^{tree}')
    const { history } = await open(remote)
    const places = await history.locateTags(remote.tip(), [['v2.0.0', 'v1.0.0']])
    expect(places.get('v2.0.0').relation).toBe('unreachable')
    expect(places.get('v1.0.0')).toMatchObject({ commit: remote.sha('one'), relation: 'ancestor' })
    expect(await history.tagsAt(remote.sha('one'))).toEqual(['inner', 'outer', 'v1.0.0'])
  })

  test('surveys a queue up to its first ancestor, a release commit standing for its parent', async () => {
    const { history } = await open(graph)
    const queue = ['v4.0.0', 'a-here', 'v3.0.0', 'v2.0.0', 'v1.2.0']
    const places = await history.locateTags(head, [[...queue, 'v1.1.0'], [], [ODD]])
    expect(queue.map((name) => places.get(name).relation)).toEqual([
      'at',
      'at',
      'unreachable',
      'unreachable',
      'ancestor',
    ])
    for (const name of [...queue, ODD]) expect(places.get(name)).toEqual(truth.place(head, name))
  })

  test('reads ranges from the graph, whatever the start', async () => {
    const { history } = await open(graph)
    await history.tags()
    const starts = [
      ...['v1.1.0', 'v1.0.0', 'side', 'fork', 'pages', 'ahead', 'main'].map((r) => graph.tip(r)),
      undefined,
    ]
    const ranges = await history.ranges(head, starts)
    expect(ranges.map(bySha)).toEqual(starts.map((start) => truth.range(head, start)))
    expect(ranges[0].map(({ message }) => message)).toContain('old side work')
  })

  test('sees the remote as it is after a refresh', async () => {
    const remote = new Remote(['one', { tag: 'v1' }, 'two'])
    const { history } = await open(remote)
    const before = remote.tip()
    expect((await history.locateTags(before, [['v1']])).get('v1').relation).toBe('ancestor')
    expect(await history.branchTip('main')).toBe(before)

    remote.add('three', { annotated: 'v1.1.0' })
    remote.git('tag -f v1 main')
    await history.refresh()
    const tip = remote.tip()
    expect(await history.defaultBranch()).toBe('main')
    expect([await history.branchTip('main'), await history.branchTip('mai')]).toEqual([tip, undefined])
    expect((await history.tags()).map(({ name }) => name).sort()).toEqual(['v1', 'v1.1.0'])
    expect((await history.peel(['v1'])).get('v1')).toBe(tip)
    expect((await history.locateTags(before, [['v1']])).get('v1').relation).toBe('unreachable')
    expect(await history.ranges(tip, [before])).toMatchObject([{ commits: [{ sha: tip }] }])
  })

  test('names the files that a commit changed from its first parent', async () => {
    const { history } = await open(files)
    const [{ commits }] = await history.ranges(files.tip(), [undefined])
    const changed = await history.changedPaths(commits)
    expect(Object.fromEntries(commits.map(({ sha, message }) => [message, changed.get(sha).toSorted()]))).toEqual({
      first: [...Object.keys(CONTENTS), 'app/old.js', 'app/run', '.github/x.yml', 'swap'].sort(),
      aside: ['lib/side.js'],
      renamed: ['app/old.js', 'application/new.js'],
      'mode only': ['app/run'],
      'file to folder': ['swap', 'swap/inner'],
      nothing: [],
      merged: ['lib/side.js'],
    })

    const literals = ['app', 'app/run', 'lib/deep', 'swap/inner', 'absent/file']
    const brief = await history.changedPaths(commits, literals)
    const touched = (paths) => literals.filter((literal) => paths.some((path) => `${path}/`.startsWith(`${literal}/`)))
    for (const { sha } of commits) expect(touched(brief.get(sha))).toEqual(touched(changed.get(sha)))
  })

  test('reads files byte for byte, and refuses one over the limit', async () => {
    const source = (await open(files)).history.files(files.tip())
    const read = await source.read([...Object.keys(CONTENTS), 'lib', 'absent', 'plain.txt/below', '../up'], 100)
    expect(read.map((bytes) => bytes && Buffer.from(bytes))).toEqual([...Object.values(CONTENTS), ...Array(4)])
    await expect(source.read(['plain.txt'], 6)).rejects.toMatchObject({ code: 'file-too-large', value: 'plain.txt' })
    expect(await source.glob(['**/*.{js,yml}', 'swap', '!lib/**'])).toEqual(['.github/x.yml', 'application/new.js'])
  })

  test('follows links that stay in the commit', async () => {
    const remote = withLinks({
      dir: 'real',
      'a/file': '../dir/version',
      loop: 'loop',
      out: '../x',
      root: '/real/version',
    })
    const source = (await open(remote)).history.files(remote.tip())
    const read = await source.read(['dir/version', 'a/file', 'loop', 'out', 'root', 'dir'], 100)
    expect(read.map((bytes) => bytes && Buffer.from(bytes).toString())).toEqual(['1.2.3', '1.2.3', ...Array(4)])
  })
})

describe.each(fc.sample(randomHistory, { seed: 2026, numRuns: 12 }).map((steps, n) => [n, steps]))(
  'random history %i',
  (_, steps) => {
    // Release commits beside two branches, as `commit: tag` leaves them.
    const release = (from) => [{ switch: from }, { branch: `off-${from}` }, RELEASE, { annotated: `${from}-v1.0.0` }]
    const remote = new Remote([...steps, ...release('one'), ...release('two'), { switch: 'main' }])
    const { tags, place, range } = oracle(remote)
    const tip = remote.tip()
    const names = tags.map(({ name }) => name).reverse()

    test.each(ADAPTERS)('is read right from %s', async (_, open) => {
      const { history } = await open(remote)
      expect(await history.tagsAt(tip)).toEqual(tags.filter(({ commit }) => commit === tip).map(({ name }) => name))

      const first = await history.locateTags(tip, [names])
      const end = names.findIndex((name) => place(tip, name).relation === 'ancestor')
      for (const name of end < 0 ? names : names.slice(0, end + 1)) expect(first.get(name)).toEqual(place(tip, name))

      const places = await history.locateTags(
        tip,
        names.map((name) => [name]),
      )
      expect(names.map((name) => places.get(name))).toEqual(names.map((name) => place(tip, name)))

      const starts = names.map((name) => places.get(name).source)
      for (const some of [starts, [undefined]]) {
        expect((await history.ranges(tip, some)).map(bySha)).toEqual(some.map((start) => range(tip, start)))
      }
    })
  },
)
