import { posix } from 'node:path'
import { configData } from '../../core/init/tools/config-data.js'
import { type ListedPackage, textIn } from '../../core/init/tools/tool.js'
import { groupBy } from '../../core/collections/group-by.js'
import type { TextFile } from '../../core/files/formats/model.js'
import type { Member } from '../../core/packages/member.js'
import type { FileSource } from '../../ports/files.js'
import { listManifests, noManifests } from '../manifests/list-manifests.js'
import { TextFiles } from '../manifests/text-files.js'
import { crateName } from '../workspaces/cargo/discover.js'
import { withPublishedMarked } from '../workspaces/published.js'
import { projectName } from '../workspaces/uv/pyproject.js'

const NAME_READERS: Record<string, (manifest: TextFile) => string | undefined> = {
  'package.json': (manifest) => textIn(configData(manifest)?.name),
  'Cargo.toml': crateName,
  'pyproject.toml': projectName,
}

/** The packages that another tool's config lists, as if they were a workspace's members. */
export async function listedMembers(source: FileSource, listed: ListedPackage[]): Promise<Member[]> {
  const files = new TextFiles(source)
  const members: Member[] = []
  for (const { folder, name } of listed) {
    const [manifest] = await listManifests(source, folder).catch(noManifests)
    const [file] = await files.read(manifest ? [manifest.path] : [])
    const stated = file && NAME_READERS[posix.basename(file.path)]?.(file)
    members.push({
      name: name ?? stated ?? (folder === '.' ? 'root' : posix.basename(folder)),
      folder,
      manifest: manifest?.path ?? folder,
      version: manifest?.text,
      dependsOn: [],
      ranges: {},
      private: false,
    })
  }
  return withPublishedMarked(withTwinsRenamed(members), files, '.')
}

/** The names become the keys of a map. */
function withTwinsRenamed(members: Member[]): Member[] {
  const byName = groupBy(members, ({ name }) => name)
  const isRenamed = ({ name, folder }: Member) => folder !== '.' && (byName.get(name)?.length ?? 0) > 1
  return members.map((member) => (isRenamed(member) ? { ...member, name: member.folder } : member))
}
