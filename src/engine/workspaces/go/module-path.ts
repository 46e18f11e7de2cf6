import type { TextFile } from '../../../core/files/formats/model.js'
import { directives } from './directives.js'

export const MAJOR_SUFFIX = /\/v([2-9]|[1-9]\d+)$/

/** The path by which others import the module of a go.mod. */
export function modulePathIn(file: TextFile): string | undefined {
  return directives(file, 'module')[0]?.[0]
}

/** The major version that ends the path, if one does. */
export function majorIn(path: string): number | undefined {
  const digits = MAJOR_SUFFIX.exec(path)?.[1]
  return digits === undefined ? undefined : Number(digits)
}

export function majorsAllowedBy(path: string): number[] {
  const major = majorIn(path)
  return major === undefined ? [0, 1] : [major]
}
