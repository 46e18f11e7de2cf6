import { stableOf } from '../../versions/version.js'
import type { Baseline } from '../baseline/baseline.js'
import type { Context } from '../context/context.js'
import type { LocatedTag } from '../context/package-tags.js'
import type { Asking } from '../facts/asking.js'
import { advance } from '../rules/advance.js'
import { commitsSince } from '../rules/commits-since.js'
import { fixedLevel, levelOfRelease } from '../rules/level.js'
import type { Tagged } from './decision.js'

/** A commit that has a version tag is that version, with the bump and the notes of its release. */
export function* decideTagged(context: Context, baseline: Baseline, commitTag: LocatedTag): Asking<Tagged> {
  const { tags, base, previous } = baseline
  const { version, name } = commitTag
  const commits = yield* commitsSince(context, tags, previous, { isTagged: true })
  const next = version.prerelease
    ? stableOf(version)
    : advance(context, version, fixedLevel(context) ?? 'patch', tags.stable)
  const reason = `The commit is already tagged ${name}${previous ? `, which follows ${previous.name}` : ''}.`
  return {
    kind: 'tagged',
    context,
    baseline,
    commitTag,
    commits,
    version,
    position: { current: version, next, distance: 0 },
    level: levelOfRelease(context, base?.version, version, commits),
    reasons: [reason],
    decidedBy: reason,
    warnings: [],
  }
}
