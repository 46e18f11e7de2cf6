import { groupBy } from '../../core/collections/group-by.js'
import { branchOf, type Plan } from '../../core/plan/plan.js'
import type { RefUpdate } from '../../ports/publisher.js'
import type { Commits } from './commits.js'

/** Every ref of the run in one update, so that the remote takes all of it or none. */
export function refUpdate(plan: Plan, { tagged, tip, from, newBranches }: Commits): RefUpdate {
  const writes = plan.packages.map((each) => each.writes)
  const withCommit = <Write extends { commit?: string }>(write: Write) => ({ ...write, commit: write.commit ?? tagged })
  const advanced = tip === from ? [] : [{ name: branchOf(plan), commit: tip, expected: from }]
  const created = onceEach(writes.flatMap(({ branch }) => branch ?? [])).map(({ name, commit }) =>
    withCommit({ name, commit: newBranches?.get(name) ?? commit }),
  )
  return {
    tags: onceEach(writes.flatMap(({ tag }) => tag ?? [])).map(withCommit),
    floatingTags: onceEach(writes.flatMap(({ floatingTags }) => floatingTags)).map(withCommit),
    branches: [...advanced, ...created],
  }
}

/** Several packages may ask for one new branch, and the members of a group for one tag. */
function onceEach<Write extends { name: string }>(writes: Write[]): Write[] {
  return [...groupBy(writes, ({ name }) => name).values()].flatMap((same) => same.slice(0, 1))
}
