import { readFileSync } from 'node:fs'
import Ajv from 'ajv'

const { operations, schemas } = JSON.parse(readFileSync(new URL('fixtures/openapi.json', import.meta.url), 'utf8'))
// GitHub reports this state for an upload that broke off, though its description does not list it.
schemas['release-asset'].properties.state.enum.push('starter')

const formats = { 'date-time': /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:\d\d)$/, uri: /^https?:\/\/\S+$/ }
const options = { strict: false, logger: false, formats, validateSchema: false }
const checkers = { exact: new Ajv(options), text: new Ajv({ ...options, coerceTypes: true }) }
const validators = new Map()

function problems(schema, value, { closed = false, ajv = checkers.exact } = {}) {
  if (!validators.has(schema)) {
    validators.set(schema, ajv.compile({ ...schema, ...(closed && { additionalProperties: false }), schemas }))
  }
  const validate = validators.get(schema)
  return validate(value) ? [] : validate.errors.map((e) => `${e.instancePath} ${e.message} ${JSON.stringify(e.params)}`)
}

const ROUTES = Object.entries(operations).map(([id, { method, path }]) => {
  const pattern = path.replace('/repos/{owner}/{repo}', '').replace(/\{(\w+)\}/g, (_, name) => {
    return `(?<${name}>${/_(id|number)$/.test(name) ? '\\d+' : '.+'})`
  })
  return { id, method, pattern: new RegExp(`^${pattern}$`) }
})

/** The operation for a path below the repository. */
export function route(method, path) {
  const found = ROUTES.find((each) => each.method === method && each.pattern.test(path))
  const groups = Object.entries(found?.pattern.exec(path).groups ?? {})
  return { operation: found?.id, params: Object.fromEntries(groups.map(([k, v]) => [k, decodeURIComponent(v)])) }
}

export function checkRequest({ operation, url, body, headers }) {
  const described = operations[operation]
  return [
    ...(headers['x-github-api-version'] === '2022-11-28' ? [] : ['the API version is not pinned']),
    ...problems(described.query, Object.fromEntries(url.searchParams), { closed: true, ajv: checkers.text }),
    ...(described.body ? problems(described.body, body, { closed: true }) : []),
  ]
}

const BLANKS = { 'date-time': '2026-01-01T00:00:00Z', uri: 'https://github.invalid/', string: '', integer: 0 }

/** Handlers give the fields that mean something. The other required ones, mostly links, are filled in. */
function complete(schema, value) {
  if (schema.$ref) return complete(schemas[schema.$ref.split('/').at(-1)], value)
  if (schema.anyOf?.[0].type === 'null') return value == null ? null : complete(schema.anyOf[1], value)
  if (schema.oneOf) return complete(schema.oneOf[0], value)
  if (schema.type === 'array') return (value ?? []).map((item) => complete(schema.items, item))
  if (schema.type !== 'object')
    return value ?? schema.enum?.[0] ?? BLANKS[schema.format] ?? BLANKS[schema.type] ?? false
  const given = Object.keys(value ?? {}).filter((name) => value[name] !== undefined)
  const names = [...new Set([...given, ...(schema.required ?? [])])].filter((name) => schema.properties[name])
  return Object.fromEntries(names.map((name) => [name, complete(schema.properties[name], value?.[name])]))
}

/** The reply's body as GitHub describes it, and what is wrong with it. */
export function shapeReply(operation, { status, body }) {
  const schema = operations[operation].replies[status]
  if (!schema) return { problems: schema === null ? [] : [`status ${status} is not described`] }
  const whole = complete(schema, body)
  return { body: whole, problems: problems(schema, whole) }
}
