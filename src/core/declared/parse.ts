import { parseVersion, type Version } from '../version/version.js'

const TWO_PARTS = /^\d+\.\d+(?=$|[-+])/

const PYTHON = /^(\d+\.\d+(?:\.\d+)?)(?:(a|b|rc)(\d+))?(?:\.dev(\d+))?(?=$|\+)/
const STAGES: Record<string, string> = { a: 'alpha', b: 'beta', rc: 'rc' }

function fromPython(_: string, core: string, stage?: string, count?: string, development?: string): string {
  const prerelease = [stage && `${STAGES[stage]}.${count}`, development && `dev.${development}`]
    .filter(Boolean)
    .join('.')
  return prerelease ? `${core}-${prerelease}` : core
}

/** A version as people declare it: SemVer, perhaps with a leading `v`, no patch number or Python's `1.0.0rc1`. */
export function parseDeclared(text: string): Version | undefined {
  return parseVersion(text.trim().replace(/^v/i, '').replace(PYTHON, fromPython).replace(TWO_PARTS, '$&.0'))
}
