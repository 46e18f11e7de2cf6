import { isLabelKey } from '../pull-requests/labels.js'
import { isSlashed } from '../text/regex.js'
import type { Level } from '../versions/version.js'

export const RAISING = new Map<string, Level>(
  Object.entries({ feat: 'minor', feature: 'minor', fix: 'patch', perf: 'patch', revert: 'patch' } as const),
)
export const HOUSEKEEPING = new Set([
  'build',
  'chore',
  'ci',
  'doc',
  'docs',
  'refactor',
  'release',
  'style',
  'test',
  'tests',
])

/** Commit types, in lower case. */
export type Types = ReadonlySet<string>

export const BUILT_IN_TYPES: Types = new Set([...RAISING.keys(), ...HOUSEKEEPING])

/** The types that the keys of `bump-rules` add to the built-in ones. A regex and `*` name no type. */
export function customTypesIn(ruleKeys: string[]): string[] {
  return ruleKeys
    .filter((key) => key !== '*' && !isSlashed(key) && !isLabelKey(key))
    .map((key) => key.replace(/\(.*/s, '').toLowerCase())
    .filter((type) => !BUILT_IN_TYPES.has(type))
}
