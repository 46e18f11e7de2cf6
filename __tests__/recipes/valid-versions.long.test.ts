import { follow } from './follow.js'
import { readPage } from './guide.js'
import { dirtyCheckout, pom, usual, withHash } from './histories.js'

const SNIPPETS = ['actions', 'commands', 'build-plugins', 'release-plugins'].flatMap(
  (page) => readPage(`docs/migration/${page}.md`).snippets,
)

/** The grammar of SemVer 2.0.0. */
const NUMBER = String.raw`(0|[1-9]\d*)`
const IDENTIFIER = String.raw`(${NUMBER}|\d*[A-Za-z-][\dA-Za-z-]*)`
const TAIL = String.raw`(-${IDENTIFIER}(\.${IDENTIFIER})*)?(\+[\dA-Za-z-]+(\.[\dA-Za-z-]+)*)?`
const SEMVER = new RegExp(String.raw`^v?${NUMBER}\.${NUMBER}\.${NUMBER}${TAIL}$`)
/** Some tools have a form of their own, which is not SemVer. */
const TRIMMED = new RegExp(String.raw`^${NUMBER}\.${NUMBER}(\.${NUMBER})?${TAIL}$`)
const MAVEN = /^\w+([.-]\w+)*$/
const HASH = /^[\da-f]{7}$/

/** For each recipe that prints a build's version: the places of its snippets under the heading, and its form. */
const RECIPES = [
  ['wemogy/get-release-version-action', [2], HASH],
  ['reecetech/version-increment', [1]],
  ['reecetech/version-increment', [2]],
  ['reecetech/version-increment', [3]],
  ['im-open/git-version-lite', [1]],
  ['Mitigram/gh-action-versioning', [1]],
  ['muravjev/gha-get-version', [1], TRIMMED],
  ['muravjev/gha-get-version', [2]],
  ['jx-release-version', [1]],
  ['doxxer', [4]],
  ['semver.sh', [1, 2]],
  ['absolute-version', [1]],
  ['jgitver', [1]],
  ['jgitver', [1, 2]],
  ['jgitver', [1, 4]],
  ['qoomon/maven-git-versioning-extension', [1], MAVEN],
  ['axion-release', [1]],
  ['kewt-versioning', [1]],
  ['semantic-release-version (wetransform)', [1]],
  ['semantic-release-version (wetransform)', [1, 2]],
  ['gradle-gitversion-plugin', [1]],
  ['git-semantic-versioning', [1]],
  ['sbt-git', [1], MAVEN],
  ['sbt-git', [2]],
].map(([heading, positions, form = SEMVER]) => ({
  heading,
  positions,
  form,
  snippets: SNIPPETS.filter((snippet) => snippet.heading === heading && positions.includes(snippet.position)),
}))

const files = {
  'gradle.properties': 'version=1.2\n',
  'pom.xml': pom('2.0.0-SNAPSHOT', '<properties><build.commit>none</build.commit></properties>'),
}
const tagsOf = (version) => ['v', 'v-', 'module-name-', '@org/product/'].map((prefix) => prefix + version)
const history = (branch, hash, version = '1.2.3') => withHash(usual({ branch, files, tag: tagsOf(version) }), hash)
const ZERO_AND_DIGITS = /^0\d{6}/
const DIGITS = /^[1-9]\d{6}/

describe.each([
  ['a detached HEAD', () => history('topic', ZERO_AND_DIGITS).checkout({ detached: true })],
  ['the branch 007', () => history('007', ZERO_AND_DIGITS).checkout()],
  ['a branch with odd characters', () => history('feature/01.a_b+c', DIGITS).checkout()],
  ['a branch with no letter or digit', () => history('_', DIGITS).checkout()],
  ['a dirty tree after a tag with metadata', () => dirtyCheckout(history('topic', DIGITS, '0.1.0-beta.2+debug'))],
])('on %s', (_, checkout) => {
  test.each(RECIPES)('$heading $positions prints a valid version', async ({ snippets, form }) => {
    const { outputs, printed } = await follow(snippets, checkout(), { mode: 'read', checksComments: false })
    for (const version of outputs ? [outputs.formatted] : printed) expect(version).toMatch(form)
  })
})

test('no snippet that makes a version of the branch or the hash is left out', () => {
  const tried = RECIPES.flatMap(({ snippets }) => snippets)
  const makesVersion = ({ text }) => /(snapshot|format|version=).*\{(branch|hash|topic)\b/.test(text)
  expect(SNIPPETS.filter((snippet) => makesVersion(snippet) && !tried.includes(snippet))).toEqual([])
})
