import { TagwrightError } from '../../errors/error.js'
import { quote } from '../../errors/quote.js'
import { decodeText } from '../encoding.js'
import type { ChangelogEntry } from '../model.js'
import { readChangelog } from './changelog.js'
import { surroundingsOf } from './release.js'
import { partSection } from './unreleased.js'

/** Refuses to move an Unreleased section that several releases claim. `entries` are those for one file. */
export function checkUnreleasedHasOneTaker(content: Uint8Array | undefined, entries: ChangelogEntry[]): void {
  const takers = entries.filter(({ movesUnreleased }) => movesUnreleased)
  const titles = [...new Set(takers.map(({ title }) => title))]
  const [first] = takers
  if (!content || !first || titles.length < 2) return
  const changelog = readChangelog(first.path, decodeText(content).text)
  const { unreleased } = surroundingsOf(changelog, first)
  if (!unreleased || !partSection(changelog, unreleased).changes) return
  const message = `Cannot tell whether the text under Unreleased in ${quote(first.path)} belongs to ${titles.join(' or ')}.`
  throw new TagwrightError('changelog-unclear', message, {
    value: first.path,
    remedy: 'Give each package a changelog of its own, or set changelog-unreleased: move for only one of them.',
  })
}
