import { mergeBranch } from '../merge.js'
import { VIEWER } from './comments.js'
import { invalid, orNotFound, Refusal } from './replies.js'

const tipOf = (store, branch) => store.refs.get(`refs/heads/${branch}`)
const isOwn = ({ elsewhere }) => !elsewhere
const now = () => new Date().toISOString()

/** The commits that `tip` has and `base` lacks, oldest first. */
const between = (store, base, tip) => store.compare(base, tip)?.ahead ?? []

/** Orders merges that happen in the same millisecond. */
let merges = 0

export function addPullRequest(github, { fork = false, elsewhere = false, mergedAt = now(), ...fields }) {
  const { store, pullRequests } = github
  const number = fields.number ?? Math.max(0, ...pullRequests.map((each) => each.number)) + 1
  const state = fields.state ?? (fields.commits || fields.mergeCommit ? 'merged' : 'open')
  const pullRequest = {
    number,
    head: `topic-${number}`,
    base: github.defaultBranch,
    title: `Pull request ${number}`,
    body: '',
    state,
    labels: [],
    login: 'dev',
    queued: false,
    mergeCommit: state === 'merged' ? fields.commits?.at(-1) : undefined,
    commits: [],
    ...fields,
  }
  store.forgetRefs()
  const tips = fork || elsewhere ? [] : [pullRequest.head, pullRequest.base].map((branch) => tipOf(store, branch))
  // Not enumerable, so that a test can compare a whole pull request with what it expects.
  const hidden = { fork, elsewhere, mergedAt, mergeOrder: ++merges, tip: tips[0], baseTip: tips[1] }
  for (const [name, value] of Object.entries(hidden))
    Object.defineProperty(pullRequest, name, { value, writable: true })
  pullRequests.push(pullRequest)
  return pullRequest
}

function markMerged(pullRequest, mergeCommit, commits) {
  Object.assign(pullRequest, {
    state: 'merged',
    queued: false,
    mergeCommit,
    commits,
    mergedAt: now(),
    mergeOrder: ++merges,
  })
}

/** The oldest commit on the base's first-parent line that has the tip. */
function commitThatBrought(store, tip, baseTip) {
  const [parent] = store.get(baseTip).parents
  return parent && store.ancestors(parent).has(tip) ? commitThatBrought(store, tip, parent) : baseTip
}

function follow(store, pullRequest) {
  const [tip, baseTip] = [pullRequest.head, pullRequest.base].map((branch) => tipOf(store, branch))
  const isInBase = (commit, base) => Boolean(base) && store.ancestors(base).has(commit)
  const wasMergedByPush = isInBase(pullRequest.tip, baseTip) && !isInBase(pullRequest.tip, pullRequest.baseTip)
  if (wasMergedByPush) {
    const mergeCommit = commitThatBrought(store, pullRequest.tip, baseTip)
    return markMerged(pullRequest, mergeCommit, between(store, pullRequest.baseTip, pullRequest.tip))
  }
  const wasEmptied = tip !== pullRequest.tip && isInBase(tip, baseTip)
  if (!tip || !baseTip || wasEmptied) Object.assign(pullRequest, { state: 'closed', queued: false })
  else Object.assign(pullRequest, { tip, baseTip })
}

/** Does what GitHub does after a push. A pull request that was added without a real branch stays as it is. */
export function followBranches(store, pullRequests) {
  const open = pullRequests.filter(({ state, tip }) => state === 'open' && tip)
  if (open.length > 0) store.forgetRefs()
  for (const pullRequest of open) follow(store, pullRequest)
}

export const ownPullRequest = (github, number) =>
  github.pullRequests.find((each) => isOwn(each) && each.number === number)

