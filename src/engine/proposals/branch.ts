import { TagwrightError } from '../../core/errors/error.js'
import { lfsObjectOf } from '../../core/files/lfs.js'
import { FILE_LIMIT, type FileChange } from '../../core/files/model.js'
import type { Plan, Proposing, Withdrawing } from '../../core/plan/plan.js'
import { contentDigest } from '../../core/proposals/digests.js'
import { withDigests } from '../../core/proposals/trailers.js'
import type { NewCommit, Publisher } from '../../ports/publisher.js'
import { changedFilesOf } from '../read/proposals.js'
import type { Repository } from '../repository.js'
import type { Draft } from './draft.js'
import { whilePrepared } from './prepare.js'

/** The token may be one that only reads, while git has credentials of its own. */
const TOKEN_CANNOT_WRITE = ['github-forbidden', 'github-not-found', 'push-refused']

/** A deleted file has no content. */
interface Change {
  path: string
  content: Uint8Array | undefined
}

const isPlainFile = (change: Change): change is FileChange =>
  change.content !== undefined && !lfsObjectOf(change.content)

/** Makes the proposal's commit and moves its branch there. Returns the paths of its files. */
export function pushCommit(repository: Repository, plan: Plan, proposing: Proposing, draft: Draft): Promise<string[]> {
  const { route, tip, proposal, commit } = proposing
  return whilePrepared(repository, plan, proposing, async (prepared) => {
    const asPrepared = { parent: proposal.source, message: commit.message, files: draft.files, workTreePaths: prepared }
    const changes = prepared.length > 0 ? await changesAsGitStoresThem(repository, asPrepared) : draft.files
    const digests = { plan: draft.planDigest, content: contentDigest(changes.map(({ content }) => content)) }
    const message = withDigests(commit.message, digests)

    // The API can neither delete a file here, nor upload to Git LFS, nor sign with the user's key.
    const files = changes.filter(isPlainFile)
    const needsGit = files.length < changes.length || repository.settings.sign
    const newCommit = needsGit ? { ...asPrepared, message } : { ...asPrepared, message, files, workTreePaths: [] }
    await publishing(repository, needsGit, async (publisher) => {
      const sha = await publisher.commit(newCommit, repository.signature())
      await publisher.replaceBranch({ name: route.head, commit: sha, expected: tip })
    })
    return changes.map(({ path }) => path)
  })
}

export function deleteBranch(repository: Repository, { route, tip }: Withdrawing): Promise<void> {
  const deletion = { name: route.head, commit: undefined, expected: tip }
  return publishing(repository, false, (publisher) => publisher.replaceBranch(deletion))
}

/** The work tree's files pass through git's filters, such as that for line ends. A commit with no ref shows the result. */
async function changesAsGitStoresThem(repository: Repository, commit: NewCommit): Promise<Change[]> {
  const { localPublisher, history } = await repository.checkout('prepare')
  const sha = await localPublisher.commit(commit, { ...repository.signature(), sign: false })
  const paths = await changedFilesOf(history, await history.commit(sha))
  const contents = await history.files(sha).read(paths, FILE_LIMIT)
  return paths.map((path, at) => ({ path, content: contents[at] }))
}

/** GitHub signs the commits that it makes, which a branch that demands signatures needs. So it comes before git. */
async function publishing(repository: Repository, needsGit: boolean, write: (publisher: Publisher) => Promise<void>) {
  const github = needsGit ? undefined : await repository.host.github()
  const usual = await repository.publisher()
  if (!github || github.publisher === usual) return write(usual)
  try {
    await write(github.publisher)
  } catch (error) {
    if (!(error instanceof TagwrightError && TOKEN_CANNOT_WRITE.includes(error.code))) throw error
    repository.host.log.info(`Using git instead of the API: ${error.message}`)
    await write(usual)
  }
}
