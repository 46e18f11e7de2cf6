import { quote } from '../errors/quote.js'
import type { Proposing, Withdrawing } from '../plan/plan.js'
import type { WriteReport } from '../plan/report.js'
import { proposalPathOf } from '../proposals/names.js'
import { firstFew } from '../text/first-few.js'
import { versionFileName } from './version-file.js'

const MOST_NAMED = 8

/** `paths` are the files of the commit. Until they have been looked at, they are listed as the options name them. */
export function describeCommit(
  { commit, route }: Proposing,
  prepare: string | undefined,
  paths?: string[],
): WriteReport[] {
  const named = commit.versions.map(versionFileName)
  const files = paths ?? [...named, ...commit.changelogs.map(({ path }) => path), proposalPathOf(route.base)]
  const list = firstFew([...new Set(files)], MOST_NAMED)
  return [
    ...(prepare ? [{ kind: 'run', target: prepare, description: `run ${quote(prepare)}` } as const] : []),
    { kind: 'commit', target: commit.message, description: `commit ${quote(commit.message)} with ${list}` },
    { kind: 'branch', target: route.head, description: `push that commit to the branch ${route.head}` },
  ]
}

/** Nothing if the open pull request says the same already. */
export function describePullRequest({
  pullRequest,
  route,
  text,
}: Pick<Proposing, 'pullRequest' | 'route' | 'text'>): WriteReport[] {
  const description = pullRequest
    ? `update pull request ${pullRequest.number}, ${quote(text.title)}`
    : `open the pull request ${quote(text.title)} into ${route.base}`
  const isCurrent = pullRequest?.title === text.title && pullRequest.body === text.body
  return isCurrent ? [] : [{ kind: 'pull-request', target: route.head, description }]
}

export function describeWithdrawal({ route, pullRequest }: Withdrawing): WriteReport[] {
  const target = route.head
  const deletion: WriteReport = {
    kind: 'branch',
    target,
    description: `delete the branch ${target}, as no release is due`,
  }
  if (!pullRequest) return [deletion]
  return [deletion, { kind: 'pull-request', target, description: `close pull request ${pullRequest.number}` }]
}
