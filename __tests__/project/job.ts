import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { parse } from 'yaml'
import { action } from '../support/processes.js'
import { scratch, writeFiles } from '../support/repository.js'
import { isTagwright } from './steps.js'

/** A PATH on which each named command is that shell script. */
export function pathWith(commands) {
  const folder = scratch()
  for (const [name, script] of Object.entries(commands)) {
    chmodSync(join(writeFiles(folder, { [name]: `#!/bin/sh\n${script}\n` }), name), 0o755)
  }
  return folder + delimiter + process.env.PATH
}

/**
 * Runs a workflow's Tagwright step as it is written, with the checkout and the permissions that its job has. It is a
 * push of the remote's current branch, unless `env` and `event` say otherwise.
 */
export async function runJob(text, remote, github, { sha = remote.tip(), env, event } = {}) {
  const workflow = parse(text)
  const job = Object.values(workflow.jobs).find(({ steps }) => steps?.some(isTagwright))
  github.permissions = { contents: 'none', 'pull-requests': 'none', ...(job.permissions ?? workflow.permissions) }
  const checksOut = job.steps.some(({ uses }) => uses?.startsWith('actions/checkout@'))
  const workspace = checksOut ? remote.checkout({ mode: 'shallow', sha }) : scratch()
  const inputs = { token: github.token, ...job.steps.find(isTagwright).with }
  const context = { ...github.env, GITHUB_REF: `refs/heads/${remote.branch}`, GITHUB_SHA: sha, ...env }
  const result = await action(workspace, inputs, { env: context, event })
  if (result.code !== 0) throw new Error(result.log)
  return { ...result, workspace }
}
