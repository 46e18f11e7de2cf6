import type { Log } from '../../../ports/log.js'
import type { PullRequests } from '../../../ports/pull-requests.js'
import type { Client } from '../transport/client.js'
import type { Timings } from '../transport/settings.js'
import { Finder } from './finder.js'
import { mergedWith } from './merged-with.js'
import { closePullRequest, editPullRequest, openPullRequest } from './writes.js'

export function pullRequestsOf(client: Client, log: Log, sleep: Timings['sleep']): PullRequests {
  const finder = new Finder(client)
  return {
    mergedWith: (commits) => mergedWith(client, commits, log, sleep),
    find: (route) => finder.find(route),
    open: (route, text) => openPullRequest(client, finder, route, text),
    edit: (number, text) => editPullRequest(client, number, text),
    close: (number) => closePullRequest(client, number),
  }
}
