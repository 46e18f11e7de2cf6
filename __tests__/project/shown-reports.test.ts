import { join } from 'node:path'
import { jobSummary } from '../../src/core/explain/markdown.js'
import { hosted } from '../engine/hosted.js'
import { tag } from '../support/cases.js'
import { scratch, writeFiles } from '../support/repository.js'
import { readDocument } from './documents.js'

const { prose } = readDocument('docs/publishing.md')

const withoutHashes = (text) => text.replace(/\b[0-9a-f]{7}\b/g, 'HASH')

/** The first block quote after a heading of the page. */
function quoteUnder(heading) {
  const [, section = ''] = prose.split(`\n## ${heading}\n`)
  return withoutHashes(/^>.*(?:\n>.*)*/m.exec(section)?.[0] ?? '')
}

/** As the page would have it, so that a failure shows the lines to put there. */
function asQuote(markdown) {
  const lines = markdown.trim().split('\n')
  return withoutHashes(lines.map((line) => `> ${line}`.trimEnd()).join('\n'))
}

const RELEASED = ['chore: start', tag('v1.2.3')]
const CHANGES = ['fix: handle empty input', 'feat: add search']

it('shows the job summary that a release has', async () => {
  const { remote, run } = await hosted([...RELEASED, ...CHANGES])
  const result = await run(remote.checkout(), { 'create-release': true })
  expect(quoteUnder('The job summary')).toBe(asQuote(jobSummary(result)))
})

it('shows the comment that a pull request gets', async () => {
  const testMerge = [{ switch: 'main' }, { branch: 'test-merge' }, { merge: 'search' }]
  const { remote, github, run } = await hosted([...RELEASED, { branch: 'search' }, ...CHANGES, ...testMerge])
  const pull_request = {
    number: 12,
    title: 'feat: add search',
    head: { ref: 'search', sha: remote.tip('search') },
    base: { ref: 'main' },
  }
  const folder = writeFiles(scratch(), { 'event.json': JSON.stringify({ pull_request }) })
  const env = {
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: join(folder, 'event.json'),
    GITHUB_REF: 'refs/pull/12/merge',
  }
  await run(remote.checkout({ detached: true }), { comment: true }, env)

  const visibleTexts = github.comments.map(({ body }) => body.replace(/^<!--.*-->/, ''))
  expect([quoteUnder('The pull request comment')]).toEqual(visibleTexts.map(asQuote))
})
