import { judgeRange } from '../../src/core/commits/judge.js'
import { Range } from '../../src/core/history/range.js'
import { messageOf } from '../../src/core/commits/message.js'
import { sourceOfTag, isOwnCommit, withSourceTrailer } from '../../src/core/history/own-commit.js'
import { withDefaults } from '../../src/core/options/settings.js'
import { git, Remote } from '../support/repository.js'

const PARENT = 'a'.repeat(40)
const RELEASE = withSourceTrailer('chore(release): v1.0.1', 'b'.repeat(40)).trimEnd()
const CO_AUTHOR = 'Co-authored-by: A <a@example.com>'

const commit = (message) => ({ sha: '1'.repeat(40), parents: [PARENT], message })
const levelOf = (message, options = {}) =>
  judgeRange(Range.inOrder([commit(message)]), withDefaults(options), {
    inPaths: () => true,
    releasedCopy: () => undefined,
  })[0].level
const onGitHub = (title, messages) => [`${title} (#5)`, ...messages.map((message) => `* ${message}`)].join('\n\n')

const SQUASHES = [
  ['feat: a', ['feat: a', 'docs: b [skip release]'], 'minor'],
  ['feat: a', ['Add a', 'Typo\n\n[skip release]'], 'minor'],
  ['Search', ['feat!: a\n\n[skip release]', 'fix: b'], 'patch'],
  ['fix: a', ['fix: a', 'feat: b [skip release]\n\nBREAKING CHANGE: c'], 'patch'],
  ['Search', ['fix: a\n\nBREAKING CHANGE: c', 'docs: b [skip release]'], 'major'],
  ['Search', ['feat: a\n\n* one\n* two\n\n[skip release]', 'fix: b'], 'patch'],
  ['Search', ['Add a', 'docs: b [skip release]'], 'patch'],
  ['Search', ['feat: a [skip release]', 'Typo [skip release]'], 'none'],
  ['feat: a', ['feat: a', 'Typo\n\n+semver: none'], 'minor'],
  ['fix: a', ['fix: a', 'Drop b +semver: major'], 'major'],
  ['Search', ['feat!: a +semver: patch\n\nBREAKING CHANGE: c', 'docs: b'], 'patch'],
  ['Search', ['Add a', 'Typo +semver: none'], 'patch'],
  ['Search', ['feat: a +semver: none', 'Typo +semver: skip'], 'none'],
  ['fix: a', ['fix: a', 'Drop b +semver: major [skip release]'], 'patch'],
  ['feat: a', ['feat: a', RELEASE], 'minor'],
  ['Search', ['Add a', RELEASE], 'patch'],
  ['Search', [RELEASE, 'feat: a'], 'minor'],
  ['feat: a [skip release]', ['feat: a', 'fix: b +semver: major'], 'none'],
  ['feat: a +semver: patch', ['feat: a', 'fix: b +semver: major'], 'patch'],
]

describe.each(SQUASHES)('%j, squashed from %j, is %s', (title, messages, level) => {
  test('by GitHub', () => {
    const message = onGitHub(title, messages)
    const endings = ['', `\n${CO_AUTHOR}`, `\n\n---------\n\n${CO_AUTHOR}`]
    for (const ending of endings) expect(levelOf(message + ending)).toBe(level)
    expect(levelOf(message.replaceAll('\n', '\r\n'))).toBe(level)
  })

  test('by git', () => {
    const clone = new Remote(['start', { branch: 'topic' }, ...messages]).checkout({ branch: 'main' })
    git(clone, 'merge --squash origin/topic')
    git(clone, 'commit --no-edit')
    expect(levelOf(`${title}\n\n${git(clone, 'log -1 --format=%B')}`)).toBe(level)
  })
})

test.each([
  [onGitHub('fix: a', ['fix: a\n\nBREAKING CHANGE: c', 'docs: b [skip release]']), 'major'],
  ['feat: a (#5)\n\n[skip release]\n\n* feat: a\n\n* fix: b', 'none'],
  ['feat: a (#5)\n\n* feat: a\n\n* fix: b\n\n---------\n\n[skip release]', 'none'],
  ['feat: a\n\n* feat: a\n\n* docs: b\n\n[skip release]', 'minor'],
  ['Search (#5)\n\n* feat: a\n\n* docs: b\n[skip release]', 'minor'],
  ['Search\n\n- feat: a\n- Typo [skip release]', 'minor'],
  ['Search\n\n- fix: a\n- feat: b\n  +semver: none', 'patch'],
  ['Search (#5)\n\n* feat: a\n* docs: b\n\n[skip release]', 'none'],
  ['feat: a\n\n* one\n* two\n\n[skip release]', 'none'],
  ['feat: a\n\n* one\n\n* two\n\n[skip release]', 'none'],
  ['feat: a (#5)\n\n* one\n* two\n\n+semver: patch', 'patch'],
  ['feat: a (#5)\n\n* one\n\n[skip release]', 'none'],
  ['feat: a (#5)\n\n- one\n\n- two\n\n+semver: none', 'none'],
  ['feat: a\n\n- one\n- two [skip release]', 'none'],
])('%j is %s', (message, level) => expect(levelOf(message)).toBe(level))

test('a skipped bullet gives no footer and matches no rule', () => {
  const message = onGitHub('fix: a', ['fix: a', 'URGENT [skip release]\n\nBREAKING CHANGE: b\n\nRelease-As: 9.0.0'])
  expect(messageOf(commit(message))).toMatchObject({ releaseAs: undefined, hasBreakingNote: false })
  expect(levelOf(message, { 'bump-rules': [['/URGENT/', 'major']] })).toBe('patch')
})

test.each([
  'chore(release): v1',
  'Release\n\n* api 1.0.0\n* web 2.0.0',
  'Release\n\n* api 1.0.0\n\n* web 2.0.0',
  onGitHub('feat: a', ['feat: a', 'chore(release): v1']),
])('a release commit with the message %j is Tagwright’s own', (message) => {
  expect(sourceOfTag(commit(withSourceTrailer(message, PARENT)))).toBe(PARENT)
})

test.each([
  [RELEASE, true],
  [RELEASE.replace('v1.0.1', 'v1.0.1 (#5)'), true],
  [RELEASE.replace('v1.0.1', 'v1.0.1\n\n* api\n* web'), true],
  [onGitHub('Search', [RELEASE]), false],
  [`Search\n\n* Add a\n\n* ${RELEASE}`, false],
])('away from its source, %j is Tagwright’s own: %s', (message, own) => expect(isOwnCommit(commit(message))).toBe(own))
