import { afterCreating } from '../../../core/errors/push-failures.js'
import type { RefUpdate, Signature } from '../../../ports/publisher.js'
import type { Client } from '../transport/client.js'
import { moveAllAtOnce } from './all-at-once.js'
import { needsCheckout } from './identity.js'
import { prepareMoves, type Move } from './moves.js'
import { moveOneByOne } from './one-by-one.js'
import { asRefusalOfRefs } from './refusal.js'

/** Yields the moves that this call makes. */
export async function* makeMoves(client: Client, moves: Move[]): AsyncGenerator<Move> {
  const restIsAtomic = moves.length <= 1 && moves.every(({ from }) => from === undefined)
  const { made, open } = restIsAtomic ? { made: [], open: moves } : await moveAllAtOnce(client, moves)
  yield* made
  yield* moveOneByOne(client, open)
}

export async function pushRefs(client: Client, update: RefUpdate, signature: Signature): Promise<string[]> {
  if (signature.sign) throw needsCheckout('sign')
  const created: string[] = []
  try {
    const moves = await prepareMoves(client, update, signature)
    for await (const { kind, name } of makeMoves(client, moves)) if (kind === 'tag') created.push(name)
    return created
  } catch (error) {
    throw afterCreating(created, await asRefusalOfRefs(client, error, update))
  }
}
