import { remedyForReplacing } from '../../../core/errors/branch-refusal.js'
import { TagwrightError } from '../../../core/errors/error.js'
import { workflowsRefused } from '../../../core/errors/push-failures.js'
import type { RefUpdate } from '../../../ports/publisher.js'
import type { Client } from '../transport/client.js'
import { RULE } from '../transport/diagnose.js'
import { failedWith, Failure } from '../transport/failure.js'
import { demandWriteAccess } from './access.js'

const PROTECTED_BRANCH =
  'If the branch is protected, use `commit: pull-request` or `commit: tag`, with no `commit-next`.'

/** GitHub's no to a git write, as the port names it. Any other error is returned as it is. */
export function asRefusal(error: unknown, movesBranch = false): unknown {
  if (!(error instanceof Failure) || !['github-forbidden', 'github-failed'].includes(error.code)) return error
  const explained = error.code === 'github-forbidden'
  // GitHub may give no reason for what a ruleset refuses.
  const remedy = explained ? error.remedy : 'Check that the token has `contents: write` and that no ruleset forbids it.'
  const mayBeRule = !explained || RULE.test(error.facts.reason)
  return new TagwrightError('push-refused', error.message, {
    value: error.value,
    remedy: movesBranch && mayBeRule ? `${remedy} ${PROTECTED_BRANCH}` : remedy,
  })
}

export async function asRefusalOfRefs(client: Client, error: unknown, { branches }: RefUpdate): Promise<unknown> {
  const movesBranch = branches.some(({ expected }) => expected !== undefined)
  return (await asWorkflowsRefusal(client, error)) ?? asRefusal(error, movesBranch)
}

export async function asRefusalOfReplacement(client: Client, error: unknown): Promise<unknown> {
  const mayBeRule = error instanceof Failure && (error.code === 'github-failed' || RULE.test(error.facts.reason))
  if (!mayBeRule) return (await asWorkflowsRefusal(client, error)) ?? asRefusal(error)
  const remedy = remedyForReplacing(error.facts.reason)
  return new TagwrightError('push-refused', error.message, { value: error.value, remedy })
}

/** GitHub has the same words for a token that may not write and for one that may not change workflows. */
async function asWorkflowsRefusal(client: Client, error: unknown): Promise<TagwrightError | undefined> {
  const lacksOnlyWorkflows = failedWith(error, 403, /not accessible/) && (await mayWrite(client))
  return lacksOnlyWorkflows ? workflowsRefused(error.message, error.value) : undefined
}

function mayWrite(client: Client): Promise<boolean> {
  return demandWriteAccess(client, 'write').then(
    () => true,
    () => false,
  )
}
