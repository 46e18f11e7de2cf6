import { commitsTouching } from '../../history/commits-by-folder.js'
import type { Range } from '../../history/range.js'
import { proposalPathOf } from '../../proposals/names.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import { changedPathsOf } from '../rules/changed-paths.js'

const NONE: ReadonlySet<string> = new Set()

/** The hashes of the commits, in the range or not, that changed the proposal's file. A squash keeps no other sign of where it came from. */
export function* commitsOfProposals(context: Context, range: Range): Asking<ReadonlySet<string>> {
  const { settings, facts, branch } = context
  if (settings.commit !== 'pull-request' || !branch || range.length === 0) return NONE
  const path = proposalPathOf(branch)
  // This spares a repository that has never merged a proposal from reading what each of its commits changed.
  const { head } = yield* facts.tags()
  if ((yield* facts.proposalText({ commit: head, path })) === null) return NONE

  return commitsTouching(yield* changedPathsOf(context, range), [path])
}
