import { quote } from '../errors/quote.js'
import { matchBranch } from '../history/branch-pattern.js'
import { folderOf } from '../history/path-filter.js'
import { invalidOptions } from '../options/mistakes.js'
import type { Layer, PackageEntry, PackageRule } from '../options/settings.js'
import { suggestion } from '../text/nearest.js'
import { entryFor, INHERITING_GROUP } from './from-member.js'
import type { Member } from './member.js'
import { usualPrefixes } from './spellings.js'

export interface Packages {
  /** Those that are released. */
  packages: PackageEntry[]
  /** The folders of the others too, since their ranges follow. */
  workspace: string[]
  warnings: string[]
}

export function packagesOfWorkspace(members: Member[], options: Layer): Packages {
  const rules = options['package-rules'] ?? []
  const wanted = members.filter((member) => !member.root || isAddedByRule(member, rules))
  const folders = wanted.map(({ folder }) => folder)
  const resolved = applyRules(
    wanted.map((member) => entryFor(member, folders, options)),
    options,
    usualPrefixes(wanted),
  )
  refuseSplitInheritors(resolved.packages, wanted)
  const packages = withDevelopmentRanges(withInnerParts(resolved.packages, wanted), wanted, options)
  return { ...resolved, packages }
}

/**
 * A private member that lies inside a package and is not released itself, such as a subpath with a build of its own,
 * is a part of that package. The root package holds every member, so that says nothing there.
 */
function withInnerParts(packages: PackageEntry[], members: Member[]): PackageEntry[] {
  const released = new Set(packages.map(({ name }) => name))
  const parts = members.filter((member) => member.private && !released.has(member.name))
  const exclusions = new Set(parts.map(({ folder }) => `!${folder}`))
  return packages.map((entry) => {
    const keepsItsPaths = exclusions.size === 0 || entry.folder === '.' || entry.explicit.paths !== undefined
    if (keepsItsPaths) return entry
    const paths = entry.options.paths?.filter((path) => !exclusions.has(path))
    return { ...entry, options: { ...entry.options, paths } }
  })
}

/**
 * Adds the ranges on the development dependencies that have `dependents: also-dev`. They stay out of `dependsOn`, which
 * gives the order of publishing: a test helper often depends on the very package that it helps to test.
 */
function withDevelopmentRanges(packages: PackageEntry[], members: Member[], shared: Layer): PackageEntry[] {
  const reachesDevelopers = ({ options }: PackageEntry) => (options.dependents ?? shared.dependents) === 'also-dev'
  const followed = new Set(packages.filter(reachesDevelopers).map(({ name }) => name))
  if (followed.size === 0) return packages
  const devRanges = new Map(members.map((member) => [member.name, member.devRanges]))
  return packages.map((entry) => {
    const added = Object.entries(devRanges.get(entry.name) ?? {}).filter(([name]) => followed.has(name))
    return { ...entry, ranges: { ...entry.ranges, ...Object.fromEntries(added) } }
  })
}

export function packagesAsListed(entries: PackageEntry[], options: Layer): Packages {
  return applyRules(
    entries.map((entry) => ({ ...entry, folder: folderOf(entry.options.paths ?? []) })),
    options,
  )
}

/** A glob for all packages does not mean the workspace's own, so the rule has to name it. */
function isAddedByRule({ name }: Member, rules: PackageRule[]): boolean {
  return rules.some(({ match, release }) => release === true && (match === '.' || match === name))
}

function fits({ match }: PackageRule, { name, folder }: PackageEntry): boolean {
  const pattern = match.replace(/^\.\/(?=.)|(?<!^\/.*)\/$/g, '')
  return [name, folder].some((text) => text !== undefined && matchBranch(pattern, text, 'package-rules') !== undefined)
}

function applyRules(entries: PackageEntry[], options: Layer, prefixes = usualPrefixes(entries)): Packages {
  const rules = options['package-rules'] ?? []
  const used = new Set<PackageRule | undefined>()
  const released = entries.flatMap((entry) => {
    const rule = rules.find((each) => fits(each, entry))
    used.add(rule)
    const isLeftOutAsPrivate = entry.isPrivate === true && options['private-packages'] === false
    const releases = rule?.release ?? !isLeftOutAsPrivate
    return releases ? { ...refined(entry, rule, entries), usualPrefixes: prefixes.get(entry.name) } : []
  })
  if (released.length === 0) {
    const text = 'packages: package-rules and private-packages leave no package to release.'
    throw invalidOptions([{ text, value: 'packages' }])
  }
  const names = new Set(released.map(({ name }) => name))
  return {
    packages: released.map((entry) => ({ ...entry, dependsOn: entry.dependsOn.filter((name) => names.has(name)) })),
    workspace: entries.flatMap(({ folder }) => folder ?? []),
    warnings: rules.filter((rule) => !used.has(rule)).map((rule) => describeUnused(rule, entries)),
  }
}

function refined(entry: PackageEntry, rule: PackageRule | undefined, all: PackageEntry[]): PackageEntry {
  if (!rule) return entry
  const unknown = rule.dependsOn.find((name) => !all.some((other) => other.name === name))
  if (unknown !== undefined) {
    const text = `package-rules: depends-on: there is no package ${quote(unknown)}.${suggestion(
      unknown,
      all.map(({ name }) => name),
    )}`
    throw invalidOptions([{ text, value: unknown }])
  }
  return {
    ...entry,
    group: rule.group ?? entry.group,
    // Whoever asks for its release knows that it is private.
    isPrivate: entry.isPrivate && rule.release !== true,
    dependsOn: [...new Set([...entry.dependsOn, ...rule.dependsOn])].filter((name) => name !== entry.name),
    options: { ...entry.options, ...rule.options },
    explicit: { ...entry.explicit, ...rule.options },
  }
}

function describeUnused(rule: PackageRule, entries: PackageEntry[]): string {
  const opening = `The package rule ${quote(rule.match)} applies to no package`
  if (entries.some((entry) => fits(rule, entry)))
    return `${opening}, since an earlier rule comes first. Put its options into that one.`
  if (rule.match === '.') return `${opening}. To add the workspace's root package, give it release: true.`
  return `${opening}. It is matched against names and folders, and * stops at a slash.${suggestion(
    rule.match,
    entries.map(({ name }) => name),
  )}`
}

/** They have one version between them, in the workspace's manifest. */
function refuseSplitInheritors(packages: PackageEntry[], members: Member[]): void {
  const inheriting = new Set(members.filter(({ inherits }) => inherits).map(({ name }) => name))
  const inheritors = packages.filter(({ name }) => inheriting.has(name))
  const groups = new Set(inheritors.map(({ group }) => group ?? INHERITING_GROUP))
  if (groups.size <= 1) return
  const names = inheritors.map(({ name }) => name).join(', ')
  const text = `package-rules: the crates ${names} inherit the workspace's version, so they cannot be in different groups. Give them all one group, or none.`
  throw invalidOptions([{ text, value: 'package-rules' }])
}
