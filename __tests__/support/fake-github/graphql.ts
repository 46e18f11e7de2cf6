import { readFileSync } from 'node:fs'
import { buildSchema, executeSync, parse, validate } from 'graphql'
import { rootOf } from './graph.js'
import { Refusal } from './replies.js'

// The package's entry point builds the schema a slower way, and does not export this file.
const SCHEMA_FILE = new URL('../../../node_modules/@octokit/graphql-schema/schema.graphql', import.meta.url)
const ERROR_TYPES = { 403: 'FORBIDDEN', 404: 'NOT_FOUND', 422: 'UNPROCESSABLE' }

let schema
const documents = new Map()

function prepare(query) {
  schema ??= buildSchema(readFileSync(SCHEMA_FILE, 'utf8'), { assumeValid: true, noLocation: true })
  if (!documents.has(query)) {
    const document = parse(query, { noLocation: true })
    documents.set(query, { document, errors: validate(schema, document) })
  }
  return documents.get(query)
}

/** Runs a request against GitHub's published schema. An error that no resolver meant is a violation. */
export function answerGraphql(github, { body: { query, variables } }) {
  const { document, errors: mistakes } = prepare(query)
  if (Object.keys(variables ?? {}).length > github.caps.variables) {
    return {
      status: 200,
      body: { errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Resource limits exceeded.' }] },
    }
  }
  const { data, errors = [] } =
    mistakes.length > 0
      ? { errors: mistakes }
      : executeSync({ schema, document, rootValue: rootOf(github), variableValues: variables })
  const unmeant = errors.filter(({ originalError }) => !(originalError instanceof Refusal))
  github.violations.push(...unmeant.map(({ message }) => `graphql: ${message}`))
  const told = errors.map(({ message, path, originalError }) => ({
    type: ERROR_TYPES[originalError?.status],
    path,
    message,
  }))
  return { status: 200, body: { data, errors: told.length > 0 ? told : undefined } }
}
