import { quote } from '../../../core/errors/quote.js'
import type { Commit } from '../../../core/history/model.js'
import type { MergedPullRequest } from '../../../core/pull-requests/model.js'
import type { Client, Query } from '../transport/client.js'
import { PAGE_FIELDS, type Connection } from '../transport/connection.js'
import type { Purpose } from '../transport/failure.js'
import { PageSize } from '../transport/page-size.js'
import type { State } from './finder.js'
import { askWitnesses, type Witnesses } from './lag.js'

type Labels = Connection<{ name: string }>

interface Node {
  number: number
  state: State
  repository: { id: string }
  author: { __typename: string; login: string } | null
  labels: Labels
}

type Reply = Witnesses & { id: string } & Record<
    `c${number}`,
    { associatedPullRequests: Connection<Node | null> } | null
  >

/** A commit, and how far its pull requests have been read. */
interface Cursor {
  sha: string
  after?: string | null
}

export interface Batch {
  /** Each commit that was asked about. */
  found: Map<string, MergedPullRequest[]>
  witnesses: Witnesses
}

// A query may ask for 500,000 nodes at most: 100 commits, times these pull requests, times 100 labels.
const FIRST_PAGE = 10
const LATER_PAGE = 40

const FRAGMENT = `fragment Associated on PullRequestConnection { ${PAGE_FIELDS} nodes {
  number state repository { id } author { __typename login } labels(first: 100) { ${PAGE_FIELDS} nodes { name } }
} }`

function queryFor(cursors: Cursor[], { fields, variables = {}, tolerates }: Query): Query {
  const all = { ...variables }
  const commits = cursors.map(({ sha, after }, index) => {
    all[`c${index}`] = ['GitObjectID!', sha]
    if (after) all[`after${index}`] = ['String!', after]
    const page = after ? `first: ${LATER_PAGE}, after: $after${index}` : `first: ${FIRST_PAGE}`
    return `c${index}: object(oid: $c${index}) { ... on Commit { associatedPullRequests(${page}) { ...Associated } } }`
  })
  return { fields: ['id', fields, ...commits].join('\n'), variables: all, fragments: FRAGMENT, tolerates }
}

/** GraphQL leaves out the suffix that a bot's name has everywhere else. */
function loginOf({ author }: Node): string {
  if (!author) return ''
  return author.__typename === 'Bot' ? `${author.login}[bot]` : author.login
}

/** Reads which merged pull requests GitHub associates with commits. */
export class Associations {
  readonly #client: Client
  readonly #purpose: Purpose
  readonly #size = new PageSize()

  constructor(client: Client) {
    this.#client = client
    const action = `read the pull requests of ${quote(client.name)}`
    this.#purpose = { action, value: client.name, permission: 'pull-requests: read' }
  }

  /** Answers for the first of the commits: as many as one request takes. */
  async readBatch(shas: string[], newest: Commit | undefined): Promise<Batch> {
    const found = new Map<string, MergedPullRequest[]>()
    // The witnesses are pull requests, so a token that may not read those is refused, whatever the commits give.
    const first = await this.#read(
      shas.map((sha) => ({ sha })),
      askWitnesses(newest),
      found,
    )
    for (let open = first.unfinished; open.length > 0;) {
      const { asked, unfinished } = await this.#read(open, { fields: '' }, found)
      open = [...open.slice(asked), ...unfinished]
    }
    return { found, witnesses: first.reply }
  }

  /** One request. Adds to `found`. */
  async #read(cursors: Cursor[], along: Query, found: Batch['found']) {
    let asked: Cursor[] = []
    const reply = await this.#size.query<Reply>(this.#client, this.#purpose, (size) => {
      asked = cursors.slice(0, size)
      return queryFor(asked, along)
    })
    const unfinished: Cursor[] = []
    for (const [index, { sha }] of asked.entries()) {
      const page = reply[`c${index}`]?.associatedPullRequests
      const merged = found.get(sha) ?? []
      for (const node of page?.nodes ?? []) {
        // A repository keeps its id when it is renamed.
        const isMergedHere = node?.state === 'MERGED' && node.repository.id === reply.id
        if (isMergedHere) merged.push({ number: node.number, labels: await this.#labelsOf(node), login: loginOf(node) })
      }
      found.set(sha, merged)
      if (page?.pageInfo.hasNextPage) unfinished.push({ sha, after: page.pageInfo.endCursor })
    }
    return { reply, asked: asked.length, unfinished }
  }

  async #labelsOf({ number, labels }: Node): Promise<string[]> {
    const all = [...labels.nodes]
    for (let page = labels; page.pageInfo.hasNextPage;) {
      const { pullRequest } = await this.#client.query<{ pullRequest: { labels: Labels } }>(this.#purpose, {
        fields: `pullRequest(number: $number) { labels(first: 100, after: $after) { ${PAGE_FIELDS} nodes { name } } }`,
        variables: { number: ['Int!', number], after: ['String', page.pageInfo.endCursor] },
      })
      page = pullRequest.labels
      all.push(...page.nodes)
    }
    return all.map(({ name }) => name)
  }
}
