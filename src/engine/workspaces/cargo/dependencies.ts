import { resolveFrom } from '../../../core/files/formats/folders.js'
import type { Slot, TextFile } from '../../../core/files/formats/model.js'
import { parse } from '../../../core/files/formats/syntax/toml.js'
import { entriesAt, nodeAt, valueAt, type Tree } from '../../../core/files/formats/syntax/tree.js'

const SECTIONS = ['dependencies', 'build-dependencies', 'build_dependencies', 'dev-dependencies', 'dev_dependencies']

/** A dependency on a crate in the repository. Its folder identifies it, under whatever name it is used. */
export interface PathDependency {
  folder: string
  /** Absent if there is none, or if it is inherited from the workspace. */
  requirement?: Slot
  /** The requirement that is in force, its own or the workspace's. */
  range?: string
  /** `shared` is an entry of `[workspace.dependencies]` or `[patch]`, which the root itself may not use. */
  kind: 'normal' | 'dev' | 'shared'
}

export function pathDependencies(manifest: TextFile, root: TextFile = manifest): PathDependency[] {
  const tree = parse(manifest)
  const tables: [Tree | undefined, PathDependency['kind']][] = [
    ...ownersIn(tree).flatMap((owner) =>
      SECTIONS.map((name): (typeof tables)[0] => [nodeAt(owner, name), name.startsWith('dev') ? 'dev' : 'normal']),
    ),
    [nodeAt(tree, 'workspace', 'dependencies'), 'shared'],
    [nodeAt(tree, 'patch', 'crates-io'), 'shared'],
  ]
  return tables.flatMap(([table, kind]) =>
    entriesAt(table).flatMap(([name, entry]) => {
      const isInherited = entry.children.has('workspace')
      const inForce = isInherited ? nodeAt(parse(root), 'workspace', 'dependencies', name) : entry
      const folder = folderOf(name, inForce, isInherited ? root : manifest, root)
      return folder ? { folder, requirement: requirementOf(entry), range: requirementOf(inForce)?.value, kind } : []
    }),
  )
}

/** The names of the dependencies that say `workspace = true`. */
export function inheritedDependencies(manifest: TextFile): string[] {
  const entries = ownersIn(parse(manifest)).flatMap((owner) => SECTIONS.flatMap((name) => entriesAt(owner, name)))
  return [...new Set(entries.filter(([, entry]) => entry.children.has('workspace')).map(([name]) => name))]
}

/** The manifest itself and each of its targets have tables of dependencies. */
function ownersIn(tree: Tree): Tree[] {
  return [tree, ...entriesAt(tree, 'target').map(([, target]) => target)]
}

function requirementOf(entry: Tree | undefined): Slot | undefined {
  return (nodeAt(entry, 'version') ?? entry)?.slot
}

/** The entry's `path`, or the one that the workspace patches the published crate with. */
function folderOf(name: string, entry: Tree | undefined, holder: TextFile, root: TextFile): string | undefined {
  const path = valueAt(entry, 'path')
  if (path !== undefined) return resolveFrom(holder.path, path)
  if (nodeAt(entry, 'git') || nodeAt(entry, 'registry')) return undefined
  const patch = valueAt(parse(root), 'patch', 'crates-io', valueAt(entry, 'package') ?? name, 'path')
  return patch && resolveFrom(root.path, patch)
}
