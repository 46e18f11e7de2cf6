import { connectFake } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'
import { ADAPTERS } from './adapters.js'
import { oracle } from './oracle.js'

const ODD = '@org/a#1-v1.0.0+é'
const MANY = Array.from({ length: 30 }, (_, n) => `many-${n}`)
const FILES = [
  'a.csproj',
  '.b.csproj',
  'a.txt',
  'src/App/c.csproj',
  'src/App/deep/d.csproj',
  'src/dir.csproj/e',
  'ü b/"f"',
]
const remote = new Remote([
  { commit: 'first', files: { 'old/index.js': 'x', swap: 'x' } },
  { tag: ['z', 'v1.0.0'] },
  { annotated: ODD },
  'untagged',
  { branch: 'side' },
  'aside',
  { annotated: 'elsewhere' },
  { switch: 'main' },
  { commit: 'moved', files: { 'old/index.js': null, 'new/index.js': 'x', swap: null, 'swap/inner': 'x' } },
  { annotated: ['inner', ...MANY] },
  { commit: 'last', files: Object.fromEntries(FILES.map((path) => [path, 'x'])) },
])
remote.git('tag -m outer outer inner')
remote.git('tag of-a-tree main^{tree}')
const [first, moved, head] = ['first', 'moved', 'last'].map((text) => remote.sha(text))
const { commits } = oracle(remote)

describe.each(ADAPTERS)('history from %s', (_, open) => {
  test('names the tags on many commits, sorted, and leaves out the commits that have none', async () => {
    const { history } = await open(remote)
    await history.tags()
    const [{ commits: range }] = await history.ranges(head, [undefined])
    expect(Object.fromEntries(await history.tagsOn(range))).toEqual({
      [first]: [ODD, 'v1.0.0', 'z'],
      [moved]: ['inner', ...MANY, 'outer'].sort(),
    })
    expect([...(await history.tagsOn([commits.get(first)])).keys()]).toEqual([first])
    expect((await history.tagsOn([])).size).toBe(0)
  })

  test('finds a tag that is older than its commit, and one that came with a refresh', async () => {
    const growing = new Remote(['one', { annotated: 'early', time: 1_000_000_000 }, 'two'])
    const { history } = await open(growing)
    await history.tags()
    const [{ commits: range }] = await history.ranges(growing.tip(), [undefined])
    expect([...(await history.tagsOn(range)).values()]).toEqual([['early']])
    growing.add({ annotated: 'late' })
    await history.refresh()
    expect((await history.tagsOn(range)).get(growing.tip())).toEqual(['late'])
  })

  test('knows the tags also if the whole history was read first', async () => {
    const { history } = await open(remote)
    const [{ commits: range }] = await history.ranges(head, [undefined])
    expect((await history.tagsOn(range)).get(first)).toEqual([ODD, 'v1.0.0', 'z'])
  })

  test('tells whether files and folders exist, each in its own commit', async () => {
    const { history } = await open(remote)
    await history.ranges(head, [undefined])
    const rows = [
      [first, 'old', true],
      [head, 'old', false],
      [first, 'new/index.js', false],
      [head, 'new/index.js', true],
      [head, 'ne', false],
      [head, 'NEW', false],
      [first, 'swap', true],
      [first, 'swap/inner', false],
      [head, 'swap/inner', true],
      [head, 'src/App/deep', true],
      [head, 'src/Absent/deep', false],
      [head, 'ü b/"f"', true],
      [first, 'old', true],
    ]
    const found = await history.exist(rows.map(([commit, path]) => ({ commit, path })))
    expect(rows.map(([commit, path], at) => [commit, path, found[at]])).toEqual(rows)
    expect(await history.exist([])).toEqual([])
  })

  test('a glob of one folder finds its files, and nothing below it', async () => {
    const source = (await open(remote)).history.files(head)
    const expected = {
      '*.csproj': ['.b.csproj', 'a.csproj'],
      'src/App/*.csproj': ['src/App/c.csproj'],
      'src/App/*': ['src/App/c.csproj'],
      'src/*.csproj': [],
      'absent/*.csproj': [],
      'a.txt/*': [],
    }
    const globAll = async () => {
      const found = {}
      for (const pattern of Object.keys(expected)) found[pattern] = await source.glob([pattern])
      return found
    }
    expect(await globAll()).toEqual(expected)
    expect(await source.glob(['**/d.csproj'])).toEqual(['src/App/deep/d.csproj'])
    expect(await globAll()).toEqual(expected)
  })
})

test('through the API, a glob of a folder that has been read from costs no request', async () => {
  const { github, history } = await connectFake(remote)
  const source = history.files(head)
  await source.read(['a.txt'], 100)
  github.requests.length = 0
  expect(await source.glob(['*.csproj'])).toContain('a.csproj')
  expect(github.requests).toEqual([])
})
