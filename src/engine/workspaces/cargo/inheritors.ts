import { isDeepStrictEqual } from 'node:util'
import { groupBy } from '../../../core/collections/group-by.js'
import { memo } from '../../../core/collections/memo.js'
import { TagwrightError } from '../../../core/errors/error.js'
import { parse } from '../../../core/files/formats/syntax/toml.js'
import { entriesAt, type Tree } from '../../../core/files/formats/syntax/tree.js'
import type { Commit } from '../../../core/history/model.js'
import { isOwnCommit } from '../../../core/history/own-commit.js'
import type { Inheritance } from '../../../core/options/settings.js'
import type { History } from '../../../ports/history.js'
import { TextFiles } from '../../manifests/text-files.js'

// A replay asks about the same commits for each release and each config.
const compareOnce = memo<Promise<Set<string>>>()

/** The manifests of the crates for which the commit changed an inherited dependency. `changed` are its paths. */
export async function inheritorsChangedBy(
  commit: Commit,
  changed: string[],
  inheritances: Inheritance[],
  history: History,
): Promise<string[]> {
  const [parent] = commit.parents
  if (parent === undefined || isOwnCommit(commit)) return []
  const manifests: string[] = []
  for (const [root, inheritors] of groupBy(inheritances, ({ from }) => from)) {
    if (!changed.includes(root)) continue
    const names = await compareOnce(commit, root, () => changedBetween(parent, commit.sha, root, history))
    const differs = (name: string) => names.has(name)
    manifests.push(
      ...inheritors.filter(({ dependencies }) => dependencies.some(differs)).map(({ manifest }) => manifest),
    )
  }
  return manifests
}

/** A new entry is not among them: a crate that starts to inherit it changes its own manifest. */
async function changedBetween(parent: string, commit: string, root: string, history: History): Promise<Set<string>> {
  const before = await sharedDependenciesAt(history, parent, root)
  const after = await sharedDependenciesAt(history, commit, root)
  return new Set(
    [...before.keys()].filter((name) => after.has(name) && !isDeepStrictEqual(before.get(name), after.get(name))),
  )
}

/** Without the workspace's own crates, for which `dependents` decides. */
async function sharedDependenciesAt(history: History, commit: string, root: string): Promise<Map<string, unknown>> {
  const [file] = await new TextFiles(history.files(commit)).read([root])
  try {
    const entries = file ? entriesAt(parse(file), 'workspace', 'dependencies') : []
    const external = entries.filter(([, entry]) => !entry.children.has('path'))
    return new Map(
      external.map(([name, entry]) => [name, entry.slot ? new Map([['version', entry.slot.value]]) : valuesOf(entry)]),
    )
  } catch (error) {
    // Nobody can mend a manifest that an old commit broke.
    if (error instanceof TagwrightError && error.code === 'manifest-malformed') return new Map()
    throw error
  }
}

/** What a node says, wherever in the file it stands. */
function valuesOf({ slot, children }: Tree): unknown {
  return slot ? slot.value : new Map([...children].map(([name, child]) => [name, valuesOf(child)]))
}
