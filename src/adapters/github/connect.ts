import type { Environment } from '../../ports/environment.js'
import type { Forge } from '../../ports/forge.js'
import type { History } from '../../ports/history.js'
import type { Log } from '../../ports/log.js'
import type { Publisher } from '../../ports/publisher.js'
import { keepComment } from './forge/comment.js'
import { Releases } from './forge/releases.js'
import { ApiHistory } from './history/history.js'
import { Trees } from './objects/trees.js'
import { createCommit } from './publisher/commit.js'
import { pushRefs } from './publisher/push.js'
import { Client } from './transport/client.js'
import { DEFAULT_TIMINGS, type Target, type Timings } from './transport/settings.js'

/** The ports over one GitHub repository. Nothing is requested until one of them is used. */
export function connectGitHub(
  target: Target,
  log: Log,
  env: Environment,
  timings: Partial<Timings> = {},
): { history: History; publisher: Publisher; forge: Forge } {
  const client = new Client(target, log, env, { ...DEFAULT_TIMINGS, ...timings })
  const trees = new Trees(client)
  const releases = new Releases(client, log)
  const history = new ApiHistory(client, trees)
  return {
    history,
    publisher: {
      commit: (commit, signature) => createCommit(client, trees, history.files(commit.parent), commit, signature),
      push: (update, signature) => pushRefs(client, update, signature),
    },
    forge: {
      findRelease: (tag) => releases.find(tag),
      ensureRelease: (release) => releases.ensure(release),
      comment: (pullRequest, markdown) => keepComment(client, pullRequest, markdown),
    },
  }
}
