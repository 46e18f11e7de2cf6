import { Agent, fetch, ProxyAgent, Response, type Dispatcher, type RequestInit } from 'undici'
import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import type { Environment } from '../../../ports/environment.js'
import { proxyFor, trustedOrigins } from './addresses.js'
import type { Target } from './settings.js'

const REDIRECTS = new Set([301, 302, 307, 308])
const MOST_REDIRECTS = 5

/** Every request goes through this, so it alone decides which hosts see the token. */
export function createFetch(target: Target, env: Environment, timeout: number) {
  const trusted = trustedOrigins(target)
  const dispatchers = new Map<string | undefined, Dispatcher>()

  function dispatcherFor(url: URL): Dispatcher {
    const uri = proxyFor(url, env)
    const limits = { headersTimeout: timeout, bodyTimeout: timeout }
    const dispatcher = dispatchers.get(uri) ?? (uri ? new ProxyAgent({ uri, ...limits }) : new Agent(limits))
    dispatchers.set(uri, dispatcher)
    return dispatcher
  }

  return async function send(address: string, init: RequestInit, redirects = 0): Promise<Response> {
    const url = new URL(address)
    if (!trusted.has(url.origin)) {
      throw new TagwrightError('github-bad-address', `GitHub points to ${quote(url.origin)}, which is another host.`, {
        value: url.origin,
        remedy: 'The token was not sent there. If the server has moved, correct `GITHUB_API_URL` or `GH_HOST`.',
      })
    }
    // A stream cannot be sent twice, and in any mode but `error` fetch keeps a copy of it in memory.
    const redirect = init.body && typeof init.body !== 'string' ? 'error' : 'manual'
    const reply = await fetch(url, { ...init, redirect, dispatcher: dispatcherFor(url) })
    // Read here, since Octokit takes a body that breaks off for an empty one.
    const body = await reply.arrayBuffer()
    const location = reply.headers.get('location')
    if (location && REDIRECTS.has(reply.status) && redirects < MOST_REDIRECTS) {
      // Unlike fetch's own redirects, this keeps the method and the body.
      return send(new URL(location, url).href, init, redirects + 1)
    }
    return new Response(body.byteLength > 0 ? body : null, { status: reply.status, headers: reply.headers })
  }
}
