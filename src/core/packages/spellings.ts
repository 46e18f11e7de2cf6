import { posix } from 'node:path'
import { groupBy } from '../collections/group-by.js'
import type { UsualPrefix } from '../options/settings.js'

interface Named {
  name: string
  aliases?: string[]
  folder?: string
}

/** What stands between a package's name and its version. The first is Tagwright's own. */
const JOINTS = ['-v', '@', '@v', '-', '/v']

function namesOf({ name, aliases = [], folder = '.' }: Named): Record<string, string | undefined> {
  const hasFolder = folder !== '.'
  return {
    name,
    unscoped: name.replace(/^@[^/]+\//, ''),
    folder: hasFolder ? posix.basename(folder) : undefined,
    path: hasFolder ? folder : undefined,
    ...Object.fromEntries(aliases.map((alias, at) => [`alias ${at}`, alias])),
  }
}

function prefixesOf(each: Named): UsualPrefix[] {
  const withName = Object.entries(namesOf(each)).flatMap(([kind, name]) =>
    name === undefined ? [] : JOINTS.map((joint) => ({ prefix: name + joint, style: kind + joint })),
  )
  // The package at the root has no path to put before its version.
  return each.folder === '.' ? [...withName, { prefix: 'v', style: 'plain' }] : withName
}

/**
 * For each package by name, the prefixes that tools commonly give its tags. One that fits two packages belongs to
 * the one whose full name it has, and else to neither.
 */
export function usualPrefixes(packages: Named[]): Map<string, UsualPrefix[]> {
  const claims = packages.flatMap((each) => prefixesOf(each).map((usual) => ({ ...usual, name: each.name })))
  const byPrefix = groupBy(claims, ({ prefix }) => prefix)
  const isRightful = ({ prefix, name }: (typeof claims)[number]) => {
    const rivals = byPrefix.get(prefix) ?? []
    const byFullName = rivals.find(({ style }) => style.startsWith('name'))
    return byFullName ? byFullName.name === name : rivals.every((rival) => rival.name === name)
  }
  const rightful = groupBy(claims.filter(isRightful), ({ name }) => name)
  return new Map(
    packages.map(({ name }) => [name, (rightful.get(name) ?? []).map(({ prefix, style }) => ({ prefix, style }))]),
  )
}
