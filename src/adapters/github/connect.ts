import { once } from '../../core/collections/once.js'
import type { Environment } from '../../ports/environment.js'
import type { GitHub } from '../../ports/host.js'
import type { Log } from '../../ports/log.js'
import type { PullRequests } from '../../ports/pull-requests.js'
import { keepComment } from './forge/comment.js'
import { checkRelease } from './forge/limits.js'
import { Releases } from './forge/releases.js'
import { ApiHistory } from './history/history.js'
import { Trees } from './objects/trees.js'
import { demandWriteAccess } from './publisher/access.js'
import { createCommit } from './publisher/commit.js'
import { pushRefs } from './publisher/push.js'
import { replaceBranch } from './publisher/replace-branch.js'
import { Client } from './transport/client.js'
import { DEFAULT_TIMINGS, HASTY_TIMINGS, type Target, type Timings } from './transport/settings.js'

interface Circumstances {
  timings?: Partial<Timings>
  /** History can also be had from git, so an outage or a rate limit is not worth waiting out. */
  hasOtherWay?: boolean
}

/** Few runs need them, so their code is loaded on first use. */
function lazyPullRequests(client: Client, log: Log, sleep: Timings['sleep']): PullRequests {
  const load = once(async () => (await import('./pull-requests/pull-requests.js')).pullRequestsOf(client, log, sleep))
  return {
    mergedWith: async (commits) => (await load()).mergedWith(commits),
    find: async (route) => (await load()).find(route),
    open: async (route, text) => (await load()).open(route, text),
    edit: async (number, text) => (await load()).edit(number, text),
    close: async (number) => (await load()).close(number),
  }
}

/** The ports over one GitHub repository. Nothing is requested until one of them is used. */
export function connectGitHub(
  target: Target,
  log: Log,
  env: Environment,
  { timings, hasOtherWay }: Circumstances = {},
): GitHub {
  const patientTimings = { ...DEFAULT_TIMINGS, ...timings }
  const client = new Client(target, log, env, patientTimings)
  const trees = new Trees(client)
  const releases = new Releases(client, log)
  const history = new ApiHistory(client, trees)
  const hastyHistory = () => {
    const hasty = new Client(target, log, env, { ...DEFAULT_TIMINGS, ...HASTY_TIMINGS, ...timings })
    // Files are also read while a release is being written, which is too late to turn to git.
    return new ApiHistory(hasty, new Trees(hasty), history)
  }
  return {
    history: hasOtherWay ? hastyHistory() : history,
    patientHistory: history,
    publisher: {
      commit: (commit, signature) => createCommit(client, trees, history.files(commit.parent), commit, signature),
      push: (update, signature) => pushRefs(client, update, signature),
      replaceBranch: (update) => replaceBranch(client, update),
    },
    forge: {
      findRelease: (tag) => releases.find(tag),
      checkRelease,
      checkAccess: () => demandWriteAccess(client, 'make a release'),
      ensureRelease: (release) => releases.ensure(release),
      comment: (pullRequest, markdown) => keepComment(client, pullRequest, markdown),
    },
    pullRequests: lazyPullRequests(client, log, patientTimings.sleep),
  }
}
