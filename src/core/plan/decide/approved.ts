import { sourceOf } from '../../options/settings.js'
import type { Proposal } from '../../proposals/file.js'
import { proposalPathOf } from '../../proposals/names.js'
import { formatVersion, stableOf, type Version, versionOf } from '../../versions/version.js'
import type { Baseline } from '../baseline/baseline.js'
import { findBaseline } from '../baseline/find.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import { proposedVersion } from '../proposals/proposed-version.js'
import { advance } from '../rules/advance.js'
import { commitsSince } from '../rules/commits-since.js'
import { levelOfRelease } from '../rules/level.js'
import { keepToLine } from '../rules/line.js'
import type { Tagged, Untagged } from './decision.js'
import { releaseAndNext } from './declared/declaration.js'
import { decideTagged } from './tagged.js'

/** The commit has merged a proposal. What that names is due, and nothing else is. */
export function* decideApproved(context: Context, { releases }: Proposal): Asking<Tagged | Untagged> {
  const release = releases.find((each) => each.package === context.name)
  const approved = release && proposedVersion(release, context)
  const { baseline, commitTag } = yield* findBaseline(context, approved)
  const decision = commitTag
    ? yield* decideTagged(context, baseline, commitTag)
    : yield* decideUntagged(context, baseline, approved)
  if (sourceOf(context.settings) === 'tags') return decision

  // The merge has put the version into the file, so it is the declared one.
  const { version } = decision
  const position = { ...decision.position, current: version }
  return { ...decision, position, ...(yield* releaseAndNext(context, position, version, version)) }
}

function* decideUntagged(context: Context, baseline: Baseline, approved: Version | undefined): Asking<Untagged> {
  const { tags, base, previous, current } = baseline
  const currentVersion = current?.version ?? versionOf(0, 0, 0)
  const next = approved ? stableOf(approved) : advance(context, base?.version, 'patch', tags.stable)
  const position = { current: currentVersion, next, distance: (yield* tags.rangeSince(current)).length }
  const common = { context, baseline, position, isNamed: true, warnings: [] }
  if (!approved) {
    const reason = 'The merged release pull request does not release this package.'
    const version = currentVersion
    return { ...common, kind: 'nothing-due', version, commits: [], level: 'none', reasons: [reason], decidedBy: reason }
  }

  keepToLine(context, approved, undefined)
  const commits = yield* commitsSince(context, tags, previous)
  const level = levelOfRelease(context, base?.version, approved, commits)
  const reason = `Commit ${tags.head.slice(0, 7)} merged the release pull request for ${formatVersion(approved)}, as ${proposalPathOf(context.branch)} shows.`
  return { ...common, kind: 'due', version: approved, commits, level, reasons: [reason], decidedBy: reason }
}
