import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import type { Environment } from '../../../ports/environment.js'
import type { Target } from './settings.js'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

function webAddress(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined
  return url && /^https?:$/.test(url.protocol) ? url : undefined
}

function apiAddress(text: string): URL {
  const url = webAddress(text)
  if (url) return url
  throw new TagwrightError('github-bad-address', `${quote(text)} is not the address of an API.`, {
    value: text,
    remedy: 'Give `GITHUB_API_URL` and `GITHUB_GRAPHQL_URL` whole addresses that start with `https://`.',
  })
}

/** Where the token may go: the API, and its upload host (`uploads.github.com` for `api.github.com`). */
export function trustedOrigins(target: Pick<Target, 'apiUrl' | 'graphqlUrl'>): Set<string> {
  const api = apiAddress(target.apiUrl)
  const uploads = `${api.protocol}//uploads.${api.host.replace(/^api\./, '')}`
  return new Set([api.origin, apiAddress(target.graphqlUrl).origin, uploads])
}

function bypassesProxy(url: URL, env: Environment): boolean {
  if (LOOPBACK.test(url.hostname)) return true
  const hosts = [`.${url.hostname}`, `.${url.hostname}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`]
  const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? []
  return entries.some((entry) => entry === '*' || hosts.some((host) => host.endsWith(entry.replace(/^\*?\.?/, '.'))))
}

/** The runner's rules for proxies, applied to the given environment and to the address that is really asked. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY'
  const proxy = env[name.toLowerCase()] || env[name]
  if (!proxy || bypassesProxy(url, env)) return undefined
  const address = webAddress(proxy.includes('://') ? proxy : `http://${proxy}`)
  if (address) return address.href
  // The value is left out: it may hold a password.
  throw new TagwrightError('github-bad-address', `${name} is not the address of an HTTP proxy.`, {
    value: name,
    remedy: 'Write it as `http://host:port`, or unset it.',
  })
}
