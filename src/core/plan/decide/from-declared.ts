import { nextOf } from '../../declared/next.js'
import { releaseOf } from '../../declared/release.js'
import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { isOwnCommit } from '../../history/own-commit.js'
import { parseWritten } from '../../options/consistency.js'
import { sourceOf } from '../../options/settings.js'
import { compareVersions, type Level, stableOf, type Version } from '../../version/version.js'
import { nextInChannel } from './channel.js'
import { commitsSince } from './commits-since.js'
import {
  advance,
  checked,
  type Decision,
  generatedMetadata,
  isReleasable,
  levelFor,
  levelOfRelease,
  releaseAs,
  show,
} from './decision.js'
import { keyOf, need } from '../facts.js'
import { alreadyTagged } from './from-tags.js'
import { findLandmarks, type Landmarks } from './landmarks.js'
import { keepToLine } from './line.js'
import type { Scope } from '../scope.js'
import { isReachable, type PlacedTag } from './tag-map.js'
import { positionValues } from '../values.js'

function readDeclaration({ settings, facts }: Scope): { declared: Version; reason: string } {
  const request = { file: settings['version-file']!, pattern: settings['version-file-extraction-pattern'] }
  const { path, text } =
    sourceOf(settings) === 'file'
      ? need(facts.declared.get(keyOf(request.file, request.pattern)), { kind: 'declared', ...request })
      : { path: '', text: settings.version! }
  const source = path ? quote(path) : 'The option version'
  const declared = parseWritten(text, settings)
  if (declared) return { declared, reason: `${source} declares ${show(declared)}.` }
  throw new TagwrightError(
    'invalid-version',
    `${source} declares ${quote(text)}, which is not a ${settings.scheme} version.`,
    {
      value: text,
      remedy: `Write it as 1.2.3 or 1.2.3-rc.1${path ? ', or pick the right text with version-file-extraction-pattern' : ''}.`,
    },
  )
}

/** Fills in the release and what follows it from `working`: the declared version once it has been raised. */
function released(decision: Decision, working: Version, tagged?: Version): Decision {
  const { scope } = decision
  const { settings } = scope
  const metadata = generatedMetadata(scope, decision)
  const version = tagged ?? checked(scope, releaseOf(working, settings, metadata))
  const following = nextOf(working, version, settings)
  const next =
    settings.scheme === 'semver'
      ? following
      : { ...advance(scope, undefined, working, 'patch'), prerelease: working.prerelease }
  return { ...decision, version, following: { next, release: releaseOf(next, settings, metadata) } }
}

const withNumbers = (version: Version, { core, numbers }: Version): Version => ({ ...version, core, numbers })

const tagFor = ({ tags }: Landmarks, version: Version) => tags.withVersion(version).find(isReachable)

