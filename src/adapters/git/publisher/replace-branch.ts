import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import type { BranchReplacement } from '../../../ports/publisher.js'
import { type Git, wordsOf } from '../process.js'
import type { Remote } from '../remote.js'
import { uploadLfsObjects } from './lfs.js'
import { push } from './push.js'

/** Reads lines of a hash and a name. git's patterns also match longer names, so the ref is picked out here. */
function tipIn(listing: string, ref: string): string | undefined {
  const rows = listing.split('\n').map((line) => line.split('\t'))
  return rows.find(([, name]) => name === ref)?.[0]
}

function conflict(ref: string, message: string): TagwrightError {
  return new TagwrightError('push-conflict', message, { value: ref, remedy: 'Run again.' })
}

export async function replaceRemoteBranch(git: Git, remote: Remote, update: BranchReplacement): Promise<void> {
  const { name, commit, expected } = update
  const ref = `refs/heads/${name}`
  const hasArrived = async () => tipIn(await remote.list(['--heads'], [ref]), ref) === commit
  if (commit === expected) {
    if (await hasArrived()) return
    throw conflict(ref, `${quote(ref)} has changed on the remote.`)
  }
  if (commit) await uploadLfsObjects(git, remote, [commit], { areNew: true })
  try {
    await push(remote, [{ ref, oid: commit ?? '', lease: expected ?? '', replaces: true }])
  } catch (error) {
    // The reply may have been lost. And to git, a branch that is already deleted has broken the lease.
    if (!(await hasArrived().catch(() => false))) throw error
  }
}

export async function replaceLocalBranch(git: Git, update: BranchReplacement, checkedOut?: string): Promise<void> {
  const { name, commit, expected } = update
  const ref = `refs/heads/${name}`
  const tip = tipIn(await git.text(['for-each-ref', '--format=%(objectname)%09%(refname)', ref]), ref)
  if (tip === commit) return
  if (name === checkedOut) {
    throw new TagwrightError('push-refused', `The branch ${quote(name)} is checked out, so it cannot be replaced.`, {
      value: ref,
      remedy: 'Switch to another branch, then run again.',
    })
  }
  // `expected` may be the tip of the remote's branch, of which the clone has no branch of its own.
  if (tip !== undefined && tip !== expected) throw conflict(ref, `${quote(ref)} has changed in this clone.`)
  const change = commit ? [ref, commit] : ['-d', ref]
  const { code, stderr } = await git.attempt(['update-ref', ...change, tip ?? ''])
  if (code !== 0) throw conflict(ref, `${quote(ref)} could not be written: ${wordsOf(stderr)}`)
}
