import type { Commit } from '../history/model.js'

/** What a proposal's commit says of itself. They only decide whether its branch may be replaced, never a release. */
export interface Digests {
  /** Of what was to be written. While that stays the same, the commit does. */
  plan: string
  /** Of the files that were written. A commit that a person has amended no longer fits it. */
  content: string
}

const TRAILER = 'Tagwright-Proposal'
const TRAILER_LINE = new RegExp(`\\n${TRAILER}: ([0-9a-f]+)-([0-9a-f]+)$`)

export function withDigests(message: string, { plan, content }: Digests): string {
  return `${message.trimEnd()}\n\n${TRAILER}: ${plan}-${content}\n`
}

export function digestsOf({ message }: Commit): Digests | undefined {
  const [, plan, content] = TRAILER_LINE.exec(message) ?? []
  return plan && content ? { plan, content } : undefined
}
