import { engine, failure } from './engine.js'
import { Remote, writeFiles } from './repository.js'

/**
 * Defines a test for each row of `[name, history, options, expected, setting]`.
 * `expected` holds outputs, in which `{sha}` is the commit's short hash, and may hold `error` (a code), `message` or
 * `warning` (regexes) and `tags` (those of the remote's branch tip afterwards).
 * `setting` holds `at` (the text of the commit to run on), `files`, `env`, and the options of `checkout`.
 */
export function historyCases(rows) {
  test.each(rows.map(([name, ...row]) => [name, row]))('%s', async (_, [steps, options, expected, setting = {}]) => {
    const { error, message = /./, warning, tags, ...outputs } = expected
    const remote = new Remote(steps)
    const sha = setting.at ? remote.sha(setting.at) : remote.tip()
    const tagsBefore = remote.tags()
    const running = engine(writeFiles(remote.checkout({ sha, ...setting }), setting.files), options, setting)
    if (error) {
      expect(await failure(running)).toMatchObject({ code: error, message: expect.stringMatching(message) })
      return expect(remote.tags()).toEqual(tagsBefore)
    }
    const result = await running
    const wanted = (value) =>
      value instanceof RegExp ? expect.stringMatching(value) : String(value).replace('{sha}', sha.slice(0, 7))
    expect(result.outputs).toMatchObject(
      Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, wanted(value)])),
    )
    expect(result.warnings).toEqual(warning ? [expect.stringMatching(warning)] : [])
    if (tags) expect(remote.tags(remote.branch)).toEqual(tags)
    else expect(remote.tags()).toEqual(tagsBefore)
  })
}

export const tag = (...names) => ({ tag: names })
export const onTag = (name) => ({ detached: true, env: { GITHUB_REF: `refs/tags/${name}` } })
export const onPullRequest = (head, env = {}) => ({
  detached: true,
  env: {
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_REF: 'refs/pull/9/merge',
    GITHUB_HEAD_REF: head,
    GITHUB_BASE_REF: 'main',
    ...env,
  },
})
