import type { Plan, Proposing } from '../../core/plan/plan.js'
import { Preparation } from '../apply/preparation.js'
import type { Repository } from '../repository.js'

/**
 * Writes the proposal's files into the work tree and runs `prepare` on them. `use` gets the tracked files that it has
 * changed. Afterwards the work tree is as it was: nothing is approved yet, and later steps may publish from it.
 */
export async function whilePrepared<Result>(
  repository: Repository,
  plan: Plan,
  proposing: Proposing,
  use: (changed: string[]) => Promise<Result>,
): Promise<Result> {
  const { prepare } = repository.settings
  if (!prepare) return use([])

  const checkout = await repository.checkout('prepare')
  const withChanges = async () =>
    (await checkout.uncommitted()).filter(({ tracked }) => tracked).map(({ path }) => path)
  const changedBefore = new Set(await withChanges())
  const preparation = new Preparation(repository)
  try {
    await preparation.write(asIfWritten(plan, proposing, prepare))
    return await use([...preparation.built])
  } finally {
    await preparation.rollBack()
    await checkout.restore((await withChanges()).filter((path) => !changedBefore.has(path)))
  }
}

/** The plan, with the proposal's files as its only writes and `prepare` as its only command. */
function asIfWritten(plan: Plan, { commit }: Proposing, prepare: string): Plan {
  const due = plan.packages.filter(({ report }) => report.status === 'due')
  const packages = plan.packages.map((each) => {
    const at = due.indexOf(each)
    const files = { versions: at === 0 ? commit.versions : [], changelog: commit.changelogs[at] }
    return { ...each, writes: { ...files, runsCommands: false, floatingTags: [] } }
  })
  return { ...plan, packages, commands: [{ command: prepare, option: 'prepare' }] }
}
