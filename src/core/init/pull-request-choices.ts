import { choicesFor, type Draft, valueOf, withChoices } from './draft.js'

/**
 * Keeps up the release pull requests of the tool `proposedBy`. They cannot be combined with `commit-next`, so what the
 * user has `given` decides between the two, and else the snapshots do.
 */
export function withPullRequests(
  draft: Draft,
  given: Draft,
  proposedBy: string | undefined,
): { draft: Draft; notes: string[] } {
  const commitsNext = valueOf(draft, 'commit-next') === true
  if (valueOf(given, 'commit') === 'pull-request' && commitsNext) {
    const isOfSnapshots = (option: string) => option === 'commit-next' || option === 'version-file'
    return {
      draft: draft.filter((choice) => given.includes(choice) || !isOfSnapshots(choice.option)),
      notes: ['With release pull requests no next snapshot is committed, so the versions come from the tags.'],
    }
  }
  if (proposedBy === undefined || valueOf(given, 'commit') !== undefined) return { draft, notes: [] }
  if (commitsNext) {
    const note = `Unlike ${proposedBy}, this opens no release pull requests, since they cannot commit the next snapshot. To have them, run init with --commit pull-request.`
    return { draft, notes: [note] }
  }
  const reason = `As with ${proposedBy}, a release waits in a pull request until you merge it.`
  return { draft: withChoices(draft, choicesFor({ commit: 'pull-request' }, reason)), notes: [] }
}
