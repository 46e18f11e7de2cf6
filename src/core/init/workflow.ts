import { Document } from 'yaml'
import { matchBranch } from '../history/branch-pattern.js'
import { isSlashed } from '../text/regex.js'

export interface WorkflowNeeds {
  /** The `match` of each rule whose branches publish. */
  patterns: string[]
  /** The branches that exist. */
  branches: string[]
  /** A declared snapshot is due after every commit, so a person says when. */
  releasesByHand: boolean
  opensPullRequests: boolean
}

const FOR_PUSHES = `permissions:
  contents: write
concurrency: tagwright-\${{ github.ref }}`

const FOR_PULL_REQUESTS = `permissions:
  contents: write
  pull-requests: write
concurrency:
  group: tagwright-\${{ github.ref }}
  # The run that a newer push would cancel may be the one that publishes a merged release.
  cancel-in-progress: false`

/** A branch rule's pattern in the syntax of GitHub's filters, which has no regexes and no braces. */
export function filtersFor(pattern: string, branches: string[]): string[] {
  const literal = (text: string) => text.replace(/[*?+![\]\\]/g, '\\$&')
  if (branches.includes(pattern)) return [literal(pattern)]
  const hasFilter = !isSlashed(pattern) && !/[{(?[]/.test(pattern.replace(/\{(major|minor)\}/g, ''))
  if (!hasFilter) return branches.filter((branch) => matchBranch(pattern, branch)).map(literal)
  return [pattern.replace(/[+!]/g, '\\$&').replace(/\{(major|minor)\}/g, '[0-9]+')]
}

export function workflowText({ patterns, branches, releasesByHand, opensPullRequests }: WorkflowNeeds): string {
  const filters = new Document([...new Set(patterns.flatMap((pattern) => filtersFor(pattern, branches)))])
  const list = filters.toString({
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    singleQuote: true,
    lineWidth: 0,
  })
  const byHand = `          # A push only shows what would be released. To release, start this workflow by hand.
          dry-run: \${{ github.event_name != 'workflow_dispatch' }}
`
  return `name: Tagwright
on:
  push:
    branches: ${list.trim()}
  workflow_dispatch:
${opensPullRequests ? FOR_PULL_REQUESTS : FOR_PUSHES}
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Replace OWNER with the account that hosts Tagwright.
      - uses: OWNER/tagwright@v1
        id: version
        with:
          create-release: true
${releasesByHand ? byHand : ''}      # Publish your package in a further step, with: if: steps.version.outputs.released == 'true'
`
}
