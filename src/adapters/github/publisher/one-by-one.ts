import { readRefs } from '../objects/refs.js'
import type { Client } from '../transport/client.js'
import { RULE } from '../transport/diagnose.js'
import { Failure } from '../transport/failure.js'
import { conflict, isForced, pushing, refOf, type Move } from './moves.js'
import { outcomeOf } from './outcome.js'

function create(client: Client, move: Move, sha: string): Promise<unknown> {
  return client.restOnce(pushing([move.name]), ({ rest }, repository) =>
    rest.git.createRef({ ...repository, ref: refOf(move), sha }),
  )
}

/** REST takes no expected value, so the ref is read just before. Unless forced, it also has to move forward. */
async function update(client: Client, move: Move): Promise<void> {
  const [now] = await readRefs(client, [refOf(move)])
  if (move.kind === 'replaced-branch' && now === move.to) return
  if (now !== move.from) throw conflict(move)
  const ref = refOf(move).slice('refs/'.length)
  await client.restOnce<unknown>(pushing([move.name]), ({ rest }, repository) =>
    move.to === undefined
      ? rest.git.deleteRef({ ...repository, ref })
      : rest.git.updateRef({ ...repository, ref, sha: move.to, force: isForced(move) }),
  )
}

/** Moves a branch to where it is, so that a rule which protects it may speak up before there is a tag. */
async function rehearse(client: Client, move: Move): Promise<void> {
  if (move.kind !== 'branch' || move.from === undefined) return
  try {
    await update(client, { ...move, to: move.from })
  } catch (error) {
    const saysNothing = error instanceof Failure && !RULE.test(error.facts.reason)
    if (!saysNothing) throw error
  }
}

/**
 * Makes the moves through REST, in their order, and yields those that it made itself.
 *
 * The version tags come first. The first is the lock, so a run that loses it has changed nothing; and no release
 * commit reaches the branch without its tags. Wherever this stops, a re-run finds a tag and plans the rest.
 */
export async function* moveOneByOne(client: Client, moves: Move[]): AsyncGenerator<Move> {
  if (moves.some(({ kind }) => kind === 'tag')) for (const move of moves) await rehearse(client, move)
  for (const move of moves) {
    const send = () => (move.from === undefined && move.to ? create(client, move, move.to) : update(client, move))
    yield* (await outcomeOf(client, { moves: [move], send })).made
  }
}
