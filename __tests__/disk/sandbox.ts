import { lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { openWorkTree } from '../../src/adapters/disk/work-tree.js'
import { scratch, writeFiles } from '../support/repository.js'

/** For modes, pipes and links, which Windows lacks or grants only to some. */
export const posixTest = process.platform === 'win32' ? test.skip : test

/** A work tree with a `.git` folder, and beside it the file `outside/secret`. */
export function sandbox(files = {}, links = {}) {
  const around = writeFiles(scratch(), { 'outside/secret': 'secret', 'root/.git/config': 'config' })
  const root = writeFiles(join(around, 'root'), files)
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    symlinkSync(target, join(root, path))
  }
  return { around, root, tree: openWorkTree(root), text: (path) => readFileSync(join(root, path), 'utf8') }
}

/** Everything below a folder: contents, modes and links. */
export function snapshot(path) {
  const stats = lstatSync(path)
  if (stats.isSymbolicLink()) return `-> ${readlinkSync(path)}`
  if (!stats.isDirectory()) return `${stats.mode.toString(8)} ${readFileSync(path, 'latin1')}`
  return Object.fromEntries(readdirSync(path).map((name) => [name, snapshot(join(path, name))]))
}

export const changes = (files) => Object.entries(files).map(([path, text]) => ({ path, content: Buffer.from(text) }))
export const stamps = (...files) => [{ files, tokens: [['@V@', '1.2.3']] }]
export const texts = (contents) => contents.map((bytes) => bytes && Buffer.from(bytes).toString())
