import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect as connectSocket } from 'node:net'
import { inspect } from 'node:util'
import { proxyFor, trustedOrigins } from '../../src/adapters/github/transport/addresses.js'
import { connect, connectFake, fakeFor } from '../support/fake-github/connect.js'
import { Remote } from '../support/repository.js'

const remote = new Remote(['one', { tag: 'v1.0.0' }, 'two'])
const [base, head] = [remote.tip('v1.0.0'), remote.tip()]
const READS = {
  REST: async (history) => (await history.ranges(head, [base]))[0].newest.sha,
  GraphQL: async (history) => (await history.commit('main')).sha,
}
const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )

describe.each(Object.entries(READS))('a %s read', (_, read) => {
  test('works on Enterprise Server, and after a rename', async () => {
    const { github, history } = await connectFake(remote, { enterprise: true })
    github.rename('acme/renamed')
    expect(await read(history)).toBe(head)
    expect(github.requests.every(({ path }) => path.startsWith('/api/'))).toBe(true)
  })

  test.each([
    ['a dropped connection', 'drop'],
    ['a body that breaks off', 'cut'],
    ['a page that is not JSON', { status: 200, headers: { 'content-type': 'text/html' }, body: '<p>Sign in' }],
    ['a 503', { status: 503, body: 'Unavailable' }],
  ])('backs off after %s', async (_, reply) => {
    const { github, history, waits } = await connectFake(remote)
    github.fail({ reply, times: 3 })
    expect(await read(history)).toBe(head)
    expect(waits).toEqual([1000, 2000, 4000])
  })

  test('gives up after five attempts', async () => {
    const { github, history, waits } = await connectFake(remote)
    github.fail({ fatal: true })
    await expect(read(history)).rejects.toMatchObject({ name: 'TagwrightError', code: 'github-unavailable' })
    expect([github.requests.length, waits]).toEqual([5, [0, 0, 0, 0]])
  })

  test.each([
    [{ kind: 'primary', seconds: 30 }, [31_000]],
    [{ kind: 'primary', seconds: 30, status: 429, type: 'RATE_LIMIT' }, [31_000]],
    [{ kind: 'secondary', seconds: 7, status: 429 }, [7000]],
    [{ kind: 'secondary', seconds: null, times: 3 }, [60_000, 120_000, 180_000]],
  ])('waits out the rate limit %j', async (limit, expected) => {
    const { github, history, waits, lines } = await connectFake(remote, { enterprise: true })
    github.rateLimit(limit)
    expect(await read(history)).toBe(head)
    expect(waits).toEqual(expected)
    expect(lines[0]).toMatch(/rate limit.*Trying again in \d+ s/)
  })

  test('says when a long rate limit ends, and does not wait', async () => {
    const { github, history, waits } = await connectFake(remote)
    github.rateLimit({ kind: 'primary', seconds: 1800 })
    const { code, message } = await failureOf(read(history))
    expect([code, waits]).toEqual(['github-rate-limited', []])
    expect(message).toMatch(/until \d{4}-\d\d-\d\dT[\d:]+Z, in about 30 minutes/)
  })

  test.each([
    ['github-unauthorized', { token: 'expired' }, 'write', /token/],
    ['github-not-found', { repo: 'other' }, 'write', /contents: read/],
    ['github-forbidden', {}, 'none', /contents: read/],
  ])('fails at once with %s', async (code, target, contents, remedy) => {
    const github = await fakeFor(remote, { permissions: { contents } })
    const error = await failureOf(read(connect(github, { target }).history))
    expect(error).toMatchObject({ code, remedy: expect.stringMatching(remedy) })
    expect(github.requests).toHaveLength(1)
  })

  test('keeps the token out of errors and the log, even if the server repeats it', async () => {
    const { github, history, lines } = await connectFake(remote)
    github.fail({ times: 9, reply: { status: 500, body: { message: `Bad header: token ${github.token}` } } })
    const shown = inspect([await failureOf(read(history)), lines], { depth: null, showHidden: true })
    expect(shown).toContain('Bad header: token ***')
    expect(shown).not.toContain(github.token)
  })

  test('does not follow a redirect to another origin', async () => {
    const [{ github, history }, other] = [await connectFake(remote), await fakeFor(remote)]
    github.fail({ reply: ({ path }) => ({ status: 307, headers: { location: other.url + path } }) })
    await expect(read(history)).rejects.toMatchObject({ code: 'github-bad-address', value: other.url })
    expect(other.requests).toEqual([])
  })
})

