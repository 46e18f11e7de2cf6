import type { Commit, TagLocation, TagRef } from '../../history/model.js'
import type { Range } from '../../history/range.js'
import type { MergedPullRequest, PullRequest } from '../../pull-requests/model.js'
import type { Trigger } from './trigger.js'

/** What is known before anything is read. */
export interface Givens {
  /** Seconds since the epoch. */
  now: number
  env: Record<string, string | undefined>
  hostname: string
  trigger: Trigger
}

export interface StatedVersion {
  path: string
  text: string
}

/** `bare`: published, with no assets. */
export type ReleaseState = 'missing' | 'draft' | 'bare' | 'complete'

/** Plain data, which starts nearly empty and grows with each answer. `''` is a known "there is none". */
export interface KnownFacts extends Givens {
  hash?: string
  head?: Commit
  branch?: string
  dirty?: boolean
  webUrl?: string
  /** By `keyOf` the file and the pattern. */
  declared: Map<string, StatedVersion>
  /** By folder. */
  manifests: Map<string, StatedVersion[]>
  /** By the path of the go.mod. */
  moduleMajors: Map<string, number[]>
  /** By `keyOf` the question's entry, commit and earlier release. */
  handWritten: Map<string, string>
  /** By `keyOf` the entry and the commit. */
  changelogEntries: Map<string, string>
  /** By commit. */
  changedPaths: Map<string, string[]>
  changedFiles: Map<string, string[]>
  mergedWith: Map<string, MergedPullRequest[]>
  contentDigests: Map<string, string>
  /** By `keyOf` the commit and the path. */
  pathExists: Map<string, boolean>
  proposalTexts: Map<string, string | null>
  refs: KnownRefs
}

/** What a push can change, and so is read again after a look at the remote. */
export interface KnownRefs {
  /** `seen`: these are the remote's tags and branches. `none`: there is no remote to ask. */
  remote?: 'seen' | 'none'
  defaultBranch?: string
  /** Every tag, and the names of those that point at `head`, the commit being versioned. */
  tags?: { refs: TagRef[]; head: string; onHead: string[] }
  /** By tag. */
  locations: Map<string, TagLocation>
  taggedCommits: Map<string, string>
  tagDates: Map<string, number>
  releases: Map<string, ReleaseState>
  /** By commit. */
  tagsOn: Map<string, string[]>
  /** By branch. */
  tips: Map<string, string>
  pullRequests: Map<string, PullRequest | null>
  /** By `keyOf` the head and the start. */
  ranges: Map<string, Range>
  /** Those whose commits are all in `changedPaths`. */
  rangesWithPaths: Set<Range>
}

export function nothingKnownBut(givens: Givens): KnownFacts {
  return {
    ...givens,
    declared: new Map(),
    manifests: new Map(),
    moduleMajors: new Map(),
    handWritten: new Map(),
    changedPaths: new Map(),
    changelogEntries: new Map(),
    changedFiles: new Map(),
    mergedWith: new Map(),
    contentDigests: new Map(),
    pathExists: new Map(),
    proposalTexts: new Map(),
    refs: noKnownRefs(),
  }
}

export function noKnownRefs(): KnownRefs {
  return {
    locations: new Map(),
    taggedCommits: new Map(),
    tagDates: new Map(),
    releases: new Map(),
    tagsOn: new Map(),
    tips: new Map(),
    pullRequests: new Map(),
    ranges: new Map(),
    rangesWithPaths: new Set(),
  }
}

export const keyOf = (...parts: unknown[]) => JSON.stringify(parts)
