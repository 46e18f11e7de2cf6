import type { History } from './history.js'
import type { Publisher } from './publisher.js'

export interface UncommittedFile {
  path: string
  tracked: boolean
  /** Changes when the file does. */
  fingerprint(): Promise<string>
}

/** A git repository on this machine. */
export interface Checkout {
  /** Nothing if there is no commit yet. */
  head: string | undefined
  /** The checked-out branch. */
  branch: string | undefined
  shallow: boolean
  /** The work tree may lack some of the commit's files. */
  sparse: boolean
  /** Nothing if the remote is not configured. It may hold credentials. */
  remoteUrl(): Promise<string | undefined>
  history: History
  /** The tip of each branch: the remote's as far as they are known, and the clone's own. */
  branches(): Promise<Map<string, string>>
  /** Seconds since the epoch. What is no commit is left out. */
  commitDates(commits: string[]): Promise<Map<string, number>>
  publisher: Publisher
  /** Writes refs in this repository only. */
  localPublisher: Publisher
  /** Gives the clone these tags as the remote has them. */
  fetchTags(names: string[]): Promise<void>
  uncommitted(): Promise<UncommittedFile[]>
  /** Gives the work tree the files that differ in a commit made from HEAD, except those with changes of their own. */
  takeFiles(head: string, commit: string): Promise<void>
  /** Moves HEAD and the index from a commit to one made from it. The work tree is not touched. */
  advance(from: string, to: string): Promise<void>
  /** Gives these tracked files HEAD's content again, in the work tree and in the index. */
  restore(paths: string[]): Promise<void>
  /**
   * Checks a commit out, runs `work`, and always goes back, dropping what `work` changed in tracked files.
   * Meanwhile `head` is that commit, and there is no `branch`.
   * Throws `dirty-work-tree` first if tracked files have changes, or the commit would overwrite an untracked one.
   */
  visit<T>(commit: string, work: () => Promise<T>): Promise<T>
}
