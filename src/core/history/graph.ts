import type { Commit } from './model.js'

/** One for each tag would add up. This many serve a replay of the usual length. */
const ANCESTRIES_KEPT = 32

interface Ancestry {
  /** By node: 1 for the start and every known ancestor. */
  marks: Uint8Array
  nodes: number[]
  /** Ancestors whose own parents are not known yet. */
  frontier: number[]
}

/**
 * The part of a commit graph that has been read so far. Each question is answered exactly or not at all.
 *
 * The proofs rest on one fact and never on dates: unread history lies wholly behind the frontier, and the graph has no
 * cycles, so a commit that descends from every frontier commit cannot turn up in it.
 */
export class PartialGraph {
  readonly #nodes = new Map<string, number>()
  readonly #commits: (Commit | undefined)[] = []
  readonly #parents: (number[] | undefined)[] = []
  #ancestries = new Map<string, Ancestry>()
  #descendants = new Map<string, Uint32Array>()
  #children: number[][] | undefined
  size = 0

  add(commit: Commit): void {
    const node = this.#node(commit.sha)
    if (this.#commits[node]) return
    this.#commits[node] = commit
    this.#parents[node] = commit.parents.map((parent) => this.#node(parent))
    this.size++
    if (!this.#ancestries.size) return
    this.#ancestries = new Map()
    this.#descendants = new Map()
    this.#children = undefined
  }

  get(sha: string): Commit | undefined {
    return this.#commits[this.#nodes.get(sha) ?? -1]
  }

  /** Whether `target` is `head` or one of its ancestors. */
  reaches(head: string, target: string): boolean | undefined {
    const node = this.#node(target)
    const { marks, frontier } = this.#ancestry(head)
    if (marks[node]) return true
    return this.#clearOf(frontier, [node]) ? false : undefined
  }

  /** `head` and its ancestors, minus `start` and its ancestors. */
  range(head: string, start: string | undefined): Commit[] | undefined {
    const all = this.#ancestry(head)
    const excluded = start === undefined ? undefined : this.#ancestry(start)
    const nodes = excluded ? all.nodes.filter((node) => !excluded.marks[node]) : all.nodes
    if (nodes.some((node) => !this.#commits[node])) return undefined
    if (excluded && nodes.length && !this.#clearOf(excluded.frontier, nodes)) return undefined
    return nodes.map((node) => this.#commits[node]!)
  }

  #node(sha: string): number {
    let node = this.#nodes.get(sha)
    if (node === undefined) {
      this.#nodes.set(sha, (node = this.#nodes.size))
      this.#commits.push(undefined)
      this.#parents.push(undefined)
    }
    return node
  }

  #ancestry(sha: string): Ancestry {
    let ancestry = this.#ancestries.get(sha)
    if (!ancestry) {
      const { marks, nodes } = this.#spread(this.#node(sha), this.#parents)
      ancestry = { marks, nodes, frontier: nodes.filter((node) => !this.#commits[node]).sort((a, b) => a - b) }
    }
    // A map keeps its order, so the first entry is the one that was used longest ago.
    this.#ancestries.delete(sha)
    this.#ancestries.set(sha, ancestry)
    const [oldest = sha] = this.#ancestries.keys()
    if (this.#ancestries.size > ANCESTRIES_KEPT) this.#ancestries.delete(oldest)
    return ancestry
  }

  #spread(from: number, edges: (number[] | undefined)[]): Pick<Ancestry, 'marks' | 'nodes'> {
    const marks = new Uint8Array(this.#nodes.size)
    const nodes = [from]
    marks[from] = 1
    for (const node of nodes) {
      for (const next of edges[node] ?? []) {
        if (marks[next]) continue
        marks[next] = 1
        nodes.push(next)
      }
    }
    return { marks, nodes }
  }

  /** Whether each of `nodes` descends from the whole frontier. */
  #clearOf(frontier: number[], nodes: number[]): boolean {
    if (!frontier.length) return true
    const key = frontier.join()
    let counts = this.#descendants.get(key)
    if (!counts) {
      this.#descendants.set(key, (counts = new Uint32Array(this.#nodes.size)))
      this.#children ??= this.#invert()
      for (const edge of frontier) for (const node of this.#spread(edge, this.#children).nodes) counts[node]!++
    }
    return nodes.every((node) => counts[node] === frontier.length)
  }

  #invert(): number[][] {
    const children = this.#parents.map((): number[] => [])
    this.#parents.forEach((parents, node) => parents?.forEach((parent) => children[parent]!.push(node)))
    return children
  }
}
