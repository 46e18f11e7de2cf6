import { readFileSync } from 'node:fs'

interface Repository {
  id?: number
  full_name?: string
  default_branch?: string
}

interface PullRequest {
  number?: number
  title?: string
  labels?: { name?: string }[]
  merged?: boolean
  merge_commit_sha?: string | null
  head?: { ref?: string; sha?: string; repo?: Repository | null }
  base?: { ref?: string; repo?: Repository | null }
}

/** The run whose start or end caused a `workflow_run` event. */
export interface WorkflowRun {
  event?: string
  head_sha?: string
  head_branch?: string | null
  head_repository?: Repository | null
  /** The open pull requests from that branch. A fork's are not among them. */
  pull_requests?: (PullRequest | null)[] | null
}

/** The parts of a GitHub event that matter here. */
export interface Payload {
  repository?: Repository
  pull_request?: PullRequest
  workflow_run?: WorkflowRun
}

export function readPayload(path: string | undefined): Payload {
  try {
    return (JSON.parse(readFileSync(path ?? '', 'utf8')) as Payload | null) ?? {}
  } catch {
    // A container that the CLI runs in may not see the file. The variables still tell a pull request from a push.
    return {}
  }
}
