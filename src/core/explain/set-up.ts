import type { SetUp, SetUpFile } from '../init/report.js'
import { firstFew } from '../text/first-few.js'
import { adviceOn, scoreOf } from './replay.js'

const MOST_PACKAGES_NAMED = 10

const indented = (text: string) => text.trimEnd().replace(/^(?=.)/gm, '    ')

function describeFile({ path, text, state }: SetUpFile): string {
  if (state === 'kept') return `Kept ${path}, which is already there.`
  if (state === 'printed') return `Would write ${path}:\n\n${indented(text)}`
  // The workflow is the same for everyone, and the config is what was found out.
  return path.startsWith('.github/workflows/') ? `Wrote ${path}.` : `Wrote ${path}:\n\n${indented(text)}`
}

function describeDue({ due, branch }: SetUp): string[] {
  const tags = [...new Set(due.filter(({ isDue }) => isDue).map(({ tag }) => tag))]
  const [only] = due
  if (!only) return []
  if (tags.length === 0)
    return [`No release is due on ${branch}${due.length === 1 ? `, which is at ${only.tag}` : ''}.`]
  return [`Due on ${branch}: ${firstFew(tags, MOST_PACKAGES_NAMED)}`]
}

export function setUpText(setUp: SetUp): string {
  const { files, publishes, notes, replay } = setUp
  const list = (title: string, items: string[]) =>
    items.length > 0 ? [[title, ...items.map((item) => `  - ${item}`)].join('\n')] : []
  const hasDifferences = replay.matched < replay.total || replay.extra.length > 0
  const score = scoreOf(replay) + (hasDifferences ? ' To see where it differs, run: tagwright replay' : '')
  return [
    ...files.map(describeFile),
    ...list('Once you push the workflow:', publishes),
    ...list(publishes.length > 0 ? 'Before you do:' : 'Still to do:', notes),
    [...adviceOn(replay), score, ...describeDue(setUp)].join('\n'),
  ].join('\n\n')
}
