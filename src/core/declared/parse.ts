import { parseVersion, type Version } from '../version/version.js'

const TWO_PARTS = /^\d+\.\d+(?=$|[-+])/

/** A version as people declare it: SemVer, perhaps with a leading `v` or without its patch number. */
export function parseDeclared(text: string): Version | undefined {
  return parseVersion(text.trim().replace(/^v/i, '').replace(TWO_PARTS, '$&.0'))
}
