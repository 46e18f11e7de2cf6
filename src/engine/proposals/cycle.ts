import { TagwrightError } from '../../core/errors/error.js'
import type { Plan } from '../../core/plan/plan.js'
import { type Approval, findApproval } from '../../core/plan/proposals/approval.js'
import { type Check, checkApproval } from '../../core/plan/proposals/check.js'
import { checkMergedFiles } from '../../core/plan/proposals/check-files.js'
import { carryOut, type Done, type Job, jobAt } from '../job.js'
import { finishRelease } from './finish.js'
import { type Kept, keepProposal } from './keep.js'

/** A run with `commit: pull-request` first finishes what was approved, and then keeps one proposal. */
export async function releaseByPullRequest(job: Job): Promise<Done> {
  const approval = await job.reader.workOut(job.request, findApproval)
  if (!approval) return propose(job)
  const checked = await check(job, approval)
  if (checked.problem) return proposeAgain(job, approval, checked)

  const released = await finishRelease(job, approval)
  if (!released) return propose(job)
  return proposeAfter(withWarnings(released, checked.warnings), job, approval)
}

async function check(job: Job, { before, commit, proposal }: Approval): Promise<Check> {
  if (before === undefined) return { warnings: [] }
  const request = { ...job.request, publish: false, skipsNotes: true }
  const byCommits = await jobAt(before, job).reader.workOut(request, (run) => checkApproval(run, proposal))
  if (byCommits.problem) return byCommits
  const problem = await jobAt(commit, job).reader.workOut(request, (run) => checkMergedFiles(run, proposal))
  return { ...byCommits, problem }
}

async function propose(job: Job): Promise<Done> {
  const done = await carryOut(job, await job.reader.plan(job.request))
  const kept = await keepProposal(job, done.plan)
  // After a lost race, the plan that was applied is a newer one.
  return withProposal({ ...done, plan: kept.plan }, kept)
}

/** The merge's own run fails, and so does the first one that can propose the right version. Later ones only warn. */
async function proposeAgain(job: Job, { proposal, commit }: Approval, checked: Check): Promise<Done> {
  const { problem, isKnown, listed } = checked
  const { repository, request } = job
  const done = await propose({ ...job, request: { ...request, outdated: { ...proposal, listed } } })
  const correction = done.plan.proposal?.kind === 'propose' ? done.plan.proposal : undefined
  const url = done.plan.packages[0]?.outputs['pull-request-url']
  const message = `${problem} So nothing was tagged.`
  const remedy = correction
    ? `To release, merge the new proposal: ${url || `the branch ${correction.route.head}`}.`
    : 'The next release pull request will include these changes.'

  const isFirstCorrection = correction !== undefined && !correction.waiting && !isKnown
  const isNews = commit === (await repository.sha()) || isFirstCorrection
  if (isNews && request.publish) throw new TagwrightError('outdated-proposal', message, { value: commit, remedy })
  return withWarnings(done, [`${message} ${remedy}`])
}

/** The outputs stay those of the release, since later steps publish by them. */
async function proposeAfter(released: Done, job: Job, { needsTags, commit }: Approval): Promise<Done> {
  const { repository, reader, request } = job
  const tagsAreOut = !needsTags || (request.publish && !repository.settings['dry-run'])
  if (!tagsAreOut) {
    if (commit !== (await repository.sha()))
      repository.host.log.notice('Once that release is tagged, the same run goes on to propose what has come since.')
    return released
  }

  try {
    if (needsTags) reader.forgetRefs()
    return withProposal(released, await keepProposal(job, await reader.plan(request)))
  } catch (error) {
    if (!(error instanceof TagwrightError)) throw error
    // A failure would keep later steps from publishing the release, which is out.
    return withWarnings(released, [`The next release could not be proposed. ${error.message} ${error.remedy}`])
  }
}

function withWarnings({ plan, writes }: Done, warnings: string[]): Done {
  return { plan: { ...plan, warnings: [...plan.warnings, ...warnings] }, writes }
}

function withProposal({ plan, writes }: Done, kept: Kept): Done {
  const { pullRequest, reasons } = kept
  const ofPullRequest = pullRequest && {
    'pull-request-url': pullRequest.url,
    'pull-request-number': String(pullRequest.number),
  }
  const packages: Plan['packages'] = plan.packages.map(({ outputs, report, ...rest }) => {
    const isProposed = report.status === 'due' && plan === kept.plan
    return {
      ...rest,
      outputs: { ...outputs, ...ofPullRequest },
      report: isProposed ? { ...report, reasons: [...report.reasons, ...reasons] } : report,
    }
  })
  return withWarnings({ plan: { ...plan, packages }, writes: [...writes, ...kept.writes] }, kept.warnings)
}
