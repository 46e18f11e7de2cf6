import { TagwrightError } from '../core/errors/error.js'
import type { GitHub, Host } from '../ports/host.js'
import type { PullRequests } from '../ports/pull-requests.js'

/** GitHub, for a `feature` that cannot do without it. */
export async function gitHubOf(host: Host, feature: string): Promise<GitHub> {
  const github = await host.github()
  if (github) return github
  throw new TagwrightError('needs-github', `${feature} needs a token and a repository on GitHub.`, {
    value: feature,
    remedy:
      'Pass token or set GITHUB_TOKEN. The remote must be on github.com, or on the server that GH_HOST or GITHUB_SERVER_URL names.',
  })
}

export async function pullRequestsOn(host: Host): Promise<PullRequests> {
  return (await gitHubOf(host, 'label:NAME or {login} in the options')).pullRequests
}
