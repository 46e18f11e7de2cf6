import { decodeText } from '../../core/files/encoding.js'
import { FILE_LIMIT } from '../../core/files/model.js'
import type { History } from '../../ports/history.js'
import { majorsAllowedBy, modulePathIn } from '../workspaces/go/module-path.js'

/** For each of the go.mod files of a commit, the major versions that it allows. None if there is no such module. */
export async function readModuleMajors(history: History, commit: string, paths: string[]): Promise<number[][]> {
  const contents = await history.files(commit).read(paths, FILE_LIMIT)
  return paths.map((path, at) => {
    const content = contents[at]
    const modulePath = content && modulePathIn({ path, text: decodeText(content).text })
    return modulePath ? majorsAllowedBy(modulePath) : []
  })
}
