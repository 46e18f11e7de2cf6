import { routeOf } from '../../proposals/names.js'
import { packagesFollowedBy } from '../../packages/followed.js'
import { tagReader } from '../../tags/reader.js'
import { type Asking, atHand, together } from '../facts/asking.js'
import { type Context, type Run, type Setup, usesHistory } from './context.js'
import { proposes, pushesRefs } from './intent.js'
import { mayRelease } from './may-release.js'
import { needsHistory } from './needs-history.js'
import { PackageTags } from './package-tags.js'
import { refuseSharedTags, withPrefixesLikeOthers } from './prefixes.js'
import { fill, runValues } from './run-values.js'
import { judgedBranch, setUp } from './setup.js'

/** Sets each package up. A look at the remote outdates other facts, so this stage is the only one that takes it. */
export function* setUpPackages(run: Run): Asking<Setup[]> {
  const { request, facts } = run
  const setups = yield* together((request.packages ?? [undefined]).map((entry) => setUp(run, entry)))
  if (setups.some(pushesRefs) && !facts.given.trigger.unmerged) yield* facts.lookAtRemote(true)

  let contexts = yield* withContexts(setups)
  refuseSharedTags(setups)
  const lacksTags = yield* together(contexts.filter(usesHistory).map(mayLackTags))
  if (facts.remote === undefined && lacksTags.includes(true)) {
    yield* facts.lookAtRemote(false)
    // The remote may have named a default branch that the clone did not know.
    contexts = yield* withContexts(setups)
  }
  for (const context of contexts.filter(usesHistory)) expectTips(context)
  return yield* withPrefixesLikeOthers(contexts)
}

/** A run that pushes holds its release against the branch, and a proposal against the one that is waiting. */
function expectTips(context: Context): void {
  const { facts, branch } = context
  if (!context.mayRelease || !pushesRefs(context) || facts.remote !== 'seen') return
  if (proposes(context)) facts.expectTip(routeOf(branch).head)
  facts.expectTip(branch)
}

function withContexts(setups: Setup[]): Asking<Setup[]> {
  const areLinked = setups.some(
    ({ entry }) => entry !== undefined && (packagesFollowedBy(entry).length > 0 || entry.group !== undefined),
  )
  return together(setups.map((setup) => (areLinked || needsHistory(setup.settings) ? contextOf(setup) : atHand(setup))))
}

function* contextOf(setup: Setup): Asking<Context> {
  const { settings, captures } = setup
  const branch = yield* judgedBranch(setup)
  const line = [captures.major, captures.minor].filter((text) => /^\d+$/.test(text ?? '')).map(Number)
  const channel = yield* fill(settings.prerelease ?? '', runValues(setup))
  const permission = yield* mayRelease(setup, branch)
  return { ...setup, branch, line: line.length > 0 ? line : undefined, channel: channel || undefined, ...permission }
}

/** A clone that was made without tags looks just like a project that has none. */
function* mayLackTags(context: Context): Asking<boolean> {
  const tags = yield* PackageTags.read(context)
  if (tags.all.length === 0) return true
  const { tag } = context.facts.given.trigger
  const runsForVersionTag = tag !== undefined && tagReader(context.settings)(tag) !== undefined
  return runsForVersionTag && !tags.refs.some(({ name }) => name === tag)
}
