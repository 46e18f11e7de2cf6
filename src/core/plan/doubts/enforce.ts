import { TagwrightError } from '../../errors/error.js'
import { sourceOf } from '../../options/settings.js'
import { describeOptions } from '../../options/written.js'
import type { Setup } from '../context/context.js'
import { makesTag } from '../context/intent.js'
import type { TakenTag, Verdict } from '../decide/verdict.js'
import type { Doubt } from '../report.js'

/** These say that a higher release was missed, which is the real cause of a taken tag or a missing base. */
const HIDING_A_RELEASE: Doubt['kind'][] = [
  'unread-releases',
  'releases-off-history',
  'family-took-over',
  'higher-release',
]

const namingPackage = ({ name }: Setup, text: string) => (name ? `${name}: ${text}` : text)

/** Fails the run if a taken tag, a missing base or a doubt calls for that. Otherwise they become warnings. */
export function enforce(verdict: Verdict, doubts: Doubt[]): Verdict {
  const { context } = verdict.decision
  const cause = doubts.find(({ kind }) => HIDING_A_RELEASE.includes(kind))
  const taken = verdict.status === 'taken' ? withCause(verdict.conflict, cause) : undefined
  if (taken && makesTag(context))
    throw new TagwrightError('tag-taken', taken.problem, { value: taken.tag, remedy: taken.remedy })
  refuseForbiddenFirstRelease(verdict, cause)
  refuseFatalDoubt(verdict, doubts)

  const untold = taken ? doubts.filter((doubt) => doubt !== cause) : doubts
  const doubtWarnings = untold.map(({ evidence, remedy }) => namingPackage(context, `${evidence} ${remedy}`))
  return { ...verdict, doubtWarnings, warning: taken ? `${taken.problem} ${taken.remedy}` : verdict.warning }
}

function withCause(taken: TakenTag, cause: Doubt | undefined): TakenTag {
  const [cure] = cause?.settledBy ?? []
  if (!cause || !cure) return taken
  // The doubt's other ways out keep the base, and with it the number that is taken.
  const remedy = `To build on that release, set ${describeOptions(cure)}. Or merge its commit, or choose another version with release-as.`
  return { ...taken, problem: `${taken.problem} ${cause.evidence}`, remedy }
}

function refuseForbiddenFirstRelease({ decision, status }: Verdict, cause: Doubt | undefined): void {
  if (decision.kind === 'declared-alone' || decision.kind === 'tagged' || status === 'superseded') return
  const { context, baseline } = decision
  const needsInitialVersion = !baseline.base && !context.line && sourceOf(context.settings) === 'tags'
  if (!needsInitialVersion || context.settings['initial-version'] !== 'none') return
  const problem = 'There is no earlier release to build on, and initial-version is none.'
  throw new TagwrightError('no-base', namingPackage(context, cause ? `${problem} ${cause.evidence}` : problem), {
    value: context.name,
    remedy:
      cause?.remedy ?? 'Check that the tags are there, or give the first release its number with initial-version.',
  })
}

function refuseFatalDoubt({ decision: { context }, status }: Verdict, doubts: Doubt[]): void {
  const { strict } = context.settings
  const publishesNow = makesTag(context) && (status === 'due' || status === 'released')
  const fatal = doubts.find(({ refuses }) => strict || (refuses && publishesNow))
  if (!fatal) return
  const consequence = strict ? 'The option strict makes this an error.' : 'So nothing was written or published.'
  throw new TagwrightError('doubtful-version', namingPackage(context, `${fatal.evidence} ${consequence}`), {
    value: fatal.kind,
    remedy: fatal.remedy,
  })
}
