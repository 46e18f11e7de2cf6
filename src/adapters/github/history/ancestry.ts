import type { Commit } from '../../../core/history/model.js'
import { cutOutOf, Range } from '../../../core/history/range.js'
import type { Client } from '../transport/client.js'
import { readWholeHistory } from './history-pages.js'
import { compare, finishComparison, type Comparison } from './range-requests.js'

/** What is known of one commit's ancestors. None of it can change. */
export class Ancestry {
  readonly head: string
  readonly #client: Client
  readonly #ancestors: Set<string>
  readonly #firstPages = new Map<string, Comparison | undefined>()
  /** Those that took requests, by their starts. */
  readonly #ranges: Map<string | undefined, Range>
  readonly #distances = new Map<string | undefined, number>([[undefined, Number.MAX_SAFE_INTEGER]])

  constructor(client: Client, head: string) {
    this.head = head
    this.#client = client
    this.#ancestors = new Set([head])
    this.#ranges = new Map([[head, Range.inOrder([])]])
  }

  /** True if it is the head or known to be an ancestor. False proves nothing. */
  hasSeen(commit: string): boolean {
    return this.#ancestors.has(commit)
  }

  /** The distance decides which range is read first. */
  addAncestor(commit: string, distance: number): void {
    this.#ancestors.add(commit)
    this.#distances.set(commit, distance)
  }

  /** Its one request is also the first page of the range since that commit. */
  async includes(commit: string): Promise<boolean> {
    return this.hasSeen(commit) || ((await this.#firstPage(commit))?.reachable ?? false)
  }

  async ranges(starts: (string | undefined)[]): Promise<Range[]> {
    const distance = (start: string | undefined) => this.#distances.get(start) ?? 0
    const found = new Map<string | undefined, Range>()
    for (const start of new Set(starts.toSorted((a, b) => distance(b) - distance(a)))) {
      found.set(start, await this.#range(start))
    }
    return starts.map((start) => found.get(start)!)
  }

  async #range(start: string | undefined): Promise<Range> {
    const known = this.#ranges.get(start) ?? cutOutOf(this.#ranges.values(), start)
    if (known) return known
    const range = Range.of(this.head, start, await this.#read(start))
    this.#ranges.set(start, range)
    this.#see(range)
    return range
  }

  async #read(start: string | undefined): Promise<Commit[]> {
    if (start === undefined) return [...(await readWholeHistory(this.#client, this.head)).values()]
    const first = await this.#firstPage(start)
    if (!first) return (await this.#range(undefined)).commits
    return [...(await finishComparison(this.#client, start, this.head, first)).values()]
  }

  async #firstPage(start: string): Promise<Comparison | undefined> {
    if (!this.#firstPages.has(start)) {
      const page = await compare(this.#client, start, this.head)
      this.#firstPages.set(start, page)
      if (page?.reachable) this.addAncestor(start, page.aheadBy)
      this.#see(page?.commits ?? [])
    }
    return this.#firstPages.get(start)
  }

  #see(commits: Iterable<Commit>): void {
    for (const { sha, parents } of commits) for (const each of [sha, ...parents]) this.#ancestors.add(each)
  }
}
