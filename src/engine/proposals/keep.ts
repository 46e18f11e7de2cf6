import { TagwrightError } from '../../core/errors/error.js'
import { describeCommit, describePullRequest, describeWithdrawal } from '../../core/explain/proposal.js'
import type { Leaving, Plan, Proposing, Withdrawing } from '../../core/plan/plan.js'
import type { WriteReport } from '../../core/plan/report.js'
import type { PullRequest } from '../../core/pull-requests/model.js'
import { MOST_ATTEMPTS, pauseOrGiveUp } from '../apply/pauses.js'
import type { Job } from '../job.js'
import { deleteBranch, pushCommit } from './branch.js'
import { draftOf, staysAsItIs } from './draft.js'
import { restoreNewerText } from './overtaken.js'
import { keepPullRequest } from './pull-request.js'

/** After these the remote may have changed, or may yet take the push. */
const WORTH_A_NEW_LOOK = [
  'push-conflict',
  'push-interrupted',
  'push-refused',
  'remote-unavailable',
  'github-unavailable',
]

export interface Kept {
  plan: Plan
  writes: WriteReport[]
  /** The one that is open afterwards. */
  pullRequest?: PullRequest
  reasons: string[]
  warnings: string[]
}

type Step = Partial<Omit<Kept, 'plan'>>

/** Brings the proposal's branch and its pull request in line with the plan. The lease on the branch is the lock. */
export async function keepProposal(job: Job, first: Plan): Promise<Kept> {
  const { repository, reader, request } = job
  let plan = first
  for (let attempts = 1, repeats = 0; ; attempts++) {
    try {
      return { plan, writes: [], reasons: [], warnings: [], ...(await stepFor(job, plan)) }
    } catch (error) {
      const mayPass = error instanceof TagwrightError && WORTH_A_NEW_LOOK.includes(error.code)
      if (!mayPass || attempts === MOST_ATTEMPTS) throw error
      reader.forgetRefs()
      const replanned = await reader.plan(request)
      const [before, now] = [plan.proposal, replanned.proposal]
      if (before?.kind === now?.kind && before?.tip === now?.tip) await pauseOrGiveUp(repository, error, repeats++)
      plan = replanned
    }
  }
}

async function stepFor(job: Job, plan: Plan): Promise<Step> {
  const { proposal } = plan
  if (!proposal) return {}
  if (proposal.kind === 'propose') return propose(job, plan, proposal)
  if (proposal.kind === 'withdraw') return withdraw(job, proposal)
  return leave(job, proposal)
}

async function leave({ repository, request }: Job, leaving: Leaving): Promise<Step> {
  const { pullRequest, reason, isPaused, text } = leaving
  const noted = text && request.publish ? await keepPullRequest(repository, { ...leaving, text }, false) : undefined
  return { pullRequest, writes: noted?.writes ?? [], reasons: [reason], warnings: isPaused ? [reason] : [] }
}

async function propose(job: Job, plan: Plan, proposing: Proposing): Promise<Step> {
  const { repository, request } = job
  const { prepare, 'dry-run': isDryRun } = repository.settings
  const reasons = ['It is released when its pull request is merged.']
  if (!request.publish) {
    const writes = [...describeCommit(proposing, prepare), ...(proposing.tip ? [] : describePullRequest(proposing))]
    return { reasons, writes }
  }

  if (prepare) await repository.checkout('prepare')
  const draft = await draftOf(repository, plan, proposing)
  const stays = await staysAsItIs(repository, proposing, draft)
  if (stays) reasons.push(`The branch ${proposing.route.head} proposes just that already.`)
  const drafted = draft.files.map(({ path }) => path)
  const paths = stays || isDryRun ? drafted : await pushCommit(repository, plan, proposing, draft)
  const ofCommit = stays ? [] : describeCommit(proposing, prepare, paths)

  const { pullRequest, writes, warnings } = await keepPullRequest(repository, proposing, !stays)
  if (writes.length > 0 && !isDryRun) await restoreNewerText(job, proposing.route)
  return { pullRequest, reasons, warnings, writes: [...ofCommit, ...writes] }
}

/** The branch goes first. If a newer run has just proposed something, the lease fails and its pull request stays open. */
async function withdraw({ repository, request }: Job, withdrawing: Withdrawing): Promise<Step> {
  const { pullRequest } = withdrawing
  if (request.publish && !repository.settings['dry-run']) {
    await deleteBranch(repository, withdrawing)
    if (pullRequest) await (await repository.github('commit: pull-request')).pullRequests.close(pullRequest.number)
  }
  return { writes: describeWithdrawal(withdrawing) }
}
