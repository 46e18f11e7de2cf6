import { TagwrightError } from '../../core/errors/error.js'
import { continuedChangelog } from '../../core/files/changelog/continued.js'
import { changelogEntryBody, handWrittenPart } from '../../core/files/changelog/entry-body.js'
import { decodeText } from '../../core/files/encoding.js'
import { FILE_LIMIT } from '../../core/files/model.js'
import type { QuestionDetails } from '../../core/plan/facts/questions.js'
import type { FileSource } from '../../ports/files.js'
import type { FactSource } from './fact-source.js'

/** What people wrote into the changelog for a release, as Markdown. */
export async function readHandWritten(
  source: FactSource,
  { entry, commit, earlier }: QuestionDetails['handWritten'],
): Promise<string> {
  const readAt = async (sha: string) => (await (await source.history()).files(sha).read([entry.path], FILE_LIMIT))[0]
  const now = await (commit ? readAt(commit) : readCurrent(source, entry.path))
  const continued =
    earlier &&
    continuedChangelog({ released: await readAt(earlier.commit), source: await readAt(earlier.source), now }, entry)
  const content = continued ?? now
  return content ? handWrittenPart(decodeText(content).text, entry).catch(nothingIfRefused) : ''
}

/** A release's entry in a commit's changelog, as Markdown. Empty if it has none. */
export async function readChangelogEntry(
  source: FactSource,
  { entry, commit }: QuestionDetails['changelogEntry'],
): Promise<string> {
  const [content] = await (await source.history()).files(commit).read([entry.path], FILE_LIMIT)
  return (content && changelogEntryBody(entry.path, decodeText(content).text, entry)) ?? ''
}

/** The run that would write the entry refuses it. Any other still has a version to tell. */
function nothingIfRefused(error: unknown): string {
  if (error instanceof TagwrightError) return ''
  throw error
}

async function readCurrent(source: FactSource, path: string): Promise<Uint8Array | undefined> {
  const missing = new TagwrightError('version-file-missing', `There is no ${path}.`, { value: path, remedy: '' })
  // Only a failure makes the source look beyond the disk, which may have no checkout or a sparse one.
  const read = async (files: FileSource) => {
    const [content] = await files.read([path], FILE_LIMIT)
    if (!content) throw missing
    return content
  }
  try {
    return await source.readVersionFiles(false, read)
  } catch (error) {
    if (error === missing) return undefined
    throw error
  }
}
