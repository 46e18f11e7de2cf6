import { TagwrightError } from '../../core/errors/error.js'
import type { Plan } from '../../core/plan/plan.js'
import type { Approval } from '../../core/plan/proposals/approval.js'
import { carryOut, type Done, type Job, jobAt } from '../job.js'

/** Tags and releases the commit that merged a proposal. Nothing if that is not for this run to do. */
export async function finishRelease(job: Job, approval: Approval): Promise<Done | undefined> {
  const head = await job.repository.sha()
  // The files are committed already, so from here on it is a release like any that only tags.
  const atMerge = jobAt(approval.commit, job, { commit: 'none' })
  atMerge.request = { ...job.request, approved: { ...approval.proposal, changelogsAt: head } }
  const plan = await atMerge.reader.plan(atMerge.request)
  if (!plan.packages.some(({ report }) => report.status === 'due' || report.status === 'released')) return undefined
  if (approval.commit === head) return carryOut(atMerge, plan)
  return job.request.publish ? finishFromLaterCommit(atMerge, plan, approval) : carryOut(atMerge, plan)
}

/** The work tree is that of a later commit, so nothing that is built from it belongs to the release. */
async function finishFromLaterCommit(job: Job, plan: Plan, { commit, needsTags }: Approval): Promise<Done | undefined> {
  const { repository } = job
  const { host, settings } = repository
  if (plan.commands.length > 0 && !settings['dry-run']) {
    const checkout = await repository.checkout('run')
    return toldOfCheckout(await checkout.visit(commit, () => carryOut(job, plan)), job, commit)
  }

  const withAssets = plan.packages.find(({ writes }) => writes.release?.assets.paths.length)
  if (withAssets && plan.commands.length === 0) {
    const error = builtFromLaterCommit(withAssets.outputs.tag, commit)
    if (needsTags) throw error
    host.log.warn(`${error.message} ${error.remedy}`)
    return undefined
  }
  return toldOfCheckout(await carryOut(job, plan), job, commit)
}

function toldOfCheckout(done: Done, { repository: { host } }: Job, commit: string): Done {
  const notice = `The release is commit ${commit.slice(0, 7)}, and this checkout is of a later one. Steps that build or publish it must check out the output sha.`
  if (host.hasCheckout) host.log.notice(notice)
  return done
}

function builtFromLaterCommit(tag: string, commit: string): TagwrightError {
  const short = commit.slice(0, 7)
  const message = `The release ${tag} of commit ${short} is not published yet, but this run has release-assets from a later commit.`
  return new TagwrightError('built-from-later-commit', message, {
    value: commit,
    remedy: `Run the workflow on commit ${short}, or build the assets with the option run, which checks that commit out.`,
  })
}
