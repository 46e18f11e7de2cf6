import type { Client } from '../transport/client.js'
import { absent, failedWith } from '../transport/failure.js'
import { onRelease, type StoredRelease } from './model.js'

/** The list starts with the newest releases, and a draft that a re-run is to finish is among those. */
const MOST_PAGES = 10

/** Finds a tag's releases. Only the list shows drafts, and a tag can have several. */
export class ReleaseFinder {
  readonly #client: Client
  /** Every release that a list has shown, with the tag of those that were drafts. */
  readonly #seen = new Map<number, string | undefined>()
  #readToEnd = false

  constructor(client: Client) {
    this.#client = client
  }

  /** The published release, else the oldest draft: runs that race all settle on the same one. */
  async find(tag: string): Promise<StoredRelease | undefined> {
    const published = await this.#client
      .rest(onRelease('look for', tag, 'read'), ({ rest }, repository) =>
        rest.repos.getReleaseByTag({ ...repository, tag }),
      )
      .catch(absent)
    return published ?? this.findInList(tag)
  }

  /** The same with one request less. The list is cut short, so it may lack an old release. */
  async findInList(tag: string): Promise<StoredRelease | undefined> {
    const all = await this.#list(tag, !this.#readToEnd)
    return all.find(({ draft }) => !draft) ?? all[0]
  }

  /** The drafts that are new or were seen before, oldest first. */
  async drafts(tag: string): Promise<StoredRelease[]> {
    return (await this.#list(tag, false)).filter(({ draft }) => draft)
  }

  /** The whole list is read once at most. After that, only as far as it is new or held a draft of this tag. */
  async #list(tag: string, toEnd: boolean): Promise<StoredRelease[]> {
    const awaited = new Set([...this.#seen].flatMap(([id, draftOf]) => (draftOf === tag ? [id] : [])))
    const found = new Map<number, StoredRelease>()
    for await (const page of this.#pages(tag)) {
      const last = page.at(-1)
      const caughtUp = last && (this.#readToEnd ? this.#seen.has(last.id) : !last.draft)
      for (const release of page) {
        this.#seen.set(release.id, release.draft ? release.tag_name : undefined)
        awaited.delete(release.id)
        if (release.tag_name === tag) found.set(release.id, release)
      }
      if (!toEnd && caughtUp && awaited.size === 0) break
    }
    for (const deleted of awaited) this.#seen.delete(deleted)
    this.#readToEnd ||= toEnd
    return [...found.values()].sort((a, b) => a.id - b.id)
  }

  async *#pages(tag: string): AsyncGenerator<StoredRelease[]> {
    const pages = this.#client.pages<StoredRelease>(onRelease('look for', tag, 'read'), ({ rest }, repository) =>
      rest.repos.listReleases({ ...repository, per_page: 100 }),
    )
    let count = 0
    try {
      for await (const page of pages) {
        yield page
        if (++count === MOST_PAGES) return
      }
    } catch (error) {
      // GitHub ends a long list with this error.
      if (!failedWith(error, 422, /Only the first/)) throw error
    }
  }
}
