import { hasReleaseCommit } from '../context/package-tags.js'
import type { Asking } from '../facts/asking.js'
import { earlierChangelogsOf } from '../writes/commits.js'
import { entryFor } from '../writes/files.js'
import { hasRelease } from './notes.js'
import type { Outcome } from './outcome.js'

/**
 * With `changelog-unreleased: move`, what people wrote for the release comes before the notes from its commits.
 * After a release pull request, the notes are the entry as people have approved it.
 */
export function* withHandWritten(outcome: Outcome, notes: string, outcomes: Outcome[]): Asking<string> {
  const { decision } = outcome
  const { facts, request } = decision.context
  const entry = hasRelease(outcome) && !request.skipsNotes ? entryFor(outcome, notes) : undefined
  if (entry && request.approved)
    return (yield* facts.changelogEntry({ entry, commit: request.approved.changelogsAt })) || notes
  if (!entry?.movesUnreleased) return notes

  // Only the release commit is sure to have the entry as it was published.
  const commit =
    decision.kind === 'tagged' && hasReleaseCommit(decision.commitTag) ? decision.commitTag.location.commit : undefined
  const sharing = outcomes.filter((each) => each.decision.context.settings['changelog-file'] === entry.path)
  const [earlier] = decision.kind === 'due' ? yield* earlierChangelogsOf(sharing.map(asIfReleasing)) : []
  const handWritten = yield* facts.handWritten({ entry, commit, earlier })
  return [handWritten, notes].filter(Boolean).join('\n\n')
}

/** A preview shows the notes that the release would have. */
function asIfReleasing(outcome: Outcome): Outcome {
  const { decision } = outcome
  return decision.kind === 'due' ? { ...outcome, status: 'due', decision } : outcome
}
