import { judgeRange } from '../../src/core/commits/judge.js'
import { Range } from '../../src/core/history/range.js'
import { writeNotes } from '../../src/core/notes/notes.js'
import { withDefaults } from '../../src/core/options/settings.js'

const commit = (message, parents = ['a']) => ({ sha: '1'.repeat(40), parents, message })
const judge = (each, rules = {}) =>
  judgeRange(Range.inOrder([each]), withDefaults({ 'bump-rules': Object.entries(rules) }), {
    inPaths: () => true,
    releasedCopy: () => undefined,
  })
const levelOf = (message, rules?) => judge(commit(message), rules)[0].level

// prettier-ignore
const PREFIXES = [
  'Merged PR 12: ', 'ABC-12: ', 'ABC-12:', '[ABC-12] ', '[ABC-12]', '[ABC-12]: ', 'ABC-12 | ', 'A2_b-7|',
  '💥 ', '✨', '♻️ ', '👩🏽‍💻 ', '🏳️‍🌈 ', '🇳🇱 ', '🏴󠁧󠁢󠁳󠁣󠁴󠁿 ', '#️⃣ ', ':boom: ', ':+1:',
  'Merged PR 12: [ABC-12] :sparkles: ✨ ', '[ABC-12][DEF-3] ', '✨ ABC-12: ',
]

describe.each(PREFIXES)('behind %j', (prefix) => {
  test.each([
    ['feat: a', 'minor'],
    ['feat:a', 'minor'],
    ['Fix(api)!: a', 'major'],
    ['docs: a', 'none'],
    ['parser!: a', 'patch'],
    ['Add a', 'patch'],
  ])('%j is %s', (subject, level) => expect(levelOf(prefix + subject)).toBe(level))

  test('a bullet and the title in a merge are read alike', () => {
    expect(levelOf(`Search (#1)\n\n* ${prefix}feat: a`)).toBe('minor')
    expect(judge(commit(`Merge pull request #1\n\n${prefix}feat:a`, ['a', 'b']))[0].level).toBe('minor')
  })
})

test.each([
  ['feat:a', 'minor'],
  ['fix(api)!:a', 'major'],
  ['feat:', 'patch'],
  ['parser!:a', 'patch'],
  ['test::parse no longer crashes', 'patch'],
  ['doc://a opens', 'patch'],
  ['ABC-12!: feat: a', 'major'],
  ['docs: feat: a', 'none'],
  ['parser: feat: a', 'patch'],
  ['[WIP] feat: a', 'patch'],
  ['1 feat: a', 'patch'],
  ['Speed up\n\ntest:unit takes half the time', 'patch'],
  ['Speed up\n\n✅ tests: all pass', 'patch'],
])('%j is %s', (message, level) => expect(levelOf(message)).toBe(level))

test.each([
  ['ABC-12: feat: a', { 'ABC-12': 'none' }, 'none'],
  ['ABC-12: Add a', { 'abc-12': 'minor' }, 'minor'],
  ['ABC-12: feat: a', { feat: 'patch' }, 'patch'],
  ['[ABC-12] Security:a', { security: 'minor' }, 'minor'],
  ['[ABC-12] deps(dev): a', { 'deps(dev)': 'none' }, 'none'],
  ['[ABC-12] parser: a', { '*': 'major' }, 'patch'],
  ['[ABC-12] feat: a', { '/^\\[ABC/': 'major' }, 'major'],
  ['Squash\n\n* 🔒 security: a', { security: 'minor' }, 'minor'],
])('%j with the rules %j is %s', (message, rules, level) => expect(levelOf(message, rules)).toBe(level))

test('the types of one package do not reach another', () => {
  const shared = commit('🔒 security!: a')
  const levels = [{ security: 'minor' }, {}].map((rules) => judge(shared, rules)[0].level)
  expect(levels).toEqual(['major', 'patch'])
})

test.each([
  ['[ABC-12] feat(ui): a', '### Features\n\n- **ui:** a (ABC-12) (1111111)'],
  ['Merged PR 3: ABC-12: 🐛 fix:a', '### Fixes\n\n- a (PR 3, ABC-12) (1111111)'],
  ['ABC-12 | security: a', '### Other changes\n\n- a (ABC-12) (1111111)'],
])('the notes of %j', (message, notes) => {
  const commits = judge(commit(message), { security: 'patch' })
  const settings = { 'bump-rules': [['security', 'patch']] }
  expect(writeNotes({ commits, settings, dependencies: [], to: 'v1' })).toBe(notes)
})

test.each(['💥', '💥\u200d', ':a:', 'A-1:', '[A-1]', 'a-', 'A-1:a(', ' '])('lines full of %j take no time', (piece) => {
  const line = `* ${piece.repeat(1000)}x: [skip release]\n\n`
  const started = performance.now()
  expect(levelOf(`feat: a (#1)\n\n${line.repeat(300)}`)).toBe('minor')
  expect(levelOf(`Squash (#1)\n\n* feat: a\n\n${line.repeat(300)}`)).toBe('minor')
  expect(performance.now() - started).toBeLessThan(3000)
})
