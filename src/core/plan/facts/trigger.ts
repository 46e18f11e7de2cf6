import type { OpenPullRequest } from '../../pull-requests/landing.js'

/** What the CI system says about this run. */
export interface Trigger {
  /** Set for a run that judges unmerged work: a pull request or a merge queue. */
  unmerged?: { base?: string; details?: OpenPullRequest }
  pullRequest?: number
  tag?: string
  /** A pull request's head branch, or once merged its base. It outranks the checked-out branch. */
  eventBranch?: string
  /** The branch for a detached checkout, or for none. */
  branch?: string
  defaultBranch?: string
  sha?: string
}
