import { isDeepStrictEqual } from 'node:util'
import { TagwrightError } from '../../core/errors/error.js'
import { FILE_LIMIT, type FileChange } from '../../core/files/model.js'
import { withSourceTrailer } from '../../core/history/own-commit.js'
import { catchUpOf, type NextCommit, type Plan, type ReleaseCommit } from '../../core/plan/plan.js'
import { nextCommitsOfNewBranches } from '../../core/plan/writes/commits.js'
import type { FileSource } from '../../ports/files.js'
import type { NewCommit, Publisher, Signature } from '../../ports/publisher.js'
import { inMemory, only, overlay } from '../file-sources.js'
import { refuseNewLfsFiles } from '../lfs.js'
import type { Repository } from '../repository.js'
import { withEarlierEntries } from './changelog-source.js'
import { versionChanges, withChangelogs } from './file-changes.js'

export interface Commits {
  /** The commit to tag: the release commit, or the source if there is nothing to commit. */
  tagged: string
  /** Where the branch is, and where it goes. They are the same if it stays. */
  from: string
  tip: string
  /** The tips of the new branches that go on from the release, by name. */
  newBranches?: Map<string, string>
}

export const noCommits = (head: string): Commits => ({ tagged: head, from: head, tip: head })

/** The commit's files. Of the work tree's, only those that are named count, and only if the commit lacks them. */
async function filesToEdit(repository: Repository, namedFiles: string[]): Promise<FileSource> {
  return overlay(await repository.committedFiles(), only(repository.host.workTree, namedFiles))
}

/**
 * The plan's edits are made again on the committed files. So what an earlier step put into the same files, such as a
 * password in `gradle.properties`, and whatever was stamped, stay out of the commit.
 */
export async function changesOf(commit: ReleaseCommit, plan: Plan, repository: Repository): Promise<FileChange[]> {
  const files = await filesToEdit(repository, commit.namedFiles)
  const withVersions = await versionChanges(files, commit.versions, plan.workspace)
  const edited = await withChangelogs(
    await withEarlierEntries(repository, plan, files),
    withVersions,
    commit.changelogs,
  )
  const newPaths = await lackingInCommit(commit.namedFiles, repository)
  await refuseNewLfsFiles(await repository.committedFiles(), newPaths)
  const unedited = newPaths.filter((path) => !edited.some((change) => change.path === path))
  return [...edited, ...(await asWritten(unedited, repository))]
}

async function lackingInCommit(paths: string[], repository: Repository): Promise<string[]> {
  const committed = await (await repository.committedFiles()).read(paths, FILE_LIMIT)
  return paths.filter((_, at) => !committed[at])
}

/** A new file is read from the work tree, where it has been written already, and so needed no edit. */
async function asWritten(paths: string[], { host }: Repository): Promise<FileChange[]> {
  const written = await host.workTree.read(paths, FILE_LIMIT)
  return paths.flatMap((path, at) => (written[at] ? { path, content: written[at] } : []))
}

/** The release commit of a run that tagged only some of its packages, if it has the edits for the others too. */
async function earlierReleaseCommit(commit: ReleaseCommit, plan: Plan, repository: Repository) {
  const head = await repository.sha()
  const released = plan.packages.find(({ report, outputs }) => report.status === 'released' && outputs.sha !== head)
  if (!released) return undefined
  const files = await repository.committedFiles(released.outputs.sha)
  try {
    const withVersions = await versionChanges(files, commit.versions, plan.workspace)
    const missing = await withChangelogs(files, withVersions, commit.changelogs)
    return missing.length === 0 ? released.outputs.sha : undefined
  } catch (error) {
    // It was made with other options, and lacks a file that only the work tree has.
    if (error instanceof TagwrightError && error.code === 'version-file-missing') return undefined
    throw error
  }
}

type Committer = (commit: NewCommit) => Promise<string>

interface Made {
  sha: string
  /** All that it changes in the source, if that is known. */
  changes?: FileChange[]
}

async function makeReleaseCommit(
  repository: Repository,
  plan: Plan,
  built: string[],
  commit: Committer,
): Promise<Made> {
  const { releaseCommit } = plan
  const head = await repository.sha()
  if (!releaseCommit) return { sha: head, changes: [] }
  const onlyOwnEdits = built.length === 0
  const earlier = onlyOwnEdits ? await earlierReleaseCommit(releaseCommit, plan, repository) : undefined
  if (earlier) return { sha: earlier }
  const files = await changesOf(releaseCommit, plan, repository)
  const sha = await commit({ parent: head, message: releaseCommit.message, files, workTreePaths: built })
  return { sha, changes: onlyOwnEdits ? files : undefined }
}

/** Makes the release commit and those after it. No ref points to them yet. `built` is what `run` has changed. */
export async function makeCommits(
  repository: Repository,
  publisher: Publisher,
  plan: Plan,
  built: string[],
  signature: Signature,
): Promise<Commits> {
  const { releaseCommit, nextCommit } = plan
  const head = await repository.sha()
  const commitIfChanged: Committer = async (commit) => {
    const isEmpty = commit.files.length === 0 && commit.workTreePaths.length === 0
    return isEmpty
      ? commit.parent
      : publisher.commit({ ...commit, message: withSourceTrailer(commit.message, head) }, signature)
  }

  const { sha: tagged, changes } = await makeReleaseCommit(repository, plan, built, commitIfChanged)
  const catchUp = catchUpOf(plan)
  const from = catchUp?.from ?? nextCommit?.parent ?? head
  const advancesToTagged = releaseCommit?.advancesBranch && tagged !== head
  const afterRelease = advancesToTagged ? tagged : (catchUp?.commit ?? from)

  const commitNext = async (next: NextCommit, parent: string) => {
    const changesSinceHead = parent === tagged ? changes : undefined
    const files = await filesAt(parent, parent === head ? [] : changesSinceHead, next, repository)
    const nextChanges = await versionChanges(files, next.versions, plan.workspace)
    return commitIfChanged({ parent, message: next.message, files: nextChanges, workTreePaths: [] })
  }
  const tip = nextCommit ? await commitNext(nextCommit, afterRelease) : afterRelease

  const newBranches = new Map<string, string>()
  for (const [name, next] of nextCommitsOfNewBranches(plan)) {
    const parent = next.parent ?? tagged
    const sharesCommit = parent === afterRelease && isDeepStrictEqual(next.versions, nextCommit?.versions)
    newBranches.set(name, sharesCommit ? tip : await commitNext(next, parent))
  }
  return { tagged, from, tip, newBranches }
}

/** A commit whose changes from the source are all known need not be read back. */
async function filesAt(
  commit: string,
  knownChanges: FileChange[] | undefined,
  next: NextCommit,
  repository: Repository,
): Promise<FileSource> {
  if (!knownChanges) return repository.committedFiles(commit)
  return overlay(inMemory(knownChanges), await filesToEdit(repository, next.namedFiles))
}
