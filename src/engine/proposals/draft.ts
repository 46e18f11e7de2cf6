import { Buffer } from 'node:buffer'
import { FILE_LIMIT, type FileChange } from '../../core/files/model.js'
import type { Plan, Proposing } from '../../core/plan/plan.js'
import { planDigest } from '../../core/proposals/digests.js'
import { writeProposal } from '../../core/proposals/file.js'
import { proposalPathOf } from '../../core/proposals/names.js'
import { changesOf } from '../apply/commits.js'
import { changedFilesOf } from '../read/proposals.js'
import type { Repository } from '../repository.js'

/** The proposal's commit before `prepare` has had its turn. */
export interface Draft {
  files: FileChange[]
  planDigest: string
}

export async function draftOf(repository: Repository, plan: Plan, proposing: Proposing): Promise<Draft> {
  const ownFile = {
    path: proposalPathOf(proposing.route.base),
    content: Buffer.from(writeProposal(proposing.proposal)),
  }
  const files = [...(await changesOf(proposing.commit, plan, repository)), ownFile]
  const paths = files.map(({ path }) => path)
  return { files, planDigest: planDigest(proposing, paths, repository.settings.prepare) }
}

/**
 * Every push starts the pull request's checks again, and may dismiss an approval. So the commit stays if it would be
 * the same, and the release branch has changed none of its files since. Then it also still merges.
 */
export async function staysAsItIs(repository: Repository, proposing: Proposing, draft: Draft): Promise<boolean> {
  const { waiting, tip, proposal } = proposing
  if (!tip || waiting?.planDigest !== draft.planDigest) return false
  if (waiting.parent === proposal.source) return true

  const history = await repository.history()
  const paths = await changedFilesOf(history, { ...(await history.commit(tip)), parents: [waiting.parent] })
  const then = await history.files(waiting.parent).read(paths, FILE_LIMIT)
  const now = await history.files(proposal.source).read(paths, FILE_LIMIT)
  return paths.every((_, at) => isSameContent(then[at], now[at]))
}

function isSameContent(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b
}
