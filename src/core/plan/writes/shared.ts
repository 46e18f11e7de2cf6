import { groupBy } from '../../collections/group-by.js'
import { render } from '../../template/render.js'
import type { Outcome } from '../outcome.js'
import type { PackagePlan, Plan } from '../planner.js'
import type { Request } from '../request.js'
import { withValues } from '../values.js'

export function commitMessageFor(outcomes: Outcome[]): string | undefined {
  const due = outcomes.filter(({ status }) => status === 'due')
  const settings = due[0]?.decision.scope.settings
  if (!settings || settings.commit === 'none') return undefined
  const all = (name: string) => [name, due.map(({ values }) => values(name, undefined)).join(', ')] as const
  return render(
    settings['commit-message'],
    withValues(due[0]!.values, Object.fromEntries(['tag', 'version', 'package'].map(all))),
  )
}

export function nextMessageFor(packages: PackagePlan[]): string | undefined {
  const versions = packages
    .filter(({ writes }) => writes.next)
    .map(({ report, outputs }) => `${report.name} ${outputs.NEXT_VERSION}`.trim())
  return versions.length ? `chore(release): prepare ${versions.join(', ')}` : undefined
}

/** The packages' own commands, and then the shared one once. */
export function commandsFor({ options, packages: entries }: Request, packages: PackagePlan[]): Plan['commands'] {
  const own = (entries ?? []).flatMap(({ name, options: { run } }, at) =>
    run && packages[at]!.writes.builds ? { command: run, package: name } : [],
  )
  return options.run && packages.some(({ writes }) => writes.builds) ? [...own, { command: options.run }] : own
}

/** The last releases of a package that are commits of their own, and how far back each is. */
function releaseCommitsOf({ decision: { marks } }: Outcome) {
  return [marks!.current, marks!.last].flatMap((tag) =>
    tag && tag.place.commit !== tag.place.anchor ? { ...tag.place, distance: marks!.tags.since(tag).length } : [],
  )
}

export function earlierChangelogsOf(outcomes: Outcome[]): Plan['earlierChangelogs'] {
  const offBranch = outcomes.filter(({ decision }) => decision.scope.settings.commit === 'tag')
  return [...groupBy(offBranch, ({ decision }) => decision.scope.settings['changelog-file'])].flatMap(
    ([path, sharing]) => {
      if (!path || !sharing.some(({ status }) => status === 'due')) return []
      const [latest] = sharing.flatMap(releaseCommitsOf).sort((a, b) => a.distance - b.distance)
      return latest ? { path, commit: latest.commit, anchor: latest.anchor } : []
    },
  )
}
