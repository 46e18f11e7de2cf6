import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { describePullRequest } from '../../core/explain/proposal.js'
import type { Proposing } from '../../core/plan/plan.js'
import type { WriteReport } from '../../core/plan/report.js'
import type { PullRequest, Route } from '../../core/pull-requests/model.js'
import { urlPath } from '../../core/text/markdown.js'
import type { PullRequests } from '../../ports/pull-requests.js'
import type { Repository } from '../repository.js'

const MAY_NOT = ['pull-requests-forbidden', 'github-forbidden']

type WithText = Pick<Proposing, 'route' | 'pullRequest' | 'text'>

interface KeptPullRequest {
  pullRequest?: PullRequest
  writes: WriteReport[]
  warnings: string[]
}

/** Opens the pull request or updates its text. Where that cannot be done, it says how to open one by hand. */
export async function keepPullRequest(
  repository: Repository,
  proposing: WithText,
  branchHasMoved: boolean,
): Promise<KeptPullRequest> {
  const { host, settings } = repository
  const { route, pullRequest } = proposing
  const github = await host.github()
  if (!github) {
    const advice = `Tagwright has no token for a repository on GitHub here, so it opens no pull request. ${byHand(route)}`
    // With no API there is no telling whether someone has followed this advice, so it is not pressed on every run.
    if (!branchHasMoved) host.log.notice(advice)
    return { writes: [], warnings: branchHasMoved ? [advice] : [] }
  }

  const writes = describePullRequest(proposing)
  if (settings['dry-run'] || writes.length === 0) return { pullRequest, writes, warnings: [] }
  try {
    const open = await openOrEdit(github.pullRequests, proposing)
    const linked = writes.map((write) => ({ ...write, description: `${write.description}: ${open.url}` }))
    return { pullRequest: open, writes: linked, warnings: [] }
  } catch (error) {
    if (!(error instanceof TagwrightError && MAY_NOT.includes(error.code))) throw error
    const address = `${await host.webUrl()}/compare/${urlPath(route.base)}...${urlPath(route.head)}?expand=1`
    const advice = pullRequest ? 'Its branch is up to date.' : `${byHand(route)} ${address}`
    return { pullRequest, writes: [], warnings: [`${error.message} ${error.remedy} ${advice}`] }
  }
}

async function openOrEdit(pullRequests: PullRequests, { route, text, pullRequest }: WithText): Promise<PullRequest> {
  // One that another run or a person has opened meanwhile comes back with its own text.
  const open = pullRequest ?? (await pullRequests.open(route, text))
  if (open.title !== text.title || open.body !== text.body) await pullRequests.edit(open.number, text)
  return { ...open, ...text }
}

function byHand({ head, base }: Route): string {
  return `To release, open a pull request from ${quote(head)} into ${quote(base)} by hand, and merge it. The next run on ${quote(base)} then tags it.`
}
