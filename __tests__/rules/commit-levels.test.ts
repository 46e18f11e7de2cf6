import { judgeRange } from '../../src/core/commits/judge.js'
import { Range } from '../../src/core/history/range.js'
import { withDefaults } from '../../src/core/options/settings.js'

const sha = (n) => String(n).repeat(40)
const commit = (message, n = 1, parents = [n - 1]) => ({ sha: sha(n), parents: parents.map(sha), message })
const judge = (range, options = {}) =>
  judgeRange(Range.inOrder(range), withDefaults(options), { inPaths: () => true, releasedCopy: () => undefined })
const levelOf = (message, options?) => judge([commit(message)], options)[0].level

test.each([
  ['feat: a', 'minor'],
  ['FEAT(ui): a', 'minor'],
  ['feature: a', 'minor'],
  ['fix: a', 'patch'],
  ['perf(db(read)): a', 'patch'],
  ['revert: a', 'patch'],
  ['Revert "feat!: a"', 'patch'],
  ...['build', 'chore', 'ci', 'doc', 'docs', 'refactor', 'release', 'style', 'test', 'tests'].map((type) => [
    `${type}: a`,
    'none',
  ]),
  ['parser: stop a crash', 'patch'],
  ['prefeat: a', 'patch'],
  ['constructor: a', 'patch'],
  ['Tidy up', 'patch'],
  ['', 'patch'],
  ['\uFEFFfeat: a', 'minor'],
  ['\n\nfeat: a', 'minor'],
  [`feat: ${'a'.repeat(5000)}`, 'minor'],
  ['docs!: a', 'major'],
  ['chore(deps)!: a', 'major'],
  ['fix: a\n\nBREAKING CHANGE: b', 'major'],
  ['fix: a\r\n\r\nBREAKING-CHANGE: b\r\n', 'major'],
  ['fix: a\nBREAKING CHANGES:\n- b', 'major'],
  ['Tidy\n\nBREAKING CHANGE\n\nb', 'major'],
  ['BREAKING CHANGE: a', 'major'],
  ['fix: a\n\nbreaking change: b', 'patch'],
  ['fix: a\n\nThis is no BREAKING CHANGE: b', 'patch'],
  ['fix: a\n\nBREAKING CHANGES are listed elsewhere', 'patch'],
  ['fix: a\n\n```\nBREAKING CHANGE: b\n```', 'patch'],
  ['fix: a\n\n````md\n```\nBREAKING CHANGE: b\n````', 'patch'],
  ['fix: a\n\n~~~\nx\n~~~\nBREAKING CHANGE: b', 'major'],
  ['fix: a\n\n```code``` is inline\nBREAKING CHANGE: b', 'major'],
  ['fix: a\n\n> BREAKING CHANGE: b\n> +semver: major\n> [skip release]', 'patch'],
  ['fix: a\n\n<details open>\n<details>\n</details>\nBREAKING CHANGE: b\n</details>', 'patch'],
  ['fix: a\n\n<details><summary>x</summary>+semver: major</details>', 'patch'],
  ['fix: a\n\n<details>\nBREAKING CHANGE: cut off', 'patch'],
  ['fix: a\n\n<details>\nx\n</details>\n\nBREAKING CHANGE: b', 'major'],
  ['fix: a\n\nIt uses a <details> element.\n\nBREAKING CHANGE: b', 'major'],
  ['fix: a\n\n<!--\nBREAKING CHANGE: describe it here\n-->', 'patch'],
  ['feat: a\n\n```\nnever closed', 'minor'],
  ['docs: a +semver: major', 'major'],
  ['feat!: a\n\n+semver:none', 'none'],
  ['Add +semver: feature', 'minor'],
  ['a +semver: fix\n\n+semver: breaking', 'major'],
  ['docs: a +semver: majority', 'none'],
  ['feat!: a [skip release]', 'none'],
  ['feat: a +semver: major\n\n[Release Skip]', 'none'],
  [`feat: a\n\nTagwright-Source: ${sha(9)}`, 'none'],
  [`feat: squashed\n\n* chore(release): v1\n\nTagwright-Source: ${sha(9)}\n\n* feat: more`, 'minor'],
  ['chore(release): v1.0.0 +semver: patch', 'patch'],
  ['Search (#12)\n\n* feat: a\n\n* fix: b', 'minor'],
  ['Search (#12)\n\n- fix!: a', 'major'],
  [
    'Squashed commit of the following:\n\ncommit 1\nAuthor: A <a@example.com>\n\n    fix: a\n\n    BREAKING CHANGE: b',
    'major',
  ],
  ['Docs (#12)\n\n* docs: a\n* chore: b\n\nCo-authored-by: A <a@example.com>', 'none'],
  ['Mixed (#12)\n\n* docs: a\n* parser: b', 'patch'],
  ['Stop a crash\n\nTest: by hand\nNote: b', 'patch'],
  ['fix: search (#12)\n\n* feat: first try', 'patch'],
])('%j is %s', (message, level) => expect(levelOf(message)).toBe(level))

