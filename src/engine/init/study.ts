import { USUAL_DEFAULTS } from '../../core/history/default-branch.js'
import { describeRule, type Rule, rulesValue } from '../../core/init/branch-rules.js'
import { cautionsAbout } from '../../core/init/cautions.js'
import { type Choice, choicesFor, type Draft, valueOf, withChoices } from '../../core/init/draft.js'
import { type Habit, habitsOfMonorepo, habitsOfOnePackage } from '../../core/init/habits.js'
import { withPullRequests } from '../../core/init/pull-request-choices.js'
import { choicesForFamily, floatingTagChoices } from '../../core/init/tag-choices.js'
import type { Translation } from '../../core/init/tools/tool.js'
import { withDefaults } from '../../core/options/settings.js'
import type { PastRelease } from '../../core/replay/past-releases.js'
import { currentFamilies } from '../../core/tags/current-families.js'
import { familiesOf, type Family, highestOf, lowestOf } from '../../core/tags/families.js'
import { compareVersions } from '../../core/versions/version.js'
import { TextFiles } from '../manifests/text-files.js'
import type { Archive } from '../replay/archive.js'
import { studyOtherTools } from './other-tools.js'
import { type ReleaseBranches, studyBranches } from './release-branches.js'
import type { Trials } from './trials.js'
import { studyFiles } from './version-files.js'
import { studyWorkspace, workspaceFileChoices } from './workspace.js'

/** In a workspace, each package has these of its own. */
const OF_ONE_PACKAGE = ['tag-prefix', 'initial-version', 'changelog-file']
const OF_SEVERAL_PACKAGES = ['dependents']

export interface Study {
  draft: Draft
  /** The branch that gets the stable releases. */
  stableBranch: string
  notes: string[]
}

/** Works out the config. `given` is what the user has asked for, and outranks whatever is found. */
export async function studyRepository(
  archive: Archive,
  trials: Trials,
  given: Draft,
  workflow: string,
): Promise<Study> {
  const { host, branches } = archive
  const files = new TextFiles(host.workTree)
  const families = familiesOf([...archive.tags.keys()])
  const inUse = await familiesInUse(archive, families)
  const [family] = inUse
  const circumstances = { branches: branches.all, defaultBranch: branches.default, hasReleases: family !== undefined }
  const tools = await studyOtherTools(files, circumstances, workflow)
  const userHasChosen = given.some(({ option }) => ['tag-prefix', 'tag-pattern', 'packages'].includes(option))
  const workspace = userHasChosen ? undefined : await studyWorkspace(archive, families, inUse, tools.translation)
  const unfitting = workspace ? OF_ONE_PACKAGE : OF_SEVERAL_PACKAGES
  const ofTool = (tools.translation?.choices ?? []).filter(({ option }) => !unfitting.includes(option))
  const fixed = withChoices(ofTool, given)
  const tags = workspace || userHasChosen ? (workspace ?? { choices: [], notes: [] }) : studyTags(families, inUse)
  let draft = withChoices(tags.choices, fixed)
  const add = (choices: Choice[]) => (draft = withChoices(draft, [...choices, ...fixed]))

  const request = await trials.request(draft)
  const releases = await archive.releases(request)
  const { rules, stable } = withRulesOfTool(
    await studyBranches(archive, releases, family?.component ?? ''),
    tools.translation,
    archive,
  )
  add(branchChoices(rules, archive))
  const notes = [...tools.notes, ...tags.notes]
  let habits: Habit[] = []
  if (workspace) {
    add(await workspaceFileChoices(workspace, archive))
    habits = habitsOfMonorepo(workspace.released)
  } else {
    add(floatingTagChoices(highestStableOf(releases), archive.commits, withDefaults(request.options)))
    const inFiles = await studyFiles(archive, files, releases)
    add(writingChoices(inFiles.choices, tools.translation))
    notes.push(...inFiles.notes)
    const isDeclared = valueOf(draft, 'version-file') !== undefined
    if (family && !isDeclared) habits = habitsOfOnePackage(draft, family, rules, host.now)
  }
  const proposing = withPullRequests(draft, given, tools.translation?.proposedBy)
  notes.push(...proposing.notes)
  const habitsOfTool = habits.length > 0 ? (tools.translation?.habits ?? []) : []
  draft = await trials.refine(proposing.draft, [...habitsOfTool, ...habits], fixed, [
    ...new Set([stable, branches.default]),
  ])

  const settings = withDefaults((await trials.request(draft)).options)
  const ruleOfStableBranch = rules.find(({ match }) => match === stable)
  const cautions = cautionsAbout({ settings, family, readsReleases: releases.length > 0, ruleOfStableBranch })
  return { draft, stableBranch: stable, notes: [...notes, ...cautions] }
}

async function familiesInUse(archive: Archive, families: Family[]): Promise<Family[]> {
  const ends = families.flatMap((each) => [highestOf(each).name, lowestOf(each).name])
  return currentFamilies(families, await archive.tagDates(ends))
}

function studyTags(families: Family[], [family, ...sideFamilies]: Family[]): { choices: Choice[]; notes: string[] } {
  if (!family) return { choices: [], notes: [] }
  const examples = sideFamilies.slice(0, 3).map((each) => highestOf(each).name)
  const leftOut = `Only the releases like ${highestOf(family).name} are set up. For those like ${examples.join(', ')}, see docs/monorepos.md.`
  return { choices: choicesForFamily(family, families), notes: examples.length > 0 ? [leftOut] : [] }
}

function highestStableOf(releases: PastRelease[]) {
  const stable = releases.map(({ tags }) => tags[0]).filter(({ version }) => !version.prerelease)
  return stable.sort((a, b) => compareVersions(b.version, a.version))[0]
}

/** Another tool's config says which branches release, where tags can only suggest it. */
function withRulesOfTool(
  found: ReleaseBranches,
  translation: Translation | undefined,
  { tips }: Archive,
): ReleaseBranches {
  const rules = translation?.rules ?? []
  if (rules.length === 0) return found
  const stableNames = rules.filter(({ prerelease }) => !prerelease).map(({ match }) => match)
  const stable = stableNames.includes(found.stable) ? found.stable : stableNames.find((name) => tips.has(name))
  return { rules, stable: stable ?? found.stable }
}

function branchChoices(rules: Rule[], { branches }: Archive): Choice[] {
  const [only, ...others] = rules
  const isTheDefault = others.length === 0 && only?.match === branches.default && only.prerelease === undefined
  // A clone that does not know the default branch takes it to be one of these.
  if (isTheDefault && USUAL_DEFAULTS.includes(branches.default)) return []
  return choicesFor({ branches: rulesValue(rules) }, `${rules.map(describeRule).join('; ')}.`)
}

/** Files that follow the releases were committed with them, unless the other tool is known not to commit. */
function writingChoices(choices: Choice[], translation: Translation | undefined): Choice[] {
  if (translation?.commits === false) return choices.filter(({ option }) => !option.startsWith('changelog-'))
  const all = [...choices, ...(translation?.choices ?? [])]
  const writesFiles = all.some(({ option }) => option === 'write-files' || option === 'changelog-file')
  if (!writesFiles) return choices
  return [...choices, ...choicesFor({ commit: 'branch' }, 'The files that a release writes are committed with it.')]
}
