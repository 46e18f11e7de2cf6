import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import type { Asset } from '../../../ports/files.js'
import type { Log } from '../../../ports/log.js'
import type { Client } from '../transport/client.js'
import { absent, failedWith, setback } from '../transport/failure.js'
import { digestOf, streamWithProgress } from './asset-files.js'
import { assetFor, labelFor } from './asset-names.js'
import { isUploaded, onRelease, type StoredAsset, type StoredRelease } from './model.js'

/** Brings one release's assets up to date. Another run may be doing the same. */
export class ReleaseAssets {
  readonly #client: Client
  readonly #log: Log
  readonly #release: StoredRelease
  #stored: StoredAsset[] = []

  constructor(client: Client, log: Log, release: StoredRelease) {
    this.#client = client
    this.#log = log
    this.#release = release
  }

  /** Returns all that the release has afterwards. */
  async attach(assets: Asset[]): Promise<StoredAsset[]> {
    await this.#look()
    let uploads = 0
    for (const asset of assets) if (await this.#attachOne(asset)) uploads++
    // Publishing may be final, so it waits for proof.
    if (uploads > 0) await this.#look()
    const lost = assets.find(({ name }) => !isUploaded(assetFor(name, this.#stored)))
    if (lost) throw setback(this.#uploading(lost), 'it is gone after its upload')
    return this.#stored
  }

  /** Returns whether it needed an upload. */
  async #attachOne(asset: Asset): Promise<boolean> {
    if (await this.#isGood(asset, assetFor(asset.name, this.#stored))) return false
    if (this.#release.immutable && !this.#release.draft) throw this.#immutable(asset)
    let contested = false
    await this.#client.retry(async (attempt, last) => {
      if (attempt > 1) await this.#look()
      const stored = assetFor(asset.name, this.#stored)
      if (attempt > 1) {
        // The first attempt cleared the name, so what holds it now came from this run or from one beside it.
        if (isUploaded(stored)) return
        if (stored && contested && !last) throw setback(this.#uploading(asset), 'another run is uploading it')
      }
      try {
        if (stored) await this.#remove(stored)
        await this.#upload(asset)
      } catch (error) {
        if (failedWith(error, 422, /immutable/)) return this.#demandUploaded(asset)
        contested = failedWith(error, 422, /already_exists/)
        throw contested ? setback(this.#uploading(asset), 'an asset of that name exists') : error
      }
    })
    return true
  }

  /** Another run has published the release meanwhile, most likely with this asset. */
  async #demandUploaded(asset: Asset): Promise<void> {
    await this.#look()
    if (!isUploaded(assetFor(asset.name, this.#stored))) throw this.#immutable(asset)
  }

  /** People may have downloaded a published asset, so it stays. A draft's must be provably this very file. */
  async #isGood(asset: Asset, stored: StoredAsset | undefined): Promise<boolean> {
    if (!stored || !isUploaded(stored)) return false
    return !this.#release.draft || (stored.size === asset.size && stored.digest === (await digestOf(asset)))
  }

  async #look(): Promise<void> {
    const pages = this.#client.pages<StoredAsset>(
      onRelease('list the assets of', this.#release.tag_name, 'read'),
      ({ rest }, repository) =>
        rest.repos.listReleaseAssets({ ...repository, release_id: this.#release.id, per_page: 100 }),
    )
    this.#stored = []
    for await (const page of pages) this.#stored.push(...page)
  }

  async #remove({ id, name }: StoredAsset): Promise<void> {
    const purpose = onRelease(`remove ${quote(name)} from`, this.#release.tag_name)
    await this.#client
      .rest(purpose, ({ rest }, repository) => rest.repos.deleteReleaseAsset({ ...repository, asset_id: id }))
      .catch(absent)
  }

  async #upload(asset: Asset): Promise<void> {
    const label = labelFor(asset.name)
    const url = `${this.#release.upload_url.replace(/\{.*/, '')}{?name,label}`
    const headers = { 'content-type': 'application/octet-stream', 'content-length': asset.size }
    const data = streamWithProgress(asset, this.#log)
    try {
      await this.#client.restOnce(this.#uploading(asset), (octokit) =>
        octokit.request({ method: 'POST', url, name: asset.name, label, headers, data }),
      )
    } finally {
      await data.return(undefined)
    }
  }

  #uploading({ name }: Asset) {
    return { ...onRelease(`upload ${quote(name)} to`, this.#release.tag_name), value: name }
  }

  #immutable({ name }: Asset): TagwrightError {
    const message = `The release ${quote(this.#release.tag_name)} lacks ${quote(name)}, and is published and immutable.`
    return new TagwrightError('release-immutable', message, {
      value: name,
      remedy: 'Release a new version, with every asset in `release-assets` from the start.',
    })
  }
}
