import { TagwrightError } from '../../core/errors/error.js'
import type { Plan } from '../../core/plan/planner.js'
import type { Request } from '../../core/plan/request.js'
import type { Asset } from '../../ports/files.js'
import type { FactReader } from '../read/facts.js'
import type { Repository } from '../repository.js'
import { type Commits, makeCommits } from './commits.js'
import type { Preparation } from './preparation.js'
import { refUpdate, writesRefs } from './refs.js'
import { findAssets } from './releases.js'

/** Each lost race means that another run has finished, so this many can race and all get their turn. */
const MOST_ATTEMPTS = 12
/** When the remote has not changed, trying again only helps against a passing fault or another run's lock. */
const REPEATS: Record<string, number> = { 'push-conflict': 4, 'remote-unavailable': 2, 'github-unavailable': 1 }
const PAUSE_MS = 100

export interface Attempt {
  plan: Plan
  commits: Commits
  /** The version tags that this run created. */
  created: string[]
  assets: Map<string, Asset[]>
}

const filesOf = (plan: Plan) =>
  JSON.stringify(
    plan.packages.map(({ outputs, writes }) => [outputs.tag, writes.versions, writes.stamp, writes.changelog]),
  )
const refsOf = (plan: Plan) =>
  JSON.stringify(plan.packages.map(({ writes }) => [writes.tag, writes.aliases, writes.branch, writes.next]))

/** Creating the tag is the lock. Whoever fails to get it looks at the remote and plans again. */
export async function pushUntilSettled(
  repository: Repository,
  reader: FactReader,
  request: Request,
  preparation: Preparation,
  first: Plan,
): Promise<Attempt> {
  const { host, settings } = repository
  const signature = {
    name: settings['git-username'],
    email: settings['git-email'],
    time: host.now,
    sign: settings.sign,
  }
  const head = await repository.sha()
  let plan = first
  await preparation.write(plan)

  for (let attempts = 1, repeats = 0; ; attempts++) {
    const assets = await findAssets(repository, plan)
    if (!writesRefs(plan)) return { plan, assets, created: [], commits: { tagged: head, tip: head, from: head } }
    const publisher = await repository.publisher()
    const commits = await makeCommits(repository, publisher, plan, [...preparation.built], signature)
    const update = refUpdate(plan, commits)
    // An earlier run's release commit may be known only through the API, and git can only push what it has.
    const targets = new Set([...update.aliases, ...update.branches].map(({ commit }) => commit))
    for (const commit of targets)
      if (commit !== commits.tagged && commit !== commits.tip) await (await host.checkout())?.history.commit(commit)

    try {
      return { plan, commits, assets, created: await publisher.push(update, signature) }
    } catch (error) {
      if (!(error instanceof TagwrightError) || attempts === MOST_ATTEMPTS) throw error
      reader.forgetHistory()
      const next = await reader.plan(request).catch((cause: unknown) => {
        // A refusal says more than a second failure to reach the remote.
        throw error.code === 'push-refused' ? error : cause
      })
      if (wentThrough(error, plan, next, commits))
        return { plan, commits, assets, created: update.tags.map(({ name }) => name) }
      if (refsOf(next) === refsOf(plan)) {
        if (repeats >= (REPEATS[error.code] ?? 0)) throw error
        await new Promise((resume) => setTimeout(resume, PAUSE_MS * 2 ** repeats++))
      } else host.log.info('The remote has changed meanwhile, so the version is worked out again.')
      refuseIfOvertaken(preparation, plan, next)
      const stillDue = next.packages.some(({ report }) => report.status !== 'released')
      if (filesOf(next) !== filesOf(plan) && (stillDue || !sameTags(plan, next))) await preparation.write(next)
      plan = next
    }
  }
}

const sameTags = (a: Plan, b: Plan) =>
  a.packages.every(({ outputs }, at) => outputs.tag === b.packages[at]!.outputs.tag)

/** The push took effect, and only its reply was lost. */
function wentThrough(error: TagwrightError, plan: Plan, next: Plan, { tagged }: Commits): boolean {
  if (error.code === 'push-conflict' || error.code === 'push-refused' || writesRefs(next) || !sameTags(plan, next))
    return false
  return plan.packages.every(
    ({ report }, at) =>
      report.status !== 'due' ||
      (next.packages[at]!.outputs.released === 'true' && next.packages[at]!.outputs.sha === tagged),
  )
}

/** What `run` built, or already published, carries the old number. */
function refuseIfOvertaken({ used }: Preparation, plan: Plan, next: Plan): void {
  plan.packages.forEach(({ outputs }, at) => {
    const { outputs: now, report } = next.packages[at]!
    if (!used.has(outputs.tag) || now.tag === outputs.tag || !['due', 'released'].includes(report.status)) return
    const message = `Another release came first, so this commit is now ${now.version}, but run has already used ${outputs.version}. Nothing was published.`
    throw new TagwrightError('version-overtaken', message, {
      value: outputs.version,
      remedy: 'Run again. To keep release jobs from racing, put them in one concurrency group.',
    })
  })
}
