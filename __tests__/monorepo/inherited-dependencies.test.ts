import { parse } from 'yaml'
import { initIn } from '../replay/commands.js'
import { tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { Remote, scratch } from '../support/repository.js'
import { checkoutOf, dueIn } from './workspace.js'

const crate = (name, dependency) =>
  `[package]\nname = "${name}"\nversion = "1.0.0"\n[dependencies]\n${dependency}.workspace = true\n`
const root = (serde, rest = '') =>
  `[workspace]\nmembers = ["p/*"]\n[workspace.dependencies]\n${rest}\nserde = ${serde}\nrand = "0.9"\n`
const toRoot = (commit, text) => ({ commit, files: { 'Cargo.toml': text } })
const files = {
  'Cargo.toml': root('"1.0.1"'),
  'p/a/Cargo.toml': crate('a', 'serde'),
  'p/b/Cargo.toml': crate('b', 'rand'),
}
const start = [{ commit: 'chore: start', files }, tag('a-v1.0.0', 'b-v1.0.0')]
const UPDATE = toRoot('fix: update serde', root('"1.0.2"'))
const ON = { packages: 'auto', 'inherited-dependencies': true }

// prettier-ignore
test.each([
  ['a new version counts for the crate that inherits it', [UPDATE], 'a-v1.0.1'],
  ['so does a feature of it', [toRoot('feat: derive', root('{ version = "1.0.1", features = ["derive"] }'))], 'a-v1.1.0'],
  ['the commit still decides the level', [toRoot('chore: update serde', root('"1.0.2"'))], ''],
  ['another way to write it is no change', [toRoot('fix: tidy', root('{ version = "1.0.1" }'))], ''],
  ['nor is an entry that no crate inherits', [toRoot('fix: add log', root('"1.0.1"', 'log = "0.4"'))], ''],
  ['a manifest that was broken for a while', [toRoot('fix: oops', '[['), toRoot('fix: mend', root('"1.0.1"'))], ''],
])('%s', async (_, steps, due) => {
  const result = await engine(checkoutOf([...start, ...steps]), ON)
  expect([dueIn(result), result.warnings]).toEqual([due, []])
})

test('by default the workspace’s manifest is in no crate’s paths', async () => {
  expect(dueIn(await engine(checkoutOf([...start, UPDATE]), { packages: 'auto' }))).toBe('')
})

test('the API gives the same', async () => {
  const remote = new Remote([...start, UPDATE])
  const github = await fakeFor(remote)
  const env = { ...github.env, GITHUB_SHA: remote.tip(), GITHUB_REF: 'refs/heads/main' }
  expect(dueIn(await engine(scratch(), { ...ON, token: github.token }, { env }))).toBe('a-v1.0.1')
})

test('init switches it on where crates have been released for that', async () => {
  const steps = [...start, UPDATE, tag('a-v1.0.1'), toRoot('fix: again', root('"1.0.3"')), tag('a-v1.0.2')]
  const setUp = await initIn(checkoutOf(steps), { 'dry-run': true })
  expect(parse(setUp.files[0].text)).toMatchObject(ON)
})
