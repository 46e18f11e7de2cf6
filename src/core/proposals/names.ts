import type { Route } from '../pull-requests/model.js'

const PREFIX = 'tagwright/release/'

export const isProposalBranch = (branch: string) => branch.startsWith(PREFIX)

/** The proposal for a release branch stands on a branch of its own. */
export function routeOf(branch: string): Route {
  return { head: PREFIX + branch, base: branch }
}

/** A branch's name may hold characters that a file's name cannot have on every system. */
export function proposalPathOf(branch: string): string {
  return `.tagwright/${branch.split('/').map(encodeURIComponent).join('/')}.json`
}
