import type { ChangelogEntry, StampWrite, VersionWrite } from '../files/model.js'
import type { Reading } from '../options/file-kinds.js'
import type { Outputs } from '../options/outputs.js'
import type { Proposal } from '../proposals/file.js'
import type { PullRequest, PullRequestText, Route } from '../pull-requests/model.js'
import type { PackageReport } from './report.js'

/** Plain data: the versions, their reasons and every write. Outside a monorepo there is one package, with no name. */
export interface Plan {
  packages: PackagePlan[]
  /** Made if any file changes. */
  releaseCommit?: ReleaseCommit
  /** Follows the release, on the branch. */
  nextCommit?: NextCommit
  /** With `commit: pull-request`, it takes the place of the release commit, the tags and the releases that are due. */
  proposal?: ProposalPlan
  /** A package's own command gets that package's outputs. */
  commands: { command: string; package?: string; option?: 'prepare' }[]
  /** The folders of all packages, whose manifests may depend on each other. */
  workspace: string[]
  /** With `commit: tag`: the last release commit, and its source, for each changelog that gets an entry. */
  earlierChangelogs: { path: string; commit: string; source: string }[]
  warnings: string[]
}

export interface PackagePlan {
  report: PackageReport
  outputs: Outputs
  dependsOn: string[]
  writes: Writes
}

export interface ReleaseCommit {
  message: string
  /** Otherwise it is only under the tag. */
  advancesBranch: boolean
  versions: VersionWrite[]
  changelogs: ChangelogEntry[]
  /** These are committed even if they are new. A file that is found on the way, like an ignored lock file, is not. */
  namedFiles: string[]
}

/** What becomes of the release pull request and its branch. */
export type ProposalPlan = Proposing | Withdrawing | Leaving

interface AnyProposalPlan {
  route: Route
  /** What the proposal's branch must still have. Nothing if there is no such branch. */
  tip?: string
  /** The one that is open. */
  pullRequest?: PullRequest
}

export interface Proposing extends AnyProposalPlan {
  kind: 'propose'
  proposal: Proposal
  commit: ReleaseCommit
  text: PullRequestText
  /** The commit that waits on the branch. It stays if it was made for the same writes, and still merges. */
  waiting?: { parent: string; planDigest: string }
}

/** Nothing is due any more. */
export interface Withdrawing extends AnyProposalPlan {
  kind: 'withdraw'
}

export interface Leaving extends AnyProposalPlan {
  kind: 'leave'
  reason: string
  /** It stays so until a person acts. */
  isPaused: boolean
  /** The open pull request's own text, with a note of the pause. */
  text?: PullRequestText
}

export interface NextCommit {
  message: string
  versions: VersionWrite[]
  /** These are read from the work tree if the commit lacks them. */
  namedFiles: string[]
  /** The branch's tip, if an earlier run made the release and stopped there. */
  parent?: string
}

/** What is to be written for one version. A missing `commit` stands for the commit that this run tags. */
export interface Writes {
  versions: VersionWrite[]
  stamp?: StampWrite
  changelog?: ChangelogEntry
  /** Whether `run` has work to do: a release is due, or its GitHub release is unfinished. */
  runsCommands: boolean
  /** This package's part in the `nextCommit`. */
  next?: Pick<NextCommit, 'versions' | 'parent'>
  /** With `commit: branch`: an earlier run tagged its release commit, and stopped before the branch had it. */
  catchUp?: { from: string; commit: string }
  tag?: TagWrite
  floatingTags: FloatingTagWrite[]
  branch?: { name: string; commit?: string; next?: NextOnNewBranch }
  release?: ReleaseWrite
}

/** One package's part in the commit that follows the release on a new branch. */
export interface NextOnNewBranch {
  /** The version, after the package's name if it has one. */
  label: string
  versions: VersionWrite[]
}

export interface TagWrite {
  name: string
  message?: string
  commit?: string
  /** Set for a tag that so far exists only in the clone. */
  oid?: string
}

export interface FloatingTagWrite {
  name: string
  commit?: string
  /** What the remote must still have under that name. */
  expected?: string
}

/** A GitHub release. */
export interface ReleaseWrite {
  tag: string
  name: string
  notes: string
  prerelease: boolean
  latest: boolean
  draft: boolean
  assets: Reading
  finished: boolean
}

/** The branch that the commit was judged as. Empty if no package has consulted history. */
export function branchOf({ packages }: Plan): string {
  return packages[0]?.outputs.branch ?? ''
}

/** The packages share one branch, so at most one earlier release commit can go on it. */
export function catchUpOf({ packages }: Plan): Writes['catchUp'] {
  return packages.find(({ writes }) => writes.catchUp)?.writes.catchUp
}
