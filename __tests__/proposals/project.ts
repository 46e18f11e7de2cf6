import { tag } from '../support/cases.js'
import { engine } from '../support/engine.js'
import { fakeFor } from '../support/fake-github/connect.js'
import { mergeBranch } from '../support/merge.js'
import { Remote, scratch } from '../support/repository.js'

export const BRANCH = 'tagwright/release/main'
export const FILE = '.tagwright/main.json'

const MANIFEST = '{\n  "name": "app",\n  "version": "1.0.0",\n  "license": "MIT",\n  "main": "index.js"\n}\n'
export const RELEASED = [{ commit: 'chore: start', files: { 'package.json': MANIFEST } }, tag('v1.0.0')]
export const FILES = { 'write-files': 'package.json', 'changelog-file': 'CHANGELOG.md' }

/**
 * A repository that releases by pull request. `checkout` is a mode of `Remote.checkout`, or `none`.
 * With no `api` there is only git, and a person opens the pull request.
 */
export async function project(steps, { api = false, checkout = 'full', options = FILES, fake } = {}) {
  const remote = new Remote(steps)
  const github = api ? await fakeFor(remote, fake) : undefined
  const proposalBranch = () => `tagwright/release/${remote.branch}`
  const open = () => github.pullRequests.filter(({ state }) => state === 'open')

  function run(more = {}, { at = remote.tip(), dir, env, mode } = {}) {
    dir ??= checkout === 'none' ? scratch() : remote.checkout({ mode: checkout, sha: at })
    const ci = { ...github?.env, GITHUB_SHA: at, GITHUB_REF: `refs/heads/${remote.branch}`, RUNNER_TEMP: scratch() }
    const all = { token: github?.token, commit: 'pull-request', ...options, ...more }
    return engine(dir, all, { env: { ...ci, ...env }, mode })
  }

  return {
    remote,
    github,
    run,
    open,
    /** The tip of the proposal's branch, if there is one. */
    proposed: () => remote.refs().get(`refs/heads/${proposalBranch()}`),
    show: (path, ref = proposalBranch()) => remote.git(['show', `${ref}:${path}`]),
    merge(method, more = {}) {
      if (github) return github.mergePullRequest(open()[0].number, { method, ...more })
      return mergeBranch(remote, { head: proposalBranch(), base: remote.branch, method, ...more })
    },
    /** A person's commit on the proposal's branch. */
    edit(commit, files) {
      const { branch } = remote
      remote.add({ switch: proposalBranch() }, { commit, files }, { switch: branch })
    },
  }
}
