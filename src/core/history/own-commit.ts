import type { Commit } from './model.js'

const TRAILER = 'Tagwright-Source'
const TRAILER_LINE = new RegExp(`^${TRAILER}: [0-9a-f]{7,64}[ \\t]*$`, 'm')

export function withSourceTrailer(message: string, source: string): string {
  return `${message.trimEnd()}\n\n${TRAILER}: ${source}\n`
}

/** Only the last paragraph holds trailers: a squashed merge may quote a release commit among others. */
export function isOwnCommit(message: string): boolean {
  if (!message.includes(TRAILER)) return false
  const text = message.replaceAll('\r\n', '\n').trimEnd()
  return TRAILER_LINE.test(text.slice(text.lastIndexOf('\n\n') + 1))
}

/** A tag on a release commit stands for the commit that it was made from, which may be all that the branch has. */
export function anchorOf(commit: Pick<Commit, 'sha' | 'parents' | 'message'>): string {
  return (isOwnCommit(commit.message) && commit.parents[0]) || commit.sha
}
