import type { Commit } from '../history/model.js'
import { newestFirst } from '../history/order.js'
import type { Range } from '../history/range.js'
import { type Message, messageOf, type MessageReader } from './message.js'

const NAMED = /This reverts commit ([0-9a-f]{7,64})(?:, reversing\s+changes made to ([0-9a-f]{7,64}))?/gi

/** A commit that does nothing but undo others. One with a conventional subject of its own keeps that subject's level. */
export function isRevert({ subject, header, bodyHeaders, text }: Message): boolean {
  if (header) return header.type === 'revert'
  return (
    /^(Revert|Reapply) "/.test(subject) ||
    (text.includes('This reverts commit ') && !bodyHeaders.some((line) => line.listed))
  )
}

/** The hashes that a message says it undoes, each with the parent that is kept if it is a merge. */
function namedIn(message: Message): [string, string?][] {
  const named = [...message.text.matchAll(NAMED)].map(([, sha, kept]): [string, string?] => [sha!, kept])
  if (named.length || message.header?.type !== 'revert') return named
  return (/^Refs: (.+)/m.exec(message.text)?.[1]?.match(/\b[0-9a-f]{7,64}\b/g) ?? []).map((sha) => [sha])
}

const mentionsRevert = (commit: Commit) => /revert/i.test(commit.message)
const withoutNumber = (subject: string) => subject.replace(/ \(#\d+\)$/, '')
const shortHashOf = ({ sha }: Commit) => sha.slice(0, 7)
const titleOf = (commit: Commit) => withoutNumber(messageOf(commit).subject)

/**
 * Finds the commits of a range that undo each other, with the reason for each.
 * A revert that is itself undone undoes nothing, which restores its target.
 */
export function cancelledByReverts(range: Range, readMessage: MessageReader): Map<string, string> {
  const cancelled = new Map<string, string>()
  const find = (hash: string) =>
    range.where(shortHashOf, hash.slice(0, 7).toLowerCase()).find(({ sha }) => sha.startsWith(hash.toLowerCase()))

  /** Reverting a merge undoes what it brought in, too. */
  function withMerged(target: Commit, kept: string | undefined): Commit[] {
    const mainline = target.parents.find((parent) => kept && parent.startsWith(kept))
    if (!mainline) return [target]
    const staying = new Set(newestFirst(mainline, range.commits))
    return newestFirst(target.sha, range.commits).filter((commit) => !staying.has(commit))
  }

  /** The revert of a squashed pull request names no hash, only the subject. */
  function bySubject(revert: Commit): Commit | undefined {
    const quoted = /^Revert "(.+)"/.exec(messageOf(revert).subject)?.[1]
    if (!quoted) return undefined
    const titledSo = range.where(titleOf, withoutNumber(quoted))
    return titledSo.find((commit) => range.isBelow(commit, revert) && !cancelled.has(commit.sha))
  }

  for (const revert of range.where(mentionsRevert, true)) {
    if (cancelled.has(revert.sha)) continue
    const message = readMessage(revert)
    const named = namedIn(message)
    const targets = named.length ? named.map(([hash]) => find(hash)) : [bySubject(revert)]
    targets.forEach((target, at) => {
      if (!target || cancelled.has(target.sha)) return
      for (const { sha } of withMerged(target, named[at]?.[1]))
        cancelled.set(sha, `reverted by ${revert.sha.slice(0, 7)}`)
    })
    if (isRevert(message) && targets.every(Boolean)) {
      cancelled.set(revert.sha, `reverts ${targets[0]!.sha.slice(0, 7)}, which was never released`)
    }
  }
  return cancelled
}
