import { posix } from 'node:path'
import { quote } from '../../errors/quote.js'
import type { Settings } from '../../options/settings.js'
import type { Proposal, ProposedRelease } from '../../proposals/file.js'
import { proposalPathOf } from '../../proposals/names.js'
import { parseDeclared } from '../../versions/declared/parse.js'
import { hasSameNumbers } from '../../versions/version.js'
import { type Context, type Run, usesHistory } from '../context/context.js'
import { setUpPackages } from '../context/set-up-packages.js'
import { type Asking, together } from '../facts/asking.js'
import type { StatedVersion } from '../facts/known.js'
import { contextOfRelease, proposedVersion } from './proposed-version.js'

/**
 * A person may have typed another version into a manifest of the proposal, and a package would then be published under
 * another number than its tag. The run's commit is the merge. Returns the problem, if there is one.
 */
export function* checkMergedFiles(run: Run, { releases }: Proposal): Asking<string | undefined> {
  const contexts = (yield* setUpPackages(run)).filter(usesHistory)
  const path = proposalPathOf(contexts[0]?.branch ?? '')
  const problems = yield* together(releases.map((each) => mismatchOf(each, contextOfRelease(each, contexts, path))))
  return problems.find((problem) => problem !== undefined)
}

function* mismatchOf(release: ProposedRelease, context: Context): Asking<string | undefined> {
  const approved = proposedVersion(release, context)
  const manifests = yield* together(context.settings['write-files'].map((entry) => manifestWrittenBy(entry, context)))
  const differing = manifests.find((manifest) => {
    const stated = manifest && parseDeclared(manifest.text)
    return stated && !hasSameNumbers(stated, approved)
  })
  if (!differing) return undefined
  return `The release pull request was merged for ${release.tag}, but its ${quote(differing.path)} says ${quote(differing.text)}. Only the option release-as can choose the version.`
}

/** Nothing for an entry that writes some other text, or to some other place than a manifest's version. */
function* manifestWrittenBy(
  { target, folder, value }: Settings['write-files'][number],
  { facts }: Context,
): Asking<StatedVersion | undefined> {
  if (value !== '{version}') return undefined
  if (!('path' in target)) return (yield* facts.manifests(folder, false))[0]
  if (target.field !== undefined || target.pattern !== undefined) return undefined
  return (yield* facts.manifests(posix.dirname(target.path), false)).find(({ path }) => path === target.path)
}
