import type { Commit } from '../../../core/history/model.js'
import type { CallOptions, Git } from '../process.js'

const DIFF = 'diff-tree --stdin -r -z --raw --root --always --no-renames --no-relative --ignore-submodules=none'

export async function readChangedPaths(
  git: Git,
  commits: Commit[],
  access: CallOptions,
): Promise<Map<string, string[]>> {
  const changed = new Map<string, string[]>()
  if (!commits.length) return changed
  // Naming one parent makes git compare a merge with that one alone.
  const input = commits.map(({ sha, parents }) => `${[sha, ...parents.slice(0, 1)].join(' ')}\n`).join('')
  let paths: string[] = []
  let pathIsNext = false
  for await (const records of git.records(DIFF.split(' '), { ...access, input })) {
    for (const record of records) {
      if (pathIsNext) paths.push(record)
      else if (!record.startsWith(':')) changed.set(record, (paths = []))
      pathIsNext = !pathIsNext && record.startsWith(':')
    }
  }
  return changed
}
