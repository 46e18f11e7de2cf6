import { TagwrightError } from '../../core/errors/error.js'
import { type Choice, choicesFor } from '../../core/init/draft.js'
import { planListedPackages } from '../../core/init/listed-packages.js'
import { fitsBranch, type Translation } from '../../core/init/tools/tool.js'
import { planWorkspace, type WorkspacePlan } from '../../core/init/workspace.js'
import type { Member } from '../../core/packages/member.js'
import { type Family, highestOf } from '../../core/tags/families.js'
import type { Archive } from '../replay/archive.js'
import { discoverPackages } from '../workspaces/discover-packages.js'
import { listedMembers } from './listed-members.js'

/** Nothing unless the repository releases several packages. `inUse` are the current families. */
export async function studyWorkspace(
  archive: Archive,
  families: Family[],
  inUse: Family[],
  tool: Translation | undefined,
): Promise<WorkspacePlan | undefined> {
  const members = await discoverPackages(archive.host.workTree, '.').catch(noWorkspace)
  // A list of one says only that the repository is one project.
  const listed = tool?.packages && tool.packages.length > 1 ? tool.packages : undefined
  if (members.length === 0) {
    if (!listed) return undefined
    const packages = await listedMembers(archive.host.workTree, listed)
    return planListedPackages(packages, families, groupsAmong(packages, tool) ?? [])
  }

  const isListed = (member: Member) => listed?.some(({ folder }) => folder === member.folder) ?? true
  const plan = planWorkspace({
    members,
    families,
    inUse,
    plain: inUse.find(({ component }) => component === ''),
    commits: archive.commits,
    established: new Set((await membersAtLastRelease(archive, inUse)).map(({ name }) => name)),
    groups: groupsAmong(members, tool),
    leftOut: [
      ...namesThatFit(members, tool?.leftOut ?? []),
      ...members.filter((member) => !isListed(member)).map(({ name }) => name),
    ],
  })
  const outside = (listed ?? [])
    .map(({ folder }) => folder)
    .filter((folder) => !members.some((member) => member.folder === folder))
  if (!plan || outside.length === 0) return plan
  const note = `The old tool also releases ${outside.join(', ')}, which the workspace does not have. To keep that up, list all packages in place of auto: see docs/monorepos.md.`
  return { ...plan, notes: [note] }
}

function namesThatFit(members: Member[], patterns: string[]): string[] {
  const fits = ({ name, folder }: Member) =>
    patterns.some((pattern) => fitsBranch(pattern, name) || fitsBranch(pattern, folder))
  return members.filter(fits).map(({ name }) => name)
}

function groupsAmong(members: Member[], tool: Translation | undefined): string[][] | undefined {
  return tool?.groups?.map((patterns) => namesThatFit(members, patterns)).filter((names) => names.length > 1)
}

function noWorkspace(error: unknown): Member[] {
  if (error instanceof TagwrightError) return []
  throw error
}

async function membersAtLastRelease(archive: Archive, inUse: Family[]): Promise<Member[]> {
  const names = inUse.map((family) => highestOf(family).name)
  const dates = await archive.tagDates(names)
  const [latest] = names.sort((a, b) => (dates.get(b) ?? 0) - (dates.get(a) ?? 0))
  const commit = latest && archive.commits.get(latest)
  return commit ? archive.membersAt(commit, '.') : []
}

/** Whether releases are committed, and where each package's changelog is. */
export async function workspaceFileChoices(
  { released, hasOneTag }: WorkspacePlan,
  archive: Archive,
): Promise<Choice[]> {
  const changelogs = new Set(await archive.host.workTree.glob(['CHANGELOG.md', '**/CHANGELOG.md']))
  const withChangelog = released.filter(({ folder }) =>
    changelogs.has(folder === '.' ? 'CHANGELOG.md' : `${folder}/CHANGELOG.md`),
  )
  const eachHasOne = withChangelog.length * 2 > released.length
  const isShared = changelogs.has('CHANGELOG.md') && (hasOneTag || !eachHasOne)
  const hasRealVersions = released.some(({ version }) => version !== undefined && !/^0\.0\.0(-|$)/.test(version))
  const changelog = isShared
    ? choicesFor({ 'changelog-file': 'CHANGELOG.md' }, 'The packages share this changelog.')
    : choicesFor(
        { 'changelog-file': eachHasOne ? '{package-path}/CHANGELOG.md' : undefined },
        'Each package has a changelog.',
      )
  const commits = hasRealVersions || changelog.length > 0
  return [
    ...changelog,
    ...choicesFor(
      { commit: commits ? 'branch' : undefined },
      'The new versions are committed, with the ranges and the lock file.',
    ),
  ]
}
