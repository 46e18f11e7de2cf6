import type { Inheritance } from '../options/settings.js'

/** A package as its workspace describes it. */
export interface Member {
  name: string
  /** The other ways in which its ecosystem writes that name. */
  aliases?: string[]
  folder: string
  manifest: string
  version?: string
  /** That version is on record as published, whether or not it has a tag here. */
  isPublished?: true
  /** Its version is the workspace's. */
  inherits?: true
  /** The members that it needs at run time or to build. */
  dependsOn: string[]
  /** What it asks of each of those, in npm's syntax. `*` stands for a path with no version. */
  ranges: Record<string, string[]>
  /** Likewise for the members that it needs only for development. Absent if there are none. */
  devRanges?: Record<string, string[]>
  /** Set if it takes any dependency from the workspace's manifest. */
  inheritance?: Inheritance
  /** Its manifest forbids publishing it. */
  private: boolean
  /** It is the workspace's own package, and no member. Only a rule makes it one of the packages. */
  root?: true
  /** The only spelling that its ecosystem takes. */
  tagPrefix?: string
  /** Tells its tags from those of another member with that prefix. */
  tagPattern?: string
  /** The major versions that a Go module's path allows. */
  majors?: number[]
}
