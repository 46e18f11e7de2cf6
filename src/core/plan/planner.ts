import { cutNotes, OUTPUT } from '../notes/notes.js'
import type { Run } from './context/context.js'
import { proposes } from './context/intent.js'
import { setUpPackages } from './context/set-up-packages.js'
import { decideAll } from './decide/settle.js'
import { doubtsAbout } from './doubts/doubts.js'
import { enforce } from './doubts/enforce.js'
import { type Asking, together } from './facts/asking.js'
import { outputsOfCurrent } from './outputs/current.js'
import { withHandWritten } from './outputs/hand-written.js'
import { notesOfAll } from './outputs/notes.js'
import type { Outcome } from './outputs/outcome.js'
import { reportOf } from './outputs/package-report.js'
import { spellOut } from './outputs/spell-out.js'
import type { PackagePlan, Plan } from './plan.js'
import { withPins } from './proposals/pins.js'
import { proposalFor, withoutProposedWrites } from './proposals/proposal.js'
import type { Doubt } from './report.js'
import { commandsFor } from './writes/commands.js'
import { earlierChangelogsOf, nextCommitFor, releaseCommitFor } from './writes/commits.js'
import { withOneReleaseForEachTag } from './writes/shared-release.js'
import { writesFor } from './writes/package.js'

/**
 * Pure: the same facts give the same plan. Whenever it needs one that is not known yet, it pauses with its questions.
 * Each stage runs for all packages together, so that their questions are answered together too.
 */
export function* makePlan(run: Run): Asking<Plan> {
  const { request } = run
  const setups = yield* withPins(yield* setUpPackages(run))
  const verdicts = yield* decideAll(setups)
  const doubts = yield* together(verdicts.map((verdict) => doubtsAbout(verdict, verdicts)))
  const accepted = verdicts.map((verdict, at) => enforce(verdict, doubts[at] ?? []))
  const outcomes = yield* together(accepted.map(spellOut))

  const notes = yield* notesOfAll(outcomes)
  const planned = yield* together(
    outcomes.map((outcome, at) => planPackage(outcome, doubts[at] ?? [], notes[at] ?? '', outcomes)),
  )
  const packages = withOneReleaseForEachTag(planned.map(({ plan }) => plan))
  const warnings = [
    ...outcomes.flatMap(({ decision, doubtWarnings = [], warning }) => [
      ...decision.warnings,
      ...doubtWarnings,
      ...(warning ? [warning] : []),
    ]),
    ...planned.flatMap((each) => each.warnings),
  ]
  const releaseCommit = yield* releaseCommitFor(outcomes, packages)
  const writes = setups.some(proposes)
    ? { packages: packages.map(withoutProposedWrites), proposal: yield* proposalFor(outcomes, packages, releaseCommit) }
    : { packages, releaseCommit, nextCommit: nextCommitFor(packages) }
  return {
    ...writes,
    commands: commandsFor(request, writes.packages),
    workspace: request.workspace ?? [],
    earlierChangelogs: yield* earlierChangelogsOf(outcomes),
    warnings: [...new Set(warnings)],
  }
}

function* planPackage(
  outcome: Outcome,
  doubts: Doubt[],
  fromCommits: string,
  outcomes: Outcome[],
): Asking<{ plan: PackagePlan; warnings: string[] }> {
  const notes = yield* withHandWritten(outcome, fromCommits, outcomes)
  // All of a job's outputs share one limit.
  const limit = Math.floor(OUTPUT.limit / outcomes.length)
  const ofCurrent = outcome.decision.context.request.describesCurrent ? yield* outputsOfCurrent(outcome) : {}
  const outputs = { ...outcome.outputs, ...ofCurrent, notes: cutNotes(notes, { ...OUTPUT, limit }) }
  const { writes, warnings } = yield* writesFor(outcome, notes, fromCommits)
  return {
    plan: {
      report: reportOf(outcome, doubts, notes),
      outputs,
      dependsOn: outcome.decision.context.entry?.dependsOn ?? [],
      writes,
    },
    warnings,
  }
}
