import { posix } from 'node:path'
import type { TextFile } from '../../../core/files/formats/model.js'
import { parse } from '../../../core/files/formats/syntax/json.js'
import { valueAt, valuesAt } from '../../../core/files/formats/syntax/tree.js'
import type { Member } from '../../../core/packages/member.js'
import { dependenciesOf, isInternal, isPrivate, publishedRange, workspaceGlobs } from './package-json.js'
import { readMembers } from '../members.js'
import { summarizeNeeds } from '../needs.js'
import type { TextFiles } from '../../manifests/text-files.js'

/** The manifests of the members of the pnpm, npm or Yarn workspace whose root is `folder`, if it is one. */
export async function nodeMembers(files: TextFiles, folder: string): Promise<TextFile[]> {
  const [pnpm] = await files.read([posix.join(folder, 'pnpm-workspace.yaml')])
  const [root] = await files.read([posix.join(folder, 'package.json')])
  // pnpm-workspace.yaml may hold nothing but settings.
  const listed = pnpm
    ? valuesAt((await import('../../../core/files/formats/syntax/yaml.js')).parse(pnpm), 'packages')
    : []
  return readMembers(files, folder, listed.length > 0 || !root ? listed : workspaceGlobs(root), 'package.json')
}

export async function discover(files: TextFiles, folder: string): Promise<Member[]> {
  // What has neither a name nor a version is a marker such as `{"type": "module"}`.
  const members = (await nodeMembers(files, folder)).filter((file) => nameOf(file) ?? versionOf(file))
  if (members.length === 0) return []
  const versions = new Map(members.map((file) => [nameOf(file), versionOf(file)]))
  const packages = members.map((file) => describe(file, versions))

  const [root] = await files.read([posix.join(folder, 'package.json')])
  if (!root || !nameOf(root) || members.includes(root)) return packages
  return [...packages, { ...describe(root, versions), root: true }]
}

function describe(manifest: TextFile, versions: Map<string | undefined, string | undefined>): Member {
  const folder = posix.dirname(manifest.path)
  const name = nameOf(manifest) ?? posix.basename(folder)
  const needs = dependenciesOf(manifest)
    .filter((one) => versions.has(one.target) && isInternal(one, versions.get(one.target)))
    .map((one) => ({
      name: one.target,
      range: publishedRange(one, versions.get(one.target)),
      dev: one.section === 'devDependencies',
    }))
  return {
    name,
    folder,
    version: versionOf(manifest),
    manifest: manifest.path,
    private: isPrivate(manifest),
    ...summarizeNeeds(name, needs),
  }
}

function nameOf(manifest: TextFile): string | undefined {
  return valueAt(parse(manifest), 'name')
}

function versionOf(manifest: TextFile): string | undefined {
  return valueAt(parse(manifest), 'version')
}
