import { execFileSync } from 'node:child_process'
import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { openWorkTree } from '../../src/adapters/disk/work-tree.js'
import { changes, posixTest, sandbox, stamps, texts } from './sandbox.js'

const named = (...paths) => Object.fromEntries(paths.map((path) => [path, path]))

describe('read', () => {
  test('gives bytes, or nothing where there is no file', async () => {
    const { tree, root } = sandbox({ a: 'A', 'd/b': '' })
    const paths = ['a', './d/../d/b', join(root, 'a'), 'none', 'none/x', 'a/x', 'd', '.']
    expect(texts(await tree.read(paths, 1))).toEqual(['A', '', 'A', ...Array(5).fill(undefined)])
  })

  test('refuses a file over the limit', async () => {
    await expect(sandbox({ a: 'AB' }).tree.read(['a'], 1)).rejects.toMatchObject({ code: 'file-too-large', value: 'a' })
  })

  posixTest('works in a root that is a link', async () => {
    const { around } = sandbox({ a: 'A' })
    symlinkSync('root', join(around, 'link'))
    expect(texts(await openWorkTree(join(around, 'link')).read(['a'], 9))).toEqual(['A'])
  })

  posixTest('never opens a pipe', async () => {
    const { tree, root } = sandbox({}, { link: 'pipe' })
    execFileSync('mkfifo', [join(root, 'pipe')])
    expect(await tree.read(['pipe', 'link'], 9)).toEqual([undefined, undefined])
    expect(await tree.glob(['*', 'pipe'])).toEqual([])
    await expect(tree.write([], stamps('link'))).rejects.toMatchObject({ code: 'nothing-to-stamp' })
    await expect(tree.write(changes({ pipe: '' }), [])).rejects.toMatchObject({ code: 'file-access' })
  })

  posixTest.each(['loop', 'detour'])('reports the link %s, which leads to itself', async (path) => {
    const { tree } = sandbox({}, { loop: 'loop', detour: 'none/../detour' })
    await expect(tree.read([path], 9)).rejects.toMatchObject({ code: 'file-access', value: path })
  })
})

describe('glob', () => {
  const { tree } = sandbox(
    named(
      'a.txt',
      '.b.txt',
      'd/c.txt',
      'd/e/f.md',
      'x[1].md',
      'x1.md',
      '(app)/[id]/g.js',
      'node_modules/p/h.txt',
      'd/.git/i.txt',
    ),
  )
  test.each([
    [['**/*.txt'], ['.b.txt', 'a.txt', 'd/c.txt']],
    [
      ['d/**', './a.txt', 'a.*'],
      ['a.txt', 'd/c.txt', 'd/e/f.md'],
    ],
    [['!**/.*', '**/*.txt', '!./a.txt'], ['d/c.txt']],
    [['d/**', '!d/e'], ['d/c.txt']],
    [['d/**', '!*/e'], ['d/c.txt']],
    [['{a,d/c}.txt'], ['a.txt', 'd/c.txt']],
    [['node_modules/*/*.txt'], ['node_modules/p/h.txt']],
    [['**/node_modules/**'], ['node_modules/p/h.txt']],
    [['x[1].md'], ['x[1].md']],
    [['x[0-9].md'], ['x1.md']],
    [['*.md', '!x[1].md'], ['x1.md']],
    [['(app)/[id]/*.js'], ['(app)/[id]/g.js']],
    [['d', 'none', 'none/*', 'a.txt/*', '', '!'], []],
    [[], []],
  ])('%j finds %j', async (patterns, paths) => expect(await tree.glob(patterns)).toEqual(paths))

  test.each(['', '!'])('refuses a huge pattern after %j', async (mark) => {
    await expect(tree.glob(['*', mark + '[a]'.repeat(20_000)])).rejects.toMatchObject({ code: 'invalid-glob' })
  })

  posixTest('follows the links that stay inside, and passes over the others', async () => {
    const links = {
      in: 'd',
      file: 'd/a',
      'd/up': '..',
      out: '../outside',
      leak: '../outside/secret',
      git: '.git',
      gone: 'x',
    }
    const found = await sandbox({ 'd/a': '' }, links).tree.glob(['*', '*/*'])
    expect(found).toEqual(['d/a', 'file', 'in/a'])
  })
})

describe('assets', () => {
  test('lists each file once, and the patterns without one', async () => {
    const { tree, root } = sandbox({ 'out/a.zip': 'abc', 'out/a.map': '' })
    expect(await tree.assets(['out/*', '**/*.zip', '*.tgz', 'out/*.map', '!**/*.map'])).toEqual({
      assets: [{ name: 'a.zip', file: join(root, 'out/a.zip'), size: 3 }],
      unmatched: ['*.tgz', 'out/*.map'],
    })
  })

  test('refuses two of one name', async () => {
    const { tree } = sandbox(named('x/a.zip', 'y/a.zip'))
    await expect(tree.assets(['*/*.zip'])).rejects.toMatchObject({ code: 'duplicate-asset', value: 'a.zip' })
  })

  // The file is sparse, which it would not be on Windows.
  posixTest('refuses one of 2 GiB', async () => {
    const { tree, root } = sandbox({ big: '' })
    truncateSync(join(root, 'big'), 2 ** 31 - 1)
    expect((await tree.assets(['big'])).assets).toHaveLength(1)
    truncateSync(join(root, 'big'), 2 ** 31)
    await expect(tree.assets(['big'])).rejects.toMatchObject({ code: 'file-too-large', value: 'big' })
  })
})
