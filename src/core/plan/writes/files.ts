import type { ChangelogEntry, StampWrite, VersionWrite } from '../../files/model.js'
import { folderOf } from '../../history/path-filter.js'
import type { Settings } from '../../options/settings.js'
import { isoDate } from '../../text/template/dates.js'
import { nextOf } from '../../versions/declared/next.js'
import { formatVersion, type Version, withNumbers } from '../../versions/version.js'
import { fill, type Values, withValues } from '../context/run-values.js'
import type { Decision, Tagged } from '../decide/decision.js'
import type { Asking } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import type { NextOnNewBranch, Writes } from '../plan.js'
import { partsOf } from '../rules/version-values.js'

const DEFAULT_TOKENS: [string, string][] = [['@VERSION@', '{version}']]

export function* versionWrites(settings: Settings, values: Values): Asking<VersionWrite[]> {
  const writes: VersionWrite[] = []
  for (const { target, folder, value } of settings['write-files'])
    writes.push({ target, folder, version: yield* fill(value, values) })
  return writes
}

export function* stampWrite(settings: Settings, values: Values): Asking<StampWrite | undefined> {
  const files = settings['stamp-files']
  if (files.length === 0) return undefined
  const tokens: StampWrite['tokens'] = []
  for (const [token, template] of settings['stamp-tokens'] ?? DEFAULT_TOKENS)
    tokens.push([token, yield* fill(template, values)])
  return { files, tokens }
}

export function changelogEntry(outcome: Outcome, notes: string): ChangelogEntry | undefined {
  return outcome.status === 'due' ? entryFor(outcome, notes) : undefined
}

/** The entry of the commit's release, whether or not this run writes it. */
export function entryFor({ decision, outputs }: Outcome, notes: string): ChangelogEntry | undefined {
  const { settings, facts, name, request } = decision.context
  const path = settings['changelog-file']
  if (!path || decision.kind === 'declared-alone') return undefined
  const version = formatVersion(decision.version)
  const { previous } = decision.baseline
  const folder = folderOf(settings.paths)
  const hasFileToItself = !name || (folder !== undefined && path.startsWith(`${folder}/`))
  const namesOf = (release: { version: string; tag: string }) => ({
    title: name ? release.tag : release.version,
    version: hasFileToItself ? release.version : undefined,
    tag: release.tag,
  })
  const outdated = request.outdated?.releases.find((release) => release.package === name)
  return {
    path,
    ...namesOf({ version, tag: outputs.tag }),
    ...(outdated && { replaces: { ...namesOf(outdated), listed: request.outdated?.listed } }),
    previous: previous && { version: formatVersion(previous.version), tag: previous.name },
    date: isoDate(facts.given.now),
    notes,
    movesUnreleased: settings['changelog-unreleased'] === 'move',
  }
}

/** What `commit-next` writes: with a release, or after one whose run stopped before it. */
export function* nextVersionWrites(outcome: Outcome): Asking<Writes['next']> {
  const { context, afterRelease } = outcome.decision
  if (!context.settings['commit-next'] || !afterRelease) return undefined
  const parent = outcome.status === 'released' ? yield* tipIfStillAtRelease(outcome.decision) : undefined
  if (outcome.status !== 'due' && parent === undefined) return undefined
  return { versions: yield* writesOfNext(outcome, afterRelease.working), parent }
}

export function* nextOnNewBranch(outcome: Outcome): Asking<NextOnNewBranch | undefined> {
  const { decision } = outcome
  const { context, afterRelease } = decision
  if (!context.settings['commit-next-on-new-branch'] || !afterRelease) return undefined
  const next = context.settings.scheme === 'semver' ? nextInsideLine(decision) : afterRelease.working
  return { label: `${context.name} ${formatVersion(next)}`.trim(), versions: yield* writesOfNext(outcome, next) }
}

/** The next patch, or after a candidate the next candidate, however far the branch that it was cut from moves on. */
function nextInsideLine({ context, position, version: released }: Decision): Version {
  const isOfChannel = context.settings.prerelease !== undefined && released.prerelease !== ''
  const working = isOfChannel ? released : withNumbers(position.current, released)
  return nextOf(working, released, {
    ...context.settings,
    'next-version-increment-major': false,
    'next-version-increment-minor': false,
    'next-version-increment-patch': released.prerelease === '',
  })
}

function* writesOfNext({ decision, values }: Outcome, next: Version): Asking<VersionWrite[]> {
  const { settings } = decision.context
  const version = formatVersion(next)
  const ofNext = withValues(values, { ...partsOf(next), version })
  const formatted = settings.format === undefined ? version : yield* fill(settings.format, ofNext)
  return yield* versionWrites(settings, withValues(ofNext, { formatted }))
}

function* tipIfStillAtRelease({ context, commitTag }: Tagged): Asking<string | undefined> {
  if (!context.mayRelease || !context.settings.push) return undefined
  const { commit, source } = commitTag.location
  const tip = yield* context.facts.tip(context.branch)
  return tip === commit || tip === source ? tip : undefined
}
