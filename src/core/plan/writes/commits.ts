import { groupBy } from '../../collections/group-by.js'
import type { VersionWrite } from '../../files/model.js'
import { hasReleaseCommit } from '../context/package-tags.js'
import { fill, withValues } from '../context/run-values.js'
import { type Asking, together } from '../facts/asking.js'
import type { Outcome } from '../outputs/outcome.js'
import { outcomesByTag } from '../outputs/shared-tags.js'
import type { NextCommit, PackagePlan, Plan, ReleaseCommit } from '../plan.js'

const pathsNamedIn = (versions: VersionWrite[]) =>
  versions.flatMap(({ target }) => ('path' in target ? target.path : []))

const preparing = (names: string[]) => `chore(release): prepare ${names.join(', ')}`

/** One commit for all the packages that are due. */
export function* releaseCommitFor(outcomes: Outcome[], packages: PackagePlan[]): Asking<ReleaseCommit | undefined> {
  const due = outcomes.filter(({ status }) => status === 'due')
  const [first] = due
  if (!first) return undefined
  const { settings, request } = first.decision.context
  if (settings.commit === 'none' || request.approved) return undefined

  // The members of a group may have one tag between them.
  const releases = outcomesByTag(due).map(([{ outputs }]) => outputs)
  const listsOfAll = {
    tag: releases.map(({ tag }) => tag).join(', '),
    version: releases.map(({ version }) => version).join(', '),
    package: due.map(({ decision }) => decision.context.name).join(', '),
  }
  const message = yield* fill(settings['commit-message'], withValues(first.values, listsOfAll))

  const advancesBranch = settings.commit === 'branch'
  const duePackages = packages.filter(({ report }) => report.status === 'due')
  // Under a tag only, no earlier release has reached the branch, so the packages that rest need their versions too.
  const versions = (settings.commit === 'tag' ? packages : duePackages).flatMap(({ writes }) => writes.versions)
  const changelogs = duePackages.flatMap(({ writes }) => writes.changelog ?? [])
  const namedFiles = [...new Set([...pathsNamedIn(versions), ...changelogs.map(({ path }) => path)])]
  return { message, advancesBranch, versions, changelogs, namedFiles }
}

export function nextCommitFor(packages: PackagePlan[]): NextCommit | undefined {
  const movingOn = packages.filter(({ writes }) => writes.next)
  if (movingOn.length === 0) return undefined
  const names = movingOn.map(({ report, outputs }) => `${report.name} ${outputs.NEXT_VERSION}`.trim())
  const due = packages.filter(({ report }) => report.status === 'due')
  return {
    message: preparing(names),
    versions: movingOn.flatMap(({ writes }) => writes.next?.versions ?? []),
    namedFiles: pathsNamedIn(due.flatMap(({ writes }) => writes.versions)),
    parent: movingOn.map(({ writes }) => writes.next?.parent).find((parent) => parent !== undefined),
  }
}

/** The commit that follows the release on each new branch, by the branch's name. Packages may share a branch. */
export function nextCommitsOfNewBranches({ packages, nextCommit }: Plan): Map<string, NextCommit> {
  const branches = packages.flatMap(({ writes: { branch } }) => (branch?.next ? { ...branch, next: branch.next } : []))
  const commits = new Map<string, NextCommit>()
  for (const [name, sharing] of groupBy(branches, (branch) => branch.name)) {
    commits.set(name, {
      message: preparing(sharing.map(({ next }) => next.label)),
      versions: sharing.flatMap(({ next }) => next.versions),
      namedFiles: nextCommit?.namedFiles ?? [],
      parent: sharing[0]?.commit,
    })
  }
  return commits
}

/** With `commit: tag` the branch never gets a changelog's entries, so each release continues the file of the last. */
export function* earlierChangelogsOf(outcomes: Outcome[]): Asking<Plan['earlierChangelogs']> {
  const underTagOnly = outcomes.filter(({ decision }) => decision.context.settings.commit === 'tag')
  const earlier: Plan['earlierChangelogs'] = []
  for (const [path, sharing] of groupBy(underTagOnly, ({ decision }) => decision.context.settings['changelog-file'])) {
    if (!path || !sharing.some(({ status }) => status === 'due')) continue
    const releases = (yield* together(sharing.map(lastReleaseCommitsOf))).flat()
    const [nearest] = releases.sort((a, b) => a.distance - b.distance)
    if (nearest) earlier.push({ path, commit: nearest.commit, source: nearest.source })
  }
  return earlier
}

function* lastReleaseCommitsOf({ decision }: Outcome): Asking<{ commit: string; source: string; distance: number }[]> {
  if (decision.kind === 'declared-alone') return []
  const { tags, current, lastInChannel } = decision.baseline
  const found = []
  for (const tag of [current, lastInChannel]) {
    if (tag && hasReleaseCommit(tag)) found.push({ ...tag.location, distance: (yield* tags.rangeSince(tag)).length })
  }
  return found
}
