import { memo } from '../../collections/memo.js'
import type { TagLocation } from '../../history/model.js'
import { descendantsOf } from '../../history/order.js'
import { type Family, familiesOf, readReleaseName } from '../../tags/families.js'
import { tagReader } from '../../tags/reader.js'
import type { LocatedTag, PackageTags } from '../context/package-tags.js'
import type { Untagged } from '../decide/decision.js'
import { lookAheadOf } from '../decide/later-commits.js'
import type { Asking } from '../facts/asking.js'

const sortOnce = memo<Family[]>()

/** Of all tags. The packages of a monorepo share the work. */
export function allFamilies({ refs }: PackageTags): Family[] {
  return sortOnce(refs, '', () => familiesOf(refs.map(({ name }) => name)))
}

/** The releases that the options do not read, or read as prereleases, as with `v1.2.3-stable`. */
export function unreadFamilies({ context, baseline: { tags } }: Untagged): Family[] {
  if (tags.stable.length === tags.refs.length) return []
  const read = tagReader(context.settings)
  const stable = new Set(tags.stable.map(({ name }) => name))
  const isUnread = (name: string) => {
    if (stable.has(name)) return false
    const tag = read(name)
    return !tag || (tag.version.prerelease !== '' && readReleaseName(name)?.stable === true)
  }
  return familiesOf(tags.refs.map(({ name }) => name).filter(isUnread))
}

/** The tags on the commits that lead from the base to this one, newest first. */
export function* tagsAfterBase({ context, baseline }: Untagged, base: LocatedTag): Asking<string[]> {
  const range = (yield* baseline.tags.rangeSince(base)).commits
  const { commit, source } = base.location
  const descendants = new Set([...descendantsOf(commit, range), ...descendantsOf(source, range)])
  return yield* context.facts.tagsOn(range.filter(({ sha }) => descendants.has(sha)))
}

/** Whether one of these tags is on a later commit of the branch. To an old commit, the future is no evidence. */
export function* anyIsLaterOnBranch(
  { context, baseline }: Untagged,
  tags: { location: TagLocation }[],
): Asking<boolean> {
  const { branch, request, facts } = context
  const isOnNoBranch = !branch || request.asIfMergedInto !== undefined || facts.given.trigger.unmerged !== undefined
  if (tags.length === 0 || isOnNoBranch) return false
  const { laterCommits } = yield* lookAheadOf(baseline.tags.head, context)
  return tags.some(({ location }) => laterCommits.has(location.source))
}
