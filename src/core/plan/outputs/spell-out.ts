import { emptyOutputs, FRAGMENTS, type Outputs } from '../../options/outputs.js'
import { schemeOf } from '../../versions/scheme.js'
import { formatVersion, parseVersion, stableOf, type Version } from '../../versions/version.js'
import { fill, type Values, withValues } from '../context/run-values.js'
import type { Decision } from '../decide/decision.js'
import type { Verdict } from '../decide/verdict.js'
import { type Asking, atHand } from '../facts/asking.js'
import { partsOf, positionValues } from '../rules/version-values.js'
import { buildVersionOf } from './build-version.js'
import type { Outcome } from './outcome.js'
import { formatTag, nameTag, type ShownVersion } from './tag-name.js'

/** Turns a verdict into the outputs, and into the values for the templates of its writes. */
export function* spellOut(verdict: Verdict): Asking<Outcome> {
  const { decision } = verdict
  const { context, position } = decision
  const earlyValues = positionValues(context, position)
  const buildVersion = yield* buildVersionOf(verdict, earlyValues)
  const result = resultOf(verdict, buildVersion)
  const { tag: usualTag, spelling } = nameTag(verdict, result)

  const { major, minor, patch, prerelease, metadata } = partsOf(result.version)
  const main = { version: result.text, major, minor, patch, prerelease, 'build-version': buildVersion }
  // In a branch rule's templates `major` and `minor` are the version's, which on a line are the same.
  const ofResult = withValues(withKindOfTag(earlyValues, decision), { ...main, prefix: spelling.prefix, metadata })
  const tag = yield* formatTag(verdict, result, withValues(ofResult, { tag: usualTag }))
  const { format } = context.settings
  const formatted = format === undefined ? result.text : yield* fill(format, withValues(ofResult, { tag }))

  const outputs = {
    ...emptyOutputs(),
    ...main,
    tag,
    formatted,
    ...upperCaseOutputs(decision, result),
    ...historyOutputs(verdict),
  }
  return { ...verdict, outputs, values: withValues(ofResult, { tag, formatted }), spelling }
}

/** Few templates use it, so the tag is only looked up for those. */
function withKindOfTag(outer: Values, decision: Decision): Values {
  const kindOfTag = () => atHand(currentTagIsLightweight(decision) ? 'lightweight' : '')
  return (name, args) => (name === 'current.lightweight' ? kindOfTag() : outer(name, args))
}

/** An annotated tag's ref holds the tag's own object, and a lightweight one's the commit. */
function currentTagIsLightweight(decision: Decision): boolean {
  if (decision.kind === 'declared-alone') return false
  const { current, tags } = decision.baseline
  return current !== undefined && tags.ref(current.name)?.oid === current.location.commit
}

function resultOf({ status, decision }: Verdict, buildVersion: string): ShownVersion {
  const isDeclared = decision.afterRelease !== undefined
  const publishesNothing = status === 'build' || status === 'off-branch'
  // A declared version is the version on every branch.
  const isBuild = status === 'superseded' || (publishesNothing && !isDeclared)
  if (!isBuild) return { text: formatVersion(decision.version), version: decision.version, isBuild }

  const { settings } = decision.context
  const inScheme = schemeOf(settings.scheme, settings['calver-format']).parse(buildVersion)
  return { text: buildVersion, version: inScheme ?? parseVersion(buildVersion) ?? decision.position.next, isBuild }
}

function upperCaseOutputs(
  { position, afterRelease }: Decision,
  { version, text }: ShownVersion,
): Record<string, string> {
  return {
    ...withFragments('CURRENT_VERSION', position.current),
    ...withFragments('RELEASE_VERSION', version, text),
    // With tags there is no file to write a further version into, so the next version is this one.
    ...(afterRelease
      ? withFragments('NEXT_VERSION', afterRelease.working)
      : withFragments('NEXT_VERSION', version, text)),
    ...withFragments('NEXT_RELEASE_VERSION', afterRelease?.release ?? stableOf(version)),
  }
}

function withFragments(name: string, version: Version, text = formatVersion(version)): Record<string, string> {
  const parts = partsOf(version)
  const fragments = Object.entries(FRAGMENTS).map(([fragment, part]) => [`${name}_${fragment}`, parts[part]] as const)
  return { [name]: text, ...Object.fromEntries(fragments) }
}

function historyOutputs({ status, decision }: Verdict): Partial<Outputs> {
  if (status === 'declared') return {}
  const { previous, tags } = decision.baseline
  return {
    'previous-version': previous ? formatVersion(previous.version) : '',
    'previous-tag': previous?.name ?? '',
    'is-initial': String(!previous),
    bump: decision.level,
    changed: String(status === 'due'),
    released: String(status === 'released'),
    sha: status === 'released' ? decision.commitTag.location.commit : tags.head,
    branch: decision.context.branch,
    distance: String(decision.position.distance),
  }
}