export function decideDeclared(scope: Scope, dependencies: string[]): Decision {
  const { settings, channel } = scope
  const { declared, reason } = readDeclaration(scope)
  const decision: Decision = {
    ...{ scope, version: declared, current: declared, next: stableOf(declared), distance: () => 0 },
    ...{ due: false, level: 'none', commits: [], reasons: [reason], warnings: [] },
  }
  if (!scope.usesHistory) return released(decision, declared)

  const raises = settings.bump !== undefined && settings.bump !== 'none'
  const plain = (version: Version) => checked(scope, { ...releaseOf(version, settings, ''), metadata: '' })
  const asTagged = (marks: Landmarks) => {
    const own = marks.own!.version
    const tagged = alreadyTagged(scope, marks)
    const working = channel && own.prerelease ? own : withNumbers(declared, own)
    return released({ ...tagged, current: declared, reasons: [reason, ...tagged.reasons] }, working, own)
  }
  const marks = findLandmarks(scope, releaseAs(scope) ?? (raises || channel ? undefined : plain(declared)))
  if (marks.own) return asTagged(marks)

  const { tags, base, last, current, previous } = marks
  const commits = commitsSince(scope, tags, previous)
  Object.assign(decision, { marks, commits, distance: () => tags.since(current).length })
  let working = raised(decision, marks, declared, tagFor(marks, plain(declared)), dependencies)
  decision.next =
    !base || compareVersions(stableOf(working), base.version) > 0
      ? stableOf(working)
      : advance(scope, marks, base.version, 'patch')

  if (channel) {
    const unchanged =
      last &&
      compareVersions(stableOf(last.version), stableOf(working)) === 0 &&
      !isReleasable(scope, commits) &&
      !dependencies.length
    const { prerelease } = unchanged
      ? last.version
      : nextInChannel(scope, channel, stableOf(working), tags.prereleases, positionValues(scope, decision))
    working = checked(scope, { ...working, prerelease })
  }
  const result = released(decision, working)
  const existing = tagFor(marks, result.version)
  if (existing?.place.relation === 'at') return asTagged(findLandmarks(scope, result.version))

  const sinceRelease = current ? commitsSince(scope, tags, current) : []
  const onlyOurs =
    sinceRelease.some(({ commit }) => isOwnCommit(commit.message)) &&
    sinceRelease.every(({ standing }) => standing === 'foreign')
  // Cutting the prerelease off is a request for the candidate's final release, which needs no new commit.
  const promotes =
    settings['release-version-cut-prerelease'] &&
    current &&
    compareVersions(stableOf(current.version), result.version) === 0
  if (existing && raises && decision.level !== 'none' && isReleasable(scope, commitsSince(scope, tags, existing))) {
    result.warnings.push(
      `The declared ${show(declared)} has fallen behind ${existing.name}, so newer commits are not released. Keep it up to date with write-files and commit.`,
    )
  }
  if (existing) result.reasons.push(`${existing.name} has released that version, so nothing is due.`)
  else if (onlyOurs && !promotes && !dependencies.length)
    result.reasons.push(`Every commit since ${current!.name} is Tagwright's own, so nothing is due.`)
  else {
    result.reasons.push(
      `No reachable tag has ${show(result.version)} yet${base ? `; the last release is ${base.name}` : ''}.`,
    )
    const rises = !base || compareVersions(result.version, base.version) > 0
    if (!rises && !result.version.prerelease && scope.releases)
      result.warnings.push(`The declared ${show(result.version)} is below the last release, ${base.name}.`)
    keepToLine(scope, result.version, decision.level === 'none' ? undefined : commits)
    const level =
      decision.level !== 'none' || !rises
        ? decision.level
        : levelOfRelease(scope, base?.version, result.version, commits)
    return { ...result, due: true, level }
  }
  return { ...result, level: 'none' }
}

/** The declared version after `release-as`, `bump` or a dependency's release. `tag` is its own, if it has one. */
function raised(
  decision: Decision,
  marks: Landmarks,
  declared: Version,
  tag: PlacedTag | undefined,
  dependencies: string[],
): Version {
  const { scope } = decision
  const named = releaseAs(scope, marks)
  if (named) {
    decision.reasons.push(`release-as replaces it with ${show(named)}.`)
    return named.prerelease || declared.prerelease !== 'SNAPSHOT' ? named : withNumbers(declared, named)
  }
  // A version that has not been released yet already carries its dependencies' changes.
  const pushing = tag ? dependencies : []
  if (scope.settings.bump === undefined && !pushing.length) return declared
  const raise = (from: Version, since: PlacedTag | undefined) => {
    const commits = scope.settings.bump === undefined ? [] : commitsSince(scope, marks.tags, since)
    const { level, reason } = levelFor(scope, from, commits, pushing)
    // `commit-next` or the channel's last release has raised it already.
    const ours =
      commits.some(({ commit }) => isOwnCommit(commit.message)) ||
      (scope.channel !== undefined && since === tag && tag !== undefined)
    const version =
      scope.settings.bump === 'auto' && ours && carries(from, level) ? from : advance(scope, marks, from, level)
    return { level, version, reason: `Counting from ${since?.name ?? 'the first commit'}: ${reason}` }
  }
  const { base } = marks
  let result = raise(declared, tag ?? base)
  // Release commits that stay off the branch leave its file behind the tags.
  const offBranch = base && base.place.commit !== base.place.anchor && isReachable(base)
  if (offBranch && result.level !== 'none' && compareVersions(stableOf(result.version), base.version) <= 0)
    result = raise(base.version, base)
  decision.level = result.level
  decision.reasons.push(result.reason)
  return withNumbers(declared, result.version)
}

/** `1.5.0-SNAPSHOT` is already the next minor. Raising it again for each fix would skip a number at every release. */
function carries({ prerelease, numbers: [, minor, patch] }: Version, level: Level): boolean {
  return prerelease !== '' && (level === 'patch' || (patch === 0 && (level === 'minor' || minor === 0)))
}
