import type { Layer, PackageEntry } from '../options/settings.js'
import type { Proposal } from '../proposals/file.js'
import type { Landing } from '../pull-requests/landing.js'

/** What the user asks for. */
export interface Request {
  options: Layer
  /** False for the commands that only read. Their plan lists writes too, judged by the tags at hand. */
  publish: boolean
  /** Nobody will read the notes, so they are not written. */
  skipsNotes?: boolean
  /** `version` and its parts are wanted for the current version. */
  describesCurrent?: boolean
  /** The commit is a past release: there are no doubts to look for, and other tools' release commits do not count. */
  isReplay?: boolean
  /** `prerelease` as given for this run rather than in the config file. */
  channel?: string
  /** The options that are not from the config file, each with the name that the user wrote, such as `--bump`. */
  givenAs?: Record<string, string>
  /** With `packages: auto` already resolved. */
  packages?: PackageEntry[]
  /** The folders of all packages, also of those that are not released. */
  workspace?: string[]
  /** Judge the commit as if it had just been pushed to this branch. */
  asIfMergedInto?: string
  /** With `asIfMergedInto`: how the pull request gets there. */
  landing?: Landing
  /** The commit has merged this proposal, which says what to release. `changelogsAt` is the commit with its notes. */
  approved?: Proposal & { changelogsAt: string }
  /** The branch has merged this proposal, but it is never tagged. `listed` are the commits that it was written from. */
  outdated?: Proposal & { listed?: string[] }
  /** The remote has refused this run's push, since the token may not change workflows. */
  refusedForWorkflows?: boolean
}
