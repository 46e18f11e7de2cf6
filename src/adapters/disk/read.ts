import { readFileSync } from 'node:fs'
import { fileTooLarge } from '../../core/errors/file-too-large.js'
import { accessing } from './access-error.js'
import { statOf } from './real-path.js'
import { locate, type Scope } from './scope.js'

export function readFiles(scope: Scope, paths: string[], limit: number): Promise<(Uint8Array | undefined)[]> {
  return Promise.all(paths.map((path) => accessing('read', path, () => readFile(scope, path, limit))))
}

function readFile(scope: Scope, path: string, limit: number): Uint8Array | undefined {
  const file = locate(scope, path)
  const stats = statOf(file)
  // A pipe or a device is never opened: it might not answer, or never end.
  if (!stats?.isFile()) return undefined
  if (stats.size > limit) throw fileTooLarge(path, stats.size, limit)
  return readFileSync(file)
}
