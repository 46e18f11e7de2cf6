import { connect, fakeFor } from '../support/fake-github/connect.js'
import { FINISHED, outcome, remote, wanted } from './release-scene.js'

const run = (github, changes?) => connect(github).forge.ensureRelease(wanted(changes))

/** Calls `check` with a new fake for each request of an undisturbed run. */
async function forEachRequest(changes, check) {
  const undisturbed = await fakeFor(remote)
  await run(undisturbed, changes)
  expect(undisturbed.requests.length).toBeGreaterThan(changes.tagIsNew ? 2 : 3)
  for (let nth = 1; nth <= undisturbed.requests.length; nth++)
    await check(await fakeFor(remote, { immutable: true }), nth)
}

describe.each([
  ['with assets', {}, FINISHED],
  ['without assets', { assets: [] }, [{ draft: false, assets: [] }]],
  ['of a new tag, with assets', { tagIsNew: true }, FINISHED],
  ['of a new tag, without assets', { tagIsNew: true, assets: [] }, [{ draft: false, assets: [] }]],
  ['left as a draft', { draft: true }, [{ ...FINISHED[0], draft: true }]],
])('a release %s', (_, changes, expected) => {
  test.each(['before', 'during', 'after'])('is finished by a re-run if the run dies %s any request', (when) =>
    forEachRequest(changes, async (github, nth) => {
      github.fail({ nth, when, fatal: true })
      await expect(run(github, changes)).rejects.toMatchObject({ code: 'github-unavailable' })
      github.heal()
      await run(github, changes)
      expect([nth, outcome(github)]).toEqual([nth, expected])
    }),
  )

  test.each(['before', 'during', 'after'])('is finished by the same run if a connection drops %s any request', (when) =>
    forEachRequest(changes, async (github, nth) => {
      github.fail({ nth, when, reply: 'drop' })
      await run(github, changes)
      expect([nth, outcome(github)]).toEqual([nth, expected])
    }),
  )

  test.each(['before', 'after'])('is made once if another run does it all just %s any request', (when) =>
    forEachRequest(changes, async (github, nth) => {
      github.meanwhile({ nth, when }, () => run(github, changes))
      const { id } = await run(github, changes)
      expect([nth, outcome(github), id]).toEqual([nth, expected, github.releases[0].id])
    }),
  )

  test('is made once by three runs in step', async () => {
    const github = await fakeFor(remote, { immutable: true })
    const releases = await Promise.all([1, 2, 3].map(() => run(github, changes)))
    expect(outcome(github)).toEqual(expected)
    expect(releases.map(({ id }) => id)).toEqual(Array(3).fill(github.releases[0].id))
  })
})

test('an upload that another run has under way is waited for, not deleted', async () => {
  const github = await fakeFor(remote)
  const theirs = { id: 99, name: 'app.tgz', state: 'starter', size: 11, content: 'the archive' }
  github.meanwhile({ on: 'repos/upload-release-asset' }, () => github.releases[0].assets.push(theirs))
  github.meanwhile({ on: 'repos/list-release-assets', nth: 3 }, () => (theirs.state = 'uploaded'))
  await run(github)
  expect([outcome(github), github.releases[0].assets[0].id]).toEqual([FINISHED, 99])
})

test('a draft that is deleted under the run is made again', async () => {
  const github = await fakeFor(remote)
  github.meanwhile({ on: 'repos/upload-release-asset', nth: 2 }, () => github.releases.pop())
  await run(github)
  expect(outcome(github)).toEqual(FINISHED)
})
