import { execFile } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { NOW } from '../support/engine.js'
import { BUNDLE } from '../support/processes.js'
import { git, ISOLATED, scratch, writeFiles } from '../support/repository.js'

const home = writeFiles(scratch(), {
  tagwright: '#!/bin/sh\nexec "$RECIPE_NODE" "$RECIPE_CLI" "$@"\n',
  gitconfig: '[user]\nname = Dev\nemail = dev@example.com\n',
})
chmodSync(join(home, 'tagwright'), 0o755)

/** A developer's machine, with the built CLI installed. */
const MACHINE = {
  ...ISOLATED,
  PATH: home + delimiter + ISOLATED.PATH,
  GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
  TMPDIR: home,
  SOURCE_DATE_EPOCH: NOW,
  RECIPE_NODE: process.env.BUNDLE_NODE ?? process.execPath,
  RECIPE_CLI: join(BUNDLE, 'cli.js'),
}

/** What a script prints. A real shell runs it, so that its quotes, variables and redirections are tested too. */
export async function shell(script, cwd, env) {
  const { stdout } = await promisify(execFile)('sh', ['-ec', script], { cwd, env: { ...MACHINE, ...env } })
  return stdout.trimEnd()
}

/** A line that ends in `&&` or a backslash goes on in the next. */
export const commandsIn = (text) => text.trimEnd().split(/(?<!&&|\\)\n/)

/** Runs each command, and holds what it prints against its comment. */
export async function runCommands(text, cwd, env, { checksComments = true } = {}) {
  const printed = []
  for (const line of commandsIn(text)) {
    printed.push(await shell(line, cwd, env))
    const [, promised] = / # (.+)$/.exec(line) ?? []
    if (promised && checksComments)
      expect(printed.at(-1)).toBe(promised.replace('abc1234', () => git(cwd, 'rev-parse HEAD').slice(0, 7)))
  }
  return printed
}
