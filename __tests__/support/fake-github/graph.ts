import { isUtf8 } from 'node:buffer'
import { VIEWER } from './comments.js'
import { associatedWith, listPullRequests, ownPullRequest } from './pull-requests.js'
import { updateRefsByMutation } from './refs.js'
import { demand, Refusal, REPOSITORY_ID } from './replies.js'
import { ZERO } from './store.js'

const NODE_ID = `R_${REPOSITORY_ID}`
const OBJECT_TYPES = { commit: commitNode, tag: tagNode, tree: treeNode, blob: blobNode }

const timedOut = () =>
  new Refusal(502, 'Something went wrong while executing your query. This may be the result of a timeout.')

function connection(github, { first, after }, items, toNode, cap = github.caps.page) {
  if (!(first >= 1 && first <= 100)) throw new Error('`first` must be between 1 and 100')
  const start = Number(after ?? 0)
  const end = Math.min(start + Math.min(first, cap), items.length)
  const pageInfo = { hasNextPage: end < items.length, endCursor: end > start ? String(end) : null }
  return { totalCount: items.length, pageInfo, nodes: items.slice(start, end).map(toNode) }
}

function objectNode(github, oid) {
  const object = github.store.get(oid)
  return object && { oid, ...OBJECT_TYPES[object.type](github, object) }
}

function commitNode(github, { oid, tree, parents, message, author, committer }) {
  const toNode = (each) => objectNode(github, each)
  return {
    __typename: 'Commit',
    message: message.trimEnd(),
    author,
    committer,
    authoredDate: author.date,
    committedDate: committer.date,
    tree: () => toNode(tree),
    parents: (args) => connection(github, args, parents, toNode, 100),
    associatedPullRequests(args) {
      demand(github, 'pull-requests', 'read')
      return connection(github, args, associatedWith(github, oid), (each) => pullRequestNode(github, each))
    },
    history(args) {
      if (args.first > github.caps.commitsInTime) throw timedOut()
      return connection(github, args, [...github.store.ancestors(oid)].slice(0, github.caps.history), toNode)
    },
  }
}

function tagNode(github, { tagger, target }) {
  return { __typename: 'Tag', tagger, target: () => objectNode(github, target) }
}

function treeNode({ caps }, { entries }) {
  return { __typename: 'Tree', entries: entries.slice(0, caps.entries) }
}

/** Text in another encoding is converted, so its bytes are lost. */
function blobNode({ caps }, { content }) {
  const text = content.toString(isUtf8(content) ? 'utf8' : 'latin1', 0, Math.min(content.length, caps.text))
  const isBinary = content.includes(0)
  const isTruncated = content.length > caps.text
  return { __typename: 'Blob', byteSize: content.length, isBinary, isTruncated, text: isBinary ? null : text }
}

function refNode(github, ref, prefix = /^refs\/[^/]+\//) {
  const { store } = github
  const oid = store.refs.get(ref)
  function compare({ headRef }) {
    const [base, head] = [store.get(oid), store.resolve(headRef)].map((object) => store.peel(object))
    const found = base.type === 'commit' && head && store.compare(base.oid, head.oid)
    if (!found && github.gapOfUnrelated) return github.gapOfUnrelated
    if (!found) throw new Refusal(404, `Could not compare with '${headRef}'.`)
    return { status: found.status.toUpperCase(), aheadBy: found.ahead.length, behindBy: found.behindBy }
  }
  return oid && { name: ref.replace(prefix, ''), target: () => objectNode(github, oid), compare }
}

function listRefs(github, { refPrefix, orderBy, ...args }) {
  const { store } = github
  if (args.first > github.caps.refsInTime) throw timedOut()
  const dateOf = (oid) => Date.parse(store.peel(store.get(oid)).committer?.date) || 0
  const refs = [...store.refs].filter(([ref]) => ref.startsWith(refPrefix)).map(([ref, oid]) => [ref, dateOf(oid)])
  if (orderBy?.field === 'TAG_COMMIT_DATE') refs.sort((a, b) => a[1] - b[1])
  if (orderBy?.direction === 'DESC') refs.reverse()
  return connection(github, args, refs, ([ref]) => refNode(github, ref, refPrefix))
}

function commentsOf(github, number) {
  const comments = github.comments.filter(({ pullRequest }) => pullRequest === number)
  const toNode = ({ id, body, author }) => ({ fullDatabaseId: String(id), body, viewerDidAuthor: author === VIEWER })
  return (args) => connection(github, args, comments, toNode)
}

function pullRequestNode(github, pullRequest) {
  const { number, title, body, state, labels, login, queued, base, mergeCommit, mergedAt } = pullRequest
  const isMerged = state === 'merged'
  return {
    number,
    title,
    body,
    url: `${github.url}/${github.name}/pull/${number}`,
    state: state.toUpperCase(),
    isInMergeQueue: state === 'open' && queued,
    isCrossRepository: pullRequest.fork,
    repository: { id: pullRequest.elsewhere ? 'R_other' : NODE_ID },
    // GraphQL leaves out the suffix that REST gives a bot.
    author: login ? { __typename: login.endsWith('[bot]') ? 'Bot' : 'User', login: login.replace('[bot]', '') } : null,
    headRefOid: pullRequest.tip ?? ZERO,
    baseRef: () => refNode(github, `refs/heads/${base}`),
    mergedAt: isMerged ? mergedAt : null,
    mergeCommit: () => (isMerged ? objectNode(github, mergeCommit) : null),
    labels: (args) => connection(github, args, labels, (name) => ({ name })),
    comments: commentsOf(github, number),
  }
}

/** A test of comments need not add the pull request that they are on. */
function pullRequestByNumber(github, number) {
  const pullRequest = ownPullRequest(github, number)
  if (pullRequest) return pullRequestNode(github, pullRequest)
  const missing = () => {
    throw new Refusal(404, `Could not resolve to a PullRequest with the number of ${number}.`)
  }
  return { number: missing, state: missing, comments: commentsOf(github, number) }
}

function repositoryNode(github) {
  const { store } = github
  const ofContents = (resolve) => (args) => (demand(github, 'contents', 'read'), resolve(args))
  const ofPullRequests = (resolve) => (args) => (demand(github, 'pull-requests', 'read'), resolve(args))
  return {
    id: NODE_ID,
    isEmpty: () => store.refs.size === 0,
    defaultBranchRef: ofContents(() => refNode(github, `refs/heads/${github.defaultBranch}`)),
    ref: ofContents(({ qualifiedName }) => refNode(github, qualifiedName)),
    refs: ofContents((args) => listRefs(github, args)),
    object: ofContents(({ oid, expression }) => objectNode(github, oid ?? store.resolve(expression)?.oid)),
    pullRequest: ofPullRequests(({ number }) => pullRequestByNumber(github, number)),
    pullRequests: ofPullRequests((args) =>
      connection(github, args, listPullRequests(github, args), (each) => pullRequestNode(github, each)),
    ),
  }
}

/** The root of queries and mutations. */
export const rootOf = (github) => ({
  repository({ owner, name }) {
    if (github.names.includes(`${owner}/${name}`)) return repositoryNode(github)
    throw new Refusal(404, `Could not resolve to a Repository with the name '${owner}/${name}'.`)
  },
  updateRefs({ input }) {
    if (input.repositoryId !== NODE_ID) throw new Refusal(404, 'Could not resolve to a node.')
    demand(github, 'contents', 'write')
    updateRefsByMutation(github, input.refUpdates)
    return {}
  },
})
