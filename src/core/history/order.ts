import type { Commit } from './model.js'

/**
 * Puts the commits that lead to `head` newest first, each before its parents. Only parent links decide, so every
 * source of history gives the same order.
 */
export function newestFirst(head: string, commits: readonly Commit[]): Commit[] {
  const unvisited = new Map(commits.map((commit) => [commit.sha, commit]))
  const oldestFirst: Commit[] = []
  const stack: { commit: Commit; parent: number }[] = []
  const visit = (sha: string) => {
    const commit = unvisited.get(sha)
    if (commit && unvisited.delete(sha)) stack.push({ commit, parent: 0 })
  }
  visit(head)
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parent = top.commit.parents[top.parent++]
    if (parent === undefined) oldestFirst.push(stack.pop()!.commit)
    else visit(parent)
  }
  return oldestFirst.reverse()
}

/** Those of `commits` (newest first) that descend from `root`, newest first. */
export function descendantsOf(root: string, commits: readonly Pick<Commit, 'sha' | 'parents'>[]): string[] {
  const found = new Set([root])
  for (const { sha, parents } of commits.toReversed()) {
    if (parents.some((parent) => found.has(parent))) found.add(sha)
  }
  return [...found].slice(1).reverse()
}
