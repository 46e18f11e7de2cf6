import { TagwrightError } from '../errors/error.js'
import { quote } from '../errors/quote.js'
import { isRefName } from '../history/ref-name.js'
import { isRecord } from '../options/collections.js'

/** docs/release-pull-requests.md describes it. Later releases must keep reading every earlier number. */
const FORMAT = 1
export const PROPOSAL_LIMIT = 4 * 1024 * 1024

export interface ProposedRelease {
  /** Empty outside a monorepo. */
  package: string
  version: string
  /** Only tells whether the release is out. The tag to create always comes from the options. */
  tag: string
  /** `release-as` has named the version. */
  pinned: boolean
}

/** The file that a release pull request adds. Merging it is the approval. */
export interface Proposal {
  /** The commit that the versions were worked out from. */
  source: string
  releases: ProposedRelease[]
}

export function writeProposal({ source, releases }: Proposal): string {
  const written = releases.map(({ package: name, version, tag, pinned }) => ({
    ...(name && { package: name }),
    version,
    tag,
    ...(pinned && { pinned }),
  }))
  return `${JSON.stringify({ format: FORMAT, source, releases: written }, undefined, 2)}\n`
}

export function invalidProposal(path: string, problem: string): TagwrightError {
  return new TagwrightError('invalid-proposal', `${quote(path)} ${problem}, so nothing was released or proposed.`, {
    value: path,
    remedy: 'Restore the file from git, or delete it to have any release that is still due proposed again.',
  })
}

/** Anyone who can get a commit merged can write this file, so nothing in it is taken on trust. */
export function readProposal(text: string, path: string): Proposal {
  const data = parseJson(text, path)
  if (!isRecord(data) || !Number.isInteger(data.format)) throw invalidProposal(path, 'has no format number')
  const { format, source, releases } = data
  if (Number(format) > FORMAT) throw newerFormat(path, Number(format))
  if (format !== FORMAT) throw invalidProposal(path, `has the unknown format ${Number(format)}`)
  if (typeof source !== 'string' || !/^[0-9a-f]{40,64}$/.test(source))
    throw invalidProposal(path, 'has no full commit hash as its source')
  if (!Array.isArray(releases) || releases.length === 0) throw invalidProposal(path, 'lists no releases')

  const read = releases.map((release) => readRelease(release, path))
  const isAmbiguous = new Set(read.map((release) => release.package)).size < read.length
  if (isAmbiguous) throw invalidProposal(path, 'lists a package twice')
  return { source, releases: read }
}

/** For a file that is only looked at: on the proposal's branch, or in an earlier commit. */
export function proposalIfSound(text: string | null, path: string): Proposal | undefined {
  try {
    return text === null ? undefined : readProposal(text, path)
  } catch (error) {
    if (error instanceof TagwrightError) return undefined
    throw error
  }
}

/** A formatter may have rewritten the file. */
export function isSameProposal(a: Proposal | undefined, b: Proposal | undefined): boolean {
  return a !== undefined && b !== undefined && writeProposal(a) === writeProposal(b)
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw invalidProposal(path, /^(<{7}|>{7}) /m.test(text) ? 'has the marks of a merge conflict' : 'is not valid JSON')
  }
}

function readRelease(release: unknown, path: string): ProposedRelease {
  const { package: name = '', version, tag, pinned = false } = isRecord(release) ? release : {}
  if (typeof version !== 'string' || typeof tag !== 'string' || !isRefName(tag))
    throw invalidProposal(path, 'lists a release that lacks a version or a valid tag')
  if (typeof name !== 'string' || typeof pinned !== 'boolean')
    throw invalidProposal(path, 'lists a release whose package is not text, or whose pinned is not true or false')
  return { package: name, version, tag, pinned }
}

function newerFormat(path: string, format: number): TagwrightError {
  const message = `${quote(path)} has format ${format}, and this release of Tagwright reads only format ${FORMAT}.`
  return new TagwrightError('invalid-proposal', message, {
    value: path,
    remedy: 'Update Tagwright to the release that wrote the file.',
  })
}
