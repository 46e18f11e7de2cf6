import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { fakeFor } from '../support/fake-github/connect.js'
import { action } from '../support/processes.js'
import { ISOLATED, Remote } from '../support/repository.js'
import { runJob } from './job.js'
import { isTagwright } from './steps.js'

const workflow = (name) => readFileSync(`.github/workflows/${name}.yml`, 'utf8')

it('the release workflow releases each version of package.json once, and moves v1', async () => {
  const declare = (version) => ({
    commit: 'chore: set the version',
    files: { 'package.json': `{"version":"${version}"}` },
  })
  const remote = new Remote(['feat: start', declare('1.0.0')])
  const github = await fakeFor(remote)
  const tagsAfterRun = () => runJob(workflow('release'), remote, github).then(() => remote.tags('main'))

  expect(await tagsAfterRun()).toEqual(['v1', 'v1.0.0'])
  remote.add('feat: more')
  expect(await tagsAfterRun()).toEqual([])
  remote.add(declare('1.1.0'))
  expect(await tagsAfterRun()).toEqual(['v1', 'v1.1.0'])
  expect(github.releases.map((release) => release.tag_name)).toEqual(['v1.0.0', 'v1.1.0'])
})

it.each([
  ['a push', { GITHUB_REF: 'refs/heads/main' }],
  ['a pull request', { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: 'refs/pull/5/merge', GITHUB_HEAD_REF: 'a/b' }],
])('CI’s check of the action’s outputs passes for %s', async (_, trigger) => {
  const remote = new Remote(['feat: start', { tag: 'v1.0.0' }, 'fix: less'])
  const github = await fakeFor(remote, { permissions: { contents: 'read' } })
  const workspace = remote.checkout({ mode: 'shallow', detached: 'GITHUB_HEAD_REF' in trigger })
  const { steps } = parse(workflow('ci')).jobs.self
  const env = { ...ISOLATED, ...github.env, ...trigger, GITHUB_SHA: remote.tip() }

  const results = {}
  for (const step of steps.filter(isTagwright)) {
    results[step.id] = await action(workspace, { token: github.token, ...step.with }, { env })
    Object.assign(env, results[step.id].variables)
  }
  const check = steps.at(-1)
  for (const [name, expression] of Object.entries(check.env)) {
    const [, id, output] = /steps\.(\w+)\.outputs\.([\w-]+)/.exec(expression)
    env[name] = results[id].outputs[output]
  }
  expect(spawnSync('bash', ['-ec', check.run], { env, encoding: 'utf8' })).toMatchObject({ status: 0 })
})
