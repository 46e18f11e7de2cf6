import { decodeText } from '../../core/files/encoding.js'
import { FILE_LIMIT } from '../../core/files/model.js'
import type { Commit, PathAt } from '../../core/history/model.js'
import { contentDigest } from '../../core/proposals/digests.js'
import { PROPOSAL_LIMIT } from '../../core/proposals/file.js'
import type { History } from '../../ports/history.js'

export async function readProposalText(history: History, { commit, path }: PathAt): Promise<string | null> {
  // Asking for the commit fetches it if the clone lacks it.
  const { sha } = await history.commit(commit)
  const [content] = await history.files(sha).read([path], PROPOSAL_LIMIT)
  return content ? decodeText(content).text : null
}

export async function changedFilesOf(history: History, commit: Commit): Promise<string[]> {
  return (await history.changedPaths([commit])).get(commit.sha) ?? []
}

export async function readContentDigest(history: History, commit: Commit): Promise<string> {
  const paths = await changedFilesOf(history, commit)
  return contentDigest(await history.files(commit.sha).read(paths, FILE_LIMIT))
}
