import satisfies from 'semver/functions/satisfies.js'
import { packagesFollowedBy } from '../../packages/followed.js'
import { formatVersion } from '../../versions/version.js'
import type { Context } from '../context/context.js'
import type { Verdict } from './verdict.js'

/** Those of a package's dependencies whose release calls for a release of its own. */
export function dependenciesThatReach(dependent: Context, verdicts: ReadonlyMap<string, Verdict>): string[] {
  return packagesFollowedBy(dependent.entry).filter((name) => {
    const dependency = verdicts.get(name)
    return dependency !== undefined && movesFor(dependent, dependency) && isFollowed(dependent, dependency)
  })
}

/** A release of this commit counts, whichever run made it. A build version reaches only other build versions. */
function movesFor(dependent: Context, { status, decision }: Verdict): boolean {
  if (status === 'released') return decision.context.mayRelease
  if (status === 'build') return decision.kind === 'due' && !dependent.mayRelease
  return status === 'due'
}

function isFollowed({ entry }: Context, { decision }: Verdict): boolean {
  const { context, version } = decision
  // The members of a group are released together anyway.
  if (entry?.group !== undefined && entry.group === context.entry?.group) return false
  const { dependents } = context.settings
  if (dependents !== 'out-of-range') return dependents !== 'never'

  // Where no manifest gives a range, the dependent is taken to accept whatever is not breaking.
  const base = decision.kind === 'declared-alone' ? undefined : decision.baseline.base
  const ranges = entry?.ranges?.[context.name] ?? [`^${base ? formatVersion(base.version) : '0.0.0'}`]
  return !ranges.every((range) => satisfies(formatVersion(version), range))
}
