import type { LeftFiles } from '../../core/explain/undo-command.js'
import { describeWrites } from '../../core/explain/writes.js'
import type { PackagePlan, Plan } from '../../core/plan/plan.js'
import type { WriteReport } from '../../core/plan/report.js'
import type { Request } from '../../core/plan/request.js'
import type { FactReader } from '../read/facts.js'
import type { Repository } from '../repository.js'
import { changesOf } from './commits.js'
import { catchUpWithRelease, followRelease } from './local-checkout.js'
import { preflight } from './preflight.js'
import { Preparation } from './preparation.js'
import { type Attempt, pushUntilSettled } from './push.js'
import { findAssets, publishRelease } from './releases.js'

interface Applied {
  plan: Plan
  writes: WriteReport[]
}

/** Carries a plan out, or for a dry run checks it. The plan that is returned has the final outputs. */
export async function apply(
  repository: Repository,
  reader: FactReader,
  request: Request,
  first: Plan,
): Promise<Applied> {
  await preflight(repository, first)
  const preparation = new Preparation(repository)
  const listed = (plan: Plan, commits: boolean, left?: LeftFiles) =>
    describeWrites(plan, repository.settings, {
      files: preparation.changes.map(({ path }) => path),
      stamped: preparation.stamped,
      commits,
      left,
    })

  if (repository.settings['dry-run']) {
    await preparation.check(first)
    const { releaseCommit, commands } = first
    // What a command would change or build is not known without running it.
    const unwritten = preparation.changes.map(({ path }) => path)
    if (commands.length === 0) await findAssets(repository, first, unwritten)
    const commits =
      releaseCommit !== undefined &&
      (commands.length > 0 || (await changesOf(releaseCommit, first, repository)).length > 0)
    return { plan: first, writes: listed(first, commits) }
  }

  await catchUpWithRelease(repository, first)
  let attempt: Attempt
  try {
    attempt = await pushUntilSettled(repository, reader, request, preparation, first)
  } catch (error) {
    await preparation.rollBack()
    throw error
  }
  await preparation.keep()
  const { plan, commits, assets } = attempt
  const madeCommit = plan.releaseCommit !== undefined && commits.tagged !== (await repository.sha())
  // Another run may have released this very commit meanwhile.
  if (plan !== first) await catchUpWithRelease(repository, plan)
  await followRelease(repository, plan, commits)
  const left = madeCommit && repository.settings.commit === 'tag' ? await preparation.leftInWorkTree() : undefined
  const packages: PackagePlan[] = []
  for (const each of plan.packages) {
    const pushed = afterPush(each, attempt)
    const withSameRelease =
      each.writes.release && packages.find(({ writes }) => writes.release?.tag === each.writes.release?.tag)
    packages.push(
      withSameRelease ? withReleaseOf(withSameRelease, pushed) : await publishRelease(repository, pushed, assets),
    )
  }
  return { plan: { ...plan, packages }, writes: listed(plan, madeCommit, left) }
}

function afterPush(each: PackagePlan, { commits, created }: Attempt): PackagePlan {
  const { tag } = each.writes
  // An earlier attempt may have made the tag, which the last plan then found on the remote.
  if (!tag && created.includes(each.outputs.tag)) {
    return { ...each, outputs: { ...each.outputs, changed: 'true', 'tag-created': 'true' } }
  }
  if (!tag) return each
  const made = created.includes(tag.name)
  // The tag of a build is no release.
  const released = String(each.report.status !== 'build')
  return {
    ...each,
    outputs: { ...each.outputs, released, 'tag-created': String(made), sha: tag.commit ?? commits.tagged },
  }
}

function withReleaseOf({ outputs }: PackagePlan, each: PackagePlan): PackagePlan {
  const { 'release-id': id, 'release-url': url, 'upload-url': uploadUrl } = outputs
  return { ...each, outputs: { ...each.outputs, 'release-id': id, 'release-url': url, 'upload-url': uploadUrl } }
}
