import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { isRefName } from '../../history/ref-name.js'
import { createsTag } from '../../options/settings.js'
import { tagReader } from '../../tags/reader.js'
import { isSameVersion } from '../../versions/version.js'
import { fill } from '../context/run-values.js'
import type { Tagged } from '../decide/decision.js'
import type { Asking } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import { namesVersion } from '../outputs/tag-name.js'
import type { TagWrite, Writes } from '../plan.js'
import { nextOnNewBranch } from './files.js'
import { commitOf, type Release } from './release.js'

export function* tagWrite(release: Release): Asking<TagWrite | undefined> {
  if (release.status === 'released') return unpushedTag(release.decision)
  refuseUnreadableTag(release)
  return yield* newTag(release)
}

/** The output `tag`, with its message. */
export function* newTag({ decision, outputs: { tag: name }, values }: Outcome): Asking<TagWrite> {
  const template = decision.context.settings['tag-message']
  return { name, message: template === undefined ? undefined : (yield* fill(template, values)) || name }
}

/** The next run would not see such a tag, and would release the same changes again. */
function refuseUnreadableTag({ decision, outputs: { tag, version } }: Release): void {
  const { settings } = decision.context
  const format = settings['tag-format']
  if (!isRefName(tag)) throw invalidName('tag', tag, `Correct ${format === undefined ? 'tag-prefix' : 'tag-format'}.`)
  const readBack = tagReader(settings)(tag)
  if (readBack && isSameVersion(readBack.version, decision.version)) return
  throw new TagwrightError(
    'invalid-ref-name',
    `The new tag ${quote(tag)} would not be recognised as ${version} by the next run.`,
    {
      value: tag,
      remedy: howToReadBack(format),
    },
  )
}

function howToReadBack(format: string | undefined): string {
  if (format === undefined) return 'Make tag-pattern match the tags that tag-prefix and the scheme give.'
  if (namesVersion(format))
    return 'Keep the whole version in tag-format. List each prefix that it gives in tag-prefix, or set a tag-pattern whose group is the version.'
  return 'Put {version} in tag-format. To tag builds and release nothing, set branches: none, or release: false in the branch rule.'
}

/** A tag made with `push: false`, or by hand, is the missing part of this release. */
function unpushedTag({ context, baseline, commitTag }: Tagged): TagWrite | undefined {
  const { name, location } = commitTag
  const ref = baseline.tags.ref(name)
  const pushesTags = context.mayRelease && context.settings.push && createsTag(context.settings)
  return ref?.localOnly && pushesTags ? { name, commit: location.commit, oid: ref.oid } : undefined
}

/** The branch of `create-branch`, unless it exists. */
export function* branchWrite(release: Release): Asking<Writes['branch']> {
  const { settings, facts } = release.decision.context
  const template = settings['create-branch']
  if (template === undefined) return undefined
  const name = yield* fill(template, release.values)
  if (!isRefName(name)) throw invalidName('branch', name, 'Correct create-branch. The slug filter makes any text safe.')
  const exists = (yield* facts.tip(name)) !== ''
  return exists ? undefined : { name, commit: commitOf(release), next: yield* nextOnNewBranch(release) }
}

export function invalidName(kind: string, name: string, remedy: string): TagwrightError {
  return new TagwrightError('invalid-ref-name', `git does not allow a ${kind} called ${quote(name)}.`, {
    value: name,
    remedy,
  })
}
