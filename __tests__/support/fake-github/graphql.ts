import { rootOf } from './graph.js'
import { lastMerged } from './pull-requests.js'
import { Refusal } from './replies.js'

const { execute, prepare } = await (globalThis.importPublishedSchema?.() ?? import('./published-schema.js'))

const ERROR_TYPES = { 403: 'FORBIDDEN', 404: 'NOT_FOUND', 422: 'UNPROCESSABLE' }

/** GraphQL runs outside Jest's sandbox. It takes an error from inside for some other value, and wraps it. */
const causeOf = ({ originalError }) => originalError?.thrownValue ?? originalError

/** Runs a request against GitHub's published schema. An error that no resolver meant is a violation. */
export function answerGraphql(github, { body: { query, variables } }) {
  const { document, mistakes } = prepare(query)
  if (Object.keys(variables ?? {}).length > github.caps.variables) {
    return {
      status: 200,
      body: { errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Resource limits exceeded.' }] },
    }
  }
  if (!github.knowsMergeQueues && query.includes('isInMergeQueue')) {
    const message = "Field 'isInMergeQueue' doesn't exist on type 'PullRequest'"
    return { status: 200, body: { errors: [{ message, extensions: { code: 'undefinedField' } }] } }
  }
  const { data, errors = [] } =
    mistakes.length > 0 ? { errors: mistakes } : execute(document, rootOf(github), variables)
  if (query.includes('associatedPullRequests') && github.associationLag > 0 && lastMerged(github))
    github.associationLag--
  const messageOf = (error) => (causeOf(error) ?? error).message
  const unmeant = errors.filter((error) => !(causeOf(error) instanceof Refusal))
  github.violations.push(...unmeant.map((error) => `graphql: ${messageOf(error)}`))
  const told = errors.map((error) => ({
    type: ERROR_TYPES[causeOf(error)?.status],
    path: error.path,
    message: messageOf(error),
  }))
  if (errors.some((error) => causeOf(error)?.status === 502)) return { status: 502, body: { data: null, errors: told } }
  return { status: 200, body: { data, errors: told.length > 0 ? told : undefined } }
}
