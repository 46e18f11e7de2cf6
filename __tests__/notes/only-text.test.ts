import fc from 'fast-check'
import { micromark } from 'micromark'
import { jobSummary } from '../../src/core/explain/markdown.js'
import { codeSpan, escapeMarkdown } from '../../src/core/text/markdown.js'
import { activeParts, codeIn, rendered, textOf } from '../support/rendered.js'
import { notesFor, URL } from './write.js'

const SCALE = Number(process.env.PROPERTY_RUNS ?? 6) / 6
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 6, numRuns: numRuns * SCALE })

// prettier-ignore
const VISIBLE = [
  '`', '`', '`', '``', '```', '`'.repeat(17), '\\', '|', ' ', ' ', 'a', 'b.co', '*', '_', '~', '$', '!', '[', ']', '(', ')', ':', '.',
  '<', '>', '<b>', '<img src=x>', '<!--', '&', '&#64;', '&lt;', '@', '@octocat', 'a@b.co', '#', '##', '#12', '##[error]',
  '##vso', '::', '::error::', 'http://', 'https://evil.test/', '//evil.test', 'www.', 'mailto:', '[a](//evil.test)', '[^1]',
  '[x]', '-', '+', '=', '1.', 'ABC-1', 'é',
]
const INVISIBLE = ['\u200b', '\u202e', '\ufeff', '\u00ad', '\u001b', '\0', '\t']
// prettier-ignore
const LAYOUT = [
  '\n', '\n', '\n\n', '\n- ', '\n  - ', '\n2. ', '\n> ', '\n```', '\n```js\n', '\n~~~\n', '\n  ', '\n    ', '\n\t', '\n---',
  '\n| a |\n| - |', '\n[a]: ', '\nBREAKING CHANGE: ',
]
const madeOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength, size: 'max' }).map((parts) => parts.join(''))
const visibleLine = madeOf(VISIBLE, 10)
const line = madeOf([...VISIBLE, ...INVISIBLE], 10)

const TICKETS = 'https://tickets.example.com/'
const linked = { url: URL, options: { 'notes-links': [['/ABC-\\d+/', `${TICKETS}{match}`]] } }
const OWN_LINKS = [`${URL}/`, TICKETS]

/** Code loses its backticks and its padding. */
const essence = (text) => text.replace(/[`\s]/g, '')

test('a subject is shown as it was written, and does nothing', () =>
  check(120, visibleLine, (subject) => {
    fc.pre(subject.trim() !== '')
    const notes = notesFor([`fix: ${subject}`], linked)
    expect(activeParts(notes, OWN_LINKS)).toEqual([])
    expect(essence(textOf(rendered(notes)))).toBe(essence(`Fixes ${subject} (0000000)`))
  }))

test('code is what CommonMark takes for code', () =>
  check(120, madeOf(['`', '`', '``', '```', '\\', ' ', 'a', '*', '|', '&amp;', '_'], 12), (text) => {
    const sentence = `a ${text} b`
    expect(codeIn(rendered(escapeMarkdown(sentence)))).toEqual(codeIn(micromark(sentence)))
  }))

test('a name is code whatever it holds', () =>
  check(40, visibleLine, (name) => {
    const markdown = `a ${codeSpan(name)} b`
    expect(activeParts(markdown)).toEqual([])
    expect(textOf(rendered(markdown))).toBe(`a ${name} b`)
  }))

test('scopes and breaking notes do nothing, and stay inside their entry', () =>
  check(120, line, madeOf([...VISIBLE, ...INVISIBLE, ...LAYOUT, ...LAYOUT], 24), (scope, note) => {
    const first = `fix(${scope.replace(/[()]/g, '')}): a\n\nBREAKING CHANGE: ${note}`
    const notes = notesFor([first, 'fix: last'], linked)
    expect(activeParts(notes, OWN_LINKS)).toEqual([])
    expect(rendered(notes)).toMatch(/^<h3>Breaking changes<\/h3>\n<ul>[^]*<\/ul>\n<h3>Fixes<\/h3>\n<ul>\n<li>last /)
  }))

test('a breaking note loses no word', () => {
  const words = madeOf(['one ', 'two ', '`three` ', '@four ', ...LAYOUT.filter((piece) => !/[A-Z]|js/.test(piece))], 20)
  const wordsIn = (text) => text.match(/one|two|three|four/g)
  check(80, words, (note) => {
    // A word that stands alone after a fence names a language.
    fc.pre(!/```(?:one|two) *$/m.test(note))
    const notes = notesFor([`fix: a\n\nBREAKING CHANGE: ${note}`])
    expect(wordsIn(textOf(rendered(notes)))).toEqual(wordsIn(note))
  })
})

test.each([
  '{scope}{subject}{author}',
  '`{scope}` ``{subject}`` `{author}',
  '[{scope}]{subject} [{author}]: {subject}',
  '[{subject}]({url}/commit/{hash}) [`{scope}`]({url}/{author})',
  '!{subject} \\{author} <{scope}> &{subject}',
  '<details>{subject}',
])('values do nothing in the template %s', (template) =>
  check(30, line, line, line, (scope, subject, author) => {
    const message = `fix(${scope.replace(/[()]/g, '')}): ${subject}`
    const options = { ...linked.options, 'notes-entry': template }
    expect(activeParts(notesFor([{ message, author }], { url: URL, options }), OWN_LINKS)).toEqual([])
  }),
)

test('a subject stays in its cell of the job summary', () =>
  check(80, visibleLine, line, (subject, reason) => {
    fc.pre(subject.length <= 120)
    const commits = [{ sha: 'abcdef1', subject, level: 'patch', reason }]
    const report = { name: '', status: 'due', outputs: { version: '1.0.0' }, reasons: [reason], doubts: [], commits }
    const summary = jobSummary({ packages: [report], writes: [] })
    expect(activeParts(summary)).toEqual([])
    const cells = [...rendered(summary).matchAll(/<td>(.*)<\/td>/g)].map(([, cell]) => essence(textOf(cell)))
    expect(cells.slice(0, 3)).toEqual(['abcdef1', essence(subject), 'patch'])
  }))

test.each([
  ['load `@acme/pkg` and `List<T>`', 'load `@acme/pkg` and `List<T>`'],
  ['`a | b`, `#12` and `C:\\`', '`a | b`, `#12` and `C:\\`'],
  ['`` a`b ``', '``a`b``'],
  ['one ` alone', 'one \\` alone'],
  ['update actions/checkout@v6', 'update `actions/checkout@v6`'],
  ['bump @types/node to vue@^3.2.', 'bump `@types/node` to `vue@^3.2`.'],
  ['see https://a.test/b_c, or a@b.co', 'see `https://a.test/b_c`, or `a@b.co`'],
  ['a\u200bb\u00adc', 'abc'],
  ['👩‍💻 ⚠️ می‌شود', '👩‍💻 ⚠️ می‌شود'],
])('%s is written as %s', (text, markdown) => expect(escapeMarkdown(text)).toBe(markdown))
