import { availableParallelism } from 'node:os'
import { posix } from 'node:path'
import type { Commit, PathAt } from '../../../core/history/model.js'
import type { CallOptions, Git } from '../process.js'
import { readObjectsIfThere } from './objects.js'

const DIFF = 'diff-tree --stdin -r -z --raw --root --always --no-renames --no-relative --ignore-submodules=none'

/** Below this, another process costs more than it saves. */
const COMMITS_FOR_A_PROCESS = 2000
const MOST_PROCESSES = 4

/** git compares trees on one core, so a long list is shared among several processes. */
export async function readChangedPaths(
  git: Git,
  commits: Commit[],
  access: CallOptions,
): Promise<Map<string, string[]>> {
  const processes = Math.min(Math.ceil(commits.length / COMMITS_FOR_A_PROCESS), availableParallelism(), MOST_PROCESSES)
  const share = Math.ceil(commits.length / processes)
  const shares = Array.from({ length: processes }, (_, at) => commits.slice(at * share, (at + 1) * share))
  const answers = await Promise.all(shares.map((each) => compareWithParents(git, each, access)))
  return new Map(answers.flatMap((changed) => [...changed]))
}

async function compareWithParents(git: Git, commits: Commit[], access: CallOptions): Promise<Map<string, string[]>> {
  const changed = new Map<string, string[]>()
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

/** Looks for each name in its folder's tree, since a file's blob or a submodule's commit need not be here. */
export async function pathsExist(git: Git, paths: PathAt[], access: CallOptions): Promise<boolean[]> {
  // A line break would be read as the start of another name.
  const folders = paths.map(({ commit, path }) => `${commit}:${posix.parse(path).dir.replaceAll('\n', ' ')}`)
  const distinct = [...new Set(folders)]
  const objects = await readObjectsIfThere(git, distinct, access)
  const byName = new Map(distinct.map((name, at) => [name, objects[at]]))
  return paths.map(({ commit, path }, at) => {
    const folder = byName.get(folders[at]!)
    return folder?.type === 'tree' && hasEntry(folder.content, posix.basename(path), commit.length / 2)
  })
}

/** Each entry of a tree is a mode, a space, a name, a NUL and a binary hash. As Latin-1, each byte is one character. */
function hasEntry(tree: Buffer, name: string, hashBytes: number): boolean {
  const text = tree.toString('latin1')
  const wanted = `${Buffer.from(name).toString('latin1')}\0`
  for (let at = 0; at < text.length; at = text.indexOf('\0', at) + 1 + hashBytes) {
    if (text.startsWith(wanted, text.indexOf(' ', at) + 1)) return true
  }
  return false
}
