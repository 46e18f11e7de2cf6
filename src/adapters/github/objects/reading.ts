import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import type { Client } from '../transport/client.js'
import type { Purpose } from '../transport/failure.js'

export function reading(client: Client, what: string): Purpose {
  return { action: `read ${what} of ${quote(client.name)}`, value: client.name, permission: 'contents: read' }
}

/** The API cannot give the whole of something, and a part would give a wrong answer. */
export function incomplete(what: string, value: string): TagwrightError {
  return new TagwrightError('no-history', `GitHub’s API does not give ${what}.`, {
    value,
    remedy: 'Check the repository out and set `history: git`, or check it out with `fetch-depth: 0`.',
  })
}

export function unknownRef(client: Client, ref: string): TagwrightError {
  return new TagwrightError('unknown-ref', `${quote(ref)} is not a commit, branch or tag of ${quote(client.name)}.`, {
    value: ref,
    remedy: 'Push it first, or set `ref` to one that GitHub has.',
  })
}
