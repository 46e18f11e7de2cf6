import { addComment } from './comments.js'
import { Faults, rateLimitReply, type Fault } from './faults.js'
import { addPullRequest, followBranches, mergePullRequest } from './pull-requests.js'
import { addRelease } from './releases.js'
import { listen } from './server.js'
import { Store } from './store.js'

/** Where replies are cut short. The finite ones are GitHub's, as documented or reported. */
const CAPS = {
  /** Items on a page, REST or GraphQL. */
  page: 100,
  matchingRefs: Infinity,
  compare: 10_000,
  history: Infinity,
  /** Entries of a tree over REST, and over GraphQL. */
  tree: 100_000,
  entries: Infinity,
  /** Bytes of a blob over REST, and over GraphQL. */
  blob: Infinity,
  text: 512_000,
  /** A GraphQL request with more variables exceeds the resource limits. */
  variables: Infinity,
  /** A larger page of refs or of commits, or a comparison of more commits, takes longer than GitHub allows. */
  refsInTime: Infinity,
  commitsInTime: Infinity,
  diffInTime: Infinity,
  /** How far the list of releases goes, and the assets of one. */
  releases: 10_000,
  assets: 1000,
}

/** GitHub on loopback, over a `Remote`. Tests may read and change its public fields at any time. */
class FakeGitHub {
  token = 'ghs_tokenOfTheFakeGitHub'
  /** Every name that the repository has had. */
  names = ['acme/app']
  defaultBranch = 'main'
  /** Each is `write`, `read` or `none`. */
  permissions = { contents: 'write', 'pull-requests': 'write', workflows: 'none' }
  protectedRefs = []
  /** The tags of immutable releases that were deleted. */
  retiredTags = []
  // What GitHub does in these three cases is not known, so tests try it either way.
  /** Whether `updateRefs` can point a ref at an annotated tag. */
  takesAnnotatedTags = true
  /** Whether a rule also refuses to move a ref to where it is. */
  rulesSeeIdleMoves = true
  /** What `Ref.compare` gives for unrelated commits, if not an error. */
  gapOfUnrelated = undefined
  /** Whether a release is locked when it is published. */
  immutable = false
  /** `{ operation, method, path, headers, body, status, arrivedAt, round }`, in order. */
  requests = []
  /** The longest chain of answered requests in which each arrived after the reply to the one before. */
  rounds = 0
  /** Takes the request, and is awaited between its effect and its reply. */
  holdReply = undefined
  /** As REST shows them, oldest first. An asset also has its `content`. */
  releases = []
  /** The tag of the latest release. */
  latest = undefined
  /** `{ id, pullRequest, author, body }` */
  comments = []
  /** The repository's setting. */
  actionsMayOpenPullRequests = true
  /** For this many more queries of the association, it lacks the pull request that was merged last. */
  associationLag = 0
  /** An older Enterprise Server has no `isInMergeQueue`. */
  knowsMergeQueues = true
  violations = []
  faults = new Faults()
  nextId = 1
  #server
  #pullRequests = []

  async start(remote, { caps, permissions, enterprise = false, ...fields }) {
    Object.assign(this, fields)
    Object.assign(this.permissions, permissions)
    this.caps = { ...CAPS, ...caps }
    this.store = new Store(remote)
    this.#server = await listen(this)
    this.url = `http://127.0.0.1:${this.#server.address().port}`
    const paths = enterprise ? ['/api/v3', '/api/graphql', '/api/uploads'] : ['', '/graphql', '/uploads']
    const [apiUrl, graphqlUrl, uploadsUrl] = paths.map((path) => this.url + path)
    this.uploadsUrl = uploadsUrl
    this.target = { owner: 'acme', repo: 'app', token: this.token, apiUrl, graphqlUrl }
    this.env = {
      GITHUB_SERVER_URL: this.url,
      GITHUB_API_URL: apiUrl,
      GITHUB_GRAPHQL_URL: graphqlUrl,
      GITHUB_REPOSITORY: this.name,
    }
    return this
  }

  get name() {
    return this.names.at(-1)
  }

  /**
   * `{ number, head, base, title, body, state, labels, login, queued, mergeCommit, commits }`, oldest first.
   * Reading this brings their states up to date with the branches.
   */
  get pullRequests() {
    followBranches(this.store, this.#pullRequests)
    return this.#pullRequests
  }

  /** The requests that could change something, pushes with git aside. */
  get writes() {
    return this.requests.filter(({ method, operation }) => method !== 'GET' && !['query', 'git'].includes(operation))
  }

  fail(fault: Fault = {}) {
    this.faults.add(fault)
  }

  /** Runs `action` just before a request takes effect, or with `when: 'after'` just before it is answered. */
  meanwhile(where: Fault, action) {
    this.faults.add({ ...where, meanwhile: action })
  }

  /** Takes `kind` (`primary`, `secondary`), `seconds`, `status` and `type`, and a fault's `on`, `nth` and `times`. */
  rateLimit(options = {}) {
    this.faults.add({ ...options, reply: rateLimitReply(options) })
  }

  /** Ends all faults and rate limits. */
  heal() {
    this.faults.clear()
  }

  /** Full ref names, which may end in `*`. Applies to the API and to git over HTTP. */
  protect(...patterns) {
    this.protectedRefs.push(...patterns)
  }

  /** `target` and `env` keep the old name. */
  rename(name) {
    this.names.push(name)
  }

  addRelease(release) {
    return addRelease(this, release)
  }

  addComment(comment) {
    return addComment(this, comment)
  }

  /** Also takes `mergedAt`, `fork` (its head is a fork's branch) and `elsewhere` (it is another repository's). */
  addPullRequest(fields = {}) {
    return addPullRequest(this, fields)
  }

  /** Takes `method` (`merge`, `squash`, `rebase`), `message` and `deleteBranch`. Returns the base's new tip. */
  mergePullRequest(number, options = {}) {
    return mergePullRequest(this, number, options)
  }

  /** Fails if any request or reply broke GitHub's published schemas. */
  async close() {
    this.#server.closeAllConnections()
    await new Promise((resolve) => this.#server.close(resolve))
    if (this.violations.length > 0) throw new Error(`Not GitHub's API:\n${this.violations.join('\n')}`)
  }
}

/**
 * Options: `enterprise` (Enterprise Server's paths), `caps`, `permissions`, and any public field. The server runs in
 * this process, so start a program that talks to it asynchronously.
 */
export function startGitHub(remote, options = {}) {
  return new FakeGitHub().start(remote, options)
}
