import { posix } from 'node:path'
import { between, globIn, inEach, resolveFrom } from '../../../core/files/formats/folders.js'
import type { TextFile } from '../../../core/files/formats/model.js'
import type { Member } from '../../../core/packages/member.js'
import { escapeRegex } from '../../../core/text/regex.js'
import type { TextFiles } from '../../manifests/text-files.js'
import { summarizeNeeds } from '../needs.js'
import { inNpmSyntax } from '../ranges.js'
import { directives } from './directives.js'
import { MAJOR_SUFFIX, majorIn, majorsAllowedBy, modulePathIn } from './module-path.js'

interface Module {
  file: TextFile
  folder: string
  /** The path by which others import it. */
  path: string
}

/** The folders that the go command passes over. */
const IGNORED = /(^|\/)(testdata|vendor|[._][^/]*)\//

export async function discover(files: TextFiles, folder: string): Promise<Member[]> {
  const modules = (await readManifests(files, folder)).flatMap((file) => {
    const path = modulePathIn(file)
    return path ? { file, folder: posix.dirname(file.path), path } : []
  })
  const names = new Map(modules.map((module) => [module.path, nameOf(module, folder, modules)]))
  return modules.map((module) => {
    const name = nameOf(module, folder, modules)
    const needs = directives(module.file, 'require').flatMap(([path = '', version = '']) => {
      const member = names.get(path)
      return member ? { name: member, range: rangeOf(version) } : []
    })
    return {
      name,
      folder: module.folder,
      manifest: module.file.path,
      private: false,
      tagPrefix: tagPrefixOf(module),
      tagPattern: tagPatternOf(module, modules),
      majors: majorsAllowedBy(module.path),
      ...summarizeNeeds(name, needs),
    }
  })
}

/** The go.mod files that go.work uses; without it, all of them, if there are several. */
async function readManifests(files: TextFiles, folder: string): Promise<TextFile[]> {
  const [work] = await files.read([posix.join(folder, 'go.work')])
  if (work) {
    const used = directives(work, 'use').flatMap(([path]) => (path && !posix.isAbsolute(path) ? path : []))
    const inRepository = used.map((path) => resolveFrom(work.path, path)).filter((path) => !path.startsWith('..'))
    return files.read(inEach(inRepository, 'go.mod'))
  }
  const all = await files.glob([globIn(folder, '**/go.mod')])
  const paths = all.filter((path) => !IGNORED.test(between(folder, path)))
  return paths.length > 1 ? files.read(paths) : []
}

function nameOf(module: Module, root: string, modules: Module[]): string {
  const below = between(root, module.folder)
  if (below) return below
  const lastPart = posix.basename(module.path.replace(MAJOR_SUFFIX, ''))
  const isTaken = modules.some(({ folder }) => between(root, folder) === lastPart)
  return isTaken ? module.path : lastPart
}

/** Go looks for tags under the module's folder in the repository, less a last `v2` that repeats the module path's. */
function tagPrefixOf(module: Module): string {
  const major = majorIn(module.path)
  const isInMajorFolder = major !== undefined && posix.basename(module.folder) === `v${major}`
  const folder = isInMajorFolder ? posix.dirname(module.folder) : module.folder
  return posix.join(folder, 'v')
}

/** `tools` and `tools/v2` have one prefix, and each takes the tags of its own major versions. */
function tagPatternOf(module: Module, modules: Module[]): string | undefined {
  const prefix = tagPrefixOf(module)
  const isShared = modules.some((other) => other !== module && tagPrefixOf(other) === prefix)
  return isShared ? `^${escapeRegex(prefix)}(?:${majorsAllowedBy(module.path).join('|')})\\.` : undefined
}

/** A requirement is a minimum. One module path holds one major version, except that 0 and 1 share theirs. */
function rangeOf(version: string): string {
  const minimum = version.replace(/^v/, '')
  const nextMajor = Math.max(Number.parseInt(minimum), 1) + 1
  return inNpmSyntax(`>=${minimum} <${nextMajor}.0.0`, 'npm') ?? '*'
}
