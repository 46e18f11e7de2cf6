import type { Commit } from '../history/model.js'

/** What an event says of a pull request that is still open. */
export interface OpenPullRequest {
  number: number
  title: string
  labels: string[]
  /** Its newest commit. */
  tip?: string
}

/** One way for it to reach its base. */
export interface Landing extends OpenPullRequest {
  method: 'merge' | 'squash' | 'rebase'
}

/** GitHub checks a pull request out as a merge into its base, with a message that no real merge has. */
export function isTestMerge({ parents }: Commit, { tip }: OpenPullRequest): boolean {
  return tip !== undefined && parents.length === 2 && parents[1] === tip
}

/**
 * The commit that GitHub would add, with its default message. It has no hash yet, and goes by the pull request's
 * number. `brought` are the pull request's commits, newest first.
 */
export function commitThatLands({ method, number, title }: Landing, brought: Commit[]): Commit | undefined {
  const [newest] = brought
  if (!newest || method === 'rebase') return undefined
  const sha = `#${number}`
  if (method === 'merge')
    return {
      ...newest,
      sha,
      parents: ['', newest.sha],
      message: `Merge pull request #${number}, titled ${title}\n\n${title}`,
    }

  const messages = brought.filter(({ parents }) => parents.length < 2).map(({ message }) => message)
  const [only = ''] = messages
  const body =
    messages.length > 1 ? messages.toReversed().map((message) => `* ${message}`) : only.split('\n\n').slice(1)
  return { ...newest, sha, parents: [''], message: [`${title} (#${number})`, ...body].join('\n\n') }
}
