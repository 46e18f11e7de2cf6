import { posix } from 'node:path'
import { formatVersion, stableOf } from '../../versions/version.js'
import type { Untagged } from '../decide/decision.js'
import { type Asking, together } from '../facts/asking.js'
import type { Doubt } from '../report.js'

/** Go reads `v1.2.3` for the module at the root, and `tools/v1.2.3` for that in `tools`. */
const PREFIX_FOR_GO = /(^|\/)v$/

/** Go takes a tag only if its major version is the one that the module's path says. */
export function* outsideModulePath(decision: Untagged): Asking<Doubt | undefined> {
  const { kind, context, version, isNamed } = decision
  if (kind !== 'due') return undefined
  const ofWorkspace = context.entry?.majors
  const majors = ofWorkspace ?? (yield* majorsOfModuleBehindBase(decision))
  const [major = 0] = version.numbers
  if (majors === undefined || majors.includes(major)) return undefined

  const rename = major > 1 ? `End the path in go.mod with /v${major}` : 'Take the major version off the path in go.mod'
  const keep = major > Math.max(...majors) ? 'set bump: minor' : `set release-as: ${Math.min(...majors)}.0.0`
  // A program that is only ever downloaded has no need of a path that changes with its major version.
  const mayIgnoreGo = ofWorkspace === undefined && majors.every((each) => each < 2)
  const insist = ` If nobody gets this project with the go command, end a commit's message with the line "Release-As: ${formatVersion(stableOf(version))}".`
  return {
    kind: 'outside-module-path',
    evidence: `${formatVersion(version)} is due, but the module's path allows only major version ${majors.join(' or ')}, so Go would refuse the tag.`,
    remedy: `${rename}. Or ${keep} for this one run, and not in the config file.${mayIgnoreGo && !isNamed ? insist : ''}`,
    settledBy: [],
    refuses: !(mayIgnoreGo && isNamed),
  }
}

/** Outside a workspace, go.mod is read only for a new major version, and counts only if Go took the last release. */
function* majorsOfModuleBehindBase({ context, baseline: { base }, version }: Untagged): Asking<number[] | undefined> {
  if (!base || context.settings.scheme !== 'semver' || !PREFIX_FOR_GO.test(base.prefix)) return undefined
  const [major = 0] = version.numbers
  const [majorOfBase = 0] = base.version.numbers
  if (major < 2 || major <= majorOfBase) return undefined

  // A major version may also have a folder of its own.
  const folders = ['.', `v${majorOfBase}`, `v${major}`]
  const paths = folders.map((folder) => posix.join(posix.dirname(base.prefix), folder, 'go.mod'))
  const ofEachModule = yield* together(paths.map((path) => context.facts.moduleMajors(path)))
  const hasModuleForVersion = ofEachModule.some((majors) => majors.includes(major))
  return hasModuleForVersion ? undefined : ofEachModule.find((majors) => majors.includes(majorOfBase))
}
