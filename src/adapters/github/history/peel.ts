import type { Commit } from '../../../core/history/model.js'
import { reading } from '../objects/reading.js'
import type { Client } from '../transport/client.js'
import { COMMIT_FRAGMENT, fromGraphql, secondsOf, type CommitNode } from './commits.js'

export type TargetNode =
  | ({ __typename: 'Commit' } & CommitNode)
  | { __typename: 'Tag'; oid: string; tagger?: { date: string | null } | null; target?: TargetNode }
  | { __typename: 'Tree' | 'Blob'; oid: string }

/** What a ref holds, and where that leads. */
export interface Peeled {
  oid: string
  /** Nothing for a tag of a tree or a blob. */
  commit?: Commit
  taggedAt?: number
}

/** Spread `Target` on any git object. */
export const TARGET_FRAGMENTS = `fragment Target on GitObject {
  __typename oid ...Whole
  ... on Tag { tagger { date } target { __typename oid ...Whole } }
} ${COMMIT_FRAGMENT}`

async function commitOf(client: Client, node: TargetNode): Promise<Commit | undefined> {
  if (node.__typename === 'Commit') return fromGraphql(node)
  if (node.__typename !== 'Tag') return undefined
  if (node.target) return commitOf(client, node.target)
  // A tag of a tag: the query went one level deep.
  const { object } = await client.query<{ object: TargetNode }>(reading(client, 'the tags'), {
    fields: 'object(oid: $oid) { ...Target }',
    variables: { oid: ['GitObjectID!', node.oid] },
    fragments: TARGET_FRAGMENTS,
  })
  return commitOf(client, object)
}

export async function peel(client: Client, node: TargetNode): Promise<Peeled> {
  const date = node.__typename === 'Tag' ? node.tagger?.date : undefined
  return { oid: node.oid, commit: await commitOf(client, node), taggedAt: date ? secondsOf(date) : undefined }
}
