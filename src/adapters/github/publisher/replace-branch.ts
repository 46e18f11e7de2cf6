import type { BranchReplacement } from '../../../ports/publisher.js'
import { readRefs } from '../objects/refs.js'
import type { Client } from '../transport/client.js'
import { conflict, refOf, type Move } from './moves.js'
import { makeMoves } from './push.js'
import { asRefusalOfReplacement } from './refusal.js'

export async function replaceBranch(client: Client, { name, commit, expected }: BranchReplacement): Promise<void> {
  const move: Move = { kind: 'replaced-branch', name, from: expected, to: commit }
  // `updateRefs` is said to reject a move that changes nothing.
  if (commit === expected) {
    const [now] = await readRefs(client, [refOf(move)])
    if (now !== commit) throw conflict(move)
    return
  }
  try {
    // One move is yielded at most, so the first step does all of the work.
    await makeMoves(client, [move]).next()
  } catch (error) {
    throw await asRefusalOfReplacement(client, error)
  }
}
