import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { isRefName } from '../../history/ref-name.js'
import { createsTag } from '../../options/settings.js'
import { tagReader } from '../../tags/reader.js'
import type { Context } from '../context/context.js'
import { makesTag, pushesRefs } from '../context/intent.js'
import { lookAheadOf } from '../decide/later-commits.js'
import type { Asking } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import { isTaggedAsBuild } from '../outputs/tag-name.js'
import type { TagWrite } from '../plan.js'
import { invalidName, newTag } from './refs.js'

/** The tag of a build, such as a hash or a build number. It is no release, and like a version tag it is never moved. */
export function* buildTagWrite(outcome: Outcome): Asking<{ tag?: TagWrite; warning?: string }> {
  if (outcome.status !== 'build' || !isTaggedAsBuild(outcome)) return {}
  const { context, baseline } = outcome.decision
  const { settings, facts, branch } = context
  const { trigger } = facts.given
  const runsForBranch = branch !== '' && trigger.unmerged === undefined && trigger.tag === undefined
  if (!runsForBranch || !createsTag(settings)) return {}

  const name = outcome.outputs.tag
  const { head } = baseline.tags
  refuseUnfitName(context, name)
  // Pushing the tag would publish the commit too.
  if (pushesRefs(context) && !(yield* lookAheadOf(head, context)).hasCommit) {
    return {
      warning: `Commit ${head.slice(0, 7)} is not on the remote's branch ${quote(branch)}, so it is not tagged. Push it first, or set push: false.`,
    }
  }

  const existing = baseline.tags.ref(name)
  if (!existing) return { tag: yield* newTag(outcome) }
  const tagged = (yield* facts.taggedCommits([name])).get(name)
  if (tagged !== head) return onAnotherCommit(context, name)
  return existing.localOnly && settings.push ? { tag: { name, commit: head, oid: existing.oid } } : {}
}

function refuseUnfitName({ settings }: Context, name: string): void {
  if (!isRefName(name)) throw invalidName('tag', name, 'Correct tag-format. The slug filter makes any text safe.')
  if (!tagReader(settings)(name)) return
  throw new TagwrightError('invalid-ref-name', `The build's tag ${quote(name)} would be read as a release.`, {
    value: name,
    remedy: 'Start tag-format with a word of its own, such as build-.',
  })
}

function onAnotherCommit(context: Context, name: string): { warning: string } {
  const problem = `The build's tag ${quote(name)} is already on another commit.`
  const remedy = 'Put something in tag-format that differs for each commit, such as {hash}.'
  if (makesTag(context)) throw new TagwrightError('tag-taken', problem, { value: name, remedy })
  return { warning: `${problem} ${remedy}` }
}
