import { memo } from '../../collections/memo.js'
import { messageOf } from '../../commits/message.js'
import type { Commit } from '../../history/model.js'
import { literalsOf, pathFilter } from '../../history/path-filter.js'
import type { Range } from '../../history/range.js'
import type { Inheritance } from '../../options/settings.js'
import { proposalPathOf } from '../../proposals/names.js'
import type { Context } from '../context/context.js'
import type { Asking } from '../facts/asking.js'

/** By commit. */
export type ChangedPaths = ReadonlyMap<string, string[]>

const listOnce = memo<Inheritance[]>()
const collectOnce = memo<string[] | undefined>()

/** What the commits changed, as far as `paths` and proposals care. */
export function changedPathsOf(context: Context, range: Range): Asking<ChangedPaths> {
  const { settings, facts, name, branch } = context
  const inheritances = inheritancesOf(context)
  const literals = () => {
    // Only a list of all changed files shows that a commit is empty.
    const mustSeeEmptyCommits =
      name === '' && settings.paths.length > 0 && range.commits.some((commit) => carriesReleaseAs(context, commit))
    const ofPaths = mustSeeEmptyCommits ? undefined : literalsOfAllPackages(context)
    const others = [...new Set(inheritances.map(({ from }) => from))]
    if (settings.commit === 'pull-request') others.push(proposalPathOf(branch))
    return ofPaths && others.length > 0 ? [...ofPaths, ...others] : ofPaths
  }
  return facts.changedPaths(range, literals, inheritances)
}

/** Those of all packages, since one answer serves them all. */
function inheritancesOf({ request: { packages } }: Context): Inheritance[] {
  return packages ? listOnce(packages, '', () => packages.flatMap(({ inheritance }) => inheritance ?? [])) : []
}

/** Tests a commit against `paths`. */
export function pathTest(context: Context, changedPaths: ChangedPaths): (commit: Commit) => boolean {
  const isInPaths = pathFilter(context.settings.paths)
  return (commit) => {
    const paths = changedPaths.get(commit.sha) ?? []
    return paths.length > 0 ? paths.some(isInPaths) : carriesReleaseAs(context, commit)
  }
}

/** An empty commit is the usual carrier of this footer. In a monorepo nothing says which package it is for. */
function carriesReleaseAs({ name }: Context, commit: Commit): boolean {
  return name === '' && messageOf(commit).releaseAs !== undefined
}

/** One answer serves every package, so it must cover the paths of them all. */
function literalsOfAllPackages({ settings, request: { options, packages } }: Context): string[] | undefined {
  if (!packages) return literalsOf([...new Set(settings.paths)])
  const ofPackages = collectOnce(packages, [options.paths, options.branches], () => {
    const layers = [options, ...packages.map((entry) => entry.options)]
    const rulesChangePaths = layers.some(({ branches }) => branches?.some((rule) => rule.options.paths))
    const paths = packages.flatMap((entry) => entry.options.paths ?? options.paths ?? [])
    return rulesChangePaths ? undefined : literalsOf([...new Set(paths)])
  })
  if (!ofPackages || settings.paths.every((path) => ofPackages.includes(path))) return ofPackages
  return literalsOf([...new Set([...settings.paths, ...ofPackages])])
}
