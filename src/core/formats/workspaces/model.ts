import type { Edit, TextFile } from '../model.js'
import type { Tree } from '../syntax/tree.js'

/** A manifest whose version is being written. */
export interface Bump {
  path: string
  from: string
  to: string
}

export interface Written {
  /** Those with any edit. */
  manifests: TextFile[]
  bumps: Bump[]
}

/** A range in a package.json that changes, for the lock files to repeat. */
export interface RangeMove {
  /** Of the package that depends. */
  folder: string
  /** As the dependent names it. */
  name: string
  from: string
  to: string
}

export interface NodeChanges {
  /** The new version of each folder's package. */
  versions: Map<string, string>
  moves: RangeMove[]
}

/** One package manager's lock file. */
export interface NodeLock {
  /** Whether the lock has the package in `folder` take `name` from a registry, not from the repository. */
  isFromRegistry(lock: TextFile, folder: string, name: string): boolean
  follow(lock: TextFile, changes: NodeChanges): Edit[]
}

export interface WorkspacePackage {
  name: string
  folder: string
  version?: string
  /** Its version is the workspace's. */
  inherits?: true
  manifest: string
  /** The members that it needs at run time or to build. */
  dependsOn: string[]
}

/** Moves a lock file's copy of a range. */
export function repeatMove(copy: Tree | undefined, { from, to }: RangeMove): Edit[] {
  return copy?.slot?.value === from ? copy.slot.edits(to) : []
}
