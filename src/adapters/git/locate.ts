import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The root of the repository that holds a folder. It starts no process: some runs need no git at all. */
export function findRepository(directory: string): string | undefined {
  if (['HEAD', 'objects', 'refs'].every((name) => existsSync(join(directory, name)))) return directory
  for (let folder = directory; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder
    if (dirname(folder) === folder) return undefined
  }
}
