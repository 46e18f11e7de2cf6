import { exec } from '@actions/exec'
import { TagwrightError } from '../../core/errors/error.js'
import type { Environment } from '../../ports/environment.js'

export interface Shell {
  cwd: string
  env: Environment
  /** Takes the command's output, a whole line at a time. */
  print: (text: string) => void
}

/** A progress bar may never end its line. */
const LONGEST_LINE = 1 << 16

/** Whole lines, so that a secret is never split between two calls of `print`. */
function lineWriter(print: Shell['print']) {
  const decoder = new TextDecoder()
  let pending = ''
  const release = (length: number) => {
    if (length) print(pending.slice(0, length))
    pending = pending.slice(length)
  }
  return {
    write: (chunk: Buffer) => {
      pending += decoder.decode(chunk, { stream: true })
      release(pending.length > LONGEST_LINE ? pending.length : pending.lastIndexOf('\n') + 1)
    },
    flush: () => release(pending.length),
  }
}

/** As in a workflow's `run`, the first line that fails ends the script. Returns the exit code. */
export async function runCommand(command: string, { cwd, env, print }: Shell): Promise<number> {
  // The runner hands the Action its inputs, the token among them, as variables.
  const variables = Object.entries(env).filter(
    (entry): entry is [string, string] => entry[1] !== undefined && !entry[0].startsWith('INPUT_'),
  )
  const [output, errors] = [lineWriter(print), lineWriter(print)]
  const options = {
    cwd,
    env: Object.fromEntries(variables),
    ignoreReturnCode: true,
    silent: true,
  }
  const listeners = { stdout: output.write, stderr: errors.write }
  // Nobody is there to answer a prompt.
  const script = `exec </dev/null; ${command}`
  try {
    return await exec(process.platform === 'win32' ? 'bash' : 'sh', ['-e', '-c', script], { ...options, listeners })
  } catch (cause) {
    throw new TagwrightError('command-failed', `The run command could not be started: ${(cause as Error).message}`, {
      value: command,
      remedy: 'Put a POSIX shell on the PATH. On Windows, that is the bash of Git for Windows.',
    })
  } finally {
    output.flush()
    errors.flush()
  }
}
