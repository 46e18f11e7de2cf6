import type { Plan } from '../../core/plan/planner.js'
import type { RefUpdate } from '../../ports/publisher.js'
import type { Commits } from './commits.js'

/** Every ref of the run in one update, so that the remote takes all of it or none. */
export function refUpdate(plan: Plan, { tagged, tip, from }: Commits): RefUpdate {
  const writes = plan.packages.map((each) => each.writes)
  const placed = <Write extends { commit?: string }>(write: Write) => ({ ...write, commit: write.commit ?? tagged })
  const created = new Map(writes.flatMap(({ branch }) => (branch ? [[branch.name, placed(branch)] as const] : [])))
  const moved =
    tip === from
      ? []
      : [
          {
            name: plan.packages[0]!.outputs.branch,
            commit: tip,
            expected: from,
          },
        ]
  return {
    tags: writes.flatMap(({ tag }) => (tag ? placed(tag) : [])),
    aliases: writes.flatMap(({ aliases }) => aliases.map(placed)),
    branches: [...moved, ...created.values()],
  }
}

export function writesRefs(plan: Plan): boolean {
  return plan.packages.some(({ writes }) => writes.tag ?? writes.next ?? writes.branch ?? writes.aliases.length > 0)
}
