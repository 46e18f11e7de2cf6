import { describeWrites } from '../core/explain/writes.js'
import type { Settings } from '../core/options/settings.js'
import type { Plan } from '../core/plan/plan.js'
import type { WriteReport } from '../core/plan/report.js'
import type { Request } from '../core/plan/request.js'
import { FactReader } from './read/facts.js'
import { presentOf } from './read/present.js'
import { Repository } from './repository.js'

/** A request, and the means to work it out for one commit. */
export interface Job {
  repository: Repository
  reader: FactReader
  request: Request
}

/** The plan has the final outputs. */
export interface Done {
  plan: Plan
  writes: WriteReport[]
}

export function jobOn(repository: Repository, request: Request): Job {
  return { repository, request, reader: new FactReader(presentOf(repository, request.publish)) }
}

/** The same job for another commit. */
export function jobAt(ref: string, { repository: { host, settings }, request }: Job, other?: Partial<Settings>): Job {
  return jobOn(new Repository(host, { ...settings, ...other, ref }), request)
}

/** Applies the plan if the request is for that. Otherwise its writes are only listed. */
export async function carryOut({ repository, reader, request }: Job, plan: Plan): Promise<Done> {
  const { settings } = repository
  if (!request.publish || !hasWork(plan, settings)) return { plan, writes: describeWrites(plan, settings) }
  const { apply } = await import('./apply/apply.js')
  return apply(repository, reader, request, plan)
}

/** Most runs only read, and need not load the code that writes. */
function hasWork(plan: Plan, settings: Settings): boolean {
  return (
    settings['require-clean'] ||
    settings.commit !== 'none' ||
    settings.sign ||
    settings.run !== undefined ||
    describeWrites(plan, settings).length > 0
  )
}
