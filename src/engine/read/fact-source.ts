import type { Commit } from '../../core/history/model.js'
import type { Givens } from '../../core/plan/facts/known.js'
import type { FileSource } from '../../ports/files.js'
import type { Release } from '../../ports/forge.js'
import type { History } from '../../ports/history.js'
import type { Log } from '../../ports/log.js'
import type { PullRequests } from '../../ports/pull-requests.js'

/** Where the planner's facts come from: the repository as it is now, or as it was at a past release. */
export interface FactSource {
  given: Givens
  history(): Promise<History>
  /** The commit to version. */
  head(): Promise<Commit>
  /** Its hash, which may be known without reading it. */
  sha(): Promise<string>
  /** The same, once it is sure to be a commit. */
  verifiedSha(): Promise<string>
  /** The same for a template, which can do without git. */
  hashForTemplates(): Promise<string>
  branch(): Promise<string | undefined>
  isDirty(): Promise<boolean>
  webUrl(): Promise<string | undefined>
  readVersionFiles<T>(trusted: boolean, read: (files: FileSource) => Promise<T>): Promise<T>
  findRelease(tag: string): Promise<Release | undefined>
  /** Throws `needs-github` if there is no API. */
  pullRequests(): Promise<PullRequests>
  log: Log
  /** `refreshed` says that what was known of tags and branches is out of date. */
  lookAtRemote(required: boolean): Promise<{ remote: 'seen' | 'none'; refreshed: boolean }>
  /** Turns to another source of history after a failure, or throws it. */
  recoverFrom(error: unknown): Promise<void>
}
