import { quote } from '../../errors/quote.js'
import { suggestion } from '../nearest.js'
import { FILTERS } from './filters.js'
import { parseTemplate, type Placeholder, placeholdersOf, templateMistake } from './parse.js'

const withParts = (name: string) => [
  name,
  ...['major', 'minor', 'patch', 'core', 'prerelease', 'metadata'].map((part) => `${name}.${part}`),
]

const OF_RUN = ['branch', 'pr', 'package', 'date', 'hostname']
const OF_COMMIT = ['hash', 'commit-date', 'commit-timestamp', 'committer', 'committer-email', 'dirty']
/** A declared version has `current` without history. */
export const OF_HISTORY = [...withParts('next'), 'distance', 'head-tags', 'build-version', 'current.lightweight']
const BEFORE_RESULT = [...OF_RUN, ...OF_COMMIT, ...withParts('current'), ...withParts('next'), 'distance', 'head-tags']
const OF_RESULT = ['version', 'tag', 'prefix', 'major', 'minor', 'patch', 'prerelease', 'metadata', 'build-version']
const WITH_RESULT = [...BEFORE_RESULT, ...OF_RESULT, 'current.lightweight']
/** A name with any of these in it tells a version, or a part of one. */
export const OF_VERSION = [...withParts('current'), ...withParts('next'), ...OF_RESULT].filter(
  (name) => name !== 'prefix',
)

/** These are Markdown already, which a filter would break. */
const LINKS_OF_ENTRY = ['hash-link', 'pr-link']
const OF_ENTRY = ['type', 'scope', 'subject', 'hash', 'pr', 'author', 'login', 'issues', 'url', ...LINKS_OF_ENTRY]

/** What a template may name depends on how far the calculation has come when it is used. */
const STAGES = {
  channel: OF_RUN,
  prerelease: [...BEFORE_RESULT, 'channel', 'n'],
  snapshot: BEFORE_RESULT,
  format: WITH_RESULT,
  result: [...WITH_RESULT, 'formatted'],
  'notes-entry': OF_ENTRY,
  'notes-link': ['match'],
}
export type Stage = keyof typeof STAGES

export const HASH_BOUNDS = /^(-?\d+)\s*,\s*(-?\d+)$/

/** Templates can come from a pull request, and their results are published. */
function isSecret(variable: string): boolean {
  const words = variable.replace(/([a-z0-9])([A-Z])/g, '$1_$2').toUpperCase()
  return /^(INPUT_|ACTIONS_|GIT_CONFIG_)|(^|[^A-Z])(TOKEN|SECRET|PASSWORD|KEY)S?([^A-Z]|$)/.test(words)
}

function problemOfFilters({ name, filters }: Placeholder): string | undefined {
  const filter = filters.find((candidate) => !FILTERS.has(candidate))
  if (filter !== undefined) return `there is no filter ${quote(filter)}.${suggestion(filter, [...FILTERS.keys()])}`
  return filters.length && LINKS_OF_ENTRY.includes(name) ? `${quote(name)} is a link, and takes no filter.` : undefined
}

function problemOfName(name: string, stage: Stage, known: string[]): string | undefined {
  const isOfNotes = stage === 'notes-entry' || stage === 'notes-link'
  if (isOfNotes && !known.includes(name))
    return `there is no value ${quote(name)} here, only ${known.join(', ')}.${suggestion(name, known)}`
  if (/^env\../.test(name)) {
    if (!isSecret(name.slice(4))) return undefined
    return `${quote(name)} may hold a secret. Copy what you need to a variable with another name.`
  }
  if (known.includes(name)) return undefined
  if (STAGES.result.includes(name))
    return `${quote(name)} is not known yet when this template is used. Use {next} or {current}.`
  return `there is no value ${quote(name)}.${suggestion(name, known)}`
}

function problemOfArguments({ name, args }: Placeholder): string | undefined {
  if (args === undefined || name === 'date' || name === 'commit-date') return undefined
  if (name !== 'hash') return `${quote(name)} takes no arguments.`
  return args === '' || HASH_BOUNDS.test(args) ? undefined : 'hash takes two numbers, as in {hash[0,7]}.'
}

/** Throws a `SyntaxError` for the first mistake. `groups` are those of the branch rules, or of a link's regex. */
export function checkTemplate(source: string, stage: Stage, groups: string[]): void {
  const known = [...STAGES[stage], ...groups]
  for (const placeholder of placeholdersOf(parseTemplate(source))) {
    const problem =
      problemOfFilters(placeholder) ?? problemOfName(placeholder.name, stage, known) ?? problemOfArguments(placeholder)
    if (problem) throw templateMistake(source, placeholder.column, problem)
  }
}
