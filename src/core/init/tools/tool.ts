import { groupNames, matchBranch } from '../../history/branch-pattern.js'
import { isRecord } from '../../options/collections.js'
import type { Rule } from '../branch-rules.js'
import type { Choice } from '../draft.js'
import type { Habit } from '../habits.js'

/** What another tool's config means in Tagwright's options. */
export interface Translation {
  choices: Choice[]
  /** Set if the config says which branches release. */
  rules?: Rule[]
  /** Set if it says whether releases are committed, and so which files are written. */
  commits?: boolean
  /** Set if it releases through pull requests: the tool's name. */
  proposedBy?: string
  /** What the tool does that a replay has yet to confirm. */
  habits?: Habit[]
  /** Set if it lists the packages that it releases. */
  packages?: ListedPackage[]
  /** Patterns for names or folders: of the packages in each group, and of those that it leaves out. */
  groups?: string[][]
  leftOut?: string[]
  /** Settings and steps that Tagwright has nothing for. */
  noEquivalent: string[]
}

/** Among `noEquivalent`, this one has advice of its own. */
export const PUBLISHING_TO_NPM = 'publishing to npm'

export interface ListedPackage {
  folder: string
  /** Set if the config names it. */
  name?: string
}

export interface Circumstances {
  /** Of the config file, for reasons. */
  path: string
  branches: string[]
  defaultBranch: string
  hasReleases: boolean
}

export interface ReleaseTool {
  name: string
  /** In the order that the tool looks for them. `package.json#key` is a key of that file. */
  configFiles: string[]
  translate(config: Record<string, unknown>, circumstances: Circumstances): Translation
}

// A config is other people's data, and any part of it may have any shape.
export const recordIn = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})
export const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
export const listIn = (value: unknown): unknown[] => (value === undefined || value === null ? [] : [value].flat())
export const textsIn = (value: unknown): string[] => listIn(value).filter((item) => typeof item === 'string')
export const isOn = (value: unknown): boolean => value === true || value === 'true'

/** The keys that are set, and that the translation has neither used nor found to be of no consequence. */
export function otherKeys(config: Record<string, unknown>, understood: string[]): string[] {
  const isSet = (value: unknown) => value !== false && value !== null && !(Array.isArray(value) && value.length === 0)
  return Object.keys(config).filter((key) => key !== '$schema' && !understood.includes(key) && isSet(config[key]))
}

/** Whether a branch rule could take this as its `match`. */
export function isPattern(text: string): boolean {
  try {
    groupNames(text)
    return text !== ''
  } catch {
    return false
  }
}

export function fitsBranch(pattern: string, branch: string): boolean {
  return isPattern(pattern) && matchBranch(pattern, branch) !== undefined
}
