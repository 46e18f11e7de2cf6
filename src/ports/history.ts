import type { Commit, PathAt, TagLocation, TagRef } from '../core/history/model.js'
import type { Range } from '../core/history/range.js'
import type { FileSource } from './files.js'

/**
 * Reads one repository. Every answer is complete or the call throws: a failure never reads as "nothing there".
 * Commits are named by full hash, tags and branches by short name. Calls are made one at a time, except that
 * once the tags have been read, `branchTip` may run beside any other.
 */
export interface History {
  /** Resolves a hash, a branch, a tag or a full ref name. Throws `unknown-ref` or `no-commits`. */
  commit(ref: string): Promise<Commit>
  defaultBranch(): Promise<string | undefined>
  /** The newest known commit of a branch, or nothing if there is no such branch. It may read `alsoWanted` ahead. */
  branchTip(branch: string, alsoWanted?: string[]): Promise<string | undefined>
  /** All tags, in any order. */
  tags(): Promise<TagRef[]>
  /** The tags that lead to exactly this commit, sorted. */
  tagsAt(commit: string): Promise<string[]>
  /** The same for many commits. One that has no tag is left out. */
  tagsOn(commits: Commit[]): Promise<Map<string, string[]>>
  /** The commit that each tag leads to. Tags that do not exist are left out. */
  peel(tags: string[]): Promise<Map<string, string>>
  /** Seconds since the epoch: the tagger's date of an annotated tag, else its commit's. */
  tagDates(tags: string[]): Promise<Map<string, number>>
  /**
   * Locates the tags of each list in order, up to and including the first `ancestor`. It may locate more.
   * A tag that leads to no commit is `unreachable`.
   */
  locateTags(head: string, candidateLists: string[][]): Promise<Map<string, TagLocation>>
  /** One for each start, which need not be an ancestor of `head`. With `undefined` nothing is left out. */
  ranges(head: string, starts: (string | undefined)[]): Promise<Range[]>
  /**
   * The files that each commit changed from its first parent, with both names of a renamed one. When the caller only
   * cares about some `literals` (files or folders), the answer may name those that changed instead of their files.
   */
  changedPaths(commits: Commit[], literals?: string[]): Promise<Map<string, string[]>>
  /** Whether each file or folder is in its commit. */
  exist(paths: PathAt[]): Promise<boolean[]>
  files(commit: string): FileSource
  /** Looks at the remote: from now on tags and branch tips are as it has them at this moment. */
  refresh(): Promise<void>
  /** Ends any process that is still running, and removes temporary files. */
  close(): Promise<void> | void
}
