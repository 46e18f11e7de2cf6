import type { Commit } from '../history/model.js'
import { isOwnCommit } from '../history/own-commit.js'
import type { Range } from '../history/range.js'
import type { Settings } from '../options/settings.js'
import type { MergedPullRequest } from '../pull-requests/model.js'
import { matching } from '../text/matching.js'
import { compileRegex, isSlashed } from '../text/regex.js'
import { higherLevel, type Level } from '../versions/version.js'
import { labelJudge } from './labels.js'
import { levelJudge, type LevelWithReason } from './level.js'
import { type Message, messageReader } from './message.js'
import { isReleaseCommitOfOthers } from './release-commit.js'
import { cancelledByReverts } from './reverts.js'
import { customTypesIn } from './types.js'

export interface JudgedCommit extends LevelWithReason {
  commit: Commit
  /** `unrelated` commits are Tagwright's own or outside `paths`; `ignored` ones are set aside by any other rule. */
  relevance: 'counts' | 'ignored' | 'unrelated'
  /** For a commit that counts: its message, read with the types of `bump-rules`. */
  message?: Message
  /** For a commit that counts, if an option needs them: the pull requests that brought it. */
  pullRequests?: MergedPullRequest[]
}

export interface Circumstances {
  inPaths: (commit: Commit) => boolean
  /** Leaves the rest of the range out of the result. */
  only?: readonly Commit[]
  /** The released commit that this one is a copy of. */
  releasedCopy: (commit: Commit) => string | undefined
  /** The commit is a release pull request's own, or its merge. */
  isOfProposal?: (commit: Commit) => boolean
  pullRequestsOf?: (commit: Commit) => MergedPullRequest[]
  /** Treat the release commits of other tools like Tagwright's own. */
  allowsForOtherTools?: boolean
}

/** Gives each commit of a range its level and the reason for it. */
export function judgeRange(
  range: Range,
  settings: Settings,
  { inPaths, only = range.commits, releasedCopy, isOfProposal, pullRequestsOf, allowsForOtherTools }: Circumstances,
): JudgedCommit[] {
  const ignored = settings['ignore-commits']
  const hashes = ignored.filter((item) => !isSlashed(item)).map((hash) => hash.toLowerCase())
  const regexes = ignored.filter(isSlashed).map((item) => ({ item, regex: compileRegex(item) }))
  const fitsRegex = (text: string) =>
    regexes.some(({ item, regex }) => matching('ignore-commits', item, () => regex.test(text)))
  const readMessage = messageReader(customTypesIn(settings['bump-rules'].map(([key]) => key)))
  const cancelled = cancelledByReverts(range, readMessage)
  const levelOf = levelJudge(settings)
  const levelByLabel = labelJudge(settings['bump-rules'])

  function setAside(commit: Commit, { text, skipsRelease }: Message): string | undefined {
    if (hashes.some((hash) => commit.sha.startsWith(hash)) || fitsRegex(text)) return 'in ignore-commits'
    if (skipsRelease) return '[skip release]'
    const copy = releasedCopy(commit)
    return copy ? `already released as ${copy.slice(0, 7)}` : cancelled.get(commit.sha)
  }

  return only.map((commit): JudgedCommit => {
    if (isOwnCommit(commit)) return { commit, relevance: 'unrelated', level: 'none', reason: 'made by Tagwright' }
    if (isOfProposal?.(commit))
      return { commit, relevance: 'unrelated', level: 'none', reason: 'a release pull request' }
    if (!inPaths(commit)) return { commit, relevance: 'unrelated', level: 'none', reason: 'outside paths' }
    const message = readMessage(commit)
    if (allowsForOtherTools && isReleaseCommitOfOthers(message))
      return { commit, relevance: 'unrelated', level: 'none', reason: 'a release commit' }
    const reason = setAside(commit, message)
    if (reason) return { commit, relevance: 'ignored', level: 'none', reason }
    const judged: JudgedCommit = {
      commit,
      relevance: 'counts',
      message,
      ...levelOf(message, commit.parents.length > 1),
    }
    const pullRequests = pullRequestsOf?.(commit)
    return pullRequests ? { ...judged, pullRequests, ...levelByLabel(pullRequests) } : judged
  })
}

export function highestLevel(commits: readonly JudgedCommit[]): Level {
  return commits.reduce<Level>((highest, { level }) => higherLevel(highest, level), 'none')
}
