import type { Commit, TagPlace } from './model.js'
import { anchorOf } from './own-commit.js'

/** Where a tag on `commit` stands, given whether its anchor is `head` or one of its ancestors. */
export function placeOf(commit: Commit, head: string, reachable: boolean): TagPlace {
  const anchor = anchorOf(commit)
  if (commit.sha === head || anchor === head) return { commit: commit.sha, anchor, relation: 'at' }
  return { commit: commit.sha, anchor, relation: reachable ? 'ancestor' : 'unreachable' }
}
