import { realpath } from 'node:fs'
import { isAbsolute, join, parse, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { glob } from 'tinyglobby'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { statOf } from './real-path.js'
import { contains, inGitFolder, locate, pathFrom, type Scope } from './scope.js'

/** A far longer glob takes minutes to compile, or overflows the stack when it is matched. */
const LONGEST_GLOB = 1024

/** One path or glob, without its `!`. The files that it takes and gives are absolute, with links not followed. */
export class Pattern {
  readonly #scope: Scope
  readonly #text: string
  /** The start of the pattern that exists as it is spelled. It is never read as a glob, so `app/[id]` is a name. */
  readonly #base: string
  /** The glob below the base; empty if the whole pattern exists. */
  readonly #rest: string
  readonly #fits: (path: string) => boolean

  constructor(scope: Scope, text: string) {
    const whole = resolve(scope.root, text)
    let base = contains(scope.root, whole) ? scope.root : parse(whole).root
    const names = relative(base, whole).split(sep).filter(Boolean)
    while (names[0] && !names[0].includes('*') && exists(join(base, names[0]))) base = join(base, names.shift()!)
    this.#scope = scope
    this.#text = text
    this.#base = base
    this.#rest = names.join('/')
    this.#fits = this.#rest ? compile(this.#rest, text) : (path) => path === ''
  }

  matches(file: string): boolean {
    return contains(this.#base, file) && this.#fits(pathFrom(this.#base, file))
  }

  /** True if it matches the file or a folder that holds it. */
  covers(file: string): boolean {
    if (!contains(this.#base, file)) return false
    const names = pathFrom(this.#base, file).split('/')
    return !this.#rest || names.some((_, index) => this.#fits(names.slice(0, index + 1).join('/')))
  }

  /** How a match is named to the rest of the program. */
  nameOf(file: string): string {
    const { root } = this.#scope
    return isAbsolute(this.#text) && !contains(root, file) ? file.replaceAll(sep, '/') : pathFrom(root, file)
  }

  /** The regular files that match. What the pattern spells out must be in scope; a wildcard passes over what is not. */
  async files(): Promise<string[]> {
    const base = locate(this.#scope, this.#base, this.#text)
    if (!this.#rest) return statOf(base)?.isFile() ? [this.#base] : []
    // A dangling link or a `.git` that does not exist is not part of the base, but is refused all the same.
    locate(this.#scope, join(this.#base, picomatch.scan(this.#rest).base), this.#text)
    const found = await glob(this.#rest, {
      cwd: base,
      dot: true,
      expandDirectories: false,
      ignore: ['**/.git/**', ...(this.#rest.includes('node_modules') ? [] : ['**/node_modules/**'])],
      fs: { realpath: this.#followLink as typeof realpath },
    })
    return found
      .map((path) => join(this.#base, path))
      .filter((file) => !inGitFolder(this.#base, file) && statOf(file)?.isFile())
  }

  /** The crawler skips a link that it cannot resolve, so it never walks a folder that is out of scope. */
  readonly #followLink = (link: string, done: (error: unknown, real?: string) => void): void => {
    realpath.native(link, (error, real) => {
      const { root, confined } = this.#scope
      if (error) done(error)
      else if (confined && (!contains(root, real) || inGitFolder(root, real))) done(new Error('out of scope'))
      else done(null, real)
    })
  }
}

function exists(path: string): boolean {
  try {
    return statOf(path) !== undefined
  } catch {
    // A glob need not be a name that the system accepts. A real failure shows when the path is located.
    return false
  }
}

function compile(glob: string, text: string): (path: string) => boolean {
  try {
    if (glob.length > LONGEST_GLOB) throw new RangeError(`it has over ${LONGEST_GLOB} characters.`)
    const fits = picomatch(glob, { dot: true, posix: true })
    return (path) => fits(path)
  } catch (cause) {
    throw new TagwrightError('invalid-glob', `${quote(text)} is not a valid pattern: ${(cause as Error).message}`, {
      value: text,
      remedy: 'Correct or shorten the pattern.',
      cause,
    })
  }
}
