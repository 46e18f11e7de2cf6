import type { PackageEntry } from '../options/settings.js'

/** The packages whose release may call for one of this package: its dependencies, and those of `dependents: also-dev`. */
export function packagesFollowedBy(entry: PackageEntry | undefined): string[] {
  if (!entry) return []
  return [...new Set([...entry.dependsOn, ...Object.keys(entry.ranges ?? {})])]
}
