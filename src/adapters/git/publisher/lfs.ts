import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import { lfsObjectOf, POINTER_LIMIT } from '../../../core/files/lfs.js'
import { readObjects } from '../history/objects.js'
import { type CallOptions, type Git, wordsOf } from '../process.js'
import type { Remote } from '../remote.js'

const CHANGES = 'log --no-walk --raw --no-abbrev --no-renames --no-show-signature --format= --stdin'.split(' ')
/** Lists what each commit changes, if Tagwright made it. At a shallow clone's edge that would be every file. */
const OWN_CHANGES = [...CHANGES, '--grep=^Tagwright-Source: ']

/** With no filter set up, git would commit such a file's content where every clone expects a pointer. */
export async function demandLfsFilter(git: Git, paths: string[]): Promise<void> {
  const input = paths.map((path) => `${path}\0`).join('')
  const attributes = await git.text(['check-attr', '-z', '--stdin', 'filter'], { input })
  const [, path] = /([^\0]+)\0filter\0lfs\0/.exec(attributes) ?? []
  if (!path || (await git.listing(['config', '--get-regexp', String.raw`^filter\.lfs\.(clean|process)$`]))) return
  throw new TagwrightError('lfs-failed', `${quote(path)} belongs in Git LFS, which is not set up here.`, {
    value: path,
    remedy: 'Install git-lfs, and run `git lfs install` before this step.',
  })
}

/**
 * Does the work of git-lfs's pre-push hook, which like every hook is not run.
 * Only release commits are looked into, unless the commits are known to be new.
 */
export async function uploadLfsObjects(
  git: Git,
  remote: Remote,
  commits: string[],
  { areNew = false } = {},
): Promise<void> {
  const access = await remote.access()
  const objects = await lfsObjectsOf(git, areNew ? CHANGES : OWN_CHANGES, commits, access)
  if (objects.length === 0) return
  const [, store = ''] = /^LocalMediaDir=(.*)$/m.exec(await runLfs(git, ['env'], access)) ?? []
  // An object that was not made here is on the remote already.
  const madeHere = objects.filter((id) => existsSync(join(store, id.slice(0, 2), id.slice(2, 4), id)))
  // A command line is short on Windows.
  while (madeHere.length > 0) {
    await runLfs(git, ['push', '--object-id', '--', remote.name, ...madeHere.splice(0, 100)], access)
  }
}

async function lfsObjectsOf(
  git: Git,
  listChanges: string[],
  commits: string[],
  access: CallOptions,
): Promise<string[]> {
  if (commits.length === 0) return []
  const config: CallOptions['config'] = [...(access.config ?? []), ['log.showRoot', 'false']]
  const changes = await git.text(listChanges, { ...access, config, input: `${commits.join('\n')}\n` })
  const blobs = changes.match(/(?<=^:\d+ 100\d+ \w+ )\w+/gm)
  if (!blobs) return []
  const sizes = await git.text(['cat-file', '--batch-check'], { ...access, input: `${blobs.join('\n')}\n` })
  const small = [...sizes.matchAll(/^(\w+) blob (\d+)$/gm)].flatMap(([, blob = '', size]) =>
    Number(size) < POINTER_LIMIT ? blob : [],
  )
  const contents = await readObjects(git, small, access)
  return [...new Set(contents.flatMap((content) => (content && lfsObjectOf(content)) ?? []))]
}

async function runLfs(git: Git, args: string[], access: CallOptions): Promise<string> {
  const { code, stdout, stderr } = await git.attempt(['lfs', ...args], access)
  if (code === 0) return stdout.toString()
  const message = `The release commit’s files could not be uploaded to Git LFS: ${wordsOf(stderr || stdout.toString())}`
  throw new TagwrightError('lfs-failed', message, {
    value: `git lfs ${args[0]}`,
    remedy: 'Check that git-lfs is installed, and fix what it reports. Then run again.',
  })
}
