import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Git } from './process.js'

export interface Position {
  /** Nothing if there is no commit yet. */
  head: string | undefined
  branch: string | undefined
  /** The branch that the remote's HEAD named when the clone was made. */
  remoteDefault: string | undefined
  shallowFile: string
  /** It is, or once was, a sparse checkout. */
  sparse: boolean
}

/** One process, since starting each costs more than its work. git stops at the first name that it lacks. */
export async function readPosition(git: Git, remote: string): Promise<Position> {
  const tracking = `refs/remotes/${remote}/`
  const paths = ['--git-path', 'shallow', '--git-path', 'info/sparse-checkout']
  const args = ['rev-parse', ...paths, '--revs-only', 'HEAD', '--symbolic-full-name', 'HEAD', `${tracking}HEAD`]
  const [shallowFile = '', sparseFile = '', head, ...names] = (await git.text(args)).split('\n').filter(Boolean)
  const below = (folder: string) => names.find((name) => name.startsWith(folder))?.slice(folder.length)
  return {
    head,
    branch: below('refs/heads/'),
    remoteDefault: below(tracking),
    shallowFile: resolve(git.root, shallowFile),
    sparse: existsSync(resolve(git.root, sparseFile)),
  }
}
