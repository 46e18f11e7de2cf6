import type { Settings } from '../options/settings.js'
import { isLabelKey, labelKeysOf, normalLabelKey } from '../pull-requests/labels.js'
import type { MergedPullRequest } from '../pull-requests/model.js'
import { LEVELS } from '../versions/version.js'
import type { LevelWithReason } from './level.js'

/** Gives the level that the labels of a commit's pull requests put in place of its own. Of several, the highest wins. */
export function labelJudge(
  rules: Settings['bump-rules'],
): (pullRequests: MergedPullRequest[]) => LevelWithReason | undefined {
  const highestFirst = rules
    .filter(([key]) => isLabelKey(key))
    .toSorted(([, a], [, b]) => LEVELS.indexOf(b) - LEVELS.indexOf(a))
  return (pullRequests) => {
    for (const [key, level] of highestFirst) {
      const labelled = pullRequests.find((pullRequest) => labelKeysOf([pullRequest]).includes(normalLabelKey(key)))
      if (labelled) return { level, reason: `bump-rules: ${key}, on pull request #${labelled.number}` }
    }
    return undefined
  }
}
