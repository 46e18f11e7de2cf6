import { TagwrightError } from '../../../core/errors/error.js'
import { PULL_REQUEST_CODES } from '../../../core/errors/pull-request-codes.js'
import { quote } from '../../../core/errors/quote.js'
import type { PullRequest, PullRequestText, Route } from '../../../core/pull-requests/model.js'
import type { Client } from '../transport/client.js'
import { failedWith, setback, type Purpose } from '../transport/failure.js'
import type { Finder, State } from './finder.js'

function changing(verb: string, number: number): Purpose {
  return { action: `${verb} pull request #${number}`, value: `#${number}`, permission: 'pull-requests: write' }
}

async function create(
  client: Client,
  purpose: Purpose,
  route: Route,
  { title, body }: PullRequestText,
): Promise<PullRequest> {
  const created = await client.restOnce(purpose, ({ rest }, repository) =>
    rest.pulls.create({ ...repository, head: route.head, base: route.base, title, body }),
  )
  return { number: created.number, url: created.html_url, title, body, state: 'open', tip: created.head.sha }
}

export function openPullRequest(
  client: Client,
  finder: Finder,
  route: Route,
  text: PullRequestText,
): Promise<PullRequest> {
  const action = `open a pull request from ${quote(route.head)} into ${quote(route.base)}`
  const purpose: Purpose = { action, value: route.head, permission: 'pull-requests: write' }
  return client.retry(async () => {
    // This finds an attempt whose reply was lost, and one that a person has opened where Actions may not.
    const existing = await finder.findOpen(route, purpose)
    if (existing) return existing
    try {
      return await create(client, purpose, route, text)
    } catch (error) {
      if (failedWith(error, 403, /not permitted to create or approve pull requests/)) {
        const { remedy } = PULL_REQUEST_CODES['pull-requests-forbidden']
        throw new TagwrightError('pull-requests-forbidden', error.message, { value: route.head, remedy })
      }
      if (!failedWith(error, 422, /A pull request already exists/)) throw error
      const ofOtherRun = await finder.findOpen(route, purpose)
      if (!ofOtherRun) throw setback(purpose, 'GitHub says that there is one, but does not list it yet')
      return ofOtherRun
    }
  })
}

export async function editPullRequest(client: Client, number: number, { title, body }: PullRequestText): Promise<void> {
  await client.rest(changing('edit', number), ({ rest }, repository) =>
    rest.pulls.update({ ...repository, pull_number: number, title, body }),
  )
}

export async function closePullRequest(client: Client, number: number): Promise<void> {
  const purpose = changing('close', number)
  async function isOpen(): Promise<boolean> {
    const { pullRequest } = await client.query<{ pullRequest: { state: State } }>(purpose, {
      fields: 'pullRequest(number: $number) { state }',
      variables: { number: ['Int!', number] },
    })
    return pullRequest.state === 'OPEN'
  }

  if (!(await isOpen())) return
  try {
    await client.rest(purpose, ({ rest }, repository) =>
      rest.pulls.update({ ...repository, pull_number: number, state: 'closed' }),
    )
  } catch (error) {
    const wasMergedMeanwhile = failedWith(error, 422) && !(await isOpen())
    if (!wasMergedMeanwhile) throw error
  }
}
