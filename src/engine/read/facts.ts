import { groupBy } from '../../core/collections/group-by.js'
import type { Run } from '../../core/plan/context/context.js'
import type { Asking } from '../../core/plan/facts/asking.js'
import { Facts } from '../../core/plan/facts/facts.js'
import { type KnownFacts, noKnownRefs, nothingKnownBut } from '../../core/plan/facts/known.js'
import type { Question } from '../../core/plan/facts/questions.js'
import type { Plan } from '../../core/plan/plan.js'
import { makePlan } from '../../core/plan/planner.js'
import type { Request } from '../../core/plan/request.js'
import { dateFormatterFor } from '../../core/text/template/dates.js'
import { attemptInTime, OUT_OF_TIME } from '../time-limit.js'
import { answersFrom } from './answers.js'
import type { FactSource } from './fact-source.js'

/** Runs the planner and answers its questions. Facts are kept from one plan to the next. */
export class FactReader {
  readonly #known: KnownFacts

  constructor(private readonly source: FactSource) {
    this.#known = nothingKnownBut(source.given)
  }

  plan(request: Request): Promise<Plan> {
    return this.workOut(request, makePlan)
  }

  /** Runs any part of the planner. */
  async workOut<Result>(request: Request, start: (run: Run) => Asking<Result>, attempt = 0): Promise<Result> {
    const planner = start({ request, facts: new Facts(this.#known), formatDate: await dateFormatterFor(request) })
    for (;;) {
      const step = attemptInTime(() => planner.next(), attempt)
      if (step === OUT_OF_TIME) return this.workOut(request, start, attempt + 1)
      if (step.done) return step.value
      try {
        await this.#answer(step.value)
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
    const answers = answersFrom(this.source, this.#known)
    for (const [kind, ofOneKind] of groupBy(questions, (question) => question.kind)) {
      await (answers[kind] as (asked: Question[]) => Promise<void>)(ofOneKind)
    }
  }
}
