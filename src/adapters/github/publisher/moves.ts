import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import { firstFew } from '../../../core/text/first-few.js'
import type { RefUpdate, Signature } from '../../../ports/publisher.js'
import type { Client } from '../transport/client.js'
import type { Purpose } from '../transport/failure.js'
import { identityOf } from './identity.js'

/** One ref's change. No `from` means that the ref must be absent, and no `to` that it is deleted. */
export interface Move {
  kind: 'tag' | 'floating-tag' | 'branch' | 'replaced-branch'
  name: string
  from?: string
  to: string | undefined
}

export function refOf({ kind, name }: Move): string {
  const isBranch = kind === 'branch' || kind === 'replaced-branch'
  return `refs/${isBranch ? 'heads' : 'tags'}/${name}`
}

/** Whether the ref may also move backwards or sideways. */
export const isForced = ({ kind }: Move) => kind === 'floating-tag' || kind === 'replaced-branch'

export function pushing(names: string[]): Purpose {
  const action = `push ${firstFew(names.map(quote), 3)}`
  return { action, value: names.join(', '), permission: 'contents: write' }
}

export function conflict(move: Move): TagwrightError {
  const change = move.from === undefined ? 'already exists' : 'has moved'
  return new TagwrightError('push-conflict', `${quote(refOf(move))} ${change} on GitHub.`, {
    value: move.name,
    remedy: 'Run again.',
  })
}

async function objectFor(client: Client, tag: RefUpdate['tags'][number], signature: Signature): Promise<string> {
  if (tag.oid !== undefined || tag.message === undefined) return tag.oid ?? tag.commit
  const fields = { tag: tag.name, message: `${tag.message.trimEnd()}\n`, tagger: identityOf(signature) }
  const { sha } = await client.rest(pushing([tag.name]), ({ rest }, repository) =>
    rest.git.createTag({ ...repository, ...fields, object: tag.commit, type: 'commit' }),
  )
  return sha
}

/** Creates the objects of annotated tags, which changes no ref. The version tags come first, then the branches. */
export async function prepareMoves(client: Client, update: RefUpdate, signature: Signature): Promise<Move[]> {
  const tags: Move[] = []
  for (const tag of update.tags) tags.push({ kind: 'tag', name: tag.name, to: await objectFor(client, tag, signature) })
  const moving = (kind: Move['kind'], refs: RefUpdate['branches']) =>
    refs.map(({ name, commit, expected }) => ({ kind, name, from: expected, to: commit }))
  const moves = [...tags, ...moving('branch', update.branches), ...moving('floating-tag', update.floatingTags)]
  // `updateRefs` is said to reject a move that changes nothing.
  return moves.filter(({ from, to }) => from !== to)
}