test.each([
  ["Merge branch 'a'", 'none'],
  ["Merge branch 'a'\n\n---\nupdated-dependencies:\n- dependency-name: b\n...", 'none'],
  ['Bump a\n\n---\nupdated-dependencies:\n- dependency-name: b\n...\n\n* feat: c', 'minor'],
  ["Merge branch 'a'\n\nSigned-off-by: A <a@example.com>", 'none'],
  ['Merge pull request #1 from a/b\n\nfeat: search', 'minor'],
  ['Merge pull request #1 from a/b\n\nAdd search', 'none'],
  ['fix: merged', 'patch'],
])('the merge %j is %s', (message, level) => expect(judge([commit(message, 3, [1, 2])])[0].level).toBe(level))

test.each([
  ['docs: a', { docs: 'patch' }, 'patch'],
  ['Feat(Internal): a', { feat: 'major', 'feat(internal)': 'none' }, 'none'],
  ['feat(internal): a\n\nURGENT', { 'feat(internal)': 'none', '/^urgent$/im': 'major' }, 'major'],
  ['Plain words', { '/plain/i': 'minor' }, 'minor'],
  ['docs: a\n\n> urgent', { '/urgent/': 'major' }, 'none'],
  ['feat!: a', { feat: 'none', '/a/': 'none' }, 'major'],
  ['chore: a', { '*': 'patch' }, 'patch'],
  ['parser: a', { '*': 'none' }, 'none'],
  ['feat: a', { '*': 'patch' }, 'minor'],
  ['Tidy', { '*': 'major' }, 'patch'],
  ['Revert "a"', { revert: 'none' }, 'none'],
  ['Squash\n\nsecurity: a', { security: 'minor' }, 'minor'],
])('%j with the rules %j is %s', (message, rules, level) => {
  expect(levelOf(message, { 'bump-rules': Object.entries(rules) })).toBe(level)
})

test('default-bump covers plain messages and unknown types only', () => {
  const levels = ['Tidy', 'parser: a', 'docs: a', 'fix: a'].map((message) =>
    levelOf(message, { 'default-bump': 'minor' }),
  )
  expect(levels).toEqual(['minor', 'minor', 'none', 'patch'])
})

test.each([
  [['1111'], 'none'],
  [['/^feat: a/'], 'none'],
  [['2222', '/other/'], 'minor'],
])('ignore-commits %j gives %s', (ignored, level) =>
  expect(levelOf('feat: a', { 'ignore-commits': ignored })).toBe(level),
)

describe('reverts', () => {
  const undo = (n) => `Revert "x"\n\nThis reverts commit ${sha(n)}.`
  const levels = (...messages) =>
    judge(messages.map((message, at) => commit(message, at + 1)).reverse())
      .map(({ level }) => level)
      .reverse()

  test.each([
    ['a pair cancels', ['feat!: a', undo(1)], ['none', 'none']],
    ['reverting the revert restores the commit', ['feat: a', undo(1), undo(2)], ['minor', 'none', 'none']],
    ['and a third revert takes it out again', ['feat: a', undo(1), undo(2), undo(3)], ['none', 'none', 'none', 'none']],
    ['a released commit makes its revert a patch', ['docs: a', undo(9)], ['none', 'patch']],
    ['a short hash', ['feat: a', 'revert: a\n\nThis reverts commit 1111111.'], ['none', 'none']],
    ['a Refs footer', ['feat: a', 'fix: b', 'revert: both\n\nRefs: 1111111, 2222222'], ['none', 'none', 'none']],
    ['half of it released', ['feat: a', `${undo(1)}\nThis reverts commit ${sha(9)}.`], ['none', 'patch']],
    [
      'a squashed pull request names only the subject',
      ['feat: a (#1)', 'Revert "feat: a" (#2)\n\nReverts acme/app#1'],
      ['none', 'none'],
    ],
    ['a later commit of that subject is another one', ['Revert "feat: a"', 'feat: a'], ['patch', 'minor']],
    [
      'a subject of its own keeps its level',
      ['feat!: a', `feat: better\n\nThis reverts commit ${sha(1)}.`],
      ['none', 'minor'],
    ],
    ['a quoted revert is none', ['feat: a', `fix: b\n\n> This reverts commit ${sha(1)}.`], ['minor', 'patch']],
  ])('%s', (_, messages, expected) => expect(levels(...messages)).toEqual(expected))

  test('reverting a merge undoes what it brought in, and nothing else', () => {
    const revert = `Revert "Merge"\n\nThis reverts commit ${sha(3)}, reversing\nchanges made to ${sha(1)}.`
    const range = [commit(revert, 4), commit('Merge', 3, [1, 2]), commit('feat!: side', 2, [0]), commit('fix: main', 1)]
    expect(judge(range).map(({ level }) => level)).toEqual(['none', 'none', 'none', 'patch'])
  })
})
