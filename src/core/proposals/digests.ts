import { Buffer } from 'node:buffer'
import { createHash } from 'node:crypto'
import type { Proposing } from '../plan/plan.js'

const LENGTH = 16
const CARRIAGE_RETURN = 13

const digestOf = (data: string | Uint8Array) => createHash('sha256').update(data).digest('hex').slice(0, LENGTH)

/**
 * Stands for the files that a commit writes; a deleted one has no content. It leaves out what git may change on the
 * way: the path of a file behind a link, and line ends.
 */
export function contentDigest(contents: (Uint8Array | undefined)[]): string {
  const ofEach = contents.map((content = Buffer.of()) => digestOf(content.filter((byte) => byte !== CARRIAGE_RETURN)))
  return digestOf([...new Set(ofEach)].sort().join())
}

/** Stands for what a proposal is to write. A new day, or a new commit that changes none of that, leaves it the same. */
export function planDigest({ proposal, commit }: Proposing, paths: string[], prepare: string | undefined): string {
  const changelogs = commit.changelogs.map((entry) => ({ ...entry, date: undefined }))
  const writes = [proposal.releases, commit.message, commit.versions, changelogs, paths.toSorted(), prepare]
  return digestOf(JSON.stringify(writes))
}
