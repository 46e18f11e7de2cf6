import { quote } from '../../errors/quote.js'
import { USUAL_DEFAULTS } from '../../history/default-branch.js'
import { isProposalBranch } from '../../proposals/names.js'
import { type Asking, together } from '../facts/asking.js'
import type { Facts } from '../facts/facts.js'
import type { Context, Setup } from './context.js'

type Permission = Pick<Context, 'mayRelease' | 'whyItReleasesOrNot'>

const yes = (why: string): Permission => ({ mayRelease: true, whyItReleasesOrNot: why })
const no = (why: string): Permission => ({ mayRelease: false, whyItReleasesOrNot: why })

/** A pull request or a merge queue, unless the question is what merging it would do. */
export function judgesUnmergedWork({ facts, request }: Setup): boolean {
  return facts.given.trigger.unmerged !== undefined && request.asIfMergedInto === undefined
}

export function* isDefaultBranch(facts: Facts, branch: string): Asking<boolean> {
  const defaultBranch = yield* facts.defaultBranch()
  return defaultBranch ? branch === defaultBranch : USUAL_DEFAULTS.includes(branch)
}

/** Whether this run releases. The first answer holds. */
export function* mayRelease(setup: Setup, branch: string): Asking<Permission> {
  return (
    refusalWhateverTheRules(setup, branch) ??
    permissionByOptions(setup, branch) ??
    (yield* onlyDefaultBranch(setup, branch))
  )
}

function refusalWhateverTheRules(setup: Setup, branch: string): Permission | undefined {
  const { facts, settings, rule } = setup
  if (judgesUnmergedWork(setup)) {
    const opening = rule ? `Branch ${quote(branch)} matches the rule ${quote(rule.match)}, but a` : 'A'
    return no(`${opening} pull request or merge queue run never releases.`)
  }
  const { tag } = facts.given.trigger
  if (tag) return no(`This run was started by the tag ${quote(tag)}, so it creates no tag for a new version.`)
  if (settings.branches?.length === 0) return no('No branch releases, since branches is none.')
  // With a rule that fits every branch, each proposal would otherwise get a proposal of its own.
  if (settings.commit === 'pull-request' && isProposalBranch(branch))
    return no(`Branch ${quote(branch)} holds a release pull request, which is released once it is merged.`)
  if (!branch)
    return no('The commit is on no known branch, so it does not release. To say which branch it is on, set branch.')
  return undefined
}

function permissionByOptions({ request, settings, rule }: Setup, branch: string): Permission | undefined {
  const thisBranch = `Branch ${quote(branch)}`
  if (rule) {
    const matches = `${thisBranch} matches the rule ${quote(rule.match)}`
    if (request.channel) return yes(`${matches}, and releases because the option prerelease is given.`)
    return rule.release ? yes(`${matches}, which releases.`) : no(`${matches}, which does not release.`)
  }
  if (request.channel) return yes(`${thisBranch} releases because the option prerelease is given.`)
  if (settings.branches) return no(`${thisBranch} matches no rule in branches, so it does not release.`)
  return undefined
}

function* onlyDefaultBranch({ facts }: Setup, branch: string): Asking<Permission> {
  if (yield* isDefaultBranch(facts, branch))
    return yes(`Branch ${quote(branch)} is the default branch, which releases.`)
  const refusal = `Branch ${quote(branch)} does not release, since only the default branch does`
  const defaultBranch = yield* facts.defaultBranch()
  // A clone may not know what the remote does. As long as the usual names hold, the reason is the same either way.
  if (USUAL_DEFAULTS.includes(defaultBranch) || (!defaultBranch && (yield* hasUsualDefault(facts))))
    return no(`${refusal}.`)
  if (defaultBranch) return no(`${refusal}, which is ${quote(defaultBranch)}.`)
  return no(`${refusal}. This clone does not know which that is, so it takes main or master. To name it, set branches.`)
}

function* hasUsualDefault(facts: Facts): Asking<boolean> {
  return (yield* together(USUAL_DEFAULTS.map((name) => facts.tip(name)))).some((tip) => tip !== '')
}
