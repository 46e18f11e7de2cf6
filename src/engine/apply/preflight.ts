import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { sourceOf } from '../../core/options/settings.js'
import { firstFew } from '../../core/text/first-few.js'
import { parseDeclared } from '../../core/versions/declared/parse.js'
import { formatVersion, isAbove, stableOf } from '../../core/versions/version.js'
import type { PackagePlan, Plan } from '../../core/plan/plan.js'
import type { Repository } from '../repository.js'
import { changesOf } from './commits.js'
import { releasesOf } from './releases.js'

const MOST_NAMED = 10
/** GitHub's limit for a ref's full name, in bytes. */
const LONGEST_REF = 255

/** Finds what would stop the release half-way, before its first write. */
export async function preflight(repository: Repository, plan: Plan): Promise<void> {
  const { settings } = repository
  if (settings.sign) await repository.checkout('sign')
  if (settings.run !== undefined || plan.commands.length) await repository.checkout('run')
  await checkRefNames(repository, plan)
  await checkReleases(repository, plan)
  for (const each of plan.packages) await warnOfLowering(repository, each)
  if (settings['require-clean']) await requireClean(repository)
  // The commit is made after `run`, which may publish something. So edits that cannot be committed show now.
  if (plan.releaseCommit && plan.commands.length) await changesOf(plan.releaseCommit, plan, repository)
}

async function checkRefNames({ host, settings }: Repository, { packages }: Plan): Promise<void> {
  const refs = packages.flatMap(({ writes: { tag, branch } }) => [
    ...(tag ? [`refs/tags/${tag.name}`] : []),
    ...(branch ? [`refs/heads/${branch.name}`] : []),
  ])
  const tooLong = refs.find((ref) => Buffer.byteLength(ref) > LONGEST_REF)
  if (!tooLong || !settings.push || !(await host.github())) return
  throw new TagwrightError('name-too-long', `${quote(tooLong)} is over GitHub’s limit of ${LONGEST_REF} bytes.`, {
    value: tooLong,
    remedy: 'Shorten tag-prefix, prerelease or create-branch.',
  })
}

/** Their assets may not be built yet, and are checked just before the push. */
async function checkReleases(repository: Repository, plan: Plan): Promise<void> {
  const releases = releasesOf(plan)
  if (releases.length === 0) return
  const { forge } = await repository.github('create-release')
  for (const release of releases) await forge.checkRelease({ ...release, assets: [] })
  // git may have credentials of its own, so its push proves nothing about the token. A dry run needs no such token.
  const gitPushesTag = repository.host.hasCheckout && plan.packages.some(({ writes }) => writes.tag)
  if (gitPushesTag && !repository.settings['dry-run']) await forge.checkAccess()
}

/** A project with no tags is about to start again from `initial-version`, or a commit is to set its file back. */
async function warnOfLowering({ host, settings }: Repository, { outputs, writes, report }: PackagePlan): Promise<void> {
  const [first] = writes.versions
  const isFirstRelease = outputs.CURRENT_VERSION === '0.0.0'
  const commitsVersionFromTags = settings.commit === 'branch' && sourceOf(settings) === 'tags'
  if (!first || report.status !== 'due' || !(isFirstRelease || commitsVersionFromTags)) return
  const { target, folder } = first
  if ('path' in target && (target.field ?? target.pattern)) return
  const { readDeclaredVersion } = await import('../manifests/read-declared.js')
  // Whatever keeps the file from being read is reported when it is written.
  const found = await readDeclaredVersion(host.workTree, {
    file: 'path' in target ? target.path : 'auto',
    folder,
  }).catch(() => undefined)
  const [had, gets] = [parseDeclared(found?.text ?? ''), parseDeclared(outputs.version)]
  if (!found || !had || !gets || !isAbove(stableOf(had), stableOf(gets))) return
  const isBelow = `is below the ${found.text} of ${quote(found.path)}`
  host.log.warn(
    isFirstRelease
      ? `The first release, ${outputs.version}, ${isBelow}. To go on from there, set initial-version or version-file.`
      : `${outputs.version} ${isBelow}, and will replace it. If that is the version to release, end a commit's message with the line "Release-As: ${formatVersion(stableOf(had))}".`,
  )
}

async function requireClean(repository: Repository): Promise<void> {
  const paths = (await (await repository.checkout('require-clean')).uncommitted()).map(({ path }) => path)
  if (paths[0] === undefined) return
  const message = `require-clean is set, but the work tree is not clean: ${firstFew(paths.map(quote), MOST_NAMED)}.`
  throw new TagwrightError('dirty-work-tree', message, {
    value: paths[0],
    remedy: 'Commit or stash the changes, and ignore build output in .gitignore.',
  })
}
