import { type Choice, choicesFor } from '../draft.js'
import { branchRulesOf } from './semantic-release-branches.js'
import {
  PUBLISHING_TO_NPM,
  isOn,
  listIn,
  otherKeys,
  recordIn,
  type ReleaseTool,
  textIn,
  type Translation,
} from './tool.js'

const UNDERSTOOD = [
  'branches',
  'branch',
  'tagFormat',
  'plugins',
  'preset',
  'releaseRules',
  'repositoryUrl',
  'ci',
  'debug',
]
const DEFAULT_PLUGINS = ['commit-analyzer', 'release-notes-generator', 'npm', 'github']
const COVERED_PLUGINS = ['commit-analyzer', 'release-notes-generator', 'github', 'changelog', 'git']

export const semanticRelease: ReleaseTool = {
  name: 'semantic-release',
  configFiles: [
    'package.json#release',
    ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs', '.ts'].map((extension) => `.releaserc${extension}`),
    ...['js', 'cjs', 'mjs', 'ts'].map((extension) => `release.config.${extension}`),
  ],
  translate(config, circumstances): Translation {
    const { path, hasReleases } = circumstances
    const plugins = pluginsOf(config)
    const noEquivalent = [...otherKeys(config, UNDERSTOOD), ...stepsWithoutEquivalent(plugins)]
    const analyzer = { ...config, ...plugins.get('commit-analyzer') }
    const preset = textIn(analyzer.preset) ?? 'angular'
    if (!['angular', 'conventionalcommits'].includes(preset)) noEquivalent.push(`the preset ${preset}`)

    const changelog = plugins.has('git') ? plugins.get('changelog') : undefined
    const choices = [
      ...choicesFor(
        { 'default-bump': 'none' },
        'As with semantic-release, a commit that is not conventional releases nothing.',
      ),
      ...choicesFor({ 'initial-version': hasReleases ? undefined : '1.0.0' }, 'semantic-release starts at 1.0.0.'),
      ...prefixOf(config.tagFormat, path, noEquivalent),
      ...bumpRulesOf(analyzer.releaseRules, path, noEquivalent),
      ...choicesFor(
        { 'changelog-file': changelog && (textIn(changelog.changelogFile) ?? 'CHANGELOG.md') },
        `The changelog plugin of ${path} writes it.`,
      ),
    ]
    const rules = branchRulesOf(config.branches ?? config.branch, circumstances, noEquivalent)
    return { choices, rules, commits: plugins.has('git'), noEquivalent }
  },
}

function stepsWithoutEquivalent(plugins: Map<string, Record<string, unknown>>): string[] {
  const steps = [...plugins.keys()]
    .filter((name) => !COVERED_PLUGINS.includes(name))
    .map((name) => (name === 'npm' ? PUBLISHING_TO_NPM : `the plugin ${name}`))
  const hasAssets = listIn(plugins.get('github')?.assets).length > 0
  return hasAssets ? [...steps, 'the assets of the github plugin (build them, and set release-assets)'] : steps
}

function prefixOf(tagFormat: unknown, path: string, noEquivalent: string[]): Choice[] {
  const prefix = /^([^$]*)\$\{version\}$/.exec(textIn(tagFormat) ?? 'v${version}')?.[1]
  if (prefix === undefined) noEquivalent.push('a tagFormat that does not end with the version')
  if (prefix === undefined || prefix === 'v') return []
  return choicesFor({ 'tag-prefix': prefix || 'none' }, `The tagFormat of ${path}.`)
}

/** By name, without `@semantic-release/`. */
function pluginsOf(config: Record<string, unknown>): Map<string, Record<string, unknown>> {
  const entries = Array.isArray(config.plugins) ? (config.plugins as unknown[]) : DEFAULT_PLUGINS
  return new Map(
    entries.map((entry) => {
      const [first, options = first] = listIn(entry)
      const name = textIn(first) ?? textIn(recordIn(first).path) ?? ''
      return [name.replace('@semantic-release/', ''), recordIn(options)]
    }),
  )
}

function bumpRulesOf(releaseRules: unknown, path: string, noEquivalent: string[]): Choice[] {
  const rules: Record<string, string> = {}
  for (const rule of listIn(releaseRules)) {
    const { type, scope, release, breaking, revert, ...conditions } = recordIn(rule)
    const level = release === false || release === 'false' || release === null ? 'none' : textIn(release)
    const isBuiltIn = (isOn(breaking) && level === 'major') || (isOn(revert) && level === 'patch')
    if (isBuiltIn) continue
    const key = `${textIn(type) ?? '?'}${scope === undefined ? '' : `(${textIn(scope) ?? '?'})`}`
    const isPlain = /^[\w-]+(\([\w ./-]+\))?$/.test(key) && !isOn(breaking) && Object.keys(conditions).length === 0
    if (isPlain && level && /^(major|minor|patch|none)$/.test(level)) rules[key] = level
    else noEquivalent.push(`the release rule ${JSON.stringify(rule)}`)
  }
  return Object.keys(rules).length > 0 ? choicesFor({ 'bump-rules': rules }, `The releaseRules of ${path}.`) : []
}
