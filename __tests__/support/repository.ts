import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

const folders = []
globalThis.afterAll?.(() => folders.forEach((dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 5 })))

/** A new folder, removed when the test file ends. */
export function scratch() {
  folders.push(realpathSync.native(mkdtempSync(join(tmpdir(), 'tagwright-'))))
  return folders.at(-1)
}

/** An environment with none of the machine's git config or CI variables. */
export const ISOLATED = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
}
const DEVELOPER = {
  GIT_AUTHOR_NAME: 'Dev',
  GIT_AUTHOR_EMAIL: 'dev@example.com',
  GIT_COMMITTER_NAME: 'Dev',
  GIT_COMMITTER_EMAIL: 'dev@example.com',
}

export function git(cwd, args, { input, env } = {}) {
  const options = { cwd, input, env: { ...ISOLATED, ...DEVELOPER, ...env }, stdio: 'pipe', maxBuffer: 1 << 30 }
  return execFileSync('git', typeof args === 'string' ? args.split(' ') : args, options)
    .toString()
    .trim()
}

export function writeFiles(dir, files = {}) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), content)
  }
  return dir
}

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n']
const START = Date.UTC(2026, 0, 1) / 1000

/**
 * A bare repository that grows by steps, written with one `git fast-import` each time:
 *   'message' or {commit, files, executable, time, authored}   a commit; a file set to null is deleted
 *   {tag: name or names}, {annotated: name or names, time}      tags on the current branch's tip
 *   {branch: name}, {switch: name}, {orphan: name}              start a branch here, go to one, start with no history
 *   {merge: branch, message}                                    a merge commit that brings that branch's files
 */
export class Remote {
  dir = join(scratch(), 'remote.git')
  url = pathToFileURL(this.dir).href
  branch = 'main'
  #steps = 0
  #files = new Map([['main', {}]])

  constructor(steps = []) {
    git(dirname(this.dir), ['init', '-q', '--bare', '-b', 'main', this.dir])
    this.add(...steps)
  }

  git(args, options) {
    return git(this.dir, args, options)
  }

  /** The newest commit whose message has this text. */
  sha(text) {
    return this.git(['log', '--all', '-1', '--format=%H', '-F', `--grep=${text}`])
  }

  tip(ref = this.branch) {
    return this.git(['rev-parse', `${ref}^{commit}`])
  }

  tags(ref) {
    return this.git(ref ? ['tag', '--points-at', this.tip(ref)] : ['tag'])
      .split('\n')
      .filter(Boolean)
  }

  add(...steps) {
    const heads = this.git('for-each-ref --format=%(refname:lstrip=2):%(objectname) refs/heads')
    const tips = new Map(heads.split('\n').map((line) => line.split(':')))
    const stream = steps.flatMap((step) => this.#play(typeof step === 'string' ? { commit: step } : step, tips))
    this.git('fast-import --quiet --force', { input: Buffer.concat(stream.map((part) => Buffer.from(part))) })
    return this
  }

  #play(step, tips) {
    const index = ++this.#steps
    const person = (time = START + index * 60) => `Dev <dev@example.com> ${time} +0000\n`
    const tip = tips.get(this.branch)
    if (step.tag) return [step.tag].flat().map((name) => `reset refs/tags/${name}\nfrom ${tip}\n\n`)
    if (step.annotated) {
      const tag = (name) => [`tag ${name}\nfrom ${tip}\ntagger ${person(step.time)}`, ...data('release')]
      return [step.annotated].flat().flatMap(tag)
    }
    if (step.branch) {
      this.#files.set(step.branch, { ...this.#files.get(this.branch) })
      tips.set((this.branch = step.branch), tip)
      return [`reset refs/heads/${step.branch}\nfrom ${tip}\n\n`]
    }
    if (step.switch ?? step.orphan) {
      this.branch = step.switch ?? step.orphan
      return []
    }
    const known = this.#files.get(this.branch) ?? {}
    const newer = ([name, file]) => file.index > (known[name]?.index ?? 0)
    const written = Object.entries(step.files ?? { [`change-${index}.txt`]: 'x' })
    const files = step.merge
      ? Object.entries(this.#files.get(step.merge)).filter(newer)
      : written.map(([name, content]) => [name, { content, index, mode: step.executable ? 755 : 644 }])
    this.#files.set(this.branch, Object.assign(known, Object.fromEntries(files)))
    tips.set(this.branch, `:${index}`)
    return [
      `commit refs/heads/${this.branch}\nmark :${index}\n`,
      `author ${person(step.authored ?? step.time)}committer ${person(step.time)}`,
      ...data(step.commit ?? step.message ?? `Merge branch '${step.merge}'`),
      tip ? `from ${tip}\n` : '',
      step.merge ? `merge ${tips.get(step.merge)}\n` : '',
      ...files.flatMap(([name, { content, mode }]) =>
        content === null ? [`D ${name}\n`] : [`M 100${mode} inline ${name}\n`, ...data(content)],
      ),
    ]
  }

  /** Checks a commit out in the ways that CI does. `mode` is full, no-tags, shallow or shallow-tags. */
  checkout({ mode = 'full', branch = this.branch, sha = this.tip(branch), detached = false } = {}) {
    const dir = scratch()
    const tags = mode === 'full' || mode === 'shallow-tags' ? ['+refs/tags/*:refs/tags/*'] : []
    const commits = mode.startsWith('shallow')
      ? ['--depth=1', `+${sha}:refs/remotes/origin/${branch}`]
      : ['+refs/heads/*:refs/remotes/origin/*']
    git(dir, 'init -q')
    git(dir, ['remote', 'add', 'origin', this.url])
    git(dir, ['fetch', '-q', '--no-tags', 'origin', ...commits, ...tags])
    git(dir, ['checkout', '-q', ...(detached ? ['--detach'] : ['-B', branch]), sha])
    return dir
  }
}
