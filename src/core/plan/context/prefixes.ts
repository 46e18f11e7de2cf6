import { groupBy } from '../../collections/group-by.js'
import { invalidOptions } from '../../options/mistakes.js'
import { firstFew } from '../../text/first-few.js'
import { type Asking, together } from '../facts/asking.js'
import { type Setup, usesHistory } from './context.js'
import { PackageTags } from './package-tags.js'

const MOST_NAMED = 5

/** Whether the package's tags are read in every usual spelling, since nobody has chosen one. */
export function readsUsualPrefixes({ entry, explicit }: Setup): boolean {
  return entry !== undefined && entry.options['tag-prefix'] === undefined && explicit['tag-prefix'] === undefined
}

/** A package that has no tag yet is tagged like most of the others. */
export function* withPrefixesLikeOthers(setups: Setup[]): Asking<Setup[]> {
  const guessing = setups.filter((setup) => usesHistory(setup) && readsUsualPrefixes(setup))
  const tags = yield* together(guessing.map((setup) => PackageTags.read(setup)))
  refuseSharedTags(setups, new Map(guessing.map((setup, at) => [setup, tags[at]?.all[0]?.prefix])))
  const untagged = new Set(guessing.filter((_, at) => tags[at]?.all.length === 0))
  // `core-v` may be the style of the name, of the unscoped name and of the folder all at once.
  const stylesInUse = guessing.flatMap(({ entry }, at) =>
    (entry?.usualPrefixes ?? []).filter(({ prefix }) => prefix === tags[at]?.all[0]?.prefix),
  )
  const votes = groupBy(stylesInUse, ({ style }) => style)

  return setups.map((setup) => {
    if (!untagged.has(setup)) return setup
    const votesFor = (style: string) => votes.get(style)?.length ?? 0
    const ranked = (setup.entry?.usualPrefixes ?? []).toSorted((a, b) => votesFor(b.style) - votesFor(a.style))
    const prefixes = [...new Set(ranked.map(({ prefix }) => prefix))]
    return prefixes.length > 0 ? { ...setup, settings: { ...setup.settings, 'tag-prefix': prefixes } } : setup
  })
}

/** The Go modules `tools` and `tools/v2` share a prefix. Each has a pattern for its tags, and may release no others. */
function keepToOwnMajors(sharing: Setup[]): boolean {
  const hasOwnPattern = ({ entry }: Setup) => entry?.majors !== undefined && entry.options['tag-pattern'] !== undefined
  const majors = sharing.flatMap(({ entry }) => entry?.majors ?? [])
  return sharing.every(hasOwnPattern) && new Set(majors).size === majors.length
}

/** Only the members of one group may write the same tags. `found` are the prefixes that existing tags have shown. */
export function refuseSharedTags(setups: Setup[], found = new Map<Setup, string | undefined>()): void {
  const prefixOf = (setup: Setup) => found.get(setup) ?? setup.settings['tag-prefix']?.[0]
  for (const [prefix = '', sharing] of groupBy(setups, prefixOf)) {
    const groups = new Set(sharing.map(({ entry }) => entry?.group ?? entry))
    if (groups.size === 1 || keepToOwnMajors(sharing)) continue
    const names = sharing.map(({ name }) => name)
    const text = `tag-prefix: the packages ${firstFew(names, MOST_NAMED)} would write the same tags. To release them together under one tag, give them one group: \`package-rules: [{match: '**', group: all}]\`. To version each alone, leave tag-prefix out, or put {package} in it.`
    throw invalidOptions([{ text, value: prefix }])
  }
}
