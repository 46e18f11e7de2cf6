import type { Commit } from '../core/history/model.js'
import type { MergedPullRequest, PullRequest, PullRequestText, Route } from '../core/pull-requests/model.js'

/** The pull requests of one repository. A failure never reads as "there is none". */
export interface PullRequests {
  /**
   * By commit: the pull requests, merged into this repository, that brought it. A commit with none is left out.
   * `commits` are newest first. Throws `pull-request-not-indexed` if GitHub still lags after a bounded wait.
   */
  mergedWith(commits: Commit[]): Promise<Map<string, MergedPullRequest[]>>
  /** The open one, else the one that was opened last. */
  find(route: Route): Promise<PullRequest | undefined>
  /**
   * Repeated or concurrent calls end with one open pull request. If there is one, it is returned as it is.
   * Throws `pull-requests-forbidden` if the repository does not let GitHub Actions open any.
   */
  open(route: Route, text: PullRequestText): Promise<PullRequest>
  edit(number: number, text: PullRequestText): Promise<void>
  /** Does nothing if it is closed or merged already. */
  close(number: number): Promise<void>
}
