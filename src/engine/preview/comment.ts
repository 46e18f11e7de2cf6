import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { previewAsMarkdown } from '../../core/explain/markdown.js'
import type { Preview, WriteReport } from '../../core/plan/report.js'
import { type Job, jobAt } from '../job.js'
import { previewOf } from './preview.js'
import { commitOfPullRequest } from './pull-request-commit.js'

/** A fork's pull request has a token that can only read, which is no reason to fail its build. */
const NO_ACCESS = ['github-forbidden', 'github-not-found', 'needs-github']
/** Under `pull_request_target` the commits have to be fetched, and a forced push may have replaced them. */
const NO_COMMITS = ['unknown-ref', 'no-history', 'remote-unavailable']

export interface Previewed {
  preview?: Preview
  writes: WriteReport[]
}

/** A job whose commit holds the pull request's, or else the reason why there is none. */
async function jobForPullRequest(job: Job, pullRequest: { number: number; base: string }): Promise<Job | string> {
  const { repository } = job
  if (!repository.host.pullRequestTarget) return job
  const { head } = repository.host.pullRequestTarget
  if (!head) return 'The event does not name the pull request’s commits.'
  const own = await repository.head()
  if (own.sha === head || own.parents.slice(1).includes(head)) return job

  const { patientHistory: history } = await repository.github('comment')
  const ref = await commitOfPullRequest(history, { ...pullRequest, head })
  if (!ref)
    return `It is behind ${quote(pullRequest.base)}, and GitHub has no up-to-date merge of it. Update its branch.`
  return jobAt(ref, job)
}

/** Works out what merging the pull request would release, and if asked says so on it. */
export async function previewAndComment(job: Job, comments: boolean): Promise<Previewed> {
  const { repository } = job
  const { host, settings } = repository
  const { unmerged, pullRequest } = host.trigger
  let preview: Preview | undefined
  const giveUp = (reason: string): Previewed => {
    if (comments) host.log.warn(`The pull request was not commented on. ${reason}`)
    else host.log.info(`There is no preview of the pull request. ${reason}`)
    return { preview, writes: [] }
  }
  if (host.inOtherRepository) return giveUp('The checkout is of another repository, not the pull request’s.')
  const base = unmerged?.base
  if (!base || pullRequest === undefined)
    return host.pullRequestTarget ? giveUp('The event does not say which pull request it is for.') : { writes: [] }

  try {
    const source = await jobForPullRequest(job, { number: pullRequest, base })
    if (typeof source === 'string') return giveUp(source)
    preview = await previewOf(source, base)
    if (!comments) return { preview, writes: [] }
    const markdown = previewAsMarkdown(preview)
    if (!settings['dry-run']) await (await repository.github('comment')).forge.comment(pullRequest, markdown)
    const description = `comment on pull request ${pullRequest}`
    return { preview, writes: [{ kind: 'comment', target: String(pullRequest), description }] }
  } catch (error) {
    if (!(error instanceof TagwrightError)) throw error
    // The version of this build does not depend on a preview that nobody has asked for.
    const excused = host.pullRequestTarget ? [...NO_ACCESS, ...NO_COMMITS] : NO_ACCESS
    if (comments && !excused.includes(error.code)) throw error
    return giveUp(`${error.message} ${error.remedy}`)
  }
}
