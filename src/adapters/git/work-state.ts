import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { lstat, readlink } from 'node:fs/promises'
import { join } from 'node:path'
import type { UncommittedFile } from '../../ports/checkout.js'
import type { CallOptions, Git } from './process.js'

const STATUS = 'status --porcelain=v1 -z --no-renames --untracked-files=normal --ignore-submodules=dirty'

export async function uncommittedFiles(git: Git): Promise<UncommittedFile[]> {
  const entries = (await git.text(STATUS.split(' '))).split('\0').filter(Boolean)
  return entries.map((entry) => ({
    path: entry.slice(3),
    tracked: !entry.startsWith('??'),
    fingerprint: () => fingerprint(join(git.root, entry.slice(3))),
  }))
}

/** The time counts too: a command that writes what a failed run has left behind has still changed the file. */
async function fingerprint(file: string): Promise<string> {
  const status = await lstat(file).catch(() => undefined)
  if (status?.isSymbolicLink()) return readlink(file)
  if (!status?.isFile()) return String(status?.mode)
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) hash.update(chunk)
  return `${status.mode} ${status.mtimeMs} ${hash.digest('hex')}`
}

export async function advance(git: Git, from: string, to: string): Promise<void> {
  await git.text(['update-ref', '-m', 'tagwright: release', 'HEAD', to, from])
  await syncIndex(git, from, to)
}

const PATHS_ON_INPUT = ['--pathspec-from-file=-', '--pathspec-file-nul']

async function pathsBetween(git: Git, from: string, to: string): Promise<string[]> {
  return (await git.text(['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to]))
    .split('\0')
    .filter(Boolean)
}

export async function takeFiles(git: Git, head: string, commit: string, access: CallOptions): Promise<void> {
  const edited = new Set((await uncommittedFiles(git)).map(({ path }) => path))
  const input = (await pathsBetween(git, head, commit)).filter((path) => !edited.has(path)).join('\0')
  const args = ['restore', `--source=${commit}`, '--worktree', '--ignore-skip-worktree-bits', ...PATHS_ON_INPUT]
  if (input) await git.text(args, { ...access, input })
}

export async function restore(git: Git, paths: string[], access: CallOptions): Promise<void> {
  const args = ['restore', '--source=HEAD', '--staged', '--worktree', '--ignore-skip-worktree-bits', ...PATHS_ON_INPUT]
  if (paths.length > 0) await git.text(args, { ...access, input: paths.join('\0') })
}

/** Brings the index entries that differ between two commits up to the second. Whatever else is staged stays. */
export async function syncIndex(git: Git, from: string, to: string): Promise<void> {
  const input = (await pathsBetween(git, from, to)).join('\0')
  if (input) await git.text(['reset', '--quiet', ...PATHS_ON_INPUT, to], { input })
}
