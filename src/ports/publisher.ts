import type { FileChange } from '../core/files/model.js'

/** The identity of last resort. */
export const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' }

/** Who writes, and when. A missing name or address is the adapter's default. */
export interface Signature {
  name?: string
  email?: string
  /** Seconds since the epoch. */
  time: number
  /** Sign with git's configured key. Only a checkout can. */
  sign: boolean
}

export interface NewCommit {
  parent: string
  message: string
  /** Files to add or replace. An existing file keeps its mode. */
  files: FileChange[]
  /** Tracked files to take from the work tree as they are. Only a checkout can. */
  workTreePaths: string[]
}

export interface RefUpdate {
  /** Version tags, created only if absent. No message makes a lightweight tag; `oid` sends an existing local one. */
  tags: { name: string; commit: string; message?: string; oid?: string }[]
  /** Lightweight tags that move. `expected` is the `oid` that the remote must still have; nothing means absent. */
  floatingTags: { name: string; commit: string; expected?: string }[]
  /** `expected` is the tip that the remote must still have; nothing means absent. */
  branches: { name: string; commit: string; expected?: string }[]
}

export interface BranchReplacement {
  name: string
  /** Nothing deletes the branch. */
  commit: string | undefined
  /** The tip that the remote must still have; nothing means absent. */
  expected: string | undefined
}

/** Writes to one repository. */
export interface Publisher {
  /** Makes a commit that no ref points to yet. Returns its hash. */
  commit(commit: NewCommit, signature: Signature): Promise<string>
  /**
   * Makes all of the update or none of it, and returns the version tags that this call created.
   * Where the remote cannot do that, the version tags go first, and a failure after one of them is a `PartialPush`.
   * Throws `push-conflict` if a ref was not as expected, `push-interrupted` for a passing fault of the remote,
   * `workflows-refused` if it takes the `workflows` permission, and `push-refused` if the write is otherwise forbidden.
   * After any failure the caller looks at the remote again, since the reply may have been lost.
   */
  push(update: RefUpdate, signature: Signature): Promise<string[]>
  /**
   * Moves a branch to any commit in one step, creates it or deletes it. Throws as `push` does.
   * A branch that is already where it should be is a success, whatever was expected.
   */
  replaceBranch(update: BranchReplacement): Promise<void>
}
