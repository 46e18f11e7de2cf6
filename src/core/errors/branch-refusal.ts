/** What to do when the remote, in these words, refuses to replace one of Tagwright's own branches. */
export function remedyForReplacing(reason: string): string {
  return /added to a merge queue|queued for merging/.test(reason)
    ? 'The branch’s pull request is in a merge queue. Let it merge, or take it out of the queue and run again.'
    : 'Let this token create, force-push and delete the branch, in the ruleset or hook that refused it.'
}
