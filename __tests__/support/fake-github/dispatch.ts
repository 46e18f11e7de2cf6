import { COMMENTS } from './comments.js'
import { GIT_DATA } from './git-data.js'
import { answerGraphql } from './graphql.js'
import { checkRequest, route, shapeReply } from './openapi.js'
import { PULLS } from './pull-requests.js'
import { RELEASES } from './releases.js'
import { demand, notFound, Refusal, REPOSITORY_ID } from './replies.js'
import { answerGit } from './smart-http.js'

const HANDLERS = { ...GIT_DATA, ...RELEASES, ...COMMENTS, ...PULLS }

/** Names the request's `operation`: an OpenAPI id, `query`, `mutation` or `git`. */
export function identify(github, { method, url, headers, bytes }) {
  const json = /json/.test(headers['content-type']) && bytes.length > 0
  const body = json ? JSON.parse(bytes.toString()) : undefined
  if (url.pathname === new URL(github.target.graphqlUrl).pathname) {
    return { operation: body?.query.startsWith('mutation') ? 'mutation' : 'query', body }
  }
  const git = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-\w+-pack)$/.exec(url.pathname)
  if (git) return { operation: 'git', repository: git[1], rest: git[2] }
  const [, base, repository, rest = ''] =
    /^(.*?)\/(?:repos\/([^/]+\/[^/]+)|repositories\/\d+)(.*)$/.exec(url.pathname) ?? []
  const { operation, params } = route(method, rest)
  const expected = operation === 'repos/upload-release-asset' ? github.uploadsUrl : github.target.apiUrl
  return {
    operation: base === new URL(expected).pathname.replace(/\/$/, '') ? operation : undefined,
    params,
    repository,
    rest,
    body,
  }
}

function answerRest(github, request) {
  const { operation, method, repository, rest, url } = request
  const report = (problems) => github.violations.push(...problems.map((problem) => `${operation}: ${problem}`))
  report(checkRequest(request))
  if (repository && repository !== github.name) {
    const location = `${github.target.apiUrl}/repositories/${REPOSITORY_ID}${rest}${url.search}`
    return { status: method === 'GET' ? 301 : 307, headers: { location }, body: { message: 'Moved Permanently' } }
  }
  const scope = /^(issues|pulls)\//.test(operation) ? 'pull-requests' : 'contents'
  demand(github, scope, method === 'GET' ? 'read' : 'write')
  const reply = HANDLERS[operation](github, request)
  const { body, problems } = shapeReply(operation, reply)
  report(problems)
  return { ...reply, body }
}

function dispatch(github, request) {
  const { operation, headers, repository } = request
  if (!operation) github.violations.push(`${request.method} ${request.path} is not a described operation`)
  if (!operation || (repository && !github.names.includes(repository))) throw notFound()
  if (operation === 'git') return answerGit(github, request, request.rest)
  if (!headers['user-agent']) throw new Refusal(403, 'Please make sure your request has a User-Agent header')
  if (headers.authorization?.replace(/^(token|bearer) /i, '') !== github.token)
    throw new Refusal(401, 'Bad credentials')
  return operation in HANDLERS ? answerRest(github, request) : answerGraphql(github, request)
}

export function answer(github, request) {
  github.store.forgetRefs()
  try {
    // A branch that was deleted has closed its pull request, even if this request creates it again.
    void github.pullRequests
    return dispatch(github, request)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { status: error.status, body: { message: error.message, errors: error.errors } }
  }
}
