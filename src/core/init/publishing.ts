import { groupNames, matchBranch } from '../history/branch-pattern.js'
import type { BranchRule, Settings } from '../options/settings.js'
import { sourceOf } from '../options/settings.js'
import { firstFew } from '../text/first-few.js'

const MOST_BRANCHES_NAMED = 5

/** The rules of the branches that the workflow runs on. */
export function publishingRules(settings: Settings, defaultBranch: string): BranchRule[] {
  const rules = settings.branches ?? [{ match: defaultBranch, release: true, options: {} }]
  const publishing = rules.filter(({ release }) => release)
  return publishing.length > 0 ? publishing : [{ match: defaultBranch, release: false, options: {} }]
}

/** A declared snapshot is due after every commit. */
export function releasesByHand(settings: Settings): boolean {
  return sourceOf(settings) !== 'tags' && settings['commit-next']
}

export function opensPullRequests(settings: Settings): boolean {
  return settings.commit === 'pull-request'
}

/** What only a person can switch on. `keptWorkflow` is the path of a workflow that init has not written. */
export function notesOnPermissions(settings: Settings, keptWorkflow: string | undefined): string[] {
  if (!opensPullRequests(settings)) return []
  const setting =
    'In the repository on GitHub, under Settings, Actions, General, switch on "Allow GitHub Actions to create and approve pull requests". See docs/release-pull-requests.md.'
  if (keptWorkflow === undefined) return [setting]
  return [setting, `Check that ${keptWorkflow} has the permissions contents: write and pull-requests: write.`]
}

/** A run reads the config and the workflow of its own branch, so those of `defaultBranch` are not enough. */
export function notesOnOtherBranches(rules: BranchRule[], branches: string[], defaultBranch: string): string[] {
  const releases = (branch: string) => rules.some(({ match, release }) => release && matchBranch(match, branch))
  const others = branches.filter((branch) => branch !== defaultBranch && releases(branch))
  if (others.length === 0) return []
  return [
    `A branch releases only once it has the two files too. Merge or cherry-pick their commit into ${firstFew(others, MOST_BRANCHES_NAMED)}, if you still release from there.`,
  ]
}

/** What the workflow will do, in sentences. */
export function describePublishing(settings: Settings, rules: BranchRule[]): string[] {
  const byHand = releasesByHand(settings)
  const sentences = rules.map(({ match, release, options }) => {
    if (!release) return `A push to ${match} publishes nothing, since no branch releases.`
    const isLine = groupNames(match).includes('major')
    const where = isLine ? `a branch like ${match}` : match
    const when = byHand ? `Starting it by hand on ${where}` : `Each push to ${where} that calls for a release`
    const what =
      options.prerelease === undefined
        ? `a tag and a GitHub release${isLine ? ' of that line' : ''}`
        : `a tag and a GitHub prerelease in the channel ${options.prerelease}`
    if (opensPullRequests(settings)) return `${when} opens or updates a pull request. Merging that publishes ${what}.`
    return `${when} publishes ${what}.`
  })
  if (settings['floating-tags'].length > 0) sentences.push('A stable release also moves its floating tags.')
  if (byHand) sentences.push('A push only shows what would be released.')
  const written = settings['write-files'].map(({ target }) => ('path' in target ? target.path : 'the manifest'))
  const files = [
    ...(written.length === 0 && settings.packages ? ['the manifests'] : new Set(written)),
    settings['changelog-file']?.replace('{package-path}/', 'each package’s ') ?? [],
  ].flat()
  if (settings.commit === 'branch' && files.length > 0) {
    sentences.push(
      `A release pushes a commit with ${files.join(', ')} to its branch. If that branch is protected, set commit: pull-request.`,
    )
  }
  if (opensPullRequests(settings) && files.length > 0) sentences.push(`The pull request changes ${files.join(', ')}.`)
  return sentences
}
