import { changesets } from '../../src/core/init/tools/changesets.js'
import { lerna } from '../../src/core/init/tools/lerna.js'
import { releasePlease } from '../../src/core/init/tools/release-please.js'
import { semanticRelease } from '../../src/core/init/tools/semantic-release.js'

const BRANCHES = ['main', 'beta', '1.x', '2.3.x', 'develop', 'release/1']

function translate(tool, config, hasReleases = true) {
  const circumstances = { path: 'config', branches: BRANCHES, defaultBranch: 'main', hasReleases }
  const { choices, noEquivalent, ...rest } = tool.translate(config, circumstances)
  const options = Object.fromEntries(choices.map(({ option, value }) => [option, value]))
  return { ...rest, options, lost: noEquivalent.join('; ') }
}

/** Rows of `[config, expected]`. `options` are all but those that the tool always brings. */
function translations(tool, always, rows) {
  test.each(rows)('%j', (config, { options = {}, lost = /^/, ...rest }) => {
    const found = translate(tool, config)
    expect(found.options).toEqual({ ...always, ...options })
    expect(found).toMatchObject({ ...rest, lost: expect.stringMatching(lost) })
  })
}

const plugin = (name, options?) => (options ? [`@semantic-release/${name}`, options] : `@semantic-release/${name}`)
const releaseRules = (...rules) => ({ plugins: [plugin('commit-analyzer', { releaseRules: rules })] })

// prettier-ignore
describe('semantic-release', () => translations(semanticRelease, { 'default-bump': 'none' }, [
  [{}, { rules: [{ match: '{major}.x' }, { match: '{major}.{minor}.x' }, { match: 'main' }, { match: 'beta', prerelease: 'beta' }], commits: false, lost: /^publishing to npm$/ }],
  [{ branches: 'main' }, { rules: [{ match: 'main' }] }],
  [{ branches: ['main', 'gone', { name: 'develop', prerelease: 'rc' }] }, { rules: [{ match: 'main' }, { match: 'develop', prerelease: 'rc' }] }],
  [{ branches: [{ name: '1.x', range: '1.x', channel: '1.x' }] }, { rules: [{ match: '{major}.x' }], lost: /channel/ }],
  [{ branches: [{ name: 'release/*', prerelease: '${name.replace("/", "-")}' }] }, { rules: [], lost: /prerelease/ }],
  [{ tagFormat: 'v${version}' }, {}],
  [{ tagFormat: '${version}' }, { options: { 'tag-prefix': 'none' } }],
  [{ tagFormat: 'api@${version}' }, { options: { 'tag-prefix': 'api@' } }],
  [{ tagFormat: '${version}-api' }, { lost: /tagFormat/ }],
  [releaseRules({ type: 'docs', scope: 'README', release: 'patch' }, { type: 'perf', release: false }, { breaking: true, release: 'major' }), { options: { 'bump-rules': { 'docs(README)': 'patch', perf: 'none' } }, lost: /^$/ }],
  [releaseRules({ scope: 'no-release', release: false }), { lost: /no-release/ }],
  [releaseRules({ type: 'refactor', scope: 'core-*', release: 'minor' }), { lost: /core-\*/ }],
  [releaseRules({ breaking: true, release: 'minor' }), { lost: /breaking/ }],
  [{ plugins: [plugin('changelog'), plugin('git')] }, { options: { 'changelog-file': 'CHANGELOG.md' }, commits: true }],
  [{ plugins: [plugin('changelog', { changelogFile: 'docs/NEWS.md' }), plugin('git')] }, { options: { 'changelog-file': 'docs/NEWS.md' } }],
  [{ plugins: [plugin('changelog')] }, { commits: false }],
  [{ plugins: [plugin('exec'), 'semantic-release-slack-bot', plugin('github', { assets: ['a.zip'] })] }, { lost: /exec.*slack-bot.*assets/ }],
  [{ extends: 'semantic-release-monorepo' }, { lost: /extends/ }],
  [{ preset: 'eslint' }, { lost: /preset/ }],
]))

