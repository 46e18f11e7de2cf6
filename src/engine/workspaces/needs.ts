import { groupBy } from '../../core/collections/group-by.js'
import type { Member } from '../../core/packages/member.js'

/** One dependency on a member, with its range in npm's syntax. */
export interface Need {
  name: string
  range: string
  /** It is for development only. */
  dev?: boolean
}

/** What the package called `own` needs of the others, with nothing said twice. */
export function summarizeNeeds(own: string, needs: Need[]): Pick<Member, 'dependsOn' | 'ranges' | 'devRanges'> {
  const onOthers = needs.filter(({ name }) => name !== own)
  const toRun = onOthers.filter(({ dev }) => !dev)
  const dependsOn = new Set(toRun.map(({ name }) => name))
  const toDevelop = onOthers.filter(({ name }) => !dependsOn.has(name))
  return {
    dependsOn: [...dependsOn],
    ranges: rangesByName(toRun),
    ...(toDevelop.length > 0 && { devRanges: rangesByName(toDevelop) }),
  }
}

function rangesByName(needs: Need[]): Record<string, string[]> {
  const byName = groupBy(needs, ({ name }) => name)
  return Object.fromEntries([...byName].map(([name, all]) => [name, [...new Set(all.map(({ range }) => range))]]))
}
