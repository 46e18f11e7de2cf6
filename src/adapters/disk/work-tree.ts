import { resolve } from 'node:path'
import type { WorkTree } from '../../ports/files.js'
import { accessing } from './access-error.js'
import { readFiles } from './read.js'
import { realPath } from './real-path.js'
import type { Scope } from './scope.js'

/** Every run reads, to look for the config file, and few do more: the rest is loaded when it is used. */
export function openWorkTree(root: string): WorkTree {
  return workTreeAt(resolve(root), true)
}

function workTreeAt(folder: string, confined: boolean): WorkTree {
  const realRoot = () => accessing('read', folder, () => realPath(folder))
  const scope = async (): Promise<Scope> => ({ root: await realRoot(), confined })
  return {
    unconfined: () => workTreeAt(folder, false),
    read: async (paths, limit) => readFiles(await scope(), paths, limit),
    async glob(patterns) {
      const { findMatches } = await import('./glob.js')
      return (await findMatches(await scope(), patterns)).paths
    },
    async assets(patterns) {
      const { findAssets } = await import('./assets.js')
      return findAssets(await scope(), patterns)
    },
    async check(changes, stamps) {
      const { planTargets, stampedPaths } = await import('./targets.js')
      const root = await realRoot()
      return stampedPaths(root, await planTargets(root, changes, stamps))
    },
    async write(changes, stamps) {
      const { planTargets } = await import('./targets.js')
      const { writeTargets } = await import('./write.js')
      const root = await realRoot()
      return writeTargets(root, await planTargets(root, changes, stamps))
    },
  }
}
