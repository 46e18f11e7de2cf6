import { withEntry } from '../../src/core/files/changelog/add-entry.js'
import { harmless } from '../../src/core/proposals/harmless.js'
import { proposalPathOf } from '../../src/core/proposals/names.js'
import { pullRequestText } from '../../src/core/proposals/pull-request-text.js'
import { notesFor, URL } from '../notes/write.js'
import { activeParts } from '../support/rendered.js'

// What GitHub acts on in a commit message, by its documentation.
const CLOSES = /\b(close[sd]?|fix(e[sd])?|resolve[sd]?):?\s+[`[]*(([\w.-]+\/[\w.-]+)?#\d|GH-\d|https:\S+\/issues\/\d)/i
const SKIPS = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|skip-checks: ?true/i
const MENTIONS = /(^|\W)@[a-z\d][\w-]*(?![\w/-])/i

const release = (notes, more = {}) => ({
  name: '',
  previous: '1.0.0',
  version: '1.1.0',
  tag: 'v1.1.0',
  why: 'x',
  notes,
  ...more,
})

test.each([
  'fix: a\n\nCloses #34',
  'fix: it fixes #1, Resolved: a/b#2 and closed GH-3',
  'fix: `fixes #1` and fixes `#2`',
  `fix: fixes ${URL}/issues/5`,
  'fix: a [skip ci] `[CI SKIP]` [no ci] [skip actions] [actions skip]',
  'fix: thanks @octocat and `@hubot`',
  'feat!: a\n\nBREAKING CHANGE: use\n\n```\n@Inject // fixes #9 [skip ci]\nskip-checks: true\n```',
])('neither title nor body acts on anything: %j', (message) => {
  const [subject] = message.split('\n')
  for (const url of [URL, undefined]) {
    const { title, body } = pullRequestText(subject, 'main', [release(notesFor([message], { url }), { why: subject })])
    for (const pattern of [CLOSES, SKIPS, MENTIONS]) expect(`${title}\n\n${body}`).not.toMatch(pattern)
    expect(activeParts(body, [URL]).filter((part) => !/^<\/?h2>|<hr \/>/.test(part))).toEqual([])
  }
})

test.each(['`@acme/app` and app@1.2.3', 'dev@example.com', 'a prefix #1', 'fix (#12)', '### Fixes\n\n- #1 works'])(
  '%j is left as it is',
  (text) => expect(harmless(text)).toBe(text),
)

test('the body tells the version, why, and the notes', () => {
  const notes = '### Features\n\n- search (abc1234)'
  expect(pullRequestText('chore(release): v1.1.0\n\nMore.', 'main', [release(notes, { why: 'A feature.' })])).toEqual({
    title: 'chore(release): v1.1.0',
    body: expect.stringContaining(
      [
        'Merging this pull request releases `v1.1.0`.',
        '| Last release | New version | Why |\n| --- | --- | --- |\n| 1.0.0 | 1.1.0 | A feature. |',
        '## v1.1.0',
        notes,
      ].join('\n\n'),
    ),
  })
})

test.each([1, 70, 1000])('%i packages with long notes fit GitHub’s limits', (count) => {
  const notes = `### Fixes\n\n${'- `@a` 変更 `@b` `@c` `@d` (abc1234)\n'.repeat(3000).trimEnd()}`
  const releases = Array.from({ length: count }, (_, at) => release(notes, { name: `p${at}`, tag: `p${at}-v1.1.0` }))
  const { title, body } = pullRequestText(`chore: ${releases.map(({ tag }) => tag).join(', ')}`, 'main', releases)
  expect(title).toMatch(/^.{1,240}(v1\.1\.0| and more)$/)
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536)
  expect(body).toMatch(/## p0-v1\.1\.0\n\n### Fixes[^]*more changes than fit/)
})

test.each([
  ['main', '.tagwright/main.json'],
  ['release/1.x', '.tagwright/release/1.x.json'],
  ['a|b"c', '.tagwright/a%7Cb%22c.json'],
])('the file of the branch %s', (branch, path) => expect(proposalPathOf(branch)).toBe(path))

test('the entry of an outdated proposal gives way, with its link', async () => {
  const changelog = (version, notes) =>
    [
      '# Changelog',
      '## [Unreleased]',
      `## [${version}] - 2026-12-20`,
      notes,
      '## [1.0.0] - 2026-01-01',
      '### Fixes\n\n- old',
      `[Unreleased]: ${URL}/compare/v${version}...HEAD\n[${version}]: ${URL}/compare/v1.0.0...v${version}\n[1.0.0]: ${URL}/compare/v0.9.0...v1.0.0\n`,
    ].join('\n\n')
  const named = (version) => ({ title: version, version, tag: `v${version}` })
  const [fixes, features] = ['### Fixes\n\n- a (aaaaaaa)', '### Features\n\n- b (bbbbbbb)']
  const entry = {
    ...named('1.1.0'),
    replaces: named('1.0.1'),
    path: 'CHANGELOG.md',
    previous: named('1.0.0'),
    date: '2026-12-20',
    notes: `${features}\n\n${fixes}`,
  }
  expect(await withEntry(changelog('1.0.1', fixes), entry)).toBe(changelog('1.1.0', entry.notes))
})
