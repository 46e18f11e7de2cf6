import { digestsOf } from '../../proposals/trailers.js'
import type { Asking } from '../facts/asking.js'
import type { Facts } from '../facts/facts.js'
import type { Proposing } from '../plan.js'
import type { Waiting } from './waiting.js'

/** Nothing if a person has added a commit to the proposal's branch, or amended Tagwright's. */
export function* ifUntouched({ tip, commits, proposal }: Waiting, facts: Facts): Asking<Proposing['waiting']> {
  // GitHub's button "Update branch" merges the release branch in, which is nobody's work if the net change is the same.
  const [own, ...below] = commits.filter(({ parents }) => parents.length < 2)
  const digests = own && digestsOf(own)
  const parent = tip.parents.at(-1)
  if (!digests || !parent) return undefined
  if ((yield* facts.contentDigest({ ...tip, parents: [parent] })) !== digests.content) return undefined
  if (below.length === 0) return { parent, planDigest: digests.plan }
  // The other commits were the release branch's own, until a forced push took them off it. So it must be made anew.
  return parent === proposal?.source ? { parent, planDigest: '' } : undefined
}
