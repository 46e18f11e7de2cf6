import type { NewRelease, Release } from '../../../ports/forge.js'
import type { Log } from '../../../ports/log.js'
import { readDefaultBranch } from '../objects/refs.js'
import type { Client } from '../transport/client.js'
import { absent, failedWith, setback } from '../transport/failure.js'
import { fileNameOf } from './asset-names.js'
import { ReleaseAssets } from './assets.js'
import { checkRelease } from './limits.js'
import { isUploaded, onRelease, type StoredRelease } from './model.js'
import { ReleaseFinder } from './release-finder.js'

function toRelease({ id, html_url, upload_url, draft, assets }: StoredRelease): Release {
  return { id, url: html_url, uploadUrl: upload_url, draft, assets: assets.filter(isUploaded).map(fileNameOf) }
}

/** GitHub's default is `true`, even for a backport. A draft or a prerelease cannot be the latest. */
const makeLatest = ({ latest, prerelease }: NewRelease, draft: boolean) =>
  latest && !prerelease && !draft ? ('true' as const) : ('false' as const)

const plain = (text: string | null | undefined) => (text ?? '').replaceAll('\r\n', '\n').trim()

export class Releases {
  readonly #client: Client
  readonly #log: Log
  readonly #finder: ReleaseFinder

  constructor(client: Client, log: Log) {
    this.#client = client
    this.#log = log
    this.#finder = new ReleaseFinder(client)
  }

  async find(tag: string): Promise<Release | undefined> {
    const release = await this.#finder.find(tag)
    return release && toRelease(release)
  }

  async ensure(wanted: NewRelease): Promise<Release> {
    await checkRelease(wanted)
    const release = await this.#client.retry(async (attempt) => {
      const isExpectedToBeNew = attempt === 1 && wanted.tagIsNew
      const existing = await (isExpectedToBeNew ? this.#finder.findInList(wanted.tag) : this.#finder.find(wanted.tag))
      const found = existing ?? (await this.#create(wanted))
      return this.#finish(found, wanted).catch(async (error: unknown) => {
        const mayHaveLost = failedWith(error, 404) || failedWith(error, 422)
        if (!mayHaveLost || (await this.#finder.find(wanted.tag))?.id === found.id) throw error
        throw setback(onRelease('finish', wanted.tag), 'another run replaced its draft')
      })
    })
    await this.#removeDuplicates(release, wanted)
    return toRelease(release)
  }

  async #create(wanted: NewRelease): Promise<StoredRelease> {
    const purpose = onRelease('create', wanted.tag)
    // An immutable release takes no assets once it is published.
    const draft = wanted.draft || wanted.assets.length > 0
    const { tag: tag_name, name, notes: body, prerelease } = wanted
    const fields = { tag_name, name, body, prerelease, draft, make_latest: makeLatest(wanted, draft) }
    // The tag exists, so no target is named. GitHub would hold it against the default branch's workflows ever after.
    const created = await this.#client
      .restOnce(purpose, ({ rest }, repository) => rest.repos.createRelease({ ...repository, ...fields }))
      .catch((error: unknown) => {
        throw failedWith(error, 422, /already_exists/) ? setback(purpose, 'another run has just created it') : error
      })
    // Nothing stops two runs from making a draft each.
    return (draft && (await this.#finder.find(wanted.tag))) || created
  }

  async #finish(release: StoredRelease, wanted: NewRelease): Promise<StoredRelease> {
    const assets =
      wanted.assets.length > 0
        ? await new ReleaseAssets(this.#client, this.#log, release).attach(wanted.assets)
        : release.assets
    if (!release.draft || wanted.draft) return { ...release, assets }
    return this.#publish(release, wanted)
  }

  async #publish({ id }: StoredRelease, wanted: NewRelease): Promise<StoredRelease> {
    const fields = { tag_name: wanted.tag, prerelease: wanted.prerelease, make_latest: makeLatest(wanted, false) }
    const update = (target_commitish?: string) =>
      this.#client.restOnce(onRelease('publish', wanted.tag), ({ rest }, repository) =>
        rest.repos.updateRelease({ ...repository, release_id: id, draft: false, ...fields, target_commitish }),
      )
    return update().catch(async (error: unknown) => {
      // The draft may store a target whose workflows differ from the default branch's. No target moves the tag.
      const mayBeTarget = failedWith(error, 404) || failedWith(error, 403, /not accessible/)
      if (!mayBeTarget) throw error
      return update(await readDefaultBranch(this.#client))
    })
  }

  /**
   * This comes last, when no run can still publish a duplicate and so have a real release deleted under it.
   * A draft with other words is somebody's work, and stays.
   */
  async #removeDuplicates(kept: StoredRelease, wanted: NewRelease): Promise<void> {
    for (const { id, name, body } of await this.#finder.drafts(wanted.tag)) {
      const superseded = kept.draft ? id > kept.id : id !== kept.id
      if (!superseded || plain(name) !== plain(wanted.name) || plain(body) !== plain(wanted.notes)) continue
      await this.#client
        .rest(onRelease('delete a second draft of', wanted.tag), ({ rest }, repository) =>
          rest.repos.deleteRelease({ ...repository, release_id: id }),
        )
        .catch(absent)
    }
  }
}
