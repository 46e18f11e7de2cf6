import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { scratch } from '../support/repository.js'

// The package imports JSON in a way that Node refuses, so it only runs bundled.
const outfile = join(scratch(), 'parser.cjs')
const contents = `
  export * from '@actions/workflow-parser'
  export { parseAction } from '@actions/workflow-parser/actions/action-parser'`
await build({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, platform: 'node', outfile })
const { convertWorkflowTemplate, NoOperationTraceWriter, parseAction, parseWorkflow } = createRequire(outfile)(outfile)

const messages = (context) => context.errors.getErrors().map(({ message }) => message)

export function actionErrors(content) {
  return messages(parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context)
}

export async function workflowErrors(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter())
  // Conditions and the links between jobs are only checked in this second pass.
  if (value && !messages(context).length) await convertWorkflowTemplate(context, value)
  return messages(context)
}
