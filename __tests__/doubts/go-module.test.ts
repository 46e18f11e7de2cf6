import { historyCases, tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'
import { change, doubtsOf, throughApi } from './scenes.js'

const goMod = (suffix) => `// The module.\r\nmodule example.com/app${suffix}\r\n\r\ngo 1.22\r\n`
const breaking = (last, before, after = { 'a.go': '' }) => [
  change('start', before),
  tag(last),
  change('feat!: a', after),
]
const TAG = { 'create-tag': true }
const refused = (message) => ({ error: 'doubtful-version', message })

// What Go takes is from its modules reference, "Major version suffixes" and "Mapping versions to commits".
// prettier-ignore
historyCases([
  ['a path that ends in the old major is refused', breaking('v11.4.2', { 'go.mod': goMod('/v11') }), TAG, refused(/12\.0\.0.*only major version 11,/)],
  ['also if someone names the version', breaking('v11.4.2', { 'go.mod': goMod('/v11') }), { ...TAG, 'release-as': '12.0.0' }, refused(/only major version 11,/)],
  ['also as a prerelease', breaking('v2.1.0', { 'go.mod': goMod('/v2') }), { ...TAG, prerelease: 'rc' }, refused(/3\.0\.0-rc\.1/)],
  ['a path with no major is refused at 2', breaking('v1.4.2', { 'go.mod': goMod('') }), TAG, refused(/only major version 0 or 1/)],
  ['a run that only reads says how to insist', breaking('v1.4.2', { 'go.mod': goMod('') }), {}, { version: '2.0.0', warning: /with \/v2.*Release-As: 2\.0\.0/ }],
  ['and that is only a warning', [...breaking('v1.4.2', { 'go.mod': goMod('') }), 'chore: b\n\nRelease-As: 2.0.0'], TAG, { tags: ['v2.0.0'], warning: /Go would refuse/ }],
  ['a module in a folder', breaking('tools/v1.0.0', { 'tools/go.mod': goMod('/tools') }), { ...TAG, 'tag-prefix': 'tools/v' }, refused(/0 or 1/)],
  ['an old major in its own folder', breaking('v2.0.0', { 'go.mod': goMod(''), 'v2/go.mod': goMod('/v2') }), TAG, refused(/only major version 2,/)],
  ['the path changes with the commit', breaking('v11.4.2', { 'go.mod': goMod('/v11') }, { 'go.mod': goMod('/v12') }), TAG, { tags: ['v12.0.0'] }],
  ['the new major has its own folder', breaking('v1.4.2', { 'go.mod': goMod('') }, { 'v2/go.mod': goMod('/v2') }), TAG, { tags: ['v2.0.0'] }],
  ['1.0.0 needs no new path', breaking('v0.4.2', { 'go.mod': goMod('') }), TAG, { tags: ['v1.0.0'] }],
  ['a project that has left the rule behind', breaking('v3.4.2', { 'go.mod': goMod('') }), TAG, { tags: ['v4.0.0'] }],
  ['tags that Go does not read', breaking('1.4.2', { 'go.mod': goMod('') }), TAG, { tags: ['2.0.0'] }],
  ['a module that is not the one with these tags', breaking('v1.4.2', { 'tools/go.mod': goMod('/tools') }), TAG, { tags: ['v2.0.0'] }],
])

test('a shallow clone and the API come to the same doubt', async () => {
  const remote = new Remote(breaking('v11.4.2', { 'go.mod': goMod('/v11') }))
  const expected = [{ kind: 'outside-module-path', refuses: true }]
  expect(doubtsOf(await engine(remote.checkout({ mode: 'shallow' }), {}))).toMatchObject(expected)
  expect(doubtsOf(await throughApi(remote, await fakeFor(remote), {}))).toMatchObject(expected)
})
