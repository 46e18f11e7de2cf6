// Writes the part of GitHub's REST description that the fake GitHub checks its traffic against.
// The whole package is about 400 MB, so install it somewhere else:
//   npm install --prefix <folder> @octokit/openapi
//   node scripts/trim-openapi.js <folder>/node_modules/@octokit/openapi
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const OUTPUT = new URL('../__tests__/support/fake-github/fixtures/openapi.json', import.meta.url)
const OPERATIONS = [
  'git/create-blob',
  'git/create-commit',
  'git/create-ref',
  'git/create-tag',
  'git/create-tree',
  'git/delete-ref',
  'git/get-blob',
  'git/get-tree',
  'git/list-matching-refs',
  'git/update-ref',
  'issues/create-comment',
  'issues/delete-comment',
  'issues/update-comment',
  'pulls/create',
  'pulls/update',
  'repos/compare-commits-with-basehead',
  'repos/create-release',
  'repos/delete-release',
  'repos/delete-release-asset',
  'repos/get-release-by-tag',
  'repos/list-release-assets',
  'repos/list-releases',
  'repos/update-release',
  'repos/upload-release-asset',
]
const PROSE = /^(description|title|examples?|default|deprecated|x-.*)$/

const folder = process.argv[2]
if (!folder) {
  console.error('Usage: node scripts/trim-openapi.js <folder of @octokit/openapi>')
  process.exit(2)
}
const read = (file) => readFileSync(join(folder, file), 'utf8')
const api = JSON.parse(read('generated/api.github.com.json'))
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v, k)]))
const follow = (node) => node?.$ref?.split('/').reduce((at, key) => (key === '#' ? api : at[key]), api) ?? node
const schemas = {}

/** Plain JSON Schema with no prose. Named schemas are collected in `schemas`. */
function trim(schema) {
  if (Array.isArray(schema)) return schema.map(trim)
  if (typeof schema !== 'object' || schema === null) return schema
  if (schema.$ref) {
    const name = schema.$ref.split('/').at(-1)
    if (!(name in schemas)) Object.assign((schemas[name] = {}), trim(follow(schema)))
    return { $ref: `#/schemas/${name}` }
  }
  const { nullable, ...kept } = Object.fromEntries(Object.entries(schema).filter(([key]) => !PROSE.test(key)))
  const plain = mapValues(kept, (value, key) => (key === 'properties' ? mapValues(value, trim) : trim(value)))
  return nullable ? { anyOf: [{ type: 'null' }, plain] } : plain
}

const jsonOf = (part) => trim(follow(part)?.content?.['application/json']?.schema)
const all = Object.entries(api.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method })),
)

function describe(id) {
  const { method, path, parameters, requestBody, responses } = all.find(({ operationId }) => operationId === id)
  const query = parameters.map(follow).filter((parameter) => parameter.in === 'query')
  const successes = Object.entries(responses).filter(([status]) => status.startsWith('2'))
  return {
    method: method.toUpperCase(),
    path,
    query: {
      type: 'object',
      properties: Object.fromEntries(query.map(({ name, schema }) => [name, trim(schema)])),
      required: query.filter(({ required }) => required).map(({ name }) => name),
    },
    body: jsonOf(requestBody),
    replies: mapValues(Object.fromEntries(successes), (reply) => jsonOf(reply) ?? null),
  }
}

const { name, version, license } = JSON.parse(read('package.json'))
const source = {
  package: name,
  version,
  file: 'generated/api.github.com.json',
  origin: 'https://github.com/github/rest-api-description',
  license,
  notice: read('LICENSE'),
}
const operations = Object.fromEntries(OPERATIONS.map((id) => [id, describe(id)]))
// One entry a line keeps the file small and its diffs readable.
const section = ([title, entries]) => {
  const lines = Object.entries(entries).map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`)
  return `  "${title}": {\n${lines.join(',\n')}\n  }`
}
writeFileSync(OUTPUT, `{\n${Object.entries({ source, operations, schemas }).map(section).join(',\n')}\n}\n`)
