import { initialVersionOf } from '../packages/from-member.js'
import type { Member } from '../packages/member.js'
import type { Family } from '../tags/families.js'
import { choicesFor, type Value } from './draft.js'
import { ownFamilies } from './own-tags.js'
import { groupNameFor, type WorkspacePlan } from './workspace.js'

/** For a repository with no workspace, whose packages another tool's config lists. `groups` are of their names. */
export function planListedPackages(members: Member[], families: Family[], groups: string[][]): WorkspacePlan {
  const own = ownFamilies(members, families, undefined)
  const hasVersion = ({ version }: Member) => version !== undefined
  const allHaveVersions = members.every(hasVersion)

  function entryFor(member: Member): Record<string, Value> {
    const tags = own.get(member)
    const group = groups.find((names) => names.includes(member.name))
    // The package at the root may have plain tags, and an initial version does no harm beside them.
    const initial = tags ? undefined : initialVersionOf(member, {})
    return {
      paths: member.folder,
      ...(group && { group: groupNameFor(group) }),
      ...(tags?.unusualPrefix !== undefined && { 'tag-prefix': tags.unusualPrefix }),
      ...(initial !== undefined && { 'initial-version': initial }),
      ...(!allHaveVersions && hasVersion(member) && { 'write-files': 'auto' }),
    }
  }

  const packages = Object.fromEntries(members.map((member) => [member.name, entryFor(member)]))
  const choices = [
    ...choicesFor({ packages }, 'There is no workspace, and these are the packages that the old tool lists.'),
    ...choicesFor({ 'write-files': allHaveVersions ? 'auto' : undefined }, 'Each has its version in its manifest.'),
  ]
  const notes = [
    'There is no workspace, so add each new package to tagwright.yml, and give depends-on to one that is to be released for its dependencies.',
  ]
  return { choices, released: members, hasOneTag: false, notes }
}
