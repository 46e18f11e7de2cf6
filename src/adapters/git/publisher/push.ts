import { TagwrightError } from '../../../core/errors/error.js'
import { wordsOf } from '../process.js'
import type { Remote } from '../remote.js'

export interface RefWrite {
  /** A full name. */
  ref: string
  oid: string
  /** What the ref must hold now, `''` being nothing. Without it the ref may only be created. */
  lease?: string
}

const PUSH = 'push --porcelain --no-verify --no-follow-tags --no-signed --recurse-submodules=no'
const LOST_RACE =
  /already exists|stale info|fetch first|non-fast-forward|cannot lock ref|failed to (update ref|lock)|incorrect old value|atomic transaction failed/
const FORBIDDEN = /\b40[13]\b|denied|not granted|not allowed|Authentication failed|could not read Username/i

/** Pushes all of the refs or none, and returns those that were new. */
export async function push(remote: Remote, writes: RefWrite[]): Promise<string[]> {
  // Given no refs, git would push the checked-out branch.
  if (!writes.length) return []
  const flags = writes.flatMap(({ ref, lease }) => (lease === undefined ? [] : [`--force-with-lease=${ref}:${lease}`]))
  // Some servers cannot push atomically, which one ref does not need.
  if (writes.length > 1) flags.push('--atomic')
  const refspecs = writes.map(({ oid, ref }) => `${oid}:${ref}`)
  const { code, stdout, stderr } = await remote.call([...PUSH.split(' '), ...flags], refspecs)
  const rows = [...stdout.toString().matchAll(/^(.)\t\w+:(\S+)\t(.*)$/gm)].map(([, flag, ref = '', summary = '']) => ({
    flag,
    ref,
    summary,
  }))
  if (code === 0) return rows.filter((row) => row.flag === '*').map((row) => row.ref)

  const rejected = rows.filter((row) => row.flag === '!')
  if (!rejected.length && !FORBIDDEN.test(stderr)) throw remote.unreachable(stderr)
  // The other refs of an atomic push only report that it failed.
  const causes = rejected.filter((row) => !/atomic push fail/.test(row.summary))
  const value = (causes.length ? causes : writes).map(({ ref }) => ref).join(', ')
  const words = [...new Set(causes.map((row) => row.summary)), wordsOf(stderr)].join(' ')
  if (causes.length && causes.every((row) => LOST_RACE.test(row.summary))) {
    throw new TagwrightError('push-conflict', `The remote could not update ${value}: ${words}`, {
      value,
      remedy: 'Run again. If it happens again, mend what git reports.',
    })
  }
  throw new TagwrightError('push-refused', `The remote refused ${value}: ${words}`, {
    value,
    remedy: remedyFor(words, value, writes),
  })
}

function remedyFor(words: string, refused: string, writes: RefWrite[]): string {
  if (/create or update workflow/.test(words)) {
    return 'This commit changes workflow files. Use a token with the workflows permission, which GITHUB_TOKEN never has.'
  }
  if (/\b40[13]\b|Permission to|not granted|Authentication failed|could not read Username/.test(words)) {
    return 'Give the job the permission contents: write, or pass a token that may push.'
  }
  const movesBranch = writes.some(({ ref, lease }) => ref.startsWith('refs/heads/') && lease && refused.includes(ref))
  return movesBranch
    ? 'If the branch is protected, use commit: tag and no commit-next, which leaves it alone, or let this token bypass the rule.'
    : 'Allow this token to create the ref in the ruleset or hook that refused it.'
}
