import { join } from 'node:path'
import { git } from './git.js'
import { scratch } from './scratch.js'

export interface Merge {
  head: string
  base: string
  method: 'merge' | 'squash' | 'rebase'
  /** The whole message, in place of GitHub's. A rebase has none. */
  message?: string
  number?: number
  /** The pull request's. By default, the subject of its only commit, else the name of its branch. */
  title?: string
  deleteBranch?: boolean
}

const subjectOf = ({ message }) => message.split('\n', 1)[0]

/** The commits that the head adds, oldest first and without merges. */
function commitsBetween(remote, base, head) {
  const log = remote.git(['log', '-z', '--reverse', '--no-merges', '--format=%H%n%an <%ae>%n%B', `${base}..${head}`])
  const records = log.split('\0').filter(Boolean)
  return records.map((record) => {
    const [sha, author, ...lines] = record.split('\n')
    return { sha, author, message: lines.join('\n').trim() }
  })
}

function squashMessage({ commits, title, number }) {
  if (commits.length === 1) return commits[0].message.replace(/$/m, ` (#${number})`)
  return [`${title} (#${number})`, ...commits.map(({ message }) => `* ${message}`)].join('\n\n')
}

const COMMIT = ['commit', '-q', '--allow-empty', '--cleanup=whitespace', '--file=-']

const METHODS = {
  merge(run, { tip, head, title, number, message }) {
    run(['merge', '-q', '--no-ff', '--no-commit', tip])
    run(COMMIT, message ?? `Merge pull request #${number} from acme/${head}\n\n${title}`)
  },
  squash(run, pullRequest) {
    run(['merge', '-q', '--squash', pullRequest.tip])
    run([...COMMIT, `--author=${pullRequest.commits[0].author}`], pullRequest.message ?? squashMessage(pullRequest))
  },
  /** GitHub makes new commits even where it could fast-forward. */
  rebase(run, { commits }) {
    run(['cherry-pick', '--keep-redundant-commits', ...commits.map(({ sha }) => sha)])
  },
}

/** GitHub commits, just after the newer of the two tips. */
function committerAfter(remote, tips) {
  const times = remote.git(['log', '--no-walk', '--format=%ct', ...tips]).split('\n')
  const date = `@${Math.max(...times.map(Number)) + 1} +0000`
  return {
    GIT_COMMITTER_NAME: 'GitHub',
    GIT_COMMITTER_EMAIL: 'noreply@github.com',
    GIT_COMMITTER_DATE: date,
    GIT_AUTHOR_DATE: date,
  }
}

/** Merges in a `Remote` as GitHub's button does, and returns the base's new tip. A conflict throws, and changes no ref. */
export function mergeBranch(remote, { head, base, method, message, number = 1, title, deleteBranch }: Merge): string {
  const [tip, baseTip] = [head, base].map((branch) => remote.git(['rev-parse', '--verify', `refs/heads/${branch}`]))
  const commits = commitsBetween(remote, baseTip, tip)
  if (commits.length === 0) throw new Error(`No commits between ${base} and ${head}`)
  title ??= commits.length === 1 ? subjectOf(commits[0]) : head

  const env = committerAfter(remote, [tip, baseTip])
  const folder = join(scratch(), 'merge')
  const run = (args, input?) => git(folder, args, { env, input })
  remote.git(['worktree', 'add', '-q', '--detach', folder, baseTip])
  try {
    METHODS[method](run, { tip, head, commits, title, number, message })
    const merged = run('rev-parse HEAD')
    remote.git(['update-ref', `refs/heads/${base}`, merged, baseTip])
    if (deleteBranch) remote.git(['update-ref', '-d', `refs/heads/${head}`])
    return merged
  } catch (error) {
    const conflicts = run('diff --name-only --diff-filter=U')
    throw conflicts ? new Error(`${head} conflicts with ${base} in: ${conflicts}`) : error
  } finally {
    remote.git(['worktree', 'remove', '--force', folder])
  }
}
