import type { Client } from '../transport/client.js'
import { PAGE_FIELDS, type Connection } from '../transport/connection.js'
import { absent, type Purpose } from '../transport/failure.js'

interface Comment {
  fullDatabaseId: string
  body: string
  viewerDidAuthor: boolean
}

const MARKER = '<!-- tagwright -->'
const LONGEST = 65_536
const CUT_NOTE = '\n\n… (cut to fit a comment)'

function bodyOf(markdown: string): string {
  const body = `${MARKER}\n${markdown}`.trimEnd()
  if (body.length <= LONGEST) return body
  const start = body.slice(0, LONGEST - CUT_NOTE.length).replace(/[\uD800-\uDBFF]$/, '')
  const lineEnd = start.lastIndexOf('\n')
  return (lineEnd > LONGEST / 2 ? start.slice(0, lineEnd) : start) + CUT_NOTE
}

/** Oldest first. GraphQL says whose a comment is even for a workflow's token, which has no user to ask about. */
async function ownComments(client: Client, purpose: Purpose, pullRequest: number): Promise<Comment[]> {
  const own: Comment[] = []
  let page: Connection<Comment> | undefined
  do {
    const found = await client.query<{ pullRequest: { comments: Connection<Comment> } }>(purpose, {
      fields: `pullRequest(number: $number) {
        comments(first: 100, after: $after) { ${PAGE_FIELDS} nodes { fullDatabaseId body viewerDidAuthor } }
      }`,
      variables: { number: ['Int!', pullRequest], after: ['String', page?.pageInfo.endCursor] },
    })
    page = found.pullRequest.comments
    own.push(...page.nodes.filter(({ body, viewerDidAuthor }) => viewerDidAuthor && body.startsWith(MARKER)))
  } while (page.pageInfo.hasNextPage)
  return own
}

export async function keepComment(client: Client, pullRequest: number, markdown: string): Promise<void> {
  const value = `#${pullRequest}`
  const purpose: Purpose = { action: `comment on pull request ${value}`, value, permission: 'pull-requests: write' }
  const body = bodyOf(markdown)
  const idOf = (comment: Comment) => ({ comment_id: Number(comment.fullDatabaseId) })

  const [first, ...duplicates] = await client.retry(async () => {
    const own = await ownComments(client, purpose, pullRequest)
    if (own.length > 0) return own
    await client.restOnce(purpose, ({ rest }, repository) =>
      rest.issues.createComment({ ...repository, issue_number: pullRequest, body }),
    )
    // Another run may have written one at the same moment.
    return ownComments(client, purpose, pullRequest)
  })
  if (first && first.body.replaceAll('\r\n', '\n') !== body.replaceAll('\r\n', '\n')) {
    await client.rest(purpose, ({ rest }, repository) =>
      rest.issues.updateComment({ ...repository, ...idOf(first), body }),
    )
  }
  for (const duplicate of duplicates) {
    await client
      .rest(purpose, ({ rest }, repository) => rest.issues.deleteComment({ ...repository, ...idOf(duplicate) }))
      .catch(absent)
  }
}
