import { BRANCH, FILES, project, RELEASED } from './project.js'

const TIME_LIMIT = 1_800_000
const options = { ...FILES, 'create-release': true }
const onlyOurs = (error) => expect(error.name).toBe('TagwrightError')
const start = () =>
  project([...RELEASED, 'feat: search'], { api: true, checkout: 'none', options, fake: { immutable: true } })

function expectProposal(version) {
  return ({ remote, open, show }) => {
    expect(open()).toMatchObject([{ title: `chore(release): v${version}`, body: expect.stringContaining(version) }])
    expect([JSON.parse(show('package.json')).version, remote.tip(`${BRANCH}^`)]).toEqual([version, remote.tip()])
  }
}

function expectRelease({ remote, github }) {
  expect([remote.tags(), remote.tip('v1.1.0')]).toEqual([['v1.0.0', 'v1.1.0'], github.pullRequests[0].mergeCommit])
  expect(github.releases).toMatchObject([{ tag_name: 'v1.1.0', draft: false }])
}

/** Each stage leads up to a run, and says what must hold after it. */
const STAGES = [
  ['opening', () => undefined, expectProposal('1.1.0')],
  [
    'refreshing',
    async ({ remote, run }) => (await run(), remote.add('feat!: more')),
    (scene) => (expectProposal('2.0.0')(scene), expect(scene.github.pullRequests).toHaveLength(1)),
  ],
  [
    'closing',
    async ({ remote, run }) => (
      await run(),
      remote.add(`Revert "feat: search"\n\nThis reverts commit ${remote.tip()}.`)
    ),
    ({ open, proposed }) => expect([open(), proposed()]).toEqual([[], undefined]),
  ],
  [
    'releasing',
    async ({ run, merge }) => (await run(), merge('squash')),
    (scene) => (expectRelease(scene), expect(scene.open()).toEqual([])),
  ],
  [
    'releasing from a later commit, and proposing that',
    async ({ remote, run, merge }) => (await run(), merge('merge'), remote.add('fix: later')),
    (scene) => (expectRelease(scene), expectProposal('1.1.1')(scene)),
  ],
]

const isWrite = ({ method, operation }) => method !== 'GET' && operation !== 'query'
/** The reads between two writes leave the same state, so most sweeps pass over them. */
const EVERY_REQUEST = process.env.EVERY_REQUEST ? STAGES.map(([name]) => name) : ['opening']

describe.each(STAGES)('%s', (name, leadUp, expectDone) => {
  const on = EVERY_REQUEST.includes(name) ? () => true : isWrite

  /** Has `disturb` strike each request of the run in turn. */
  async function sweep(disturb) {
    for (let nth = 1; ; nth++) {
      const scene = await start()
      await leadUp(scene)
      scene.github.requests.length = 0
      const wasStruck = await disturb(scene, { on, nth }, () => scene.github.requests.filter(on).length >= nth)
      expectDone(scene)
      if (!wasStruck) return expect(nth).toBeGreaterThan(1)
    }
  }

  test.each(['before', 'after'])(
    'is finished by a re-run if the run dies at any request, %s it takes effect',
    (when) =>
      sweep(async ({ github, run }, where, hasCome) => {
        github.fail({ ...where, when, fatal: true })
        await run().catch(onlyOurs)
        const wasStruck = hasCome()
        github.heal()
        await run()
        return wasStruck
      }),
    TIME_LIMIT,
  )

  test(
    'succeeds at once if the reply to any one request is lost',
    () =>
      sweep(async ({ github, run }, where, hasCome) => {
        github.fail({ ...where, when: 'after' })
        await run()
        return hasCome()
      }),
    TIME_LIMIT,
  )

  test(
    'is done once if a whole second run comes before any request',
    () =>
      sweep(async ({ github, run }, where) => {
        let other
        github.meanwhile(where, () => (other = run()))
        await run()
        await other
        return other !== undefined
      }),
    TIME_LIMIT,
  )
})

test(
  'whenever the run of a newer commit overtakes, its proposal is the one that stays',
  async () => {
    for (let nth = 1, wasStruck = true; wasStruck; nth++) {
      const scene = await start()
      wasStruck = false
      scene.github.meanwhile({ nth }, async () => {
        wasStruck = true
        scene.remote.add('feat!: newer')
        await scene.run()
      })
      await scene.run()
      expectProposal(wasStruck ? '2.0.0' : '1.1.0')(scene)
    }
  },
  TIME_LIMIT,
)

test('runs that race with git alone leave one proposal, and then one tag', async () => {
  const { remote, run, merge } = await project([...RELEASED, 'feat: search'])
  const race = () => Promise.all([0, 1, 2].map((at) => run({}, { env: { SOURCE_DATE_EPOCH: `179772480${at}` } })))
  expect((await race()).map(({ changed }) => changed)).toEqual([true, true, true])
  expect(remote.tip(`${BRANCH}^`)).toBe(remote.tip())
  const merged = merge('squash')
  const created = (await race()).map(({ outputs }) => `${outputs.released} ${outputs['tag-created']}`)
  expect([created.sort(), remote.tip('v1.1.0')]).toEqual([['true false', 'true false', 'true true'], merged])
})
