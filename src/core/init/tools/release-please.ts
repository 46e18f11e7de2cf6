import { posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { choicesFor } from '../draft.js'
import { FOLLOWS_DEVELOPMENT_DEPENDENCIES } from '../habits.js'
import {
  isOn,
  type ListedPackage,
  listIn,
  otherKeys,
  recordIn,
  type ReleaseTool,
  textIn,
  textsIn,
  type Translation,
} from './tool.js'

/** The tags and the manifests show these as well as the config does. */
const SEEN_IN_THE_REPOSITORY = [
  'packages',
  'release-type',
  'component',
  'package-name',
  'include-v-in-tag',
  'include-component-in-tag',
  'tag-separator',
  'bootstrap-sha',
  'last-release-sha',
]
const TRANSLATED = [
  'bump-patch-for-minor-pre-major',
  'plugins',
  'bump-minor-pre-major',
  'initial-version',
  'changelog-path',
  'draft',
  'versioning',
]
/** The app's switch for publishing a GitHub release, which the workflow does. */
const DONE_ANYWAY = hyphenated('handleGHRelease')

export const releasePlease: ReleaseTool = {
  name: 'release-please',
  configFiles: [
    'release-please-config.json',
    '.release-please-config.json',
    '.github/release-please-config.json',
    '.github/release-please.yml',
  ],
  translate(written, { path, hasReleases }): Translation {
    const packages = Object.values(recordIn(written.packages)).map((own) =>
      withHyphens({ ...written, ...recordIn(own) }),
    )
    const { config, differing } = commonTo(packages.length > 0 ? packages : [withHyphens(written)])
    const asWritten = (key: string) => Object.keys(written).find((each) => hyphenated(each) === key) ?? key
    const from = (key: string) => `The ${asWritten(key)} of ${path}.`
    const fixedBump = /^always-bump-(major|minor|patch)$/.exec(textIn(config.versioning) ?? '')?.[1]
    const initial = hasReleases ? undefined : (textIn(config['initial-version']) ?? '1.0.0')
    const choices = [
      ...choicesFor(
        { 'default-bump': 'none' },
        'As with release-please, a commit that is not conventional releases nothing.',
      ),
      ...choicesFor(
        { 'major-on-zero': isOn(config['bump-minor-pre-major']) ? false : undefined },
        from('bump-minor-pre-major'),
      ),
      ...choicesFor(
        { 'minor-on-zero': isOn(config['bump-patch-for-minor-pre-major']) ? false : undefined },
        from('bump-patch-for-minor-pre-major'),
      ),
      ...choicesFor({ bump: fixedBump }, from('versioning')),
      ...choicesFor({ 'initial-version': initial }, 'The first version of release-please.'),
      ...choicesFor(
        { 'changelog-file': packages.length > 1 ? undefined : textIn(config['changelog-path']) },
        from('changelog-path'),
      ),
      ...choicesFor({ 'release-draft': isOn(config.draft) || undefined }, from('draft')),
    ]
    const noEquivalent = otherKeys(config, [...SEEN_IN_THE_REPOSITORY, ...TRANSLATED, DONE_ANYWAY]).map(asWritten)
    noEquivalent.push(...differing.map((key) => `${key}, which differs between the packages`))
    const hasOwnVersioning =
      config.versioning !== undefined && config.versioning !== 'default' && fixedBump === undefined
    if (hasOwnVersioning) noEquivalent.push('versioning')
    const plugins = listIn(config.plugins).map((plugin) =>
      typeof plugin === 'string' ? { type: plugin } : recordIn(plugin),
    )
    const types = plugins.map(({ type }) => textIn(type) ?? '')
    noEquivalent.push(
      ...types.filter((type) => !/-workspace$|^linked-versions$/.test(type)).map((type) => `the plugin ${type}`),
    )
    const groups = plugins
      .filter(({ type }) => type === 'linked-versions')
      .map(({ components }) => textsIn(components).map((name) => `**/${name}`))
    const followsWorkspace = types.some((type) => type.endsWith('-workspace'))
    return {
      choices,
      habits: followsWorkspace ? [FOLLOWS_DEVELOPMENT_DEPENDENCIES] : [],
      commits: true,
      proposedBy: 'release-please',
      packages: listedIn(written.packages),
      groups,
      noEquivalent,
    }
  },
}

/** The settings that all packages have alike, and the keys of those others that would matter here. */
function commonTo(packages: Record<string, unknown>[]): { config: Record<string, unknown>; differing: string[] } {
  const [first = {}] = packages
  const isCommon = (key: string) => packages.every((each) => isDeepStrictEqual(each[key], first[key]))
  const set = new Set(packages.flatMap((each) => otherKeys(each, SEEN_IN_THE_REPOSITORY)))
  return {
    config: Object.fromEntries(Object.entries(first).filter(([key]) => isCommon(key))),
    differing: [...set].filter((key) => !isCommon(key)),
  }
}

function listedIn(packages: unknown): ListedPackage[] {
  return Object.entries(recordIn(packages))
    .map(([path, own]) => {
      const { component, 'package-name': packageName } = recordIn(own)
      return { folder: posix.join(path, '.'), name: textIn(component) || textIn(packageName) || undefined }
    })
    .filter(({ folder }) => !/^(\/|\.\.(\/|$))/.test(folder))
}

/** The GitHub app's file has the same keys in camel case. */
function withHyphens(config: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(config).map(([key, value]) => [hyphenated(key), value]))
}

function hyphenated(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
