import { groupBy } from '../collections/group-by.js'
import type { Commit } from './model.js'

export type Property<Value> = (commit: Commit) => Value

/** Commits in order, newest first. Each goes by its place, so that the ranges over them can be sets of numbers. */
export class Timeline {
  readonly #indexes = new Map<Property<unknown>, Map<unknown, number[]>>()
  #places: Map<string, number> | undefined
  #parents: number[][] | undefined

  constructor(readonly commits: Commit[]) {}

  placeOf(sha: string): number | undefined {
    this.#places ??= new Map(this.commits.map((commit, place) => [commit.sha, place]))
    return this.#places.get(sha)
  }

  /** The property is worked out once for each commit, so it must be the same function each time. */
  placesWhere<Value>(property: Property<Value>, value: Value): number[] {
    let index = this.#indexes.get(property)
    if (!index) {
      const { commits } = this
      index = groupBy([...commits.keys()], (place) => property(commits[place]!))
      this.#indexes.set(property, index)
    }
    return index.get(value) ?? []
  }

  /** By place: 0 for the commit at `start` and its ancestors, and 1 for all others. */
  notBehind(start: number): Uint8Array {
    const parents = (this.#parents ??= this.commits.map((commit) => this.#placesOf(commit.parents)))
    const members = new Uint8Array(parents.length).fill(1)
    members[start] = 0
    // Each commit stands before its parents, so one pass reaches them all.
    for (let place = start; place < members.length; place++) {
      if (members[place] === 0) for (const parent of parents[place]!) members[parent] = 0
    }
    return members
  }

  #placesOf(hashes: string[]): number[] {
    return hashes.flatMap((sha) => this.placeOf(sha) ?? [])
  }
}
