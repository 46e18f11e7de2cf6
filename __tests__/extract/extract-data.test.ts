import { openWorkTree } from '../../src/adapters/disk/work-tree.js'
import { extractData } from '../../src/engine/extract-data.js'
import { scratch, writeFiles } from '../support/repository.js'

async function extract(files, options) {
  const notices = []
  const log = { info() {}, notice: (message) => notices.push(message) }
  const tree = openWorkTree(writeFiles(scratch(), files))
  const variables = await extractData(tree, { paths: Object.keys(files), ...options }, log)
  return { variables: Object.fromEntries(variables), notices }
}

const PAIRS = '/(.+)=(.+)/'

test.each([
  ['pairs', { a: 'app name=Atlas\r\nbuild-id=7\r\n' }, { patterns: PAIRS }, { APP_NAME: 'Atlas', BUILD_ID: '7' }],
  ['the later match', { a: 'x=1\nx=2', b: 'X=3' }, { patterns: PAIRS }, { X: '3' }],
  ['an absent group', { a: 'x=' }, { patterns: '/(.+)=(.+)?/' }, { X: '' }],
  ['UTF-16', { a: Buffer.from('\uFEFFx=é', 'utf16le') }, { patterns: '/^(.+)=(.+)/' }, { X: 'é' }],
  ['a whole match', { a: 'id=7' }, { patterns: '/(?<=ID=).+/i', name: 'my id' }, { MY_ID: '7' }],
  ['a first group', { a: 'PATH=7' }, { patterns: PAIRS, name: 'key' }, { KEY: 'PATH' }],
  [
    'numbered matches, by file and then by pattern',
    { a: 'b1 a2 a3', b: 'a4' },
    { patterns: '/a(.)/; /b(.)/', name: 'n' },
    { N: '2', N_1: '3', N_2: '1', N_3: '4' },
  ],
])('extracts %s', async (_, files, options, variables) => {
  expect(await extract(files, options)).toEqual({ variables, notices: [] })
})

test.each([
  ['/(\\d)/', 'needs two groups'],
  ['/(z)(z)/', 'matches nothing'],
  ['/(\\*)=(.)/', 'makes no name'],
])('%s gives one notice', async (patterns, notice) => {
  const result = await extract({ a: '*=1\n*=2' }, { patterns })
  expect(result).toEqual({ variables: {}, notices: [expect.stringContaining(notice)] })
})

test.each([
  [{ a: 'x=1\nnode-options=--require x' }, { patterns: PAIRS }, 'unsafe-variable', 'NODE_OPTIONS'],
  [{ a: 'P.A.T.H=x' }, { patterns: PAIRS }, 'unsafe-variable', 'PATH'],
  [{ a: '' }, { patterns: PAIRS, name: 'bash env' }, 'unsafe-variable', 'BASH_ENV'],
  [{ a: 'xx' }, { patterns: '/x/', name: 'github' }, 'unsafe-variable', 'GITHUB_1'],
  [{ a: 'x=1' }, { patterns: PAIRS, paths: ['a', 'b'] }, 'data-file-missing', 'b'],
])('%j with %j fails', async (files, options, code, value) => {
  await expect(extract(files, options)).rejects.toMatchObject({ code, value })
})

test('a pattern that matches without end is refused', async () => {
  const extraction = extract({ a: 'x'.repeat(20_000) }, { patterns: '/x/', name: 'x' })
  await expect(extraction).rejects.toMatchObject({ code: 'too-many-variables', value: 'a' })
})
