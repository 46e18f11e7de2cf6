import { appendFileSync } from 'node:fs'
import { EOL } from 'node:os'

type Core = typeof import('@actions/core')

let queue: Promise<unknown> | undefined

/** Annotations go through the toolkit. It takes longer to load than a whole run, so a run without any never does. */
export function annotate(how: (core: Core) => void): void {
  queue = Promise.all([import('@actions/core'), queue]).then(([core]) => how(core))
}

/** Keeps its place behind the annotations that are waiting. */
export function print(text: string): void {
  if (queue) queue = queue.then(() => process.stdout.write(text))
  else process.stdout.write(text)
}

/** Appends to one of the runner's files, if it has given us that file. */
export function append(variable: 'GITHUB_OUTPUT' | 'GITHUB_ENV' | 'GITHUB_STEP_SUMMARY', text: string): void {
  const file = process.env[variable]
  if (file && text) appendFileSync(file, text)
}

/** The runner's form for values of any number of lines. No value can end its own, whoever wrote it. */
export function entries(values: Record<string, string | undefined>): string {
  const entry = ([name, value = '']: [string, string | undefined]) => {
    let end = 'TAGWRIGHT'
    while (value.includes(end)) end += Math.random().toString(36).slice(2)
    return [`${name}<<${end}`, value, end, ''].join(EOL)
  }
  return Object.entries(values).map(entry).join('')
}
