import { groupBy } from '../../core/collections/group-by.js'
import { TagwrightError } from '../../core/errors/error.js'
import type { Run } from '../../core/plan/context/context.js'
import type { Asking } from '../../core/plan/facts/asking.js'
import { findApproval } from '../../core/plan/proposals/approval.js'
import type { Preview, PreviewOutcome } from '../../core/plan/report.js'
import type { Request } from '../../core/plan/request.js'
import { commitsOfPullRequest } from '../../core/plan/rules/landing.js'
import { routeOf } from '../../core/proposals/names.js'
import type { Landing } from '../../core/pull-requests/landing.js'
import type { Job } from '../job.js'

const METHODS: Landing['method'][] = ['merge', 'squash', 'rebase']
/** The run after the merge would fail with these, which is just what a preview is to tell. */
const REFUSALS = [
  'outside-line',
  'version-not-above-base',
  'invalid-version',
  'invalid-ref-name',
  'invalid-proposal',
  'doubtful-version',
  'no-base',
]

/** What merging the job's commit into `base` would release, in each way that GitHub can merge. */
export async function previewOf(job: Job, base: string): Promise<Preview> {
  const { host, settings } = job.repository
  const request = { ...job.request, publish: false, skipsNotes: true, channel: undefined, asIfMergedInto: base }
  const proposes = settings.commit === 'pull-request'
  const isReleasePullRequest = proposes && host.trigger.eventBranch === routeOf(base).head
  const details = host.trigger.unmerged?.details
  if (isReleasePullRequest || !details) {
    const outcome = await outcomeOf(job, request, isReleasePullRequest)
    const methods = isReleasePullRequest ? METHODS : []
    return {
      base,
      proposes: proposes && !isReleasePullRequest,
      hasOneCommit: false,
      outcomes: [{ ...outcome, methods }],
    }
  }

  const outcomes: PreviewOutcome[] = []
  for (const method of METHODS)
    outcomes.push({ ...(await outcomeOf(job, { ...request, landing: { ...details, method } })), methods: [method] })
  const count = function* ({ facts }: Run): Asking<number> {
    return (yield* commitsOfPullRequest(facts, details, base)).filter(({ parents }) => parents.length < 2).length
  }
  const hasOneCommit = (await job.reader.workOut(request, count)) === 1
  return { base, proposes, hasOneCommit, outcomes: joinedIfAlike(outcomes) }
}

async function outcomeOf({ reader, repository }: Job, request: Request, isReleasePullRequest = false) {
  try {
    const approval = isReleasePullRequest ? await reader.workOut(request, findApproval) : undefined
    const approved = approval && { ...approval.proposal, changelogsAt: await repository.sha() }
    const { packages } = await reader.plan({ ...request, approved })
    return { packages: packages.map(({ report, outputs }) => ({ ...report, outputs })) }
  } catch (error) {
    if (!(error instanceof TagwrightError && REFUSALS.includes(error.code))) throw error
    return { packages: [], failure: { message: error.message, remedy: error.remedy } }
  }
}

function joinedIfAlike(outcomes: PreviewOutcome[]): PreviewOutcome[] {
  const resultOf = ({ packages, failure }: PreviewOutcome) =>
    failure ? 'fails' : JSON.stringify(packages.map(({ status, outputs }) => status === 'due' && outputs.tag))
  return [...groupBy(outcomes, resultOf).values()].flatMap((alike) =>
    alike.slice(0, 1).map((first) => ({ ...first, methods: alike.flatMap(({ methods }) => methods) })),
  )
}
