import type { VersionTag } from '../../tags/reader.js'
import type { Tagged, Untagged } from '../decide/decision.js'
import type { Doubt } from '../report.js'
import { isSameVersion } from '../../versions/version.js'

/** The base is a tag that the remote lacks. Only a run that has looked at the remote can know. */
export function unpushedBase(decision: Tagged | Untagged): Doubt | undefined {
  const { settings } = decision.context
  const { base, tags } = decision.baseline
  const isPushed = (tag: VersionTag) => !tags.isLocalOnly(tag)
  if (!base || !settings.push || isPushed(base)) return undefined
  const isPublishedAlready = decision.kind === 'tagged' && isPushed(decision.commitTag)
  const hasPushedTwin = tags.stable.some((tag) => isSameVersion(tag.version, base.version) && isPushed(tag))
  if (isPublishedAlready || hasPushedTwin) return undefined
  return {
    kind: 'unpushed-base',
    evidence: `The base, ${base.name}, is a tag of this clone that the remote does not have.`,
    remedy: `If it is a release, push it: \`git push ${settings.remote} refs/tags/${base.name}\`. If not, delete it: \`git tag --delete ${base.name}\`.`,
    settledBy: [],
    refuses: true,
  }
}
