import { posix } from 'node:path'
import type { Member } from '../../core/packages/member.js'
import type { TextFiles } from '../manifests/text-files.js'

/** Where release-please records the last released version of each folder. */
export function releaseRecordIn(root: string): string {
  return posix.join(root, '.release-please-manifest.json')
}

/** Marks the members whose manifest still has the recorded version. One that moved in has left its tags behind. */
export async function withPublishedMarked(members: Member[], files: TextFiles, root: string): Promise<Member[]> {
  const [record] = await files.read([releaseRecordIn(root)])
  if (!record) return members
  const released = new Map(entriesOf(record.text).map(([path, version]) => [posix.join(root, path, '.'), version]))
  const isPublished = ({ folder, version }: Member) => version !== undefined && released.get(folder) === version
  return members.map((member) => (isPublished(member) ? { ...member, isPublished: true } : member))
}

/** The file is another tool's, so a broken one stops no release. */
function entriesOf(text: string): [string, unknown][] {
  try {
    return Object.entries(JSON.parse(text) as object)
  } catch {
    return []
  }
}
