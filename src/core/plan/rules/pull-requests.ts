import type { Commit } from '../../history/model.js'
import { isLabelKey } from '../../pull-requests/labels.js'
import type { MergedPullRequest } from '../../pull-requests/model.js'
import { namesIn } from '../../text/template/parse.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import type { Landed } from './landing.js'

export type PullRequestsOf = (commit: Commit) => MergedPullRequest[]

/** Whether a rule or the notes need to know which pull request brought a commit. */
export function needsPullRequests({ settings, request }: Context): boolean {
  const commitsDecide = settings.bump === undefined || settings.bump === 'auto'
  const rulesHaveLabels = settings['bump-rules'].some(([key]) => isLabelKey(key))
  if (rulesHaveLabels && commitsDecide) return true
  if (request.skipsNotes) return false
  const sectionsHaveLabels = (settings['notes-sections'] ?? []).some(([, types]) => types.some(isLabelKey))
  return rulesHaveLabels || sectionsHaveLabels || namesIn(settings['notes-entry'] ?? '').includes('login')
}

/** Looks the commits up. Those of a preview have their pull request in the event. */
export function* pullRequestsOf(
  { facts, request, settings }: Context,
  commits: Commit[],
  landed: Landed | undefined,
  isTagged: boolean,
): Asking<PullRequestsOf> {
  const { landing } = request
  const ofPreview = landing ? [{ number: landing.number, labels: landing.labels, login: '' }] : []
  const previewed = new Set([...(landed?.brought ?? []), landed?.added].map((commit) => commit?.sha))
  // A tag has settled the version, so only notes that are about to be published still depend on them.
  const required = !isTagged || (request.publish && settings['create-release'])
  const merged = yield* facts.mergedWith(
    commits.filter((commit) => !previewed.has(commit.sha)),
    required,
  )
  return (commit) => (previewed.has(commit.sha) ? ofPreview : (merged.get(commit.sha) ?? []))
}
