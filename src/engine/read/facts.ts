import { groupBy } from '../../core/collections/group-by.js'
import type { Run } from '../../core/plan/context/context.js'
import type { Asking } from '../../core/plan/facts/asking.js'
import { Facts } from '../../core/plan/facts/facts.js'
import { type KnownFacts, noKnownRefs, nothingKnownBut } from '../../core/plan/facts/known.js'
import type { Question } from '../../core/plan/facts/questions.js'
import type { Plan } from '../../core/plan/plan.js'
import type { Request } from '../../core/plan/request.js'
import { dateFormatterFor } from '../../core/text/template/dates.js'
import { attemptInTime, START_OVER } from '../time-limit.js'
import { answersFrom } from './answers.js'
import type { FactSource } from './fact-source.js'

/** Each of these may be read while anything else is. The others share the state of one `History`, and take turns. */
const INDEPENDENT: Question['kind'][] = ['tip', 'release', 'pullRequest', 'mergedWith']

/** Runs the planner and answers its questions. Facts are kept from one plan to the next. */
export class FactReader {
  readonly #known: KnownFacts

  constructor(private readonly source: FactSource) {
    this.#known = nothingKnownBut(source.given)
  }

  async plan(request: Request): Promise<Plan> {
    // It is half of the code that a run needs, and is loaded here so that git can list the tags meanwhile.
    const { makePlan } = await import('../../core/plan/planner.js')
    return this.workOut(request, makePlan)
  }

  /** Runs any part of the planner. */
  async workOut<Result>(request: Request, start: (run: Run) => Asking<Result>, attempt = 0): Promise<Result> {
    const facts = new Facts(this.#known)
    const planner = start({ request, facts, formatDate: await dateFormatterFor(request) })
    for (;;) {
      const step = attemptInTime(() => planner.next(), attempt)
      if (step === START_OVER) return this.workOut(request, start, attempt + 1)
      if (step.done) return step.value
      try {
        await this.#answer([...step.value, ...facts.takeQuestionsForLater()])
      } catch (error) {
        // What one source has said must not be mixed with what the next will, so the planner starts again.
        await this.source.recoverFrom(error)
        this.forgetRefs()
        return this.workOut(request, start, attempt)
      }
    }
  }

  /** The next plan looks at the remote again. */
  forgetRefs(): void {
    this.#known.refs = noKnownRefs()
  }

  async #answer(questions: Question[]): Promise<void> {
    // The tags come first: a branch that was read before them might lack a commit that one of them is on.
    const mayOverlap = this.#known.refs.tags !== undefined
    const queues = groupBy(questions, ({ kind }) => (mayOverlap && INDEPENDENT.includes(kind) ? kind : 'history'))
    const answering = [...queues.values()].map((queue) => this.#answerInTurn(queue))
    // After a failure the planner starts again, and no late answer may reach it.
    await Promise.allSettled(answering)
    await Promise.all(answering)
  }

  async #answerInTurn(questions: Question[]): Promise<void> {
    const answers = answersFrom(this.source, this.#known)
    for (const [kind, ofOneKind] of groupBy(questions, (question) => question.kind)) {
      await (answers[kind] as (asked: Question[]) => Promise<void>)(ofOneKind)
    }
  }
}
