import { parseWritten } from '../../options/consistency.js'
import type { ProposedRelease } from '../../proposals/file.js'
import { routeOf } from '../../proposals/names.js'
import { isAbove } from '../../versions/version.js'
import { findBaseline } from '../baseline/find.js'
import { type Context, type Setup, usesHistory } from '../context/context.js'
import { proposes } from '../context/intent.js'
import { type Asking, atHand, together } from '../facts/asking.js'
import { findWaiting } from './waiting.js'

/** `release-as` is given for one run, and holds for as long as its proposal waits. */
export function* withPins(setups: Setup[]): Asking<Setup[]> {
  const proposing = setups.filter(usesHistory).find((context) => context.mayRelease && proposes(context))
  if (!proposing) return setups
  const pins = new Map((yield* pinnedReleases(proposing)).map((release) => [release.package, release.version]))
  return yield* together(
    setups.map((setup) => {
      const pin = pins.get(setup.name)
      const takesPin = pin !== undefined && usesHistory(setup) && setup.settings['release-as'] === undefined
      return takesPin ? withPin(setup, pin) : atHand(setup)
    }),
  )
}

function* pinnedReleases(context: Context): Asking<ProposedRelease[]> {
  const waiting = yield* findWaiting(context)
  // An outdated proposal hands its pins to the one that corrects it.
  const proposal = waiting ? waiting.proposal : context.request.outdated
  const pinned = proposal?.releases.filter((release) => release.pinned) ?? []
  if (!waiting || pinned.length === 0) return pinned

  const pullRequest = yield* context.facts.pullRequest(routeOf(context.branch))
  const hasEnded = pullRequest?.state === 'closed' || pullRequest?.state === 'merged'
  return hasEnded && pullRequest.tip === waiting.tip.sha ? [] : pinned
}

/** A release that was made in another way may have passed the pin. */
function* withPin(context: Context, pin: string): Asking<Context> {
  const version = parseWritten(pin, context.settings)
  if (!version) return context
  const { baseline, commitTag } = yield* findBaseline(context, undefined)
  const last = commitTag ?? baseline.base
  const isPassed = last !== undefined && !isAbove(version, last.version)
  if (isPassed || (yield* baseline.tags.withVersion(version)).length > 0) return context

  const { head } = routeOf(context.branch)
  const whyItIsPinned = `An earlier run gave that release-as. To drop it, close the release pull request or delete the branch ${head}.`
  return { ...context, settings: { ...context.settings, 'release-as': pin }, whyItIsPinned }
}
