import { slug } from '../../text/template/filters.js'
import { namesIn } from '../../text/template/parse.js'
import { formatVersion } from '../../versions/version.js'
import { makesTag, proposes } from '../context/intent.js'
import { fill, type Values } from '../context/run-values.js'
import type { Verdict } from '../decide/verdict.js'
import type { Asking } from '../facts/asking.js'

const DOCKER_TAG_LENGTH = 128

/** A version for any commit: that of its tag, else the `snapshot` template. */
export function* buildVersionOf(verdict: Verdict, values: Values): Asking<string> {
  if (verdict.status === 'declared') return ''
  const { snapshot } = verdict.decision.context.settings
  const showsDirt = snapshot !== undefined && namesIn(snapshot).includes('dirty')
  if (hasOrGetsTag(verdict)) {
    const differsFromTag = showsDirt && (yield* values('dirty')) !== ''
    if (!differsFromTag) return formatVersion(verdict.decision.version)
  }
  return snapshot === undefined ? yield* defaultSnapshot(values) : yield* fill(snapshot, values)
}

function hasOrGetsTag({ status, decision }: Verdict): boolean {
  if (decision.kind === 'tagged') return status !== 'superseded'
  return status === 'due' && makesTag(decision.context) && !proposes(decision.context)
}

function* defaultSnapshot(values: Values): Asking<string> {
  const start = yield* fill('{next}-', values)
  const end = yield* fill('.{distance}.g{hash[0,7]}', values)
  const name = slug((yield* values('branch')) || 'detached')
  // What is left after the cut may be digits alone, and grow by a letter.
  const room = DOCKER_TAG_LENGTH - start.length - end.length
  return start + slug(name.slice(0, room)).slice(0, room) + end
}
