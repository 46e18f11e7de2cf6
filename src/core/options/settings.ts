import type { Place } from './kind.js'
import { type OptionName, OPTIONS, type Table } from './table.js'

type ValueOf<Name extends OptionName> = ReturnType<Table[Name]['kind']['read']> | (Table[Name]['fallback'] & undefined)

export interface BranchRule {
  match: string
  release: boolean
  options: Layer
}

export interface PackageRule {
  match: string
  /** Nothing leaves it to `private-packages`. */
  release?: boolean
  group?: string
  dependsOn: string[]
  options: Layer
}

/** One way to spell a package's tags. Packages whose tags are spelled alike have the same `style`. */
export interface UsualPrefix {
  prefix: string
  style: string
}

/** The dependencies that a crate's `manifest` takes from the workspace's, which is at `from`. */
export interface Inheritance {
  manifest: string
  from: string
  dependencies: string[]
}

export interface PackageEntry {
  name: string
  folder?: string
  group?: string
  dependsOn: string[]
  options: Layer
  /** Those of the options that someone has set, where `packages: auto` fills others in. */
  explicit: Layer
  /** Read when no `tag-prefix` is set. */
  usualPrefixes?: UsualPrefix[]
  /** The rest comes from its manifest, with `packages: auto`. */
  manifest?: { path: string; version: string }
  ranges?: Record<string, string[]>
  /** Only with `inherited-dependencies`. */
  inheritance?: Inheritance
  isPrivate?: boolean
  /** The only major versions that its ecosystem would take. */
  majors?: number[]
}

/** Every option with its value. Paths start at the repository's root; regexes and templates are checked text. */
export type Settings = { [Name in Exclude<OptionName, 'branches' | 'packages' | 'package-rules'>]: ValueOf<Name> } & {
  branches: BranchRule[] | undefined
  'package-rules': PackageRule[] | undefined
  packages: PackageEntry[] | { workspaceIn: string } | undefined
}

/** What one source has set. A key whose value is `undefined` was set to `none`. */
export type Layer = Partial<Settings>

const NOWHERE: Place = {
  label: '',
  trusted: true,
  resolve: (path) => path,
  parseYaml: () => [],
  mistakes: [],
  templates: [],
}

const DEFAULTS = Object.fromEntries(
  [...OPTIONS].map(([name, { kind, fallback }]) => [
    name,
    fallback === undefined ? undefined : kind.read(fallback, NOWHERE),
  ]),
) as Settings

export function withDefaults(layer: Layer): Settings {
  return { ...DEFAULTS, ...layer }
}

export function sourceOf(settings: Settings): 'tags' | 'file' | 'variable' {
  if (settings['version-source'] !== 'auto') return settings['version-source']
  if (settings.version !== undefined) return 'variable'
  return settings['version-file'] ? 'file' : 'tags'
}

export function createsTag(settings: Settings): boolean {
  return settings['create-tag'] || settings['create-release'] || settings.commit !== 'none' || settings['commit-next']
}

/** Whether any ref or release may be written. */
export function publishes(settings: Settings): boolean {
  return createsTag(settings) || settings['floating-tags'].length > 0 || settings['create-branch'] !== undefined
}
