import { looksLikeYaml } from '../../core/options/collections.js'
import { conflictsIn } from '../../core/options/consistency.js'
import { attempt, type Mistake, type Place } from '../../core/options/kind.js'
import { isUnset, readLayer } from '../../core/options/layer.js'
import { invalidOptions } from '../../core/options/mistakes.js'
import { type Layer, withDefaults } from '../../core/options/settings.js'
import { type OptionName, OPTIONS } from '../../core/options/table.js'
import { groupNames } from '../../core/history/branch-pattern.js'
import { checkTemplate } from '../../core/text/template/names.js'
import type { Environment } from '../../ports/environment.js'
import type { Host, OpenHost } from '../../ports/host.js'
import { findConfig } from './config-file.js'

/** Options from outside the config file: variables, inputs, flags or a call. */
export interface OptionSource {
  values: Record<string, unknown>
  /** How the user wrote an option there. */
  label(name: string): string
}

export function variableSource(env: Environment): OptionSource {
  const label = (name: string) => `TAGWRIGHT_${name.toUpperCase().replaceAll('-', '_')}`
  // People pin the version of a tool with a variable of that name.
  const names = [...OPTIONS.keys()].filter((name) => name !== 'version')
  return { values: Object.fromEntries(names.map((name) => [name, env[label(name)]])), label }
}

/** `sources` are in order of precedence, weakest first. */
export function openHostFor(sources: OptionSource[], open: OpenHost): Promise<Host> {
  const textOf = (name: OptionName) => {
    const value = sources.map(({ values }) => values[name]).findLast((each) => !isUnset(each))
    return typeof value === 'string' ? value.trim() : undefined
  }
  const token = textOf('token')
  return open({
    directory: textOf('directory') ?? '.',
    remote: textOf('remote') ?? 'origin',
    token: token === 'none' ? undefined : token,
    ref: textOf('ref'),
  })
}

const MAPS = ['bump-rules', 'stamp-tokens', 'packages', 'package-rules', 'notes-sections', 'notes-links']

function needsYaml([name, value]: [string, unknown]): boolean {
  if (isUnset(value) || !OPTIONS.get(name as OptionName)?.kind.structured) return false
  return typeof value !== 'string' || MAPS.includes(name) || looksLikeYaml(value)
}

const loadYaml = async () => (await import('../../core/options/yaml.js')).parseYaml

interface ReadOptions {
  options: Layer
  /** Those of the config file alone. */
  stored: Layer
  channel?: string
  configPath?: string
  givenAs: Record<string, string>
}

/** Reads the sources over the config file, and reports all of their mistakes together. `tagging` implies `create-tag`. */
export async function readOptions(sources: OptionSource[], host: Host, tagging: boolean): Promise<ReadOptions> {
  const mistakes: Mistake[] = []
  const templates: Place['templates'] = []
  let parseYaml: Place['parseYaml'] = (text) => text
  const placeIn = (folder: string, trusted: boolean, label: string): Place => ({
    label,
    trusted,
    parseYaml,
    mistakes,
    templates,
    resolve: (path) => host.resolve(folder, path),
  })

  if (sources.some(({ values }) => Object.entries(values).some(needsYaml))) parseYaml = await loadYaml()
  const layers = sources.map((source) =>
    readLayer(source.values, (key) => placeIn(host.folder, true, source.label(key))),
  )
  const given = Object.assign(tagging ? { 'create-tag': true } : {}, ...layers) as Layer

  const config = await findConfig(host, withDefaults(given), mistakes.length === 0)
  let stored: Layer = {}
  if (config) {
    parseYaml = await loadYaml()
    const [values = {}] = attempt({ label: config.path, mistakes }, config.path, () => config.parse(parseYaml))
    stored = readLayer(values, (key) => placeIn(config.folder, false, `${config.path}: ${key}`))
  }
  const options = { ...stored, ...given }

  const groups = groupsOfRules(options)
  for (const template of templates) {
    attempt({ label: template.label, mistakes }, template.source, () =>
      checkTemplate(template.source, template.stage, template.groups ?? groups),
    )
  }
  // Rules and packages may still complete the options; then the planner checks what results.
  const refined = options.packages ?? options.branches?.some((rule) => Object.keys(rule.options).length)
  if (!refined)
    mistakes.push(
      ...conflictsIn(options).filter(({ value }) => !mistakes.some(({ text }) => text.includes(`${value}:`))),
    )
  if (mistakes.length) throw invalidOptions(mistakes)
  const labels = sources.flatMap((source, at) =>
    Object.keys(layers[at]!).map((name) => [name, source.label(name)] as const),
  )
  return { options, stored, channel: given.prerelease, configPath: config?.path, givenAs: Object.fromEntries(labels) }
}

/** Reads text as if it were the config file at the repository's root. */
export async function readConfigText(text: string, host: Host): Promise<Layer> {
  const mistakes: Mistake[] = []
  const parseYaml = await loadYaml()
  const resolve = (path: string) => host.resolve('.', path)
  const options = readLayer((parseYaml(text) ?? {}) as Record<string, unknown>, (label) => ({
    label,
    trusted: false,
    parseYaml,
    mistakes,
    templates: [],
    resolve,
  }))
  if (mistakes.length) throw invalidOptions(mistakes)
  return options
}

function groupsOfRules(options: Layer): string[] {
  const layers = [options, ...(Array.isArray(options.packages) ? options.packages.map((entry) => entry.options) : [])]
  layers.push(...(options['package-rules'] ?? []).map((rule) => rule.options))
  const patterns = layers.flatMap(({ branches = [] }) => branches.map(({ match }) => match))
  // A pattern that is not valid has been reported already.
  return patterns.flatMap((match) =>
    attempt({ label: '', mistakes: [] }, match, () => (match ? groupNames(match) : [])).flat(),
  )
}
