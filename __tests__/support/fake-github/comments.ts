import { invalid, orNotFound } from './replies.js'

/** Whom the token belongs to. */
export const VIEWER = 'github-actions[bot]'

export function addComment(github, { pullRequest, body, author = VIEWER }) {
  // Real ids no longer fit in 32 bits.
  github.comments.push({ id: 2 ** 32 + github.nextId++, pullRequest, body, author })
  return github.comments.at(-1)
}

function checked(body) {
  if (body.length > 65_536) throw invalid('IssueComment', 'body', 'custom', 'Body is too long')
  return body
}

const commentOf = ({ comments }, { params }) => orNotFound(comments.find(({ id }) => id === Number(params.comment_id)))

export const COMMENTS = {
  'issues/create-comment': (github, { params, body }) => ({
    status: 201,
    body: addComment(github, { pullRequest: Number(params.issue_number), body: checked(body.body) }),
  }),

  'issues/update-comment': (github, request) => ({
    status: 200,
    body: Object.assign(commentOf(github, request), { body: checked(request.body.body) }),
  }),

  'issues/delete-comment'(github, request) {
    github.comments.splice(github.comments.indexOf(commentOf(github, request)), 1)
    return { status: 204 }
  },
}
