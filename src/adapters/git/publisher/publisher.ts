import { TagwrightError } from '../../../core/errors/error.js'
import type { Log } from '../../../ports/log.js'
import type { Publisher, RefUpdate } from '../../../ports/publisher.js'
import type { Author } from './author.js'
import { uploadLfsObjects } from './lfs.js'
import { type Git, wordsOf } from '../process.js'
import { push, type RefWrite } from './push.js'
import { replaceLocalBranch, replaceRemoteBranch } from './replace-branch.js'
import type { Refs } from '../refs.js'
import type { Remote } from '../remote.js'
import { syncIndex } from '../work-state.js'

const TAGS = 'refs/tags/'

function writesOf(update: RefUpdate, tagObjects: string[]): RefWrite[] {
  return [
    ...update.tags.map(({ name }, at) => ({ ref: TAGS + name, oid: tagObjects[at]! })),
    ...update.floatingTags.map(({ name, commit, expected }) => ({
      ref: TAGS + name,
      oid: commit,
      lease: expected ?? '',
    })),
    ...update.branches.map(({ name, commit, expected }) => ({
      ref: `refs/heads/${name}`,
      oid: commit,
      lease: expected ?? '',
    })),
  ]
}

export function remotePublisher(git: Git, author: Author, remote: Remote, log: Log): Publisher {
  return {
    commit: (commit, signature) => author.commit(commit, signature),
    async push(update, signature) {
      const writes = writesOf(update, await author.tags(update.tags, signature))
      const commits = [...update.tags, ...update.branches].map(({ commit }) => commit)
      await uploadLfsObjects(git, remote, commits)
      const created = await push(remote, writes)
      // Later steps expect the tags here too. The release stands even if this fails.
      const input = writes.flatMap(({ ref, oid }) => (ref.startsWith(TAGS) ? `update ${ref} ${oid}\n` : [])).join('')
      const { code, stderr } = await git.attempt(['update-ref', '--stdin'], { input })
      if (code !== 0) log.warn(`The tags were pushed, but could not be written to this clone: ${wordsOf(stderr)}`)
      return update.tags.map(({ name }) => name).filter((name) => created.includes(TAGS + name))
    },
    replaceBranch: (update) => replaceRemoteBranch(git, remote, update),
  }
}

export function localPublisher(git: Git, author: Author, refs: Refs, checkedOut: string | undefined): Publisher {
  return {
    commit: (commit, signature) => author.commit(commit, signature),
    async push(update, signature) {
      const tips = await refs.localBranches()
      const command = ({ ref, oid, lease }: RefWrite) => {
        if (ref.startsWith(TAGS)) return lease === undefined ? `create ${ref} ${oid}\n` : `update ${ref} ${oid}\n`
        return lease && tips.has(ref) ? `update ${ref} ${oid} ${lease}\n` : `create ${ref} ${oid}\n`
      }
      const input = writesOf(update, await author.tags(update.tags, signature))
        .map(command)
        .join('')
      const { code, stderr } = await git.attempt(['update-ref', '--stdin'], { input })
      if (code !== 0) {
        throw new TagwrightError('push-conflict', `The local refs could not be written: ${wordsOf(stderr)}`, {
          value: git.root,
          remedy: 'Run again on the tip of the branch.',
        })
      }
      const current = update.branches.find(({ name }) => name === checkedOut)
      if (current?.expected) await syncIndex(git, current.expected, current.commit)
      return update.tags.map(({ name }) => name)
    },
    replaceBranch: (update) => replaceLocalBranch(git, update, checkedOut),
  }
}
