import { posix } from 'node:path'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { matchGlobs } from '../../core/files/globs.js'
import type { PackagePlan, Plan, ReleaseWrite } from '../../core/plan/plan.js'
import type { Asset } from '../../ports/files.js'
import type { Repository } from '../repository.js'

export const releasesOf = ({ packages }: Plan): ReleaseWrite[] => packages.flatMap(({ writes }) => writes.release ?? [])

/**
 * Each release's files, by tag. Looked for and checked before anything is tagged, so a wrong one leaves no half a
 * release. `unwritten` are the files that a dry run would have written by now.
 */
export async function findAssets(
  repository: Repository,
  plan: Plan,
  unwritten: string[] = [],
): Promise<Map<string, Asset[]>> {
  const found = new Map<string, Asset[]>()
  for (const release of releasesOf(plan).filter(({ assets }) => assets.paths.length > 0)) {
    const { assets, unmatched } = await repository.disk(release.assets.trusted).assets(release.assets.paths)
    const missing = unmatched.filter((pattern) => matchGlobs(unwritten, [pattern]).length === 0)
    // The re-run of a finished release builds nothing, and needs nothing.
    if (missing[0] !== undefined && !release.finished) {
      const message = `No file matches ${missing.map(quote).join(', ')} in release-assets, so nothing was published.`
      throw new TagwrightError('no-assets', message, {
        value: missing[0],
        remedy: 'Build the files before this step or with run, or correct the pattern.',
      })
    }
    const isFinal = ({ name }: Asset) => !unwritten.some((path) => posix.basename(path) === name)
    const { forge } = await repository.github('create-release')
    await forge.checkRelease({ ...release, assets: assets.filter(isFinal) })
    found.set(release.tag, assets)
  }
  return found
}

/** Returns the package with the outputs of its release. */
export async function publishRelease(
  repository: Repository,
  each: PackagePlan,
  assets: Map<string, Asset[]>,
): Promise<PackagePlan> {
  const { release } = each.writes
  if (!release) return each
  const { forge } = await repository.github('create-release')
  const tagIsNew = each.outputs['tag-created'] === 'true'
  const { id, url, uploadUrl } = await forge.ensureRelease({
    ...release,
    tagIsNew,
    assets: assets.get(release.tag) ?? [],
  })
  return {
    ...each,
    outputs: { ...each.outputs, 'release-id': String(id), 'release-url': url, 'upload-url': uploadUrl },
  }
}
