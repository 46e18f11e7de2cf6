import { type Spelling, spellingLike, spellTag } from '../../tags/spelling.js'
import { OF_VERSION } from '../../text/template/names.js'
import { namesIn } from '../../text/template/parse.js'
import { formatVersion, type Version } from '../../versions/version.js'
import type { Baseline } from '../baseline/baseline.js'
import type { LocatedTag } from '../context/package-tags.js'
import { readsUsualPrefixes } from '../context/prefixes.js'
import { fill, type Values } from '../context/run-values.js'
import type { Verdict } from '../decide/verdict.js'
import type { Asking } from '../facts/asking.js'

/** What the output `version` says. A build version need not be a valid one, and then `version` only stands in for it. */
export interface ShownVersion {
  text: string
  version: Version
  isBuild: boolean
}

/** A version that has a tag goes by that tag's name. Any other is spelled like the release before it. */
export function nameTag(verdict: Verdict, result: ShownVersion): { tag: string; spelling: Spelling } {
  const { decision } = verdict
  const { settings } = decision.context
  const baseline = decision.kind === 'declared-alone' ? undefined : decision.baseline
  const { all, prereleases } = baseline?.tags ?? { all: [], prereleases: [] }

  const existing = existingTag(verdict, result.text)
  if (existing)
    return { tag: existing.name, spelling: { ...spellingLike(existing, all, settings), prefix: existing.prefix } }

  const model = baseline && releaseToImitate(baseline)
  const prefixInUse = readsUsualPrefixes(decision.context) ? (model ?? all[0])?.prefix : undefined
  const spelling = { ...spellingLike(model, all, settings), ...(prefixInUse !== undefined && { prefix: prefixInUse }) }
  if (result.isBuild) return { tag: spelling.prefix + result.text + spelling.suffix, spelling }
  const prereleasesToImitate = settings['prerelease-format'] === undefined ? prereleases : []
  return { tag: spellTag(result.version, spelling, prereleasesToImitate, settings), spelling }
}

/** The name after `tag-format`, in which `{tag}` is the name that `nameTag` gives. */
export function* formatTag(verdict: Verdict, result: ShownVersion, values: Values): Asking<string> {
  const format = verdict.decision.context.settings['tag-format']
  const namesNewRelease = !result.isBuild && !existingTag(verdict, result.text)
  const applies = format !== undefined && (namesNewRelease || isTaggedAsBuild(verdict))
  return yield* applies ? fill(format, values) : values('tag')
}

/** A `tag-format` with no part of the version in it is for the builds of branches that do not release. */
export function isTaggedAsBuild({ status, decision }: Verdict): boolean {
  if (status !== 'build' || decision.context.mayRelease) return false
  const format = decision.context.settings['tag-format']
  return format !== undefined && !namesVersion(format)
}

export function namesVersion(template: string): boolean {
  return namesIn(template).some((name) => OF_VERSION.includes(name))
}

function releaseToImitate({ base, previous, current }: Baseline): LocatedTag | undefined {
  return base ?? previous ?? current
}

function existingTag({ status, decision }: Verdict, text: string): LocatedTag | undefined {
  if (decision.kind === 'declared-alone' || status === 'due') return undefined
  const { lastInChannel, current } = decision.baseline
  const commitTag = decision.kind === 'tagged' ? decision.commitTag : undefined
  return [commitTag, lastInChannel, current].find((tag) => tag && formatVersion(tag.version) === text)
}
