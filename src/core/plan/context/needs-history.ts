import { publishes, type Settings, sourceOf } from '../../options/settings.js'
import { OF_HISTORY } from '../../text/template/names.js'
import { namesIn } from '../../text/template/parse.js'

const OPTIONS_THAT_NEED_HISTORY = ['bump', 'prerelease', 'snapshot', 'run', 'changelog-file', 'release-as'] as const

/** A declared version is worked out with no git and no API, unless an option or a template needs them. */
export function needsHistory(settings: Settings): boolean {
  if (sourceOf(settings) === 'tags' || publishes(settings) || settings.comment) return true
  if (OPTIONS_THAT_NEED_HISTORY.some((name) => settings[name] !== undefined)) return true
  const templates = [
    settings.format ?? '',
    settings['tag-format'] ?? '',
    settings['release-version-generate-build-metadata'] ? settings['release-version-build-metadata-pattern'] : '',
    ...settings['write-files'].map(({ value }) => value),
    ...(settings['stamp-tokens'] ?? []).map(([, text]) => text),
  ]
  return templates.flatMap(namesIn).some((name) => OF_HISTORY.includes(name))
}
