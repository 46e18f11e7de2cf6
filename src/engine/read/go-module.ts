import type { FileSource } from '../../ports/files.js'
import { TextFiles } from '../manifests/text-files.js'
import { majorsAllowedBy, modulePathIn } from '../workspaces/go/module-path.js'

/** By the path of each go.mod that is there, the major versions that it allows. */
export async function readModuleMajors(source: FileSource, paths: string[]): Promise<Map<string, number[]>> {
  const files = await new TextFiles(source).read(paths)
  return new Map(
    files.map((file) => {
      const modulePath = modulePathIn(file)
      return [file.path, modulePath === undefined ? [] : majorsAllowedBy(modulePath)]
    }),
  )
}
