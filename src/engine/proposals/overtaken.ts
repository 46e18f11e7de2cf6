import { TagwrightError } from '../../core/errors/error.js'
import type { Route } from '../../core/pull-requests/model.js'
import { type Job, jobAt } from '../job.js'
import { draftOf, staysAsItIs } from './draft.js'
import { keepPullRequest } from './pull-request.js'

/**
 * A pull request's text has no lease, so this run may just have written over that of a newer commit's run. The title
 * would then name another version than the one that merging releases. If so, this puts the newer text back.
 */
export async function restoreNewerText(job: Job, route: Route): Promise<void> {
  const history = await job.repository.history()
  await history.refresh()
  const tip = await history.branchTip(route.base)
  if (!tip || tip === (await job.repository.sha())) return

  const { repository, reader, request } = jobAt(tip, job)
  try {
    const plan = await reader.plan(request)
    const { proposal } = plan
    if (proposal?.kind !== 'propose' || !proposal.pullRequest) return
    // If the newer run has not pushed yet, it has not written its text either.
    const hasPushed = await staysAsItIs(repository, proposal, await draftOf(repository, plan, proposal))
    if (hasPushed) await keepPullRequest(repository, proposal, false)
  } catch (error) {
    // What is wrong with the newer commit is for its own run to report.
    if (!(error instanceof TagwrightError)) throw error
  }
}
