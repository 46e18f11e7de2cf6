import { isRefName } from '../history/ref-name.js'
import { quote } from '../errors/quote.js'
import { compileExtended } from '../files/extract/dialect.js'
import { steersLaterSteps } from '../files/extract/names.js'
import { parsePatterns } from '../files/extract/patterns.js'
import { checkedLabelKey, isLabelKey } from '../pull-requests/labels.js'
import { compileRegex, isSlashed } from '../text/regex.js'
import { calver } from '../versions/calver.js'
import { checkTemplate } from '../text/template/names.js'
import { mapOf } from './collections.js'
import type { Kind } from './kind.js'
import { emptyOutputs, variablesOf } from './outputs.js'
import { checked, oneOf, template } from './scalars.js'

export const level = oneOf('major', 'minor', 'patch', 'none')

export const PACKAGE_IN_PREFIX = /\{package(-path)?(\|\w*)*\}/g

const checkFilters = (placeholder: string) => checkTemplate(placeholder, 'channel', ['package-path'])

export const tagPrefix = checked((written) => {
  const prefix = written === 'none' ? '' : written
  for (const [placeholder] of prefix.matchAll(PACKAGE_IN_PREFIX)) checkFilters(placeholder)
  const [unknown] = /\{[^{}]*\}/.exec(prefix.replace(PACKAGE_IN_PREFIX, '')) ?? []
  if (unknown)
    throw new SyntaxError(`${quote(unknown)} means nothing here. A prefix may hold {package} and {package-path}.`)
  if (!isRefName(`${prefix}1`))
    throw new SyntaxError(
      `a tag cannot start with ${quote(prefix)}. Prefixes are literal; for a regex, use tag-pattern.`,
    )
  return prefix
})

export const calverFormat = checked((format) => {
  calver(format)
  return format
})

export const bumpRules = mapOf((key) => {
  if (isSlashed(key)) compileRegex(key)
  else if (isLabelKey(key)) checkedLabelKey(key)
  else if (!/^(\*|[\w-]+(\(.+\))?)$/.test(key))
    throw new SyntaxError('a rule is for a type, a type(scope), a /regex/, a label:NAME or *.')
}, level)

export const ignoredCommit = checked((item) => {
  if (isSlashed(item)) compileRegex(item)
  else if (!/^[0-9a-f]{4,64}$/i.test(item))
    throw new SyntaxError(`${quote(item)} is neither a hash of 4 or more digits nor a /regex/.`)
  return item
})

export const envPrefix = checked((written) => {
  const prefix = written.replace(/_$/, '').toUpperCase()
  if (!/^[A-Z_][A-Z0-9_]*$/.test(prefix)) throw new SyntaxError(`${quote(written)} cannot start a variable's name.`)
  const steering = Object.keys(variablesOf(emptyOutputs(), { upperCase: false, prefix })).find(steersLaterSteps)
  if (steering)
    throw new SyntaxError(`${steering} is a variable that changes how later steps run. Choose another prefix.`)
  return prefix
})

export const remoteName = checked((name) => {
  if (!isRefName(name)) throw new SyntaxError('the name of a remote is expected, such as origin.')
  return name
})

/** Workflows written for github-version-generate may use its regex dialect. */
export const extractionPattern = checked((source) =>
  String(isSlashed(source) ? compileRegex(source) : compileExtended(source, '')),
)

export const extractionPatterns = checked((patterns) => {
  parsePatterns(patterns)
  return patterns
})

const resultTemplate = template('result')

/** White space around a replacement is part of it. */
const replacement: Kind<string> = {
  ...resultTemplate,
  read(value, place) {
    const trimmed = resultTemplate.read(value, place)
    return typeof value === 'string' ? value : trimmed
  },
}

export const stampTokens = mapOf((token) => {
  if (!token) throw new SyntaxError('a token cannot be empty.')
}, replacement)
