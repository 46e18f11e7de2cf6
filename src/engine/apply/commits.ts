import { FILE_LIMIT, type FileChange } from '../../core/files/model.js'
import { withSourceTrailer } from '../../core/history/own-commit.js'
import type { Plan } from '../../core/plan/planner.js'
import type { FileSource } from '../../ports/files.js'
import type { Publisher, Signature } from '../../ports/publisher.js'
import { inMemory, only, overlay } from '../file-sources.js'
import type { Repository } from '../repository.js'
import { withEarlierEntries } from './changelog-source.js'
import { versionChanges, withChangelogs } from './file-changes.js'

export interface Commits {
  /** The commit to tag: the release commit, or the source if there is nothing to commit. */
  tagged: string
  /** Where the branch is, and where it goes. They are the same if it stays. */
  from: string
  tip: string
}

/**
 * Our edits are made again on the committed files. So what an earlier step put into the same files, such as a
 * password in `gradle.properties`, and whatever was stamped, stay out of the commit.
 */
export async function committedChanges(
  repository: Repository,
  plan: Plan,
): Promise<{ source: FileSource; changes: FileChange[] }> {
  const due = plan.packages.filter(({ report }) => report.status === 'due').map(({ writes }) => writes)
  // Under a tag only, no earlier release has reached the branch, so the packages that rest need their versions too.
  const versions =
    repository.settings.commit === 'tag'
      ? plan.packages.flatMap(({ writes }) => writes.versions)
      : due.flatMap((writes) => writes.versions)
  const changelogs = due.flatMap(({ changelog }) => changelog ?? [])
  // A file that is named outright is committed even if it is new. One found on the way, like an ignored lock, is not.
  const named = [
    ...versions.flatMap(({ target }) => ('path' in target ? target.path : [])),
    ...changelogs.map(({ path }) => path),
  ]
  const [committed, { workTree }] = [await repository.committedFiles(), repository.host]
  const source = overlay(committed, only(workTree, named))
  if (plan.commitMessage === undefined) return { source, changes: [] }
  const changes = await withChangelogs(
    await withEarlierEntries(repository, plan, source),
    await versionChanges(source, versions, plan.workspace),
    changelogs,
  )

  // A new file is read from the work tree, where it may have been written already.
  const unchanged = [...new Set(named)].filter((path) => !changes.some((change) => change.path === path))
  const [stored, written] = [await committed.read(unchanged, FILE_LIMIT), await workTree.read(unchanged, FILE_LIMIT)]
  const added = unchanged.flatMap((path, at) => (!stored[at] && written[at] ? { path, content: written[at] } : []))
  return { source, changes: [...changes, ...added] }
}

/** Makes the release commit and the one after it. No ref points to them yet. */
export async function makeCommits(
  repository: Repository,
  publisher: Publisher,
  plan: Plan,
  built: string[],
  signature: Signature,
): Promise<Commits> {
  const head = await repository.sha()
  if (plan.commitMessage === undefined && plan.nextMessage === undefined) return { tagged: head, tip: head, from: head }
  const commit = (parent: string, message: string, files: FileChange[], workTreePaths: string[] = []) =>
    files.length || workTreePaths.length
      ? publisher.commit({ parent, message: withSourceTrailer(message, head), files, workTreePaths }, signature)
      : parent

  const { source, changes } = await committedChanges(repository, plan)
  const tagged = plan.commitMessage === undefined ? head : await commit(head, plan.commitMessage, changes, built)
  const from = plan.packages.map(({ writes }) => writes.nextOn).find(Boolean) ?? head
  const tip = repository.settings.commit === 'branch' && tagged !== head ? tagged : from
  if (plan.nextMessage === undefined) return { tagged, tip, from }

  let files = tip === head ? source : overlay(inMemory(changes), source)
  if (tip !== head && (built.length || from !== head)) files = await repository.committedFiles(tip)
  const next = await versionChanges(
    files,
    plan.packages.flatMap(({ writes }) => writes.next ?? []),
    plan.workspace,
  )
  return { tagged, from, tip: await commit(tip, plan.nextMessage, next) }
}
