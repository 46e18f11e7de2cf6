import { judgeRange } from '../../src/core/commits/judge.js'
import { Range } from '../../src/core/history/range.js'
import { escapeMarkdown } from '../../src/core/text/markdown.js'
import { cutNotes, OUTPUT, RELEASE_BODY, writeNotes } from '../../src/core/notes/notes.js'
import { withDefaults } from '../../src/core/options/settings.js'

const URL = 'https://example.com/acme/app'

function notesFor(messages, more = {}) {
  const range = messages.map((message, at) => ({
    sha: String(at % 10).repeat(40),
    parents: message.startsWith('Merge') ? ['a', 'b'] : [],
    message,
  }))
  const commits = judgeRange(Range.inOrder(range), withDefaults({}), {
    inPaths: () => true,
    releasedCopy: () => undefined,
  })
  return writeNotes({ commits, dependencies: [], from: 'v1.0.0', to: 'v2.0.0', ...more })
}

test('breaking changes come first, and what did not count is left out', () => {
  const messages = [
    'Tidy up',
    'fix(db): b',
    'docs: c',
    'feat: d',
    'fix: e\n\nBREAKING CHANGE: f is gone',
    'Merge pull request #1\n\nfeat: d',
  ]
  expect(notesFor(messages, { dependencies: ['core-v1.1.0'] })).toBe(
    [
      '### Breaking changes\n\n- e (4444444): f is gone',
      '### Features\n\n- d (#1) (3333333)',
      '### Fixes\n\n- **db:** b (1111111)',
      '### Other changes\n\n- Tidy up (0000000)',
      '### Dependencies\n\n- Updated to `core-v1.1.0`',
    ].join('\n\n'),
  )
})

test('commits and the comparison are linked', () => {
  expect(notesFor(['fix: a'], { url: URL, to: '@org/a#(1)-v2' })).toBe(
    `### Fixes\n\n- a ([0000000](${URL}/commit/${'0'.repeat(40)}))\n\n[All changes since v1.0.0](${URL}/compare/v1.0.0...%40org/a%23%281%29-v2)`,
  )
})

test.each([
  ['<img src=x onerror=a>', '&lt;img src=x onerror=a&gt;'],
  ['thanks @octocat', 'thanks `@octocat`'],
  ['&#64;octocat', '&amp;#64;octocat'],
  ['![a](b)', '!\\[a\\](b)'],
  ['# big', '\\# big'],
  ['1. first', '1\\. first'],
  ['::error::a', '\\::error::a'],
  ['a ##[error]b', 'a ##\\[error\\]b'],
  ['*a* _b_ snake_case | ~c~', '\\*a\\* \\_b\\_ snake_case \\| \\~c\\~'],
  ['keep `a_b[0]` as code', 'keep `a_b[0]` as code'],
  ['`<b>`', '`<b>`'],
  ['a\nb\u001b[31m\u202e', 'a b \\[31m'],
])('%j stays text', (text, markdown) => expect(escapeMarkdown(text)).toBe(markdown))

test.each([
  ['a release body', RELEASE_BODY],
  ['an output', OUTPUT],
])('notes are cut after an entry to fit %s', (_, size) => {
  const notes = notesFor(
    Array.from({ length: 3000 }, (_, at) => `fix: ${at} ünïcödé 日本語`),
    { url: URL },
  )
  const cut = cutNotes(notes, size)
  expect(size.measure(cut)).toBeLessThanOrEqual(size.limit)
  expect(size.measure(cut)).toBeGreaterThan(size.limit - 500)
  const [kept, ending] = cut.split('\n\nThere are more changes than fit here.\n\n')
  expect(notes.startsWith(`${kept}\n`)).toBe(true)
  expect(ending).toMatch(/^\[All changes since/)
})
