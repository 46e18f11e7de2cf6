import { groupBy } from '../../collections/group-by.js'
import { sourceOf } from '../../options/settings.js'
import { isSameVersion } from '../../versions/version.js'
import { type Setup, usesHistory } from '../context/context.js'
import { type Asking, atHand, together } from '../facts/asking.js'
import { decideApproved } from './approved.js'
import type { Decision } from './decision.js'
import { decideDeclaredAlone } from './declared/declaration.js'
import { decideDeclared } from './declared/from-declared.js'
import { dependenciesThatReach } from './dependents.js'
import { decideFromTags } from './from-tags.js'
import { type GroupVersion, versionOfGroup } from './groups.js'
import { verdictOn } from './races.js'
import type { Verdict } from './verdict.js'

/** One package while the monorepo settles. */
interface State {
  setup: Setup
  /** Whether its own commits release it. Then its dependencies change nothing. */
  movesByItself: boolean
  releasedDependencies: string[]
  /** By its commits and its dependencies. */
  alone: Verdict
  /** With its group too. */
  verdict: Verdict
}

/**
 * Decides each package alone, and then lets groups and dependents follow until nothing changes. A package's list of
 * released dependencies only ever grows, so cycles end.
 */
export function* decideAll(setups: Setup[]): Asking<Verdict[]> {
  // A proposal has settled its groups and dependents already.
  if (setups.some(({ request }) => request.approved))
    return yield* together(setups.map((setup) => decideOne(setup, [])))

  const states = yield* together(setups.map(firstState))
  const groups = groupBy(states, ({ setup }) => setup.entry?.group)
  for (let changed = states; changed.length > 0;) {
    const changedGroups = new Set(changed.flatMap(({ setup }) => setup.entry?.group ?? []))
    yield* together([...changedGroups].map((group) => alignGroup(group, groups.get(group) ?? [])))

    const verdicts = new Map(states.map(({ setup, verdict }) => [setup.name, verdict]))
    changed = states.filter((state) => noteReleasedDependencies(state, verdicts))
    yield* together(changed.map(decideAgain))
  }
  return states.map(({ verdict }) => verdict)
}

function* firstState(setup: Setup): Asking<State> {
  const verdict = yield* decideOne(setup, [])
  return {
    setup,
    movesByItself: verdict.decision.kind !== 'nothing-due',
    releasedDependencies: [],
    alone: verdict,
    verdict,
  }
}

/** Returns whether there are new ones. */
function noteReleasedDependencies(state: State, verdicts: Map<string, Verdict>): boolean {
  if (state.movesByItself || !usesHistory(state.setup)) return false
  const known = state.releasedDependencies
  state.releasedDependencies = [...new Set([...known, ...dependenciesThatReach(state.setup, verdicts)])]
  return state.releasedDependencies.length > known.length
}

function* decideAgain(state: State): Asking<void> {
  state.alone = yield* decideOne(state.setup, state.releasedDependencies)
  state.verdict = state.alone
}

function* alignGroup(group: string, members: State[]): Asking<void> {
  const decisions = members.map(({ alone }) => alone.decision).filter((decision) => decision.kind !== 'declared-alone')
  const groupVersion = yield* versionOfGroup(group, decisions)
  const verdicts = yield* together(members.map((member) => verdictInGroup(member, groupVersion)))
  members.forEach((member, at) => (member.verdict = verdicts[at] ?? member.alone))
}

function verdictInGroup(
  { setup, alone, releasedDependencies }: State,
  groupVersion: GroupVersion | undefined,
): Asking<Verdict> {
  if (!groupVersion || !usesHistory(setup)) return atHand(alone)
  const { kind, version } = alone.decision
  const isThereAlready = kind !== 'nothing-due' && isSameVersion(version, groupVersion.version)
  const context = { ...setup, groupVersion }
  return isThereAlready ? atHand(alone) : decideOne(context, releasedDependencies)
}

function* decideOne(setup: Setup, releasedDependencies: string[]): Asking<Verdict> {
  return yield* verdictOn(yield* decide(setup, releasedDependencies))
}

function decide(setup: Setup, releasedDependencies: string[]): Asking<Decision> {
  if (!usesHistory(setup)) return decideDeclaredAlone(setup)
  if (setup.request.approved) return decideApproved(setup, setup.request.approved)
  const isFromTags = sourceOf(setup.settings) === 'tags'
  return isFromTags ? decideFromTags(setup, releasedDependencies) : decideDeclared(setup, releasedDependencies)
}
