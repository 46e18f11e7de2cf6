import { configText } from '../../core/init/config-text.js'
import { choicesFor, type Draft, onTopOf, valueOf, withChoices } from '../../core/init/draft.js'
import { type Habit, isConfirmed, matchesAmong } from '../../core/init/habits.js'
import type { Layer } from '../../core/options/settings.js'
import type { Request } from '../../core/plan/request.js'
import type { Replay } from '../../core/replay/report.js'
import { readConfigText } from '../read/options.js'
import type { Archive } from '../replay/archive.js'
import { replayReleases, USUAL_RELEASES } from '../replay/replay.js'
import { planToday, requestFor } from '../replay/today.js'

/** Settling one doubt may uncover the next, and there are only so many kinds. */
const MOST_DOUBTS = 6

/** Tries drafts of the config out on the repository's history. */
export class Trials {
  readonly #replays = new Map<string, Replay>()

  constructor(
    private readonly archive: Archive,
    private readonly progress: (message: string) => void,
  ) {}

  /** A draft is read from the text that would be written, so that what is tried is what the user gets. */
  async request(draft: Draft): Promise<Request> {
    const options: Layer = await readConfigText(configText(draft), this.archive.host)
    return requestFor(this.archive.host, options)
  }

  async replay(draft: Draft): Promise<Replay> {
    const key = JSON.stringify(draft.map(({ option, value }) => [option, value]))
    const known = this.#replays.get(key)
    if (known) return known
    const trial = this.#replays.size + 1
    const tell = (done: number, total: number) => this.progress(`Trying config ${trial} on release ${done} of ${total}`)
    const replay = await replayReleases(this.archive, await this.request(draft), USUAL_RELEASES, tell)
    this.#replays.set(key, replay)
    return replay
  }

  /** Adopts the habits that the past releases confirm, and settles the doubts on the branches. */
  async refine(start: Draft, habits: Habit[], fixed: Draft, branches: string[]): Promise<Draft> {
    const withHabits = await this.#adoptHabits(start, habits, fixed)
    const settled = await this.#settleDoubtsOn(branches, withHabits)
    const settling = settled.filter((choice) => !withHabits.includes(choice))
    if (settling.length === 0) return settled
    // While a doubt was open the base may have been wrong, and then no habit could show.
    return this.#settleDoubtsOn(branches, await this.#adoptHabits(settled, habits, [...fixed, ...settling]))
  }

  async #settleDoubtsOn(branches: string[], start: Draft): Promise<Draft> {
    let draft = start
    for (const branch of branches) draft = await this.#settleDoubts(draft, branch)
    return draft
  }

  /** `fixed` options are not touched. */
  async #adoptHabits(start: Draft, habits: Habit[], fixed: Draft): Promise<Draft> {
    let draft = start
    for (const habit of habits) {
      const without = await this.replay(draft)
      const isPerfect = without.matched === without.total && without.extra.length === 0
      if (isPerfect) break
      if (fixed.some(({ option }) => option in habit.options)) continue
      const candidate = withChoices(draft, choicesFor(onTopOf(draft, habit.options), habit.reason))
      if (isConfirmed(habit, without, await this.replay(candidate))) draft = candidate
    }
    return draft
  }

  /** Of the options that settle each doubt, takes those that replay best. */
  async #settleDoubts(start: Draft, branch: string): Promise<Draft> {
    let draft = start
    for (let round = 0; round < MOST_DOUBTS; round++) {
      const { plan } = await planToday(this.archive, await this.request(draft), branch)
      const [only, ...others] = plan?.packages ?? []
      const doubt = others.length === 0 ? only?.report.doubts.find(({ settledBy }) => settledBy.length > 0) : undefined
      if (!doubt) break
      const isNew = (options: Record<string, string>) =>
        choicesFor(options, '').some(({ option, value }) => valueOf(draft, option) !== value)
      const candidates = doubt.settledBy
        .filter(isNew)
        .map((options) => withChoices(draft, choicesFor(options, doubt.evidence)))
      draft = (await this.#best(await this.#withoutTakenTags(candidates, branch))) ?? draft
    }
    return draft
  }

  /** A config under which the next version already has a tag elsewhere would fail its first release. */
  async #withoutTakenTags(candidates: Draft[], branch: string): Promise<Draft[]> {
    const usable: Draft[] = []
    for (const draft of candidates) {
      const { plan } = await planToday(this.archive, await this.request(draft), branch)
      if (!plan?.packages.some(({ report }) => report.status === 'taken')) usable.push(draft)
    }
    return usable.length > 0 ? usable : candidates
  }

  /** The first comes first among equals. All are scored on the releases that it reads. */
  async #best(candidates: Draft[]): Promise<Draft | undefined> {
    const [first] = candidates
    if (!first) return undefined
    const reference = await this.replay(first)
    let best = { draft: first, matched: reference.matched }
    for (const draft of candidates.slice(1)) {
      const matched = matchesAmong(reference, await this.replay(draft))
      if (matched > best.matched) best = { draft, matched }
    }
    return best.draft
  }
}
