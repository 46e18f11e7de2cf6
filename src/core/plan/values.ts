import { HASH_BOUNDS } from '../template/names.js'
import type { Lookup } from '../template/render.js'
import { formatVersion, type Version } from '../version/version.js'
import { branchOf, type Facts, headOf, headTagsOf, keyOf, need } from './facts.js'
import type { Scope } from './scope.js'

export function formatDate(facts: Facts, time: number, format?: string): string {
  // The usual format needs no date library.
  if (!format || format === 'YYYY-MM-DD') return new Date(time * 1000).toISOString().slice(0, 10)
  return need(facts.dates.get(keyOf(time, format)), { kind: 'date', time, format })
}

/** The template values that are known before any version is. */
export function runValues({ facts, groups, name, request }: Scope, now = facts.now): Lookup {
  const values = new Map<string, (args: string | undefined) => string>(
    Object.entries({
      branch: () => request.asIfMergedInto ?? branchOf(facts),
      pr: () => String(facts.trigger.pullRequest ?? ''),
      package: () => name,
      hostname: () => facts.hostname,
      date: (format?: string) => formatDate(facts, now, format),
      hash: (bounds = '') => {
        const [, from = 0, to = 8] = HASH_BOUNDS.exec(bounds) ?? []
        return need(facts.sha, { kind: 'sha' }).substring(Number(from), Number(to))
      },
      'commit-date': (format?: string) => formatDate(facts, headOf(facts).committedAt, format),
      'commit-timestamp': () => String(headOf(facts).committedAt),
      committer: () => headOf(facts).committer,
      'committer-email': () => headOf(facts).committerEmail,
      'head-tags': () => headTagsOf(facts).join(','),
      dirty: () => (need(facts.dirty, { kind: 'dirty' }) ? 'dirty' : ''),
    }),
  )
  return (key, args) => {
    const [source, own] = key.startsWith('env.') ? [facts.env, key.slice('env.'.length)] : [groups, key]
    return values.get(key)?.(args) ?? (Object.hasOwn(source, own) ? (source[own] ?? '') : '')
  }
}

export function partsOf({ core, prerelease, metadata }: Version) {
  const [major = '0', minor = '0', patch = '0'] = core.split('.')
  return { major, minor, patch, core, prerelease, metadata }
}

export interface Position {
  current: Version
  /** The due stable version, at least a patch above the base. */
  next: Version
  distance: () => number
}

/** Adds `current`, `next` and `distance`. */
export function positionValues(scope: Scope, position: Position, now?: number): Lookup {
  const outer = runValues(scope, now)
  return (name, args) => {
    const [which, part] = name.split('.')
    if (which !== 'current' && which !== 'next')
      return name === 'distance' ? String(position.distance()) : outer(name, args)
    return part ? partsOf(position[which])[part as keyof ReturnType<typeof partsOf>] : formatVersion(position[which])
  }
}

export function withValues(outer: Lookup, values: Record<string, string>): Lookup {
  return (name, args) => (Object.hasOwn(values, name) ? values[name]! : outer(name, args))
}
