import { TagwrightError } from '../../core/errors/error.js'
import { overlay } from '../file-sources.js'
import { pullRequestsOn } from '../github.js'
import type { Repository } from '../repository.js'
import type { FactSource } from './fact-source.js'

/** The repository as it is now. */
export function presentOf(repository: Repository, publishing: boolean): FactSource {
  const { host, settings } = repository
  const { now, env, hostname, trigger } = host
  return {
    given: { now, env, hostname, trigger },
    history: () => repository.history(),
    head: () => repository.head(),
    sha: () => repository.sha(),
    // With no checkout, only the API can say that the hash which CI names is a commit.
    verifiedSha: async () => (host.hasCheckout ? repository.sha() : (await repository.head()).sha),
    hashForTemplates: () => repository.hash(),
    branch: async () =>
      settings.branch?.replace(/^refs\/heads\//, '') ??
      trigger.eventBranch ??
      (await host.checkout())?.branch ??
      trigger.branch,
    isDirty: async () => (await (await repository.checkout('{dirty}')).uncommitted()).length > 0,
    webUrl: () => host.webUrl(),
    async readVersionFiles(trusted, read) {
      // The work tree may be at another commit, or still hold the version that an interrupted release wrote.
      const prefersCommit = settings.ref !== undefined || (publishing && settings.commit !== 'none')
      const hasCommit = prefersCommit && (host.hasCheckout || (await host.github()) !== undefined)
      if (!hasCommit) return repository.reading(trusted, read)
      return read(overlay(await repository.committedFiles(), repository.disk(trusted)))
    },
    findRelease: async (tag) => (await repository.github('create-release')).forge.findRelease(tag),
    pullRequests: () => pullRequestsOn(host),
    log: host.log,
    lookAtRemote: (required) => lookAtRemote(repository, required, publishing),
    recoverFrom: (error) => repository.tryOtherHistory(error),
  }
}

async function lookAtRemote(
  repository: Repository,
  required: boolean,
  publishing: boolean,
): ReturnType<FactSource['lookAtRemote']> {
  const { host } = repository
  const history = await repository.history()
  const readsOwnTags = await repository.readsOwnTags()
  // These tags came from the remote in the first place.
  if (!required && !readsOwnTags) return { remote: 'seen', refreshed: false }
  try {
    await history.refresh()
    const hasNoRemote = readsOwnTags && (await (await host.checkout())?.remoteUrl()) === undefined
    return { remote: hasNoRemote ? 'none' : 'seen', refreshed: true }
  } catch (error) {
    if (required || !(error instanceof TagwrightError)) throw error
    const problem = `This clone has no version tags, and the remote could not be checked for them. ${error.message}`
    if (host.inCi || publishing) {
      throw new TagwrightError('no-history', problem, {
        value: error.value,
        remedy: 'Fetch the tags first, or make the remote reachable.',
      })
    }
    host.log.warn(`${problem} Going on as if there were none.`)
    return { remote: 'none', refreshed: true }
  }
}
