import { parseRequested } from '../versions/declared/parse.js'
import { quote } from '../errors/quote.js'
import { schemeOf } from '../versions/scheme.js'
import type { Version } from '../versions/version.js'
import type { Mistake } from './kind.js'
import { type Layer, type Settings, sourceOf, withDefaults } from './settings.js'

/** Reads a version that a user wrote, in the scheme of the settings. */
export function parseWritten(text: string, settings: Settings): Version | undefined {
  if (settings.scheme === 'semver') return parseRequested(text)
  return schemeOf(settings.scheme, settings['calver-format']).parse(text.replace(/^v/i, ''))
}

/** The mistakes that only show when options are put together. */
export function conflictsIn(layer: Layer): Mistake[] {
  const settings = withDefaults(layer)
  const source = sourceOf(settings)
  const proposes = settings.commit === 'pull-request'
  const nextOption = Object.keys(layer).find((name) => name.startsWith('next-version-'))
  const unreadable = (['initial-version', 'release-as'] as const).filter(
    (name) => settings[name] !== undefined && settings[name] !== 'none' && !parseWritten(settings[name], settings),
  )
  const checks: [unknown, string][] = [
    ...unreadable.map((name): [true, string] => [
      true,
      `${name}: ${quote(settings[name]!)} is not a ${settings.scheme} version.`,
    ]),
    [
      settings['package-rules']?.length && !settings.packages,
      'package-rules: this needs packages, such as packages: auto.',
    ],
    [
      source === 'tags' && nextOption,
      `${nextOption}: this applies only to a declared version, from version-file or version. For a version from tags, use bump.`,
    ],
    [
      source === 'variable' && settings.version === undefined,
      'version: version-source is variable, so the version must be given here.',
    ],
    [
      source === 'file' && !settings['version-file'],
      'version-file: version-source is file, so the file must be named here.',
    ],
    [settings['commit-next'] && source === 'tags', 'commit-next: this needs a declared version. Set version-file.'],
    [
      settings['commit-next'] && !settings['write-files'].length,
      'commit-next: this needs write-files to name the files.',
    ],
    [
      settings['commit-next-on-new-branch'] && !(settings['commit-next'] && settings['create-branch']),
      'commit-next-on-new-branch: this needs commit-next and create-branch.',
    ],
    [settings.prepare && !proposes, 'prepare: this needs commit: pull-request. For other releases, use run.'],
    [proposes && !settings.push, 'push: a release pull request needs its branch pushed. To try it out, use dry-run.'],
    [
      proposes && settings['commit-next'],
      'commit-next: with commit: pull-request nothing is pushed to the branch. Set bump: auto to raise the declared version for each release.',
    ],
    [
      settings.sign && settings['tag-message'] === undefined,
      'sign: a lightweight tag cannot be signed. Give a tag-message.',
    ],
    [
      settings['floating-tags'].length && settings.scheme === 'incremental',
      'floating-tags: with scheme: incremental a version has one number, so there is no shorter tag to move.',
    ],
    [
      settings['release-assets'].paths.length && !('create-release' in layer),
      'release-assets: this needs create-release: true.',
    ],
    [
      settings['data-extract'] && !(settings['data-extract-paths'].paths.length && settings['data-extract-patterns']),
      'data-extract: this needs data-extract-paths and data-extract-patterns.',
    ],
  ]
  return checks.filter(([wrong]) => wrong).map(([, text]) => ({ text, value: text.slice(0, text.indexOf(':')) }))
}
