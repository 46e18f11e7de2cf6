import { quote } from '../errors/quote.js'
import type { Settings } from '../options/settings.js'
import { branchOf, catchUpOf, type Plan } from '../plan/plan.js'
import type { PackageReport, WriteReport } from '../plan/report.js'
import { nextCommitsOfNewBranches } from '../plan/writes/commits.js'
import { firstFew } from '../text/first-few.js'
import { type LeftFiles, undoCommand } from './undo-command.js'
import { versionFileName } from './version-file.js'

/** What is known once the files have been looked at. Until then they are listed as the options name them. */
interface Findings {
  files?: string[]
  stamped?: string[]
  /** Whether there is anything to commit. */
  commits?: boolean
  /** What `commit: tag` has left in the work tree. */
  left?: LeftFiles
}

/** Every write of a plan, in the order in which they are made. */
export function describeWrites(
  plan: Plan,
  { commit: mode, push }: Settings,
  { files, stamped, commits = true, left }: Findings = {},
): WriteReport[] {
  const writes = plan.packages.map((each) => each.writes)
  // Where releases are committed, the files of a package that does not move hold its version already.
  const isAtRest = ({ status }: PackageReport) => mode !== 'none' && (status === 'unchanged' || status === 'released')
  const moving = plan.packages.filter(({ report }) => !isAtRest(report))
  const named = moving.flatMap(({ writes: { versions, changelog } }) => [
    ...versions.map(versionFileName),
    ...(changelog ? [changelog.path] : []),
  ])
  const list = (
    kind: WriteReport['kind'],
    targets: (string | undefined)[],
    describe: (target: string) => string,
  ): WriteReport[] =>
    [...new Set(targets)]
      .filter((target) => target !== undefined)
      .map((target) => ({ kind, target, description: describe(target) }))
  const branch = branchOf(plan)

  return [
    ...list('file', files ?? named, (path) => `write ${path}`),
    ...list('stamp', stamped ?? writes.flatMap(({ stamp }) => stamp?.files ?? []), (path) => `stamp ${path}`),
    ...list(
      'run',
      plan.commands.map(({ command }) => command),
      (command) => `run ${quote(command)}`,
    ),
    ...list(
      'commit',
      [commits ? plan.releaseCommit?.message : undefined],
      (message) => `commit ${quote(message)} ${mode === 'branch' ? `on ${branch}` : underTagOnly(left)}`,
    ),
    ...list(
      'tag',
      writes.map(({ tag }) => tag?.name),
      (name) => (push ? `push the tag ${name}` : `create the tag ${name}, in this clone only`),
    ),
    ...list(
      'floating-tag',
      writes.flatMap(({ floatingTags }) => floatingTags.map(({ name }) => name)),
      (name) => `move the floating tag ${name}`,
    ),
    ...list(
      'branch',
      writes.map((each) => each.branch?.name),
      (name) => `create the branch ${name}`,
    ),
    ...[...nextCommitsOfNewBranches(plan)].flatMap(([name, { message }]) =>
      list('commit', [message], () => `commit ${quote(message)} on ${name}`),
    ),
    ...list('branch', [catchUpOf(plan) && branch], (name) => `advance the branch ${name} to the release commit`),
    ...list('commit', [plan.nextCommit?.message], (message) => `commit ${quote(message)} on ${branch}`),
    ...[...new Map(writes.map(({ release }) => [release?.tag, release])).values()].flatMap((release) =>
      list(
        'release',
        [release?.tag],
        (tag) =>
          `${release!.finished ? 'check' : release!.draft ? 'draft' : 'publish'} the GitHub release ${tag}${release!.assets.paths.length ? ` with ${release!.assets.paths.join(', ')}` : ''}`,
      ),
    ),
  ]
}

function underTagOnly(left: LeftFiles | undefined): string {
  const text = 'under the tag only; the written files stay in the work tree for later steps'
  const command = left && undoCommand(left)
  const beyondGit = (left?.beyondGit ?? []).map(quote)
  const isPartial = beyondGit.length > 0
  return [
    text,
    isPartial && `git cannot undo the stamping of ${firstFew(beyondGit, 1)}, which it does not track`,
    command && `To drop all changes to ${isPartial ? 'the others' : 'them'}, run in the repository's root: ${command}`,
  ]
    .filter(Boolean)
    .join('. ')
}
