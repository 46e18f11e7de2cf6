import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { git, Remote, writeFiles } from '../support/repository.js'
import { checkout as opener } from './adapters.js'

const remote = new Remote([
  'start',
  { commit: 'older', files: { VERSION: '1', gone: 'x', 'docs/a': '1' } },
  'between',
  { commit: 'newer', files: { VERSION: '2', gone: null, added: 'x', 'docs/a': '2' } },
])
const [older, newer] = [remote.sha('older'), remote.sha('newer')]

async function open(mode, prepare?, from = remote) {
  let dir
  const checkout = await opener(mode, (made) => {
    dir = made
    prepare?.(made)
  })(from)
  const read = (path) => readFileSync(join(dir, path), 'utf8')
  return { checkout, dir, read, position: () => git(dir, 'rev-parse HEAD --symbolic-full-name HEAD').split('\n') }
}

test('restore takes thousands of literal paths, and leaves the others', async () => {
  const many = Array.from({ length: 2000 }, (_, at) => `packages/a-rather-long-name-${at}/package.json`)
  const paths = [...many, '[ab]', '-x', 'é b', 'deleted', 'staged']
  const filled = (text) => Object.fromEntries([...paths, 'a'].map((path) => [path, text]))
  const { checkout, dir } = await open('full', undefined, new Remote([{ commit: 'one', files: filled('old') }]))
  writeFiles(dir, filled('new'))
  rmSync(join(dir, 'deleted'))
  git(dir, 'add staged')
  await checkout.restore([])
  await checkout.restore(paths)
  expect(git(dir, 'status --porcelain')).toBe('M a')
})

test.each([
  ['a full clone', 'full', undefined, 'refs/heads/main'],
  ['a shallow clone', 'shallow', undefined, 'refs/heads/main'],
  ['a sparse clone', 'shallow', (dir) => git(dir, 'sparse-checkout set src'), 'refs/heads/main'],
  ['a detached clone', 'shallow', (dir) => git(dir, 'checkout -q --detach'), 'HEAD'],
])('%s visits a commit and comes back', async (_, mode, prepare, ref) => {
  const { checkout, dir, read, position } = await open(mode, prepare)
  await checkout.history.ranges(newer, [undefined])
  writeFiles(dir, { untracked: 'mine', '.git/hooks/post-checkout': '#!/bin/sh\ntouch hooked\n' })
  chmodSync(join(dir, '.git/hooks/post-checkout'), 0o755)

  const result = await checkout.visit(older, async () => {
    expect([read('VERSION'), existsSync(join(dir, 'added')), ...position()]).toEqual(['1', false, older, 'HEAD'])
    expect(await checkout.history.commit('HEAD')).toMatchObject({ sha: older, parents: [remote.sha('start')] })
    expect([checkout.head, checkout.branch]).toEqual([older, undefined])
    writeFiles(dir, { gone: 'built', VERSION: 'built' })
    expect((await checkout.uncommitted()).map(({ path }) => path)).toEqual(['VERSION', 'gone', 'untracked'])
    return 'result'
  })
  expect([result, read('VERSION'), checkout.head, ...position()]).toEqual(['result', '2', newer, newer, ref])
  expect(git(dir, 'status --porcelain')).toBe('?? untracked')
  expect(await checkout.history.commit('HEAD')).toMatchObject({ sha: newer })
})

test('a visit comes back when the work fails', async () => {
  const { checkout, position } = await open('shallow')
  await expect(checkout.visit(older, () => Promise.reject(new Error('no build')))).rejects.toThrow('no build')
  expect([checkout.branch, ...position()]).toEqual(['main', newer, 'refs/heads/main'])
})

test.each([
  ['a changed file', 'VERSION', {}],
  ['an untracked file in its way', 'gone', {}],
  ['an ignored file in its way', 'gone', { '.git/info/exclude': 'gone\n' }],
])('a visit does not start with %s', async (_, path, more) => {
  const { checkout, dir, read, position } = await open('full')
  writeFiles(dir, { [path]: 'mine', ...more })
  const visit = checkout.visit(older, () => Promise.reject(new Error('started')))
  await expect(visit).rejects.toMatchObject({ code: 'dirty-work-tree', value: path })
  expect([read(path), ...position()]).toEqual(['mine', newer, 'refs/heads/main'])
})
