import { remedyForReplacing } from '../../../core/errors/branch-refusal.js'
import { TagwrightError } from '../../../core/errors/error.js'
import { RETIRED_TAG_REMEDY, workflowsRefused } from '../../../core/errors/push-failures.js'
import { wordsOf } from '../process.js'
import type { Remote } from '../remote.js'

export interface RefWrite {
  /** A full name. */
  ref: string
  /** `''` deletes the ref. */
  oid: string
  /** What the ref must hold now, `''` being nothing. Without it the ref may only be created. */
  lease?: string
  /** The branch is Tagwright's own, so no option would leave it alone. */
  replaces?: boolean
}

/** What `git push --porcelain` says of one ref. */
interface Row {
  flag: string | undefined
  ref: string
  summary: string
}

const PUSH = 'push --porcelain --no-verify --no-follow-tags --no-signed --recurse-submodules=no'
const LOST_RACE =
  /already exists|stale info|fetch first|non-fast-forward|cannot lock ref|failed to (update ref|lock)|incorrect old value|atomic transaction failed/
/** GitHub reports these as `[remote rejected]`, like a refusal. */
const PASSING_FAULT =
  /Unable to determine if workflow can be|fatal error in commit_refs|rejected\] \(failure\)|Internal Server Error/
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
  const rows = [...stdout.toString().matchAll(/^(.)\t[^\t:]*:(\S+)\t(.*)$/gm)].map(
    ([, flag, ref = '', summary = '']) => ({
      flag,
      ref,
      summary,
    }),
  )
  if (code === 0) return rows.filter((row) => row.flag === '*').map((row) => row.ref)
  throw failureOf(remote, writes, rows, stderr)
}

function failureOf(remote: Remote, writes: RefWrite[], rows: Row[], stderr: string): TagwrightError {
  const rejected = rows.filter((row) => row.flag === '!')
  // The address holds the repository's name, which may be any word.
  const said = stderr.replace(/\S*[/@]\S*/g, '')
  if (!rejected.length && !FORBIDDEN.test(said)) return remote.unreachable(stderr)
  // The other refs of an atomic push only report that it failed.
  const causes = rejected.filter((row) => !/atomic push fail/.test(row.summary))
  const value = (causes.length ? causes : writes).map(({ ref }) => ref).join(', ')
  const summaries = [...new Set(causes.map((row) => row.summary))]
  const words = [...summaries, wordsOf(stderr)].join(' ')
  const reasons = [...summaries, said].join(' ')
  if (PASSING_FAULT.test(reasons)) {
    return new TagwrightError('push-interrupted', `The remote failed to take ${value}: ${words}`, {
      value,
      remedy: 'The fault is the server’s. Run again later.',
    })
  }
  if (causes.length && summaries.every((summary) => LOST_RACE.test(summary))) {
    return new TagwrightError('push-conflict', `The remote could not update ${value}: ${words}`, {
      value,
      remedy: 'Run again. If it happens again, fix what git reports.',
    })
  }
  const message = `The remote refused ${value}: ${words}`
  if (/create or update workflow/.test(reasons)) return workflowsRefused(message, value)
  return new TagwrightError('push-refused', message, { value, remedy: remedyFor(reasons, value, writes) })
}

function remedyFor(reasons: string, refused: string, writes: RefWrite[]): string {
  if (/\b40[13]\b|Permission to|not granted|Authentication failed|could not read Username/.test(reasons)) {
    return 'Give the job the permission contents: write, or pass a token that may push.'
  }
  if (writes.some(({ replaces }) => replaces)) return remedyForReplacing(reasons)
  const allow = 'Allow this token to create the ref in the ruleset or hook that refused it.'
  if (/creations being restricted/.test(reasons)) return `${allow} ${RETIRED_TAG_REMEDY}`
  const movesBranch = writes.some(({ ref, lease }) => ref.startsWith('refs/heads/') && lease && refused.includes(ref))
  return movesBranch
    ? 'If the branch is protected, use commit: pull-request or commit: tag, with no commit-next, or let this token bypass the rule. If a hook refused it for now, run again.'
    : allow
}
