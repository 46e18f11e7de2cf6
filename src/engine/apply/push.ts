import type { ErrorCode } from '../../core/errors/codes.js'
import { TagwrightError } from '../../core/errors/error.js'
import { afterCreating, PartialPush } from '../../core/errors/push-failures.js'
import { haveSameTags, writeSameFiles, writeSameRefs, writesRefs } from '../../core/plan/compare.js'
import { catchUpOf, type Plan } from '../../core/plan/plan.js'
import type { Request } from '../../core/plan/request.js'
import type { Asset } from '../../ports/files.js'
import type { RefUpdate } from '../../ports/publisher.js'
import type { FactReader } from '../read/facts.js'
import type { Repository } from '../repository.js'
import { type Commits, makeCommits, noCommits } from './commits.js'
import { apiCanPush, pushThroughApi } from './detour.js'
import { MOST_ATTEMPTS, pauseAfter, pauseOrGiveUp } from './pauses.js'
import type { Preparation } from './preparation.js'
import { refUpdate } from './refs.js'
import { findAssets } from './releases.js'

/** After these it is certain that the push had no effect. */
const REFUSALS: ErrorCode[] = ['push-refused', 'workflows-refused', 'lfs-failed']
const ANSWERS: ErrorCode[] = [...REFUSALS, 'push-conflict', 'push-interrupted']

export interface Attempt {
  plan: Plan
  commits: Commits
  /** The version tags that this run created. */
  created: string[]
  assets: Map<string, Asset[]>
}

/** Creating the tag is the lock. Whoever fails to get it looks at the remote and plans again. */
export async function pushUntilSettled(
  repository: Repository,
  reader: FactReader,
  request: Request,
  preparation: Preparation,
  first: Plan,
): Promise<Attempt> {
  let plan = first
  let repeats = 0
  /** The version tags of attempts that got only part of the way. */
  const createdEarlier: string[] = []
  const settled = (attempt: Attempt) => ({ ...attempt, created: [...createdEarlier, ...attempt.created] })
  await preparation.write(plan)

  try {
    for (let attempts = 1, gitKeepsFailing = false; ; attempts++) {
      const { attempt, failure, createdAnyway = [] } = await tryToPush(repository, preparation, plan, gitKeepsFailing)
      if (!failure) return settled(attempt)
      createdEarlier.push(...createdAnyway)
      if (attempts === MOST_ATTEMPTS) throw failure

      const replanned = await planAgain(reader, request, failure)
      if (onlyReplyWasLost(failure, attempt, replanned)) return settled(attempt)
      if (writeSameRefs(plan, replanned)) await pauseOrGiveUp(repository, failure, repeats++)
      else repository.host.log.info('The remote has changed meanwhile, so the version is worked out again.')
      gitKeepsFailing ||= failure.code === 'push-interrupted' && pauseAfter(failure, repeats) === undefined

      refuseIfOvertaken(preparation, plan, replanned)
      if (needsOtherFiles(plan, replanned)) await preparation.write(replanned)
      plan = replanned
    }
  } catch (error) {
    throw afterCreating(createdEarlier, error)
  }
}

/** With a `failure`, `attempt` is what the push would have done. */
async function tryToPush(
  repository: Repository,
  preparation: Preparation,
  plan: Plan,
  gitKeepsFailing: boolean,
): Promise<{ attempt: Attempt; failure?: TagwrightError; createdAnyway?: string[] }> {
  const assets = await findAssets(repository, plan)
  const head = await repository.sha()
  if (!writesRefs(plan)) return { attempt: { plan, assets, created: [], commits: noCommits(head) } }

  const signature = repository.signature()
  const publisher = await repository.publisher()
  const commits = await makeCommits(repository, publisher, plan, [...preparation.built], signature)
  const update = refUpdate(plan, commits)
  await fetchEarlierCommits(repository, plan, update, commits)
  const hasNewCommits = commits.tagged !== head || commits.tip !== commits.from || Boolean(commits.newBranches?.size)
  const takesDetour = gitKeepsFailing && (await apiCanPush(repository, update, hasNewCommits))
  try {
    const created = await (takesDetour
      ? pushThroughApi(repository, update, signature)
      : publisher.push(update, signature))
    return { attempt: { plan, commits, assets, created } }
  } catch (error) {
    if (!(error instanceof TagwrightError)) throw error
    const attempt = { plan, commits, assets, created: update.tags.map(({ name }) => name) }
    if (error instanceof PartialPush) return { attempt, failure: error.failure, createdAnyway: error.created }
    return { attempt, failure: error }
  }
}

/** An earlier run's release commit may be known only through the API, and git can only push what it has. */
async function fetchEarlierCommits(
  { host }: Repository,
  plan: Plan,
  update: RefUpdate,
  { tagged, tip }: Commits,
): Promise<void> {
  const targets = new Set([...update.floatingTags, ...update.branches].map(({ commit }) => commit))
  const isAtHand = (commit: string) => (commit === tagged || commit === tip) && commit !== catchUpOf(plan)?.commit
  const earlier = [...targets].filter((commit) => !isAtHand(commit))
  for (const commit of earlier) await (await host.checkout())?.history.commit(commit)
}

async function planAgain(reader: FactReader, request: Request, failure: TagwrightError): Promise<Plan> {
  reader.forgetRefs()
  try {
    return await reader.plan({ ...request, refusedForWorkflows: failure.code === 'workflows-refused' })
  } catch (error) {
    // A refusal says more than a second failure to reach the remote.
    throw REFUSALS.includes(failure.code) ? failure : error
  }
}

/** The push took effect: each release that was due is now out, on the very commit that this run made. */
function onlyReplyWasLost(failure: TagwrightError, { plan, commits }: Attempt, replanned: Plan): boolean {
  const remoteHasAnswered = ANSWERS.includes(failure.code)
  if (remoteHasAnswered || writesRefs(replanned) || !haveSameTags(plan, replanned)) return false
  const wereDue = replanned.packages.filter((_, at) => plan.packages[at]?.report.status === 'due')
  return wereDue.every(({ outputs }) => outputs.released === 'true' && outputs.sha === commits.tagged)
}

/** What `run` built, or already published, carries the old number. */
function refuseIfOvertaken({ used }: Preparation, plan: Plan, replanned: Plan): void {
  for (const [at, { outputs: now, report }] of replanned.packages.entries()) {
    const before = plan.packages[at]?.outputs ?? now
    const isRelease = report.status === 'due' || report.status === 'released'
    if (!isRelease || now.tag === before.tag || !used.has(before.tag)) continue
    const message = `Another release came first, so this commit is now ${now.version}, but run has already used ${before.version}. Nothing was published.`
    throw new TagwrightError('version-overtaken', message, {
      value: before.version,
      remedy: 'Run again. To keep release jobs from racing, put them in one concurrency group.',
    })
  }
}

/** If another run has made the very same release, the files that are written already are the right ones. */
function needsOtherFiles(plan: Plan, replanned: Plan): boolean {
  const isAllReleased = replanned.packages.every(({ report }) => report.status === 'released')
  const otherRunMadeIt = isAllReleased && haveSameTags(plan, replanned)
  return !otherRunMadeIt && !writeSameFiles(plan, replanned)
}