export function mergePullRequest(github, number, { method = 'merge', message, deleteBranch }) {
  const { store } = github
  const pullRequest = ownPullRequest(github, number)
  if (pullRequest?.state !== 'open') throw new Error(`Pull request #${number} is not open`)
  const { head, base, title } = pullRequest
  store.forgetRefs()
  const before = tipOf(store, base)
  pullRequest.tip = tipOf(store, head)
  const merged = mergeBranch(store.remote, { head, base, method, message, number, title, deleteBranch })
  store.forgetRefs()
  markMerged(pullRequest, merged, between(store, before, merged))
  return merged
}

const byMerge = (a, b) => a.mergeOrder - b.mergeOrder

export function lastMerged(github) {
  const merged = github.pullRequests.filter((each) => isOwn(each) && each.state === 'merged')
  return merged.sort(byMerge).at(-1)
}

/** As on GitHub, this includes open pull requests and other repositories'. */
export function associatedWith(github, commit) {
  const { store } = github
  const lagging = github.associationLag > 0 && lastMerged(github)
  const proposes = ({ state, tip, baseTip }) => state === 'open' && tip && between(store, baseTip, tip).includes(commit)
  const has = (each) => each.mergeCommit === commit || each.commits.includes(commit) || proposes(each)
  return github.pullRequests.filter((each) => each !== lagging && has(each))
}

export function listPullRequests(github, { headRefName, baseRefName, states, orderBy }) {
  const listed = github.pullRequests
    .filter(isOwn)
    .filter(({ head, base }) => head === (headRefName ?? head) && base === (baseRefName ?? base))
    .filter(({ state }) => !states || states.includes(state.toUpperCase()))
  if (orderBy?.field === 'UPDATED_AT') listed.sort(byMerge)
  return orderBy?.direction === 'DESC' ? listed.reverse() : listed
}

const refused = (message) => invalid('PullRequest', undefined, 'custom', message)

function checkText({ title, body }) {
  const lengthOf = (text) => [...(text ?? '')].length
  if (title === '') throw invalid('PullRequest', 'title', 'missing_field')
  if (lengthOf(title) > 256) throw invalid('Issue', 'title', 'custom', 'title is too long (maximum is 256 characters)')
  if (lengthOf(body) > 65_536)
    throw invalid('Issue', 'body', 'custom', 'body is too long (maximum is 65536 characters)')
}

function restPullRequest(github, { number, title, body, state, head, base, tip }) {
  return {
    number,
    title,
    body: body || null,
    html_url: `${github.url}/${github.name}/pull/${number}`,
    state: state === 'open' ? 'open' : 'closed',
    merged: state === 'merged',
    head: { ref: head, sha: tip },
    base: { ref: base },
  }
}

export const PULLS = {
  'pulls/create'(github, { body: { head, base, title = '', body = '' } }) {
    const { store } = github
    if (!github.actionsMayOpenPullRequests) {
      throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.')
    }
    for (const [field, branch] of Object.entries({ head, base })) {
      if (!tipOf(store, branch)) throw invalid('PullRequest', field, 'invalid')
    }
    const open = listPullRequests(github, { headRefName: head, baseRefName: base, states: ['OPEN'] })
    if (open.some(({ fork }) => !fork))
      throw refused(`A pull request already exists for ${github.name.split('/')[0]}:${head}.`)
    const commits = between(store, tipOf(store, base), tipOf(store, head))
    if (commits.length === 0) throw refused(`No commits between ${base} and ${head}`)
    checkText({ title, body })
    const pullRequest = addPullRequest(github, { head, base, title, body, login: VIEWER })
    return { status: 201, body: restPullRequest(github, pullRequest) }
  },

  'pulls/update'(github, { params, body: changes }) {
    const pullRequest = orNotFound(ownPullRequest(github, Number(params.pull_number)))
    checkText(changes)
    if (changes.state && pullRequest.state === 'merged')
      throw refused('state cannot be changed. The pull request has been merged.')
    Object.assign(pullRequest, changes, changes.state === 'closed' && { queued: false })
    return { status: 200, body: restPullRequest(github, pullRequest) }
  },
}