test('connecting makes no request, and refuses a malformed token or address', async () => {
  const { github } = await connectFake(remote)
  expect(() => connect(github, { target: { token: 'one\ntwo' } })).toThrow(/character that no token has/)
  expect(() => connect(github, { target: { apiUrl: '' } })).toThrow(/not the address of an API/)
  expect(github.requests).toEqual([])
})

test('a silent server times out, and is asked again', async () => {
  const github = await fakeFor(remote)
  const { history, lines } = connect(github, { timings: { timeout: 1000 } })
  github.fail({ reply: 'hang' })
  expect(await READS.REST(history)).toBe(head)
  expect(lines[0]).toMatch(/Timeout/)
})

test('endless redirects end in an error', async () => {
  const { github, history } = await connectFake(remote)
  github.fail({ times: Infinity, reply: ({ path }) => ({ status: 301, headers: { location: path } }) })
  await expect(READS.REST(history)).rejects.toMatchObject({ code: 'github-failed' })
})

test('requests go through the proxy of the given environment, with its password', async () => {
  const github = await fakeFor(remote)
  const { port } = new URL(github.url)
  const tunnels = []
  const proxy = createServer().on('connect', ({ url, headers }, socket) => {
    tunnels.push({ url, password: headers['proxy-authorization'], socket })
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    const upstream = connectSocket(port, '127.0.0.1')
    for (const end of [socket, upstream]) end.on('error', () => end.destroy())
    socket.pipe(upstream).pipe(socket)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  try {
    // Still this machine, but not one of the names that skip a proxy.
    const target = { apiUrl: `http://github.localhost:${port}` }
    const env = { http_proxy: `http://me:p%40ss@127.0.0.1:${proxy.address().port}` }
    expect(await READS.REST(connect(github, { target, env }).history)).toBe(head)
    expect(tunnels).toMatchObject([{ url: `github.localhost:${port}`, password: `Basic ${btoa('me:p@ss')}` }])
  } finally {
    tunnels.forEach(({ socket }) => socket.destroy())
    proxy.close()
  }
})

test.each([
  ['https://api.example.com', '', true],
  ['http://api.example.com', '', false],
  ['https://127.0.0.1', '', false],
  ['https://api.example.com', 'other, Example.com', false],
  ['https://api.example.com', '.example.com:443', false],
  ['https://api.example.com', 'example.com:8443,ample.com', true],
  ['https://api.example.com', '*', false],
])('whether %s takes HTTPS_PROXY with NO_PROXY=%s is %s', (url, NO_PROXY, proxied) => {
  const proxy = proxyFor(new URL(url), { HTTPS_PROXY: 'proxy.example:3128', NO_PROXY })
  expect(proxy).toBe(proxied ? 'http://proxy.example:3128/' : undefined)
})

test.each([
  ['https://api.github.com', 'https://uploads.github.com'],
  ['https://api.acme.ghe.com', 'https://uploads.acme.ghe.com'],
  ['https://git.example.com:8443/api/v3', 'https://uploads.git.example.com:8443'],
])('the token for %s may also go to %s', (apiUrl, uploads) => {
  expect([...trustedOrigins({ apiUrl, graphqlUrl: apiUrl })]).toEqual([new URL(apiUrl).origin, uploads])
})

test.each(['rate-limiter', 'timeout', 'FORBIDDEN'])(
  'a missing repository called %s is just not found',
  async (repo) => {
    const { history, waits } = connect(await fakeFor(remote), { target: { repo } })
    expect([(await failureOf(READS.GraphQL(history))).code, waits]).toEqual(['github-not-found', []])
  },
)

test('a refusal that names a ref like rate-limit is no rate limit', async () => {
  const { github, history, waits } = await connectFake(remote)
  github.fail({ reply: { status: 403, body: { message: 'Protected tag refs/tags/rate-limit-v1' } } })
  expect([(await failureOf(READS.REST(history))).code, waits]).toEqual(['github-forbidden', []])
})
