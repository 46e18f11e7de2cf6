import { groupBy } from '../collections/group-by.js'
import { isLabelKey } from '../pull-requests/labels.js'
import type { Entry } from './entries.js'

/** Titles in order, each with its commit types, `breaking`, `label:NAME` or `*`. */
type Layout = [title: string, types: string[]][]

const USUAL_LAYOUT: Layout = [
  ['Breaking changes', ['breaking']],
  ['Features', ['feat']],
  ['Fixes', ['fix']],
  ['Other changes', ['*']],
]

const OTHER_SPELLING = new Map(
  Object.entries({ feat: 'feature', feature: 'feat', docs: 'doc', doc: 'docs', test: 'tests', tests: 'test' }),
)

function titleFinder(layout: Layout): (entry: Entry) => string | undefined {
  const titles = new Map(layout.flatMap(([title, types]) => types.map((type) => [type, title] as const)))
  const labelsInOrder = [...titles.keys()].filter(isLabelKey)
  return ({ level, type: written, labels }) => {
    if (level === 'major' && titles.has('breaking')) return titles.get('breaking')
    const label = labelsInOrder.find((key) => labels.includes(key))
    if (label) return titles.get(label)
    const type = written || (level === 'minor' ? 'feat' : '')
    return titles.get(type) ?? titles.get(OTHER_SPELLING.get(type) ?? type) ?? titles.get('*')
  }
}

/** Entries without a scope come first. Those of one scope keep their order. */
function sortedByScope(entries: Entry[]): Entry[] {
  const byScope = groupBy(entries, ({ scope }) => scope.toLowerCase())
  return [...byScope.keys()].sort().flatMap((scope) => byScope.get(scope) ?? [])
}

/** The entries to show under each title. With no layout, those are the ones that raise the version. */
export function sectionsOf(entries: Entry[], chosen: Layout = []): [title: string, entries: Entry[]][] {
  const layout = chosen.length ? chosen : USUAL_LAYOUT
  const candidates = chosen.length ? entries : entries.filter(({ level }) => level !== 'none')
  const byTitle = groupBy(candidates, titleFinder(layout))
  return layout.map(([title]) => [title, sortedByScope(byTitle.get(title) ?? [])])
}
