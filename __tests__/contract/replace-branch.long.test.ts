import { git, Remote } from '../support/repository.js'
import { ADAPTERS, checkout } from './adapters.js'

const SIGNATURE = { time: 1_800_000_000, sign: false }
const name = 'tagwright/release/1.x'
const ref = `refs/heads/${name}`
const SPARSE = ['a sparse clone', checkout('shallow', (dir) => git(dir, 'sparse-checkout set --sparse-index src'))]

const proposalOn = (publisher, parent, text) => {
  const files = [{ path: '.tagwright/release/1.x.json', content: Buffer.from(text) }]
  return publisher.commit({ parent, message: text, files, workTreePaths: [] }, SIGNATURE)
}

describe.each(ADAPTERS)('replacing a branch from %s', (_, open) => {
  async function setUp() {
    const remote = new Remote(['one', { branch: name }, 'old proposal', { switch: 'main' }, 'two'])
    const { publisher } = await open(remote)
    const replace = (commit, expected) => publisher.replaceBranch({ name, commit, expected })
    const fresh = await proposalOn(publisher, remote.tip(), 'new proposal')
    return { remote, replace, fresh, old: remote.tip(name), tip: () => remote.refs().get(ref) }
  }

  test('moves it sideways and backwards, deletes it and creates it, and each step may be repeated', async () => {
    const { remote, replace, fresh, old, tip } = await setUp()
    const stops = [old, fresh, remote.sha('one'), undefined, fresh]
    for (const [at, commit] of stops.slice(1).entries()) {
      await replace(commit, stops[at])
      expect(tip()).toBe(commit)
      await replace(commit, stops[at])
      await replace(commit, commit)
      expect(tip()).toBe(commit)
    }
  })

  test('leaves it alone unless it is as expected', async () => {
    const { remote, replace, fresh, old, tip } = await setUp()
    const theirs = remote.add({ switch: name }, 'by a person').tip(name)
    const conflict = { code: 'push-conflict' }
    for (const commit of [fresh, undefined]) {
      for (const expected of [old, undefined]) await expect(replace(commit, expected)).rejects.toMatchObject(conflict)
    }
    await expect(replace(fresh, fresh)).rejects.toMatchObject(conflict)
    expect(tip()).toBe(theirs)

    remote.git(['update-ref', '-d', ref])
    await expect(replace(fresh, old)).rejects.toMatchObject(conflict)
    expect(tip()).toBeUndefined()
  })
})

test.each([...ADAPTERS, SPARSE])('%s adds a file in a new folder that is ignored', async (_, open) => {
  const files = { '.gitignore': '.tagwright/\n', 'src/a': '1', 'docs/b': '2' }
  const remote = new Remote([{ commit: 'one', files }, 'two'])
  const { publisher } = await open(remote)
  const commit = await proposalOn(publisher, remote.tip(), '{}')
  await publisher.replaceBranch({ name, commit, expected: undefined })
  expect(remote.git(['diff', '--name-status', 'main', name])).toBe('A\t.tagwright/release/1.x.json')
  expect(remote.git(['show', `${name}:.tagwright/release/1.x.json`])).toBe('{}')
})

test('the local publisher replaces the clone’s own branch, unless it is checked out', async () => {
  const remote = new Remote(['one', 'two'])
  const [one, two] = [remote.sha('one'), remote.sha('two')]
  let dir
  const { localPublisher } = await checkout('full', (made) => (dir = made))(remote)
  const replace = (commit, expected) => localPublisher.replaceBranch({ name, commit, expected })
  const tip = () => git(dir, ['for-each-ref', '--format=%(objectname)', ref])

  await replace(two, undefined)
  await expect(replace(one, undefined)).rejects.toMatchObject({ code: 'push-conflict' })
  await expect(replace(undefined, one)).rejects.toMatchObject({ code: 'push-conflict' })
  await replace(one, two)
  await replace(one, two)
  expect([tip(), remote.refs().has(ref)]).toEqual([one, false])
  await replace(undefined, one)
  expect(tip()).toBe('')
  await expect(localPublisher.replaceBranch({ name: 'main', commit: one, expected: two })).rejects.toMatchObject({
    code: 'push-refused',
  })
})
