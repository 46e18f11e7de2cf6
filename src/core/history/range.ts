import { groupBy } from '../collections/group-by.js'
import type { Commit } from './model.js'
import { newestFirst } from './order.js'
import { type Property, Timeline } from './timeline.js'

/**
 * A head and its ancestors, minus a start and its ancestors. Newest first.
 *
 * A monorepo has one for each package, and they overlap. So a shorter range is cut out of a longer one as a set of
 * places, and finds commits through indexes that the two share. Only `commits` and `map` pass over all of it.
 */
export class Range {
  readonly length: number
  #commits: Commit[] | undefined

  private constructor(
    private readonly timeline: Timeline,
    private readonly start: string | undefined,
    /** By place. Nothing stands for the whole timeline. */
    private readonly members?: Uint8Array,
  ) {
    this.length = members ? countOf(members) : timeline.commits.length
  }

  /** From its commits in any order. */
  static of(head: string, start: string | undefined, commits: readonly Commit[]): Range {
    return new Range(new Timeline(newestFirst(head, commits)), start)
  }

  /** Commits that are newest first already. Nothing can be cut out of it. */
  static inOrder(commits: Commit[]): Range {
    return new Range(new Timeline(commits), '')
  }

  /** Each commit that any of the ranges has. */
  static union(ranges: Range[]): Commit[] {
    const ofEachTimeline = [...groupBy(ranges, (range) => range.timeline)].flatMap(([timeline, sharing]) => {
      const inAny = new Uint8Array(timeline.commits.length)
      for (const { members } of sharing) {
        if (!members) return timeline.commits
        for (let place = 0; place < inAny.length; place++) inAny[place]! |= members[place]!
      }
      return timeline.commits.filter((_, place) => inAny[place])
    })
    return [...new Map(ofEachTimeline.map((commit) => [commit.sha, commit])).values()]
  }

  get commits(): Commit[] {
    const { timeline, members } = this
    return (this.#commits ??= members ? timeline.commits.filter((_, place) => members[place]) : timeline.commits)
  }

  get newest(): Commit | undefined {
    return this.length > 0 ? this.timeline.commits[0] : undefined
  }

  [Symbol.iterator](): Iterator<Commit> {
    return this.commits.values()
  }

  map<Result>(transform: (commit: Commit) => Result): Result[] {
    return this.commits.map(transform)
  }

  /** The range since one of its commits. Nothing unless that descends from this range's start: commits would be missing. */
  since(start: string): Range | undefined {
    const { timeline } = this
    const place = timeline.placeOf(start)
    if (place === undefined || this.members) return undefined
    const members = timeline.notBehind(place)
    const descendsFromStart = this.start === undefined || this.#childrenOfStart().some((child) => !members[child])
    return descendsFromStart ? new Range(timeline, start, members) : undefined
  }

  /** Those of these commits that it has. */
  among(hashes: Iterable<string>): Commit[] {
    const places = [...new Set(hashes)].flatMap((sha) => this.timeline.placeOf(sha) ?? [])
    return this.#at(places.sort((a, b) => a - b))
  }

  /** `property` is a function that is declared once, since its index is kept under it. */
  where<Value>(property: Property<Value>, value: Value): Commit[] {
    return this.#at(this.timeline.placesWhere(property, value))
  }

  /** For two commits of the range. */
  isBelow(commit: Commit, other: Commit): boolean {
    return this.timeline.placeOf(commit.sha)! > this.timeline.placeOf(other.sha)!
  }

  #at(places: number[]): Commit[] {
    const { timeline, members } = this
    return places.filter((place) => !members || members[place]).map((place) => timeline.commits[place]!)
  }

  #childrenOfStart(): number[] {
    return this.timeline.placesWhere(this.#isChildOfStart, true)
  }

  readonly #isChildOfStart = ({ parents }: Commit) => parents.includes(this.start ?? '')
}

function countOf(members: Uint8Array): number {
  let count = 0
  for (let place = 0; place < members.length; place++) count += members[place]!
  return count
}

/** The range since `start`, if it can be cut out of one of those that were read. */
export function cutOutOf(read: Iterable<Range>, start: string | undefined): Range | undefined {
  if (start === undefined) return undefined
  for (const longer of read) {
    const range = longer.since(start)
    if (range) return range
  }
  return undefined
}
