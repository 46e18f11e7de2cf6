import { groupBy } from '../../collections/group-by.js'
import { messageOf } from '../../commits/message.js'
import type { Commit } from '../../history/model.js'
import { descendantsOf } from '../../history/order.js'
import type { LocatedTag } from '../context/package-tags.js'
import { type Asking, together } from '../facts/asking.js'
import type { Facts } from '../facts/facts.js'

/** A cherry-pick keeps the author, the author's date and the subject. */
const identityOf = (commit: Commit) => `${commit.authorEmail} ${commit.authoredAt} ${messageOf(commit).subject}`
/** `git cherry-pick -x` names the original. */
const originalOf = ({ message }: Commit) => /\(cherry picked from commit (\w+)\)/.exec(message)?.[1]

/** Gives, for a commit of the range since `release`, the hash of a copy of it that is already released. */
export function* findReleasedCopies(
  facts: Facts,
  range: Commit[],
  release: LocatedTag,
): Asking<(commit: Commit) => string | undefined> {
  const { commit: tagged, source } = release.location
  const madeAfterRelease = new Set([...descendantsOf(tagged, range), ...descendantsOf(source, range)])
  const mergedIn = range.filter(({ sha }) => !madeAfterRelease.has(sha))

  // Copies can only be among the commits released since the original's branch forked.
  const inRange = new Set(range.map(({ sha }) => sha))
  const forks = new Set(mergedIn.flatMap(({ parents }) => parents.filter((parent) => !inRange.has(parent))))
  const released = (yield* together([...forks].map((fork) => facts.range(tagged, fork)))).flatMap(
    ({ commits }) => commits,
  )

  const byIdentity = groupBy(released, identityOf)
  const byOriginal = groupBy(released, originalOf)
  return (commit) => {
    if (madeAfterRelease.has(commit.sha)) return undefined
    const copies = byOriginal.get(commit.sha) ?? byIdentity.get(identityOf(commit))
    return copies?.[0]?.sha
  }
}
