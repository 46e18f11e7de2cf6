import { posix } from 'node:path'
import { isSlot, type TextFile } from '../../../core/files/formats/model.js'
import { parse } from '../../../core/files/formats/syntax/toml.js'
import { nodeAt, valuesAt } from '../../../core/files/formats/syntax/tree.js'
import type { Member } from '../../../core/packages/member.js'
import { locate } from '../../manifests/locate.js'
import type { TextFiles } from '../../manifests/text-files.js'
import { readMembers } from '../members.js'
import { summarizeNeeds } from '../needs.js'
import { memberRequirements, projectName } from './pyproject.js'
import { normalizeName } from './requirement.js'
import { toNpmRange } from './specifiers.js'

/** The manifests of the uv workspace that `root` declares, if it does. The root is always one of them. */
export async function uvMembers(files: TextFiles, root: TextFile): Promise<TextFile[]> {
  // What has nothing to do with uv need not even be valid: it may be a template.
  const workspace = /\buv\b/.test(root.text) && nodeAt(parse(root), 'tool', 'uv', 'workspace')
  if (!workspace) return []
  const globs = [...valuesAt(workspace, 'members'), ...valuesAt(workspace, 'exclude').map((glob) => `!${glob}`)]
  const listed = await readMembers(files, posix.dirname(root.path), globs, 'pyproject.toml')
  return [...new Set([root, ...listed])]
}

export async function discover(files: TextFiles, folder: string): Promise<Member[]> {
  const [root] = await files.read([posix.join(folder, 'pyproject.toml')])
  if (!root) return []
  const projects = (await uvMembers(files, root)).flatMap((file) => {
    const name = projectName(file)
    return name ? { file, name } : []
  })
  const names = new Map(projects.map(({ name }) => [normalizeName(name), name]))

  const packages: Member[] = []
  for (const { file, name } of projects) {
    const version = await locate(files, file)
    const needs = memberRequirements(file, root).flatMap((requirement) => {
      const member = names.get(requirement.name)
      return member ? { name: member, range: toNpmRange(requirement.specifiers), dev: requirement.dev } : []
    })
    packages.push({
      name,
      // As an index and as a wheel's file name write it.
      aliases: [normalizeName(name), normalizeName(name).replaceAll('-', '_')],
      folder: posix.dirname(file.path),
      version: isSlot(version) ? version.value : undefined,
      manifest: file.path,
      private: valuesAt(parse(file), 'project', 'classifiers').includes('Private :: Do Not Upload'),
      ...summarizeNeeds(name, needs),
    })
  }
  return packages
}
