import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { fakeFor } from '../support/fake-github/connect.js'
import { startGitHub } from '../support/fake-github/index.js'
import { ISOLATED, Remote, scratch } from '../support/repository.js'

test.each([
  ['/repos/acme/app/releases', { tag_name: 'v1', make_latest: true }, /make_latest must be string/],
  ['/repos/acme/app/releases', { tag_name: 'v1', notes: '' }, /additional properties/],
  ['/repos/acme/app/nothing', {}, /not a described operation/],
  ['/graphql', { query: '{ repository(owner: "acme", name: "app") { nothing } }' }, /Cannot query field/],
])('the fake fails a test that posts to %s what the schemas forbid', async (path, body, violation) => {
  const github = await startGitHub(new Remote(['one']))
  const headers = { authorization: `token ${github.token}`, 'content-type': 'application/json' }
  await (await fetch(github.url + path, { method: 'POST', headers, body: JSON.stringify(body) })).text()
  await expect(github.close()).rejects.toThrow(violation)
})

test('the fake serves git to the token alone, under its permissions and rules', async () => {
  const remote = new Remote(['one', 'two'])
  const github = await fakeFor(remote)
  const cwd = scratch()
  const git = (args, token = github.token) => {
    const header = `http.extraheader=Authorization: Basic ${btoa(`x-access-token:${token}`)}`
    return promisify(execFile)('git', ['-c', header, ...args], { cwd, env: { ...ISOLATED, GIT_TERMINAL_PROMPT: '0' } })
  }
  const clone = ['clone', '--depth=1', `${github.url}/acme/app.git`, '.']
  const tag = (name) => git(['push', 'origin', `HEAD:refs/tags/${name}`])

  await expect(git(clone, 'wrong')).rejects.toThrow(/could not read Username/)
  await git(clone)
  github.protect('refs/tags/v2*')
  await tag('v1')
  await expect(tag('v2.0')).rejects.toThrow(/rule violations/)
  github.permissions.contents = 'read'
  await expect(tag('v3')).rejects.toThrow(/403/)
  expect(remote.tags()).toEqual(['v1'])
})