// prettier-ignore
describe('release-please', () => translations(releasePlease, { 'default-bump': 'none' }, [
  [{ $schema: 'x', packages: { '.': { 'release-type': 'node' } } }, { commits: true, proposedBy: 'release-please', lost: /^$/ }],
  [{ 'bump-minor-pre-major': true }, { options: { 'major-on-zero': false } }],
  [{ bumpMinorPreMajor: true }, { options: { 'major-on-zero': false } }],
  [{ 'bump-minor-pre-major': true, packages: { '.': { 'bump-minor-pre-major': false } } }, {}],
  [{ versioning: 'always-bump-patch' }, { options: { bump: 'patch' } }],
  [{ versioning: 'service-pack' }, { lost: /versioning/ }],
  [{ packages: { '.': { 'changelog-path': 'HISTORY.md', draft: true } } }, { options: { 'changelog-file': 'HISTORY.md', 'release-draft': true } }],
  [{ 'initial-version': '0.0.1' }, {}],
  [{ packages: { a: { 'bump-minor-pre-major': true }, b: { 'bump-minor-pre-major': true } } }, { options: { 'major-on-zero': false }, lost: /^$/ }],
  [{ 'bump-minor-pre-major': true, packages: { a: {}, b: { 'bump-minor-pre-major': false } } }, { lost: /^bump-minor-pre-major, which differs/ }],
  [{ packages: { './a/': { component: 'api' }, b: {}, '../c': {} } }, { packages: [{ folder: 'a', name: 'api' }, { folder: 'b' }] }],
  [{ 'extra-files': ['a.txt'], 'bump-patch-for-minor-pre-major': true }, { options: { 'minor-on-zero': false }, lost: /extra-files$/ }],
]))

// prettier-ignore
describe('changesets', () => translations(changesets, { dependents: 'out-of-range' }, [
  [{ baseBranch: 'develop', fixed: [], linked: [], access: 'public' }, { rules: [{ match: 'develop' }], commits: true, lost: /^changeset files.*npm$/ }],
  [{ baseBranch: 'origin/main' }, { rules: [{ match: 'main' }] }],
  [{ baseBranch: 'master' }, { rules: undefined }],
  [{ linked: [['a', 'b']] }, { lost: /linked/ }],
]))

// prettier-ignore
describe('lerna', () => translations(lerna, {}, [
  [{ version: '1.2.3', npmClient: 'yarn' }, { rules: undefined, commits: true, lost: /^publishing to npm$/ }],
  [{ command: { version: { allowBranch: 'main' } } }, { rules: [{ match: 'main' }] }],
  [{ command: { version: { allowBranch: ['main', 'release/*'] } } }, { rules: [{ match: 'main' }, { match: 'release/*' }] }],
  [{ tagVersionPrefix: '' }, { options: { 'tag-prefix': 'none' } }],
  [{ version: 'independent', tagVersionPrefix: '' }, {}],
  [{ command: { publish: { message: 'chore: publish %s (%v)' } } }, { options: { 'commit-message': 'chore: publish {tag} ({version})' } }],
  [{ command: { publish: { ignoreChanges: ['*.md'] } } }, { lost: /ignoreChanges/ }],
]))

test.each([
  ['semantic-release', semanticRelease, {}, '1.0.0'],
  ['release-please', releasePlease, {}, '1.0.0'],
  ['release-please', releasePlease, { 'initial-version': '0.0.1' }, '0.0.1'],
])('before the first release, %s says where to start', (_, tool, config, expected) => {
  expect(translate(tool, config, false).options['initial-version']).toBe(expected)
})

test.each([[null], [7], [true], ['text'], [[null, [7], {}]], [{ name: [] }]])(
  'a setting may be anything, such as %j',
  (odd) => {
    const keys = 'branches plugins tagFormat releaseRules packages versioning baseBranch command allowBranch message'
    const config = Object.fromEntries(keys.split(' ').map((key) => [key, odd]))
    for (const tool of [semanticRelease, releasePlease, changesets, lerna]) {
      expect(() => translate(tool, config)).not.toThrow()
    }
  },
)
