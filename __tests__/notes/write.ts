import { judgeRange } from '../../src/core/commits/judge.js'
import { Range } from '../../src/core/history/range.js'
import { writeNotes } from '../../src/core/notes/notes.js'
import { withDefaults } from '../../src/core/options/settings.js'

export const URL = 'https://example.com/acme/app'
export const sha = (at) => String(at % 10).repeat(40)

/** The notes of messages or commits, newest first. The first has the hash 0000000, the next 1111111. */
export function notesFor(messages, { options = {}, ...input } = {}) {
  const range = messages.map((each, at) => ({
    sha: sha(at),
    parents: [],
    author: 'Ada',
    ...(typeof each === 'string' ? { message: each } : each),
  }))
  const settings = withDefaults(options)
  const commits = judgeRange(Range.inOrder(range), settings, { inPaths: () => true, releasedCopy: () => undefined })
  return writeNotes({ commits, settings, dependencies: [], to: 'v2.0.0', ...input })
}

/** The same, without the first heading. */
export const entriesFor = (...args) => notesFor(...args).replace(/^### .*\n\n/, '')
