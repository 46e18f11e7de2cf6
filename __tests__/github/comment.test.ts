import { connect, connectFake } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'

const remote = new Remote(['one'])
const marked = (text) => `<!-- tagwright -->\n${text}`
const bodies = ({ comments }) => comments.map(({ body }) => body)

test('keeps one comment, and rewrites it only when it changes', async () => {
  const { github, forge } = await connectFake(remote)
  for (const text of ['1.0.0\n', '1.0.0\n', '1.1.0']) await forge.comment(7, text)
  expect(github.comments).toMatchObject([{ pullRequest: 7, body: marked('1.1.0') }])
  expect(github.writes.map(({ method }) => method)).toEqual(['POST', 'PATCH'])
})

test('finds its own on a later page, past copies and quotes', async () => {
  const { github, forge } = await connectFake(remote, { caps: { page: 2 } })
  github.addComment({ pullRequest: 7, author: 'someone', body: marked('copied') })
  github.addComment({ pullRequest: 7, body: `> ${marked('quoted')}` })
  github.addComment({ pullRequest: 8, body: marked('elsewhere') })
  const others = bodies(github)
  github.addComment({ pullRequest: 7, body: marked('old') })
  await forge.comment(7, 'new')
  expect(bodies(github)).toEqual([...others, marked('new')])
})

test.each([
  ['at a line', 'a line\n'.repeat(20_000), /\na line\n\n… \(cut/],
  ['between characters', `x${'🎉'.repeat(40_000)}`, /🎉\n\n… \(cut/u],
  ['between characters', '🎉'.repeat(40_000), /🎉\n\n… \(cut/u],
])('cuts a long text %s', async (_, text, end) => {
  const { github, forge } = await connectFake(remote)
  await forge.comment(7, text)
  expect(bodies(github)[0].slice(-60)).toMatch(end)
})

test.each(['before', 'after'])('a failure %s the comment is written leaves one', async (when) => {
  const { github, forge } = await connectFake(remote)
  github.fail({ on: 'issues/create-comment', when })
  await forge.comment(7, 'text')
  expect(bodies(github)).toEqual([marked('text')])
  expect(github.writes.every(({ method }) => method === 'POST')).toBe(true)
})

test('two runs at once leave one', async () => {
  const { github, forge } = await connectFake(remote)
  github.meanwhile({ on: 'issues/create-comment' }, () => connect(github).forge.comment(7, 'first'))
  await forge.comment(7, 'second')
  expect(bodies(github)).toEqual([marked('second')])
})

test.each(['read', 'none'])('pull-requests: %s is github-forbidden', async (access) => {
  const { forge } = await connectFake(remote, { permissions: { 'pull-requests': access } })
  const refusal = { code: 'github-forbidden', remedy: expect.stringContaining('`pull-requests: write`') }
  await expect(forge.comment(7, 'text')).rejects.toMatchObject(refusal)
})
