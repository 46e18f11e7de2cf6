import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import type { Asset } from '../../ports/files.js'
import { accessing } from './access-error.js'
import { findMatches } from './glob.js'
import { locate, type Scope } from './scope.js'

/** GitHub takes only assets smaller than this. */
const ASSET_LIMIT = 2 ** 31

export async function findAssets(scope: Scope, patterns: string[]): Promise<{ assets: Asset[]; unmatched: string[] }> {
  const { paths, unmatched } = await findMatches(scope, patterns)
  const byName = new Map<string, { path: string; asset: Asset }>()
  for (const path of paths) {
    const asset = await accessing('read', path, () => assetAt(scope, path))
    const other = byName.get(asset.name)
    if (other && other.asset.file !== asset.file) {
      const message = `${quote(other.path)} and ${quote(path)} would both be the asset ${quote(asset.name)}.`
      throw new TagwrightError('duplicate-asset', message, {
        value: asset.name,
        remedy: 'Rename one, or leave it out with a `!` pattern in `release-assets`.',
      })
    }
    byName.set(asset.name, { path, asset })
  }
  return { assets: [...byName.values()].map(({ asset }) => asset), unmatched }
}

async function assetAt(scope: Scope, path: string): Promise<Asset> {
  const file = locate(scope, path)
  const { size } = await stat(file)
  if (size >= ASSET_LIMIT) {
    throw new TagwrightError('file-too-large', `${quote(path)} has ${size} bytes; an asset must be under 2 GiB.`, {
      value: path,
      remedy: 'Compress or split it, or leave it out with a `!` pattern in `release-assets`.',
    })
  }
  return { name: basename(path), file, size }
}
