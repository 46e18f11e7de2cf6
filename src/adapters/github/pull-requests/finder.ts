import { quote } from '../../../core/errors/quote.js'
import type { PullRequest, Route } from '../../../core/pull-requests/model.js'
import type { Client } from '../transport/client.js'
import { PAGE_FIELDS, type Connection } from '../transport/connection.js'
import { failedWith, type Purpose } from '../transport/failure.js'

const STATES = { OPEN: 'open', CLOSED: 'closed', MERGED: 'merged' } as const
export type State = keyof typeof STATES

interface Node {
  number: number
  url: string
  title: string
  body: string
  state: State
  headRefOid: string
  isCrossRepository: boolean
  isInMergeQueue?: boolean
}

/** Small, since each comes with its body, and only forks' pull requests can be ahead of the one that is wanted. */
const PAGE_SIZE = 10

function fromNode({ number, url, title, body, state, headRefOid, isInMergeQueue }: Node): PullRequest {
  const isQueued = state === 'OPEN' && isInMergeQueue
  return { number, url, title, body, state: isQueued ? 'queued' : STATES[state], tip: headRefOid }
}

/** Finds pull requests by their branches. */
export class Finder {
  readonly #client: Client
  #hasMergeQueues = true

  constructor(client: Client) {
    this.#client = client
  }

  async find(route: Route): Promise<PullRequest | undefined> {
    const action = `look for the pull request from ${quote(route.head)} into ${quote(route.base)}`
    const purpose: Purpose = { action, value: route.head, permission: 'pull-requests: read' }
    return (await this.findOpen(route, purpose)) ?? this.#newest(route, ['OPEN', 'CLOSED', 'MERGED'], purpose)
  }

  findOpen(route: Route, purpose: Purpose): Promise<PullRequest | undefined> {
    return this.#newest(route, ['OPEN'], purpose)
  }

  async #newest(route: Route, states: State[], purpose: Purpose): Promise<PullRequest | undefined> {
    let page: Connection<Node> | undefined
    do {
      page = await this.#page(route, states, page?.pageInfo.endCursor, purpose)
      const own = page.nodes.find(({ isCrossRepository }) => !isCrossRepository)
      if (own) return fromNode(own)
    } while (page.pageInfo.hasNextPage)
    return undefined
  }

  async #page(
    route: Route,
    states: State[],
    after: string | null | undefined,
    purpose: Purpose,
  ): Promise<Connection<Node>> {
    const queueField = this.#hasMergeQueues ? 'isInMergeQueue' : ''
    try {
      const { pullRequests } = await this.#client.query<{ pullRequests: Connection<Node> }>(purpose, {
        fields: `pullRequests(
          headRefName: $head, baseRefName: $base, states: $states,
          orderBy: { field: CREATED_AT, direction: DESC }, first: ${PAGE_SIZE}, after: $after
        ) { ${PAGE_FIELDS} nodes { number url title body state headRefOid isCrossRepository ${queueField} } }`,
        variables: {
          head: ['String!', route.head],
          base: ['String!', route.base],
          states: ['[PullRequestState!]', states],
          after: ['String', after],
        },
      })
      return pullRequests
    } catch (error) {
      const isOlderServer = queueField !== '' && failedWith(error, 200, /isInMergeQueue/)
      if (!isOlderServer) throw error
      this.#hasMergeQueues = false
      return this.#page(route, states, after, purpose)
    }
  }
}
