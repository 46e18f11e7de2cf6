import type { Untagged } from '../decide/decision.js'
import type { Verdict } from '../decide/verdict.js'
import type { Asking } from '../facts/asking.js'
import type { Doubt } from '../report.js'
import { familyTookOver } from './family-took-over.js'
import { higherRelease } from './higher-release.js'
import { lowerReleases } from './lower-releases.js'
import { manifestAhead } from './manifest-ahead.js'
import { manifestsDisagree } from './manifests-disagree.js'
import { movedPaths } from './moved-paths.js'
import { noBase } from './no-base.js'
import { outsideModulePath } from './outside-module-path.js'
import { prereleaseDependency } from './prerelease-dependency.js'
import { privateRelease } from './private-release.js'
import { unreadTagsOfPackage } from './tags-of-package.js'
import { unpushedBase } from './unpushed-base.js'

/** Looks for one kind of evidence. It asks for nothing until the facts at hand give it cause. */
type Check = (decision: Untagged) => Asking<Doubt | undefined>

/** These all say that the base is the wrong one. Settling the first may settle the others, so only it is told. */
const CHECKS_OF_THE_BASE: Check[] = [noBase, familyTookOver, lowerReleases, higherRelease]

/** `all` are the verdicts on every package. */
export function* doubtsAbout(verdict: Verdict, all: Verdict[]): Asking<Doubt[]> {
  const { decision, status } = verdict
  // The table of races comes first: this commit is not the one to release.
  const isOutOfTheRace = status === 'superseded' || status === 'off-branch'
  if (isOutOfTheRace || decision.context.request.isReplay) return []

  const doubts = [yield* manifestsDisagree(decision.context)]
  if (status === 'released') doubts.push(unpushedBase(decision))
  if (decision.kind === 'due' || decision.kind === 'nothing-due') {
    doubts.push(
      unpushedBase(decision),
      (yield* firstOf(CHECKS_OF_THE_BASE, decision)) ?? unreadTagsOfPackage(decision, all),
      yield* movedPaths(decision),
      manifestAhead(decision),
      privateRelease(verdict, all),
      prereleaseDependency(verdict, all),
      yield* outsideModulePath(decision),
    )
  }
  return doubts.filter((doubt) => doubt !== undefined)
}

function* firstOf(checks: Check[], decision: Untagged): Asking<Doubt | undefined> {
  for (const check of checks) {
    const doubt = yield* check(decision)
    if (doubt) return doubt
  }
  return undefined
}
