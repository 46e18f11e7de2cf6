import { forbidden, Refusal, somethingWentWrong } from './replies.js'
import { ZERO } from './store.js'

const fits = (ref, pattern) => (pattern.endsWith('*') ? ref.startsWith(pattern.slice(0, -1)) : ref === pattern)

/** Whether the token needs the `workflows` permission, and lacks it, to point something at this object. */
export function trapsWorkflows({ permissions, store, defaultBranch }, revision, ref = '') {
  const workflows = (at) => store.resolve(`${at}:.github/workflows`)?.oid
  if (permissions.workflows === 'write' || revision === ZERO) return false
  const ownBranch = ref.startsWith('refs/heads/') && store.refs.has(ref) ? [ref] : []
  return [...ownBranch, `refs/heads/${defaultBranch}`].every((known) => workflows(known) !== workflows(revision))
}

export const QUEUED_BRANCH =
  'A pull request for this branch has been added to a merge queue. Branches that are queued for merging cannot be updated.'

export const queuedRefs = ({ pullRequests }) =>
  pullRequests
    .filter(({ state, queued, fork }) => state === 'open' && queued && !fork)
    .map(({ head }) => `refs/heads/${head}`)

/** The name of a deleted immutable release is refused in the words of a ruleset. */
export const restrictedRefs = ({ protectedRefs, retiredTags }) => [
  ...protectedRefs,
  ...retiredTags.map((tag) => `refs/tags/${tag}`),
]

function check(github, { name, beforeOid, afterOid, force }) {
  const { store } = github
  const current = store.refs.get(name)
  const deletes = afterOid === ZERO
  if (!deletes && !store.get(afterOid)) throw new Refusal(422, 'Object does not exist')
  if (Buffer.byteLength(name) > 255) throw new Refusal(422, 'Sorry, refs longer than 255 bytes are not allowed.')
  if (current === afterOid && !beforeOid && !github.rulesSeeIdleMoves) return
  if (restrictedRefs(github).some((pattern) => fits(name, pattern))) {
    const rule = current ? 'Cannot update this protected ref.' : 'Cannot create ref due to creations being restricted.'
    throw new Refusal(422, `Repository rule violations found\n\n${rule}\n\n`)
  }
  if (queuedRefs(github).includes(name)) throw new Refusal(422, QUEUED_BRANCH)
  if (trapsWorkflows(github, afterOid, name)) throw forbidden()
  if (beforeOid && beforeOid !== (current ?? ZERO)) {
    throw new Refusal(422, beforeOid === ZERO ? 'Reference already exists' : 'Reference update failed')
  }
  if (current && !force && !deletes && !store.ancestors(store.peel(store.get(afterOid)).oid).has(current)) {
    throw new Refusal(422, 'Update is not a fast forward')
  }
}

/** All or nothing. */
export function updateRefs(github, updates) {
  for (const update of updates) check(github, update)
  const input = updates.map(({ name, afterOid, beforeOid = '' }) => `update ${name}\0${afterOid}\0${beforeOid}\0`)
  try {
    github.store.remote.git('update-ref --stdin -z', { input: input.join('') })
  } catch {
    throw new Refusal(422, 'Reference update failed')
  }
  github.store.forgetRefs()
}

/** The mutation gives no reason for what it refuses, and that includes a move that changes nothing. */
export function updateRefsByMutation(github, updates) {
  const { store, takesAnnotatedTags } = github
  const isIdle = ({ name, afterOid }) => (store.refs.get(name) ?? ZERO) === afterOid
  const isUnfit = ({ afterOid }) => !takesAnnotatedTags && store.get(afterOid)?.type === 'tag'
  if (updates.some(isIdle) || updates.some(isUnfit)) throw somethingWentWrong()
  try {
    updateRefs(github, updates)
  } catch (error) {
    throw error.status === 422 ? somethingWentWrong() : error
  }
}
