/** A pull request that has brought a commit into this repository. */
export interface MergedPullRequest {
  number: number
  labels: string[]
  /** The GitHub name of its author. Empty if the account is gone. */
  login: string
}

/** From the branch `head` into the branch `base`, both of this repository. */
export interface Route {
  head: string
  base: string
}

export interface PullRequestText {
  title: string
  body: string
}

export interface PullRequest extends PullRequestText {
  number: number
  url: string
  /** `queued` is open, and waits in a merge queue. */
  state: 'open' | 'queued' | 'closed' | 'merged'
  /** Its newest commit. */
  tip: string
}
