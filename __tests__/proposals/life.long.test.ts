import { failure } from '../support/engine.js'
import { BRANCH, FILES, project, RELEASED } from './project.js'

const TIME_LIMIT = 600_000
/** A queue lands the pull request between two others in one push, so only the last commit gets a run. */
const SETTINGS = [
  ['git alone, in a full clone', { api: false, checkout: 'full' }, ['merge', 'rebase']],
  ['git alone, in a shallow clone', { api: false, checkout: 'shallow' }, ['queue']],
  ['GitHub, in a shallow clone', { api: true, checkout: 'shallow' }, ['squash']],
  ['GitHub, with no checkout', { api: true, checkout: 'none' }, ['merge', 'squash', 'rebase', 'queue']],
]

describe.each(SETTINGS)('a project’s life with %s', (_, setting, methods) => {
  test.each(methods)(
    '%s',
    async (method) => {
      const options = { ...FILES, 'create-release': setting.api }
      const { remote, github, run, open, proposed, show, merge, edit } = await project(
        [...RELEASED, 'ci: release by pull request'],
        {
          ...setting,
          options,
        },
      )
      const proposedVersion = () => JSON.parse(show('package.json')).version
      const expectOpen = (count) => github && expect(open()).toHaveLength(count)
      /** Returns the commit that brought the proposal in. */
      function land({ deleteBranch = false } = {}) {
        if (method === 'queue') remote.add('docs: ahead in the queue')
        const before = remote.tip()
        // The title is a person's, and reads like a breaking change.
        const message = method === 'rebase' ? undefined : 'feat!: ship it (#1)'
        merge(method === 'queue' ? 'squash' : method, { message, deleteBranch })
        if (method === 'queue') remote.add('docs: behind in the queue')
        return remote.git(['rev-list', '--first-parent', '--reverse', `${before}..main`]).split('\n')[0]
      }

      // Nothing is due.
      expect((await run()).outputs).toMatchObject({ version: '1.0.0', changed: 'false', 'pull-request-url': '' })
      expect(proposed()).toBeUndefined()

      // Propose.
      remote.add('fix: first')
      const first = await run()
      expect(first.outputs).toMatchObject({ version: '1.0.1', changed: 'true', released: 'false', sha: remote.tip() })
      expect(first.outputs['pull-request-number']).toBe(github ? '1' : '')
      expect([remote.tags(), proposedVersion(), remote.tip(`${BRANCH}^`)]).toEqual([['v1.0.0'], '1.0.1', remote.tip()])

      // Neither a re-run, nor a commit that changes nothing in it, nor a new day moves the branch.
      const firstCommit = proposed()
      await run()
      remote.add('chore: tidy')
      await run({}, { env: { SOURCE_DATE_EPOCH: '1800000000' } })
      expect(proposed()).toBe(firstCommit)

      // Refresh. A run that is outdated leaves it alone.
      const outdated = remote.tip()
      remote.add('feat: second')
      await run()
      const refreshed = proposed()
      expect((await run({}, { at: outdated })).changed).toBe(false)
      expect([proposed(), proposedVersion(), remote.tip(`${BRANCH}^`)]).toEqual([refreshed, '1.1.0', remote.tip()])
      if (github) expect(open()).toMatchObject([{ number: 1, title: 'chore(release): v1.1.0' }])

      // A person's edit pauses it, and goes into the release.
      edit('docs: polish', { 'CHANGELOG.md': `${show('CHANGELOG.md').replace('- second', '- the second thing')}\n` })
      const edited = proposed()
      remote.add('chore: more')
      expect((await run()).warnings).toEqual([expect.stringMatching(/paused, since a person has changed/)])
      expect(proposed()).toBe(edited)
      const merged = land()
      const released = await run()
      expect(released.outputs).toMatchObject({ version: '1.1.0', released: 'true', 'tag-created': 'true', sha: merged })
      expect([released.warnings, remote.tip('v1.1.0')]).toEqual([[], merged])
      expect(released.outputs.notes).toMatch(/the second thing[^]*first/)
      if (github) expect(github.releases).toMatchObject([{ tag_name: 'v1.1.0', body: released.outputs.notes }])
      expect((await run({}, { at: merged })).outputs).toMatchObject({ released: 'true', 'tag-created': 'false' })
      expectOpen(0)

      // A pinned version outlasts the run that gave it.
      remote.add('fix: third')
      expect((await run()).outputs).toMatchObject({ version: '1.1.1', released: 'false' })
      await run({ 'release-as': '1.5.0' })
      remote.add('feat: fourth')
      expect([(await run()).version, proposedVersion()]).toEqual(['1.5.0', '1.5.0'])
      land({ deleteBranch: true })
      expect((await run()).outputs).toMatchObject({ version: '1.5.0', released: 'true' })

      // A stale merge is not tagged, and the right version is proposed.
      remote.add('fix: fifth')
      await run()
      remote.add('feat!: sixth')
      land()
      const error = await failure(run())
      expect(error).toMatchObject({ code: 'outdated-proposal' })
      expect(error.message).toContain(`${remote.sha('feat!: sixth').slice(0, 7)} "feat!: sixth"`)
      expect([remote.tags(), proposedVersion()]).toEqual([['v1.0.0', 'v1.1.0', 'v1.5.0'], '2.0.0'])
      expect(show('CHANGELOG.md').match(/^## \S+|fifth|sixth|ship it|1\.5\.1/gm)).toEqual([
        '## 2.0.0',
        'sixth',
        'fifth',
        '## 1.5.0',
        '## 1.1.0',
      ])
      remote.add('chore: meanwhile')
      expect((await run()).warnings).toEqual([expect.stringMatching(/nothing was tagged/)])
      land()
      expect((await run()).outputs).toMatchObject({ version: '2.0.0', released: 'true' })

      // When nothing is due any more, it is closed.
      remote.add('fix: seventh')
      await run()
      expectOpen(1)
      remote.add(`Revert "fix: seventh"\n\nThis reverts commit ${remote.tip()}.`)
      expect((await run()).changed).toBe(false)
      expect(proposed()).toBeUndefined()
      expectOpen(0)

      // Closing it drops the pin, and the next run proposes anew.
      remote.add('fix: eighth')
      await run({ 'release-as': '3.0.0' })
      if (github) open()[0].state = 'closed'
      else remote.git(['update-ref', '-d', `refs/heads/${BRANCH}`])
      expect([(await run()).version, proposedVersion()]).toEqual(['2.0.1', '2.0.1'])
      expectOpen(1)
      expect(remote.tags()).toEqual(['v1.0.0', 'v1.1.0', 'v1.5.0', 'v2.0.0'])
      if (github) expect(github.releases.map(({ tag_name }) => tag_name)).toEqual(['v1.1.0', 'v1.5.0', 'v2.0.0'])
    },
    TIME_LIMIT,
  )
})
