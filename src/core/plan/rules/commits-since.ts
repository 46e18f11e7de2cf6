import { memo } from '../../collections/memo.js'
import { type JudgedCommit, judgeRange } from '../../commits/judge.js'
import { commitsTouching } from '../../history/commits-by-folder.js'
import type { Commit } from '../../history/model.js'
import { isOwnCommit } from '../../history/own-commit.js'
import { fixedPartsOf } from '../../history/path-filter.js'
import { Range } from '../../history/range.js'
import type { Context } from '../context/context.js'
import type { LocatedTag, PackageTags } from '../context/package-tags.js'
import type { Asking } from '../facts/asking.js'
import { commitsOfProposals } from '../proposals/own-commits.js'
import { type ChangedPaths, changedPathsOf, pathTest } from './changed-paths.js'
import { findReleasedCopies } from './cherry-picks.js'
import { asLanded, type Landed } from './landing.js'
import { needsPullRequests, pullRequestsOf } from './pull-requests.js'

const OPTIONS_THAT_JUDGE = [
  'paths',
  'bump-rules',
  'default-bump',
  'ignore-commits',
  'ignore-cherry-picks',
  'commit',
] as const

const judgeOnce = memo<JudgedCommit[]>()

/** The commits since a tag, newest first, each with its level. With no tag, all commits. */
export function* commitsSince(
  context: Context,
  tags: PackageTags,
  start: LocatedTag | undefined,
  { isTagged = false } = {},
): Asking<JudgedCommit[]> {
  const { settings, facts, request, name } = context
  const range = yield* tags.rangeSince(start)
  const looksForCopies = start !== undefined && settings['ignore-cherry-picks']
  const releasedCopy = looksForCopies ? yield* findReleasedCopies(facts, range.commits, start) : () => undefined
  const { only, inPaths, landed } = yield* select(context, range)
  const ofProposals = yield* commitsOfProposals(context, range)
  const pullRequests = needsPullRequests(context)
    ? yield* pullRequestsOf(context, only.filter(inPaths), landed, isTagged)
    : undefined

  const judged = landed ? Range.inOrder(only) : range
  const options = OPTIONS_THAT_JUDGE.map((option) => settings[option])
  const key = [options, name === '', context.entry?.group, context.branch, pullRequests !== undefined]
  return judgeOnce(judged, key, () =>
    judgeRange(judged, settings, {
      inPaths,
      only,
      releasedCopy,
      isOfProposal: ({ sha }) => ofProposals.has(sha),
      pullRequestsOf: pullRequests,
      allowsForOtherTools: request.isReplay,
    }),
  )
}

interface Selection {
  /** The commits to judge. */
  only: Commit[]
  inPaths: (commit: Commit) => boolean
  /** Set in a preview. */
  landed?: Landed
}

function* select(context: Context, range: Range): Asking<Selection> {
  const { settings, request } = context
  const changedPaths = settings.paths.length > 0 ? yield* changedPathsOf(context, range) : undefined
  const candidates = (changedPaths && candidatesOfPackage(context, range, changedPaths)) ?? range.commits
  const touchesPaths = changedPaths ? pathTest(context, changedPaths) : () => true
  if (!request.landing || range.length === 0) return { only: candidates, inPaths: touchesPaths }

  const landed = yield* asLanded(context, request.landing, candidates)
  const inPaths = (commit: Commit) =>
    commit === landed.added ? landed.brought.some(touchesPaths) : touchesPaths(commit)
  return { only: landed.commits, inPaths, landed }
}

/**
 * In a large monorepo nearly every commit is another package's, and nobody reads a verdict on those. The newest stays,
 * to show that there are commits. Nothing if all are needed: a group's notes take their order from the whole range.
 */
function candidatesOfPackage({ entry, settings }: Context, range: Range, paths: ChangedPaths): Commit[] | undefined {
  const folders = fixedPartsOf(settings.paths)
  if (!entry || entry.group !== undefined || folders.length === 0 || !range.newest) return undefined
  const ofAllPackages = [range.newest, ...range.where(isOwnCommit, true)].map(({ sha }) => sha)
  return range.among([...ofAllPackages, ...commitsTouching(paths, folders)])
}
