import { rendered } from '../support/rendered.js'
import { entriesFor, notesFor, sha, URL } from './write.js'

const issue = (number) => `[#${number}](${URL}/issues/${number})`
const HASH = `([0000000](${URL}/commit/${sha(0)}))`
const merge = (message, tip) => ({ message, parents: [sha(9), sha(tip)] })

test.each([
  ['fix: a (#12)', `a (${issue(12)}) ${HASH}`],
  ['fix: wow!#12', `wow\\!${issue(12)} ${HASH}`],
  ['fix: `#1`, a/b#2, #0a0 and &#3;', `\`#1\`, a/b#2, #0a0 and &amp;#3; ${HASH}`],
  ['fix: a\n\nCloses #34', `a ${HASH}, closes ${issue(34)}`],
  ['fix: a\n\nIt fixes #1 and #2.\n\nRefs: #3, #1', `a ${HASH}, closes ${issue(1)}, ${issue(2)}, refs ${issue(3)}`],
  [`fix: a\n\nResolves: ${URL}/issues/5\nFixes b/c#6`, `a ${HASH}, closes ${issue(5)}, b/c#6`],
  ['fix: a #7\n\nFixes #7', `a ${issue(7)} ${HASH}`],
  ['fix: a\n\nIt fixes UTF-8.\n\n> Fixes #8', `a ${HASH}`],
])('the entry of %j', (message, entry) => expect(entriesFor([message], { url: URL })).toBe(`- ${entry}`))

test.each([
  ['MapClaims: stop a crash', {}, '**MapClaims:** stop a crash'],
  ['parser(json): stop a crash', {}, '**parser(json):** stop a crash'],
  ['deps: bump a', { 'bump-rules': [['deps', 'patch']] }, 'bump a'],
  ['deps: bump a', { 'notes-sections': [['Updates', ['deps']]] }, 'bump a'],
])('what stands before the colon of %j is kept, unless it is a type under %j', (message, options, entry) =>
  expect(entriesFor([message], { options })).toBe(`- ${entry} (0000000)`),
)

test('entries are sorted by scope, and otherwise stay newest first', () => {
  const notes = notesFor(['fix(ui): a', 'fix: b', 'fix(Db): c', 'fix(api): d', 'fix(db): e', 'fix: f'])
  expect(notes.match(/\w(?= \()/g).join('')).toBe('bfdcea')
})

describe('a merge', () => {
  test.each([
    ['fix: a (#5)', 'fix: a'],
    ['Merge pull request #5 from b/c\n\nfix: A', 'fix: a'],
    ['Merge pull request #5 from b/c\n\na', 'a'],
  ])('%j of %j is listed once', (title, own) => expect(entriesFor([merge(title, 1), own])).toBe('- a (#5) (1111111)'))

  test('hands on what only it says', () =>
    expect(notesFor([merge('fix: a (#5)\n\nBREAKING CHANGE: b\n\nCloses #6', 1), 'fix: a'])).toBe(
      '### Breaking changes\n\n- a (#5) (1111111), closes #6: b',
    ))

  test('goes with its own commit, of several with that title', () =>
    expect(entriesFor([merge('fix: a (#5)', 2), 'fix: a', 'fix: a'])).toBe('- a (1111111)\n- a (#5) (2222222)'))

  test('with a title of its own is listed too', () =>
    expect(entriesFor([merge('Merge pull request #5 from b/c\n\nfix: a', 1), 'fix: b'])).toBe(
      '- a (#5) (0000000)\n- b (1111111)',
    ))
})

describe('notes-sections', () => {
  const MESSAGES = ['feat!: a', 'feature: b', 'docs: c', 'chore: d', 'e', 'fix: f [skip release]', merge('Merge x', 8)]
  const outline = (sections, input) =>
    notesFor(MESSAGES, { options: { 'notes-sections': Object.entries(sections) }, ...input })
      .replace(/ \(\d+\)|### |- /g, '')
      .replace(/\n+/g, ' ')

  test.each([
    [{ New: ['feat'], Careful: ['breaking'] }, 'New b Careful a'],
    [{ Manual: ['docs'], New: ['feat'], Mended: ['fix'] }, 'Manual c New a b'],
    [{ Rest: ['*'], New: ['feat'] }, 'Rest c d e New a b'],
  ])('%j shows %s', (sections, shown) => expect(outline(sections)).toBe(shown))

  test('released dependencies join a section of that name', () =>
    expect(outline({ Dependencies: ['chore'], Manual: ['docs'] }, { dependencies: ['x-v1'] })).toBe(
      'Dependencies d Updated to `x-v1` Manual c',
    ))
})

describe('notes-entry', () => {
  const commit = { message: 'fix(@a/b): use `<T>` for #3 (#12)\n\nCloses #4', author: 'dependabot[bot]' }
  const entry = (template) => entriesFor([commit], { url: URL, options: { 'notes-entry': template } }).slice(2)

  test.each([
    ['{type|upper} {hash} {hash[0,3]} _{author}_', 'FIX 00000000 000 _dependabot\\[bot\\]_'],
    ['{subject}', `use \`<T>\` for ${issue(3)} (${issue(12)})`],
    ['{pr-link}: {subject}', `${issue(12)}: use \`<T>\` for ${issue(3)}`],
    ['({hash-link}){issues:+, {issues}}', `${HASH}, closes ${issue(4)}`],
    ['`{scope}` <sub>{type}</sub>', '`@a/b` <sub>fix</sub>'],
    ['[{subject}]({url}/pull/{pr})', `[use \`<T>\` for #3](${URL}/pull/12)`],
    ['[x](https://a.test/?q={author})', '[x](https://a.test/?q=dependabot%5Bbot%5D)'],
  ])('%s gives %s', (template, expected) => expect(entry(template)).toBe(expected))

  test('brackets that are no link are shown', () => expect(rendered(entry('[{type}]: {pr}'))).toBe('<p>[fix]: 12</p>'))

  test('the manual’s template gives the usual entry', () => {
    const usual = '{scope:+**{scope}:** }{subject} ({hash-link}){issues:+, {issues}}'
    expect(`- ${entry(usual)}`).toBe(entriesFor([commit], { url: URL }))
  })

  test('breaking notes follow the template', () =>
    expect(entriesFor(['fix: a\n\nBREAKING CHANGE: b'], { options: { 'notes-entry': '{subject}' } })).toBe('- a: b'))
})

describe('notes-links', () => {
  const entry = (message, links) =>
    entriesFor([message], { url: URL, options: { 'notes-links': Object.entries(links) } }).replace(` ${HASH}`, '')

  test('tickets are linked before the type, in the subject and in footers, but not in code', () => {
    const ticket = (name) => `[${name}](https://a.test/${name})`
    expect(entry('[AB-1] fix: AB-2 `AB-3`\n\nRefs: AB-4', { '/AB-\\d+/': 'https://a.test/{match}' })).toBe(
      `- ${ticket('AB-2')} \`AB-3\` (${ticket('AB-1')}), refs ${ticket('AB-4')}`,
    )
  })

  test('groups go through filters, and are encoded', () =>
    expect(entry('fix: DOC 7 a&b)', { '/doc (\\d) (?<rest>.+)/i': 'https://a.test/{1}?q={rest|upper}' })).toBe(
      '- [DOC 7 a&amp;b)](https://a.test/7?q=A%26B%29)',
    ))

  test('a rule can take over issue numbers', () =>
    expect(entry('fix: a #1 (#2)', { '/#(\\d+)/': 'https://a.test/{1}' })).toBe(
      '- a [#1](https://a.test/1) ([#2](https://a.test/2))',
    ))
})
