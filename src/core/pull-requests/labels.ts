import type { MergedPullRequest } from './model.js'

const PREFIX = 'label:'

/** How `bump-rules` and `notes-sections` name a label. */
export const isLabelKey = (key: string) => key.toLowerCase().startsWith(PREFIX)

/** The labels as keys. GitHub ignores their case, so these are in lower case. */
export function labelKeysOf(pullRequests: readonly MergedPullRequest[]): string[] {
  return pullRequests.flatMap(({ labels }) => labels.map((label) => normalLabelKey(PREFIX + label)))
}

export function normalLabelKey(key: string): string {
  return PREFIX + key.slice(PREFIX.length).trim().toLowerCase()
}

/** Throws a `SyntaxError` if no label can have this name. */
export function checkedLabelKey(key: string): string {
  const normal = normalLabelKey(key)
  if (normal === PREFIX) throw new SyntaxError('a label needs a name, as in label:breaking, with no space before it.')
  return normal
}
