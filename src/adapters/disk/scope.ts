import { isAbsolute, relative, resolve, sep } from 'node:path'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { realPath } from './real-path.js'

/** The part of the disk that paths may reach. */
export interface Scope {
  /** Absolute, with no link in it. */
  root: string
  confined: boolean
}

// NTFS ignores final dots and spaces, and has short names and `:stream` suffixes. HFS+ ignores some code points.
const GIT_FOLDER = /^(?:\.git|git~1)[. ]*(?::|$)/i
const IGNORED_BY_HFS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g

/** The real, absolute place of `path`, which need not exist. `shown` is what a refusal names. */
export function locate(scope: Scope, path: string, shown = path): string {
  const spelled = resolve(scope.root, path)
  const real = realPath(spelled)
  if (!scope.confined) return real
  if (!contains(scope.root, real)) throw refusal(shown, 'is outside the work tree', spelled !== real)
  if (inGitFolder(scope.root, spelled)) throw refusal(shown, 'is inside .git', false)
  if (inGitFolder(scope.root, real)) throw refusal(shown, 'is inside .git', true)
  return real
}

/** True for the folder itself too. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** The way from `folder` to `path`, with `/`. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/** Every spelling that some file system takes for `.git` counts on all of them. */
export function inGitFolder(folder: string, path: string): boolean {
  const names = relative(folder, path).replace(IGNORED_BY_HFS, '').split(/[\\/]/)
  return names.some((name) => GIT_FOLDER.test(name))
}

function refusal(path: string, where: string, linked: boolean): TagwrightError {
  return new TagwrightError('path-not-allowed', `${quote(path)} ${where}${linked ? ', through a link' : ''}.`, {
    value: path,
    remedy: 'Name a file inside the repository and outside .git.',
  })
}
