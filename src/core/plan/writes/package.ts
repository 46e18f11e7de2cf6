import { cutNotes, RELEASE_BODY } from '../../notes/notes.js'
import { createsTag } from '../../options/settings.js'
import { isAbove } from '../../versions/version.js'
import { fill } from '../context/run-values.js'
import type { Asking } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import type { ReleaseWrite, Writes } from '../plan.js'
import { buildTagWrite } from './build-tag.js'
import { catchUpWrite } from './catch-up.js'
import { changelogEntry, nextVersionWrites, stampWrite, versionWrites } from './files.js'
import { floatingTagWrites } from './floating-tags.js'
import { branchWrite, tagWrite } from './refs.js'
import type { Release } from './release.js'

/** Files are written on any run. Refs and the GitHub release need a commit that has its tag, or gets it now. */
export function* writesFor(
  outcome: Outcome,
  notes: string,
  fromCommits: string,
): Asking<{ writes: Writes; warnings: string[] }> {
  const { settings, request } = outcome.decision.context
  // These files were meant for a release commit. A build version in them would only have to be undone by hand.
  const commitMustBePushedFirst = outcome.status === 'off-branch' && settings.commit !== 'none'
  const filesAreMerged = request.approved !== undefined
  const files: Writes = {
    versions: commitMustBePushedFirst || filesAreMerged ? [] : yield* versionWrites(settings, outcome.values),
    stamp: yield* stampWrite(settings, outcome.values),
    changelog: filesAreMerged ? undefined : changelogEntry(outcome, fromCommits),
    next: yield* nextVersionWrites(outcome),
    runsCommands: outcome.status === 'due',
    floatingTags: [],
  }
  if (!isRelease(outcome)) {
    const { tag, warning } = yield* buildTagWrite(outcome)
    return { writes: { ...files, ...(tag && { tag }) }, warnings: warning ? [warning] : [] }
  }

  const tag = yield* tagWrite(outcome)
  const { writes: floatingTags, warnings } = yield* floatingTagWrites(outcome)
  const branch = yield* branchWrite(outcome)
  const { catchUp, warning } = yield* catchUpWrite(outcome)
  if (warning) warnings.push(warning)
  const wantsRelease = settings['create-release']
  if (wantsRelease && !settings.push)
    warnings.push(`No GitHub release is made for ${outcome.outputs.tag}, since push is false.`)
  const release = wantsRelease && settings.push ? yield* releaseWrite(outcome, notes) : undefined
  const runsCommands = files.runsCommands || release?.finished === false
  return { writes: { ...files, tag, floatingTags, branch, catchUp, release, runsCommands }, warnings }
}

function isRelease(outcome: Outcome): outcome is Release {
  return outcome.status === 'released' || (outcome.status === 'due' && createsTag(outcome.decision.context.settings))
}

function* releaseWrite({ status, decision, outputs: { tag }, values }: Release, notes: string): Asking<ReleaseWrite> {
  const { context, baseline, version } = decision
  const { settings, facts, request } = context
  const assets = settings['release-assets']
  const state = status === 'released' && request.publish ? yield* facts.release(tag) : 'missing'
  const [highest] = baseline.tags.stable
  const isStable = version.prerelease === ''
  return {
    tag,
    assets,
    draft: settings['release-draft'],
    name: yield* fill(settings['release-name'], values),
    notes: cutNotes(notes, RELEASE_BODY),
    prerelease: !isStable,
    latest: isStable && !(highest && isAbove(highest.version, version)),
    // A release published by hand has no assets yet, and `run` is what builds them.
    finished: state === 'complete' || (state === 'bare' && assets.paths.length === 0),
  }
}
