import { writeNotes } from '../../notes/notes.js'
import { packagesFollowedBy } from '../../packages/followed.js'
import { type Asking, together } from '../facts/asking.js'
import type { Outcome } from './outcome.js'
import { commitsOfAll, outcomesByTag } from './shared-tags.js'

export const hasRelease = ({ decision: { kind } }: Outcome) => kind === 'due' || kind === 'tagged'

/** In the order of the outcomes. Packages that share a tag get the same notes. */
export function* notesOfAll(outcomes: Outcome[]): Asking<string[]> {
  const byName = new Map(outcomes.map((outcome) => [outcome.decision.context.name, outcome]))
  const releases = outcomesByTag(outcomes)
  const notes = yield* together(releases.map((sharing) => notesOf(sharing, byName)))
  const notesByOutcome = new Map(releases.flatMap((sharing, at) => sharing.map((outcome) => [outcome, notes[at]])))
  return outcomes.map((outcome) => notesByOutcome.get(outcome) ?? '')
}

/** Empty if the commit has no release and is due none. */
function* notesOf(sharing: [Outcome, ...Outcome[]], byName: Map<string, Outcome>): Asking<string> {
  const [outcome] = sharing
  const { decision, status, outputs } = outcome
  if (decision.kind === 'declared-alone' || !hasRelease(outcome) || decision.context.request.skipsNotes) return ''
  const { context, baseline } = decision
  const commits = sharing.length > 1 ? commitsOfAll(sharing) : decision.commits
  const dependencies = sharing
    .flatMap((each) => packagesFollowedBy(each.decision.context.entry))
    .flatMap((name) => byName.get(name) ?? [])
  const updated = new Set(dependencies.filter(hasRelease).map((dependency) => dependency.outputs.tag))
  const linksToTag = status === 'due' || decision.kind === 'tagged'
  return writeNotes({
    commits,
    settings: context.settings,
    dependencies: [...updated].filter((tag) => tag !== outputs.tag),
    url: (yield* context.facts.webUrl()) || undefined,
    from: baseline.previous?.name,
    to: linksToTag ? outputs.tag : baseline.tags.head,
  })
}
