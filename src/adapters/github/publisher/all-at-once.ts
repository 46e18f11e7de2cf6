import { reading } from '../objects/reading.js'
import type { Client } from '../transport/client.js'
import { RULE } from '../transport/diagnose.js'
import type { Failure } from '../transport/failure.js'
import { isForced, pushing, refOf, type Move } from './moves.js'
import { isReplyLost, outcomeOf, type Outcome } from './outcome.js'

const ABSENT = '0'.repeat(40)
const UPDATE_REFS = 'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }'

/** Only a rule would refuse REST as well. Any other no may be the mutation's own. */
function givesUp(failure: Failure, attempt: number, last: boolean): boolean {
  if (RULE.test(failure.facts.reason)) return false
  if (isReplyLost(failure)) return last
  // "Something went wrong" may also be a passing fault, so it gets a second attempt.
  return !failure.facts.transient || attempt > 1 || last
}

/** Makes all of the moves or none, through GraphQL. If that does not work, they are returned as open. */
export async function moveAllAtOnce(client: Client, moves: Move[]): Promise<Outcome> {
  const { id } = await client.query<{ id: string }>(reading(client, 'the id'), { fields: 'id' })
  const refUpdates = moves.map((move) => ({
    name: refOf(move),
    beforeOid: move.from ?? ABSENT,
    afterOid: move.to ?? ABSENT,
    force: isForced(move),
  }))
  const purpose = pushing(moves.map(({ name }) => name))
  const send = () => client.graphqlOnce(purpose, UPDATE_REFS, { input: { repositoryId: id, refUpdates } })
  const outcome = await outcomeOf(client, { moves, send, givesUp })
  const someWereThere = outcome.open.length > 0 && outcome.open.length < moves.length
  return someWereThere ? moveAllAtOnce(client, outcome.open) : outcome
}
