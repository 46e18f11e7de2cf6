import { spawn } from 'node:child_process'
import { TagwrightError } from '../../core/errors/error.js'
import type { Environment } from '../../ports/environment.js'

export interface CallOptions {
  input?: string | Uint8Array
  env?: Environment
  /** Settings for this call. They travel in the environment, so a secret is in no argument list. */
  config?: [key: string, value: string][]
}

export interface Outcome {
  code: number
  stdout: Buffer
  stderr: string
}

/** Set by hooks and wrappers, these would point git at another repository or change what it prints. */
const FOREIGN =
  /^(GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|NAMESPACE|SHALLOW_FILE|GRAFT_FILE|CONFIG|CURL_VERBOSE|TRACE.*|.*_PATHSPECS)|INPUT_.*)$/

const ENVIRONMENT = {
  LC_ALL: 'C',
  LANGUAGE: 'C',
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_FLUSH: '0',
}

const SETTINGS = [
  'color.ui=false',
  'core.fsmonitor=',
  'core.hooksPath=/dev/null',
  'core.warnAmbiguousRefs=false',
  'gc.auto=0',
  'maintenance.auto=false',
  'i18n.commitEncoding=UTF-8',
  'i18n.logOutputEncoding=UTF-8',
].flatMap((setting) => ['-c', setting])

/** Runs git in one repository: no shell, no prompts, and none of the user's settings that would change an answer. */
export class Git {
  readonly root: string
  readonly #env: Environment
  readonly #config: [string, string][]

  constructor(root: string, env: Environment, trusted: boolean) {
    this.root = root
    this.#env = { ...Object.fromEntries(Object.entries(env).filter(([name]) => !FOREIGN.test(name))), ...ENVIRONMENT }
    this.#config = trusted ? [['safe.directory', root.replaceAll('\\', '/')]] : []
  }

  /** Runs git on another repository but in the same folder, so that relative paths in settings mean the same. */
  withGitDir(gitDir: string): Git {
    const other = new Git(this.root, this.#env, false)
    Object.assign(other.#env, { GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: undefined })
    return other
  }

  /** Returns what git printed, and throws if it failed. */
  async text(args: string[], options?: CallOptions): Promise<string> {
    return (await this.bytes(args, options)).toString()
  }

  async bytes(args: string[], options?: CallOptions): Promise<Buffer> {
    const outcome = await this.attempt(args, options)
    if (outcome.code !== 0) throw this.failure(args, outcome.stderr)
    return outcome.stdout
  }

  /** For listings that exit with 1 when they are empty. */
  async listing(args: string[]): Promise<string> {
    const { code, stdout, stderr } = await this.attempt(args)
    if (code > 1 || (code === 1 && stderr)) throw this.failure(args, stderr)
    return stdout.toString()
  }

  /** Leaves the exit code to the caller. */
  async attempt(args: string[], options: CallOptions = {}): Promise<Outcome> {
    const { child, ended } = this.#start(args, options)
    const chunks: Buffer[] = []
    child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk))
    return { ...(await ended), stdout: Buffer.concat(chunks) }
  }

  /** Yields NUL-terminated records in batches as git prints them. Leaving the loop early stops git. */
  async *records(args: string[], options: CallOptions = {}): AsyncGenerator<string[], void> {
    const { child, ended } = this.#start(args, options)
    try {
      let unfinished = ''
      for await (const chunk of child.stdout.setEncoding('utf8') as AsyncIterable<string>) {
        const records = chunk.split('\0')
        records[0] = unfinished + records[0]
        unfinished = records.pop()!
        if (records.length) yield records
      }
      const { code, stderr } = await ended
      if (code !== 0) throw this.failure(args, stderr)
    } finally {
      child.kill()
    }
  }

  failure(args: string[], stderr: string): TagwrightError {
    if (/dubious ownership|unsafe repository/.test(stderr)) {
      return new TagwrightError('untrusted-repository', `The repository at ${this.root} belongs to another user.`, {
        value: this.root,
        remedy: `If you trust it, run: git config --global --add safe.directory ${JSON.stringify(this.root)}`,
      })
    }
    return new TagwrightError('git-failed', `git ${args[0]} failed: ${wordsOf(stderr)}`, {
      value: `git ${args[0]}`,
      remedy: 'Fix what git reports, or start from a fresh clone. Tagwright needs git 2.31 or later.',
    })
  }

  #start(args: string[], { input, env, config = [] }: CallOptions) {
    const variables = { ...this.#env, ...env }
    let count = Number(variables.GIT_CONFIG_COUNT) || 0
    for (const [key, value] of [...this.#config, ...config]) {
      Object.assign(variables, { [`GIT_CONFIG_KEY_${count}`]: key, [`GIT_CONFIG_VALUE_${count}`]: value })
      variables.GIT_CONFIG_COUNT = String(++count)
    }
    const child = spawn('git', [...SETTINGS, ...args], { cwd: this.root, env: variables, windowsHide: true })
    // If git exits before it has read everything, its exit code tells why.
    child.stdin.on('error', () => undefined).end(input)
    let stderr = ''
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => (stderr = (stderr + chunk).slice(-8000)))
    const ended = new Promise<Omit<Outcome, 'stdout'>>((resolve, reject) => {
      child.on('close', (code) => resolve({ code: code ?? 128, stderr }))
      child.on('error', (cause) => {
        const remedy = 'Install git and put it on the PATH.'
        reject(
          new TagwrightError('git-missing', `git could not be started: ${cause.message}`, { value: 'git', remedy }),
        )
      })
    })
    // A stream that is abandoned never waits for its end.
    ended.catch(() => undefined)
    return { child, ended }
  }
}

/** git's message on one line, without hints or the credentials of a URL. */
export function wordsOf(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.replace(/^(fatal|error|remote): ?/, '').trim())
  return lines
    .filter((line) => line && !line.startsWith('hint:'))
    .join(' ')
    .replace(/\/\/[^/\s@]+@/g, '//')
    .slice(0, 1500)
}
