import type { TagRef } from '../../core/history/model.js'
import type { History } from '../../ports/history.js'
import { pullRequestsOn } from '../github.js'
import type { FactSource } from '../read/fact-source.js'
import type { Archive } from './archive.js'

export interface Moment {
  commit: string
  /** Seconds since the epoch. */
  time: number
  branch: string
  /** The tags that existed. */
  tags: TagRef[]
}

/** The repository as it was just before a release. */
export function pastOf(archive: Archive, { commit, time, branch, tags }: Moment): FactSource {
  const { history, host, commits } = archive
  const known =
    <T>(value: T) =>
    () =>
      Promise.resolve(value)
  const namesOn = (sha: string) =>
    tags
      .filter(({ name }) => commits.get(name) === sha)
      .map(({ name }) => name)
      .sort()

  const historyThen: History = {
    tags: known(tags),
    tagsAt: (sha) => Promise.resolve(namesOn(sha)),
    tagsOn: (asked) => Promise.resolve(new Map(asked.map(({ sha }) => [sha, namesOn(sha)]))),
    defaultBranch: known(archive.branches.default),
    branchTip: (name) => Promise.resolve(name === branch ? commit : undefined),
    refresh: known(undefined),
    close: () => undefined,
    commit: (ref) => history.commit(ref),
    peel: (names) => history.peel(names),
    tagDates: async (names) => new Map(await archive.tagDates(names)),
    locateTags: (head, candidateLists) => history.locateTags(head, candidateLists),
    ranges: (head, starts) => history.ranges(head, starts),
    changedPaths: (asked) => archive.changedPaths(asked),
    exist: (paths) => history.exist(paths),
    files: (sha) => history.files(sha),
  }
  return {
    given: { now: time, env: host.env, hostname: host.hostname, trigger: {} },
    history: known(historyThen),
    head: () => history.commit(commit),
    sha: known(commit),
    verifiedSha: known(commit),
    hashForTemplates: known(commit),
    branch: known(branch),
    isDirty: known(false),
    webUrl: known(undefined),
    readVersionFiles: (_, read) => read(history.files(commit)),
    findRelease: known(undefined),
    pullRequests: () => pullRequestsOn(host),
    log: host.log,
    lookAtRemote: known({ remote: 'seen', refreshed: false } as const),
    recoverFrom(error) {
      throw error
    },
  }
}
