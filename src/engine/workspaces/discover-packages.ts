import { posix } from 'node:path'
import { groupBy } from '../../core/collections/group-by.js'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import type { Member } from '../../core/packages/member.js'
import type { FileSource } from '../../ports/files.js'
import { TextFiles } from '../manifests/text-files.js'
import { WORKSPACE_KINDS, type Discovery } from './kinds.js'
import { releaseRecordIn, withPublishedMarked } from './published.js'

const DISCOVERIES = WORKSPACE_KINDS.flatMap(({ discovery }) => discovery ?? [])
const FIRST_CHOICES = DISCOVERIES.filter(({ isFallback }) => !isFallback)
const FALLBACKS = DISCOVERIES.filter(({ isFallback }) => isFallback)

/** The members of the workspaces whose root is `folder`, and after them the root package of a node workspace. */
export async function discoverPackages(source: FileSource, folder: string): Promise<Member[]> {
  const files = new TextFiles(source)
  let found = await discoverKinds(files, folder, FIRST_CHOICES)
  if (found.length === 0) found = await discoverKinds(files, folder, FALLBACKS)
  const members = withPrivateTwinsRenamed(found.filter(({ root }) => !root))
  if (members.length === 0) throw noWorkspace(folder)
  refuseTwins(members)
  // A root is often named after the member that matters most.
  const roots = found.filter(({ root, name }) => root && !members.some((member) => member.name === name))
  return withPublishedMarked([...members, ...roots], files, folder)
}

async function discoverKinds(files: TextFiles, folder: string, kinds: Discovery[]): Promise<Member[]> {
  const marks = kinds.flatMap(({ rootFiles = [] }) => rootFiles.map((name) => posix.join(folder, name)))
  // The record is needed later, and costs no request of its own here.
  const present = await files.read([...marks, releaseRecordIn(folder)])
  const packages: Member[] = []
  for (const { rootFiles, load } of kinds) {
    if (rootFiles && !present.some(({ path }) => rootFiles.includes(posix.basename(path)))) continue
    packages.push(...(await (await load()).discover(files, folder)))
  }
  return packages
}

/** pnpm lets fixtures and examples share a name. Nothing is published under it, so their folders can name them. */
function withPrivateTwinsRenamed(members: Member[]): Member[] {
  const byName = groupBy(members, ({ name }) => name)
  const hasTwin = ({ name }: Member) => (byName.get(name)?.length ?? 0) > 1
  return members.map((member) => (member.private && hasTwin(member) ? { ...member, name: member.folder } : member))
}

function refuseTwins(members: Member[]): void {
  const manifests = new Map<string, string>()
  for (const { name, manifest } of members) {
    const twin = manifests.get(name)
    if (twin !== undefined) {
      const message = `Both ${quote(twin)} and ${quote(manifest)} name their package ${quote(name)}.`
      throw new TagwrightError('duplicate-package', message, {
        value: name,
        remedy: 'Rename one, take it out of the workspace, or list `packages` under names of your own.',
      })
    }
    manifests.set(name, manifest)
  }
}

function noWorkspace(folder: string): TagwrightError {
  const message = `There is no npm, pnpm, Cargo, uv or Go workspace with members in ${quote(folder)}.`
  return new TagwrightError('no-workspace', message, {
    value: folder,
    remedy: 'Set `directory` to the workspace’s root, or list `packages` in place of `auto`.',
  })
}
