import { posix } from 'node:path'
import { between, resolveFrom } from '../../../core/files/formats/folders.js'
import { inheritsVersion } from '../../../core/files/formats/manifests/cargo.js'
import type { TextFile } from '../../../core/files/formats/model.js'
import { parse } from '../../../core/files/formats/syntax/toml.js'
import { nodeAt, valueAt, valuesAt, type Tree } from '../../../core/files/formats/syntax/tree.js'
import type { Member } from '../../../core/packages/member.js'
import { inheritedDependencies, pathDependencies } from './dependencies.js'
import { readMembers } from '../members.js'
import { summarizeNeeds } from '../needs.js'
import { inNpmSyntax } from '../ranges.js'
import type { TextFiles } from '../../manifests/text-files.js'

/** The crates of a workspace: its root package, those it lists, and those below it that they depend on by path. */
export async function cargoMembers(files: TextFiles, root: TextFile): Promise<TextFile[]> {
  const workspace = nodeAt(parse(root), 'workspace')
  if (!workspace) return []
  const rootFolder = posix.dirname(root.path)
  const [listed, excluded] = ['members', 'exclude'].map((key) =>
    valuesAt(workspace, key).map((path) => resolveFrom(root.path, path)),
  )
  const belongs = (folder: string) =>
    listed!.includes(folder) || (isInside(rootFolder, folder) && !excluded!.some((one) => isInside(one, folder)))

  const matched = await readMembers(files, rootFolder, valuesAt(workspace, 'members'), 'Cargo.toml')
  const members = new Set<TextFile>()
  let found = [root, ...matched.filter(({ path }) => belongs(posix.dirname(path)))]
  while (found.length > 0) {
    for (const file of found) members.add(file)
    const needed = found
      .flatMap((file) => pathDependencies(file, root))
      .filter(({ folder, kind }) => kind !== 'shared' && belongs(folder))
    const manifests = await files.read(needed.map(({ folder }) => posix.join(folder, 'Cargo.toml')))
    found = manifests.filter((file) => !members.has(file))
  }
  return [...members].filter((file) => crateName(file) !== undefined)
}

export function crateName(manifest: TextFile): string | undefined {
  return valueAt(parse(manifest), 'package', 'name')
}

export async function discover(files: TextFiles, folder: string): Promise<Member[]> {
  const [root] = await files.read([posix.join(folder, 'Cargo.toml')])
  if (!root) return []
  const members = await cargoMembers(files, root)
  const names = new Map(members.map((file) => [posix.dirname(file.path), crateName(file)]))
  return members.map((file) => {
    const name = crateName(file)!
    const needs = pathDependencies(file, root).flatMap(({ folder, kind, range = '*' }) => {
      const member = names.get(folder)
      if (!member || kind === 'shared') return []
      return { name: member, range: inNpmSyntax(range, 'cargo') ?? '*', dev: kind === 'dev' }
    })
    const dependencies = inheritedDependencies(file)
    return {
      name,
      folder: posix.dirname(file.path),
      version: packageField(file, root, 'version')?.slot?.value,
      inherits: inheritsVersion(parse(file)) || undefined,
      manifest: file.path,
      private: forbidsPublishing(packageField(file, root, 'publish')),
      ...summarizeNeeds(name, needs),
      ...(dependencies.length > 0 && { inheritance: { manifest: file.path, from: root.path, dependencies } }),
    }
  })
}

/** A field of `[package]`, or the workspace's if the crate inherits it. */
function packageField(manifest: TextFile, root: TextFile, field: string): Tree | undefined {
  const own = nodeAt(parse(manifest), 'package', field)
  return nodeAt(own, 'workspace') ? nodeAt(parse(root), 'workspace', 'package', field) : own
}

/** `publish` is a boolean, or the list of the registries that are allowed. */
function forbidsPublishing(publish: Tree | undefined): boolean {
  if (!publish) return false
  return publish.slot ? publish.slot.value === 'false' : publish.children.size === 0
}

function isInside(outer: string, folder: string): boolean {
  return !folder.startsWith('..') && !between(outer, folder).startsWith('..')
}
