import type { BranchRule, Layer, PackageEntry, Settings } from '../../options/settings.js'
import type { DateFormatter } from '../../text/template/dates.js'
import type { Version } from '../../versions/version.js'
import type { Facts } from '../facts/facts.js'
import type { Request } from '../request.js'

/** What every package of a run shares. */
export interface Run {
  request: Request
  facts: Facts
  formatDate: DateFormatter
}

/** One package, or the whole repository, with the options that apply to it on this branch. */
export interface Setup extends Run {
  /** Empty outside a monorepo. */
  name: string
  entry?: PackageEntry
  settings: Settings
  /** The options that were set, without any default. Setting one may settle a doubt. */
  explicit: Layer
  rule?: BranchRule
  /** What the rule's pattern took from the branch's name. */
  captures: Record<string, string>
}

/** A setup whose version depends on history. Only a declared version can do without. */
export interface Context extends Setup {
  /** Empty for a commit that is on no known branch. */
  branch: string
  /** The leading numbers of a maintenance line. */
  line?: number[]
  channel?: string
  /** Whether this event on this branch may release, and why. `intent.ts` says what the run then does about it. */
  mayRelease: boolean
  whyItReleasesOrNot: string
  /** Says why `release-as` is set, if a proposal has pinned it. */
  whyItIsPinned?: string
  /** Set once the other members of the package's group have decided its version. */
  groupVersion?: { version: Version; reason: string }
}

export function usesHistory(setup: Setup): setup is Context {
  return 'branch' in setup
}
