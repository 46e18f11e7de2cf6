import { quote } from '../../errors/quote.js'
import type { PullRequest } from '../../pull-requests/model.js'
import { firstFew } from '../../text/first-few.js'
import type { Waiting } from './waiting.js'

const MOST_NAMED = 3

const listOf = (tags: string[]) => firstFew([...new Set(tags)], MOST_NAMED)

/** Says that a person's commit holds the proposal back, and how to go on. `due` are the tags that are due now. */
export function whyPaused(branch: string, waiting: Waiting, due: string[], last: PullRequest | null): string {
  const commit = waiting.tip.sha.slice(0, 7)
  if (last?.state === 'closed')
    return `No release is proposed, since pull request ${last.number} was closed and its branch ${quote(branch)} still has a person's work (commit ${commit}). Reopen it, or delete that branch.`

  const paused = `The release pull request is paused, since a person has changed its branch ${quote(branch)} (commit ${commit}).`
  const proposed = waiting.proposal?.releases.map(({ tag }) => tag) ?? []
  const isCurrent = proposed.length > 0 && proposed.every((tag) => due.includes(tag))
  if (isCurrent) return `${paused} Merge it as it is, or delete that branch to have it made anew.`
  const now = due.length > 0 ? `this run finds ${listOf(due)} due` : 'no release is due any more'
  return `${paused} It proposes ${listOf(proposed) || 'nothing that can be read'}, but ${now}. Save those changes, and delete that branch to have it made anew.`
}
