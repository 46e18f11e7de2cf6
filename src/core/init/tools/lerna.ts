import { choicesFor } from '../draft.js'
import { RELEASES_DEPENDENCY_UPDATES } from '../habits.js'
import {
  PUBLISHING_TO_NPM,
  isPattern,
  listIn,
  otherKeys,
  recordIn,
  type ReleaseTool,
  textIn,
  type Translation,
} from './tool.js'

const UNDERSTOOD = [
  'version',
  'packages',
  'npmClient',
  'useWorkspaces',
  'useNx',
  'command',
  'loglevel',
  'allowBranch',
  'conventionalCommits',
  'changelogPreset',
  'createRelease',
  'message',
  'tagVersionPrefix',
]

export const lerna: ReleaseTool = {
  name: 'lerna',
  configFiles: ['lerna.json'],
  translate(written, { path }): Translation {
    const commands = recordIn(written.command)
    const config = { ...written, ...recordIn(commands.publish), ...recordIn(commands.version) }
    const allowed = listIn(config.allowBranch).flatMap((name) => textIn(name) ?? [])
    const rules = allowed.filter(isPattern).map((match) => ({ match }))
    const prefix = config.version === 'independent' ? undefined : textIn(config.tagVersionPrefix)
    const message = textIn(config.message)?.replace(/[{}]/g, '').replace('%s', '{tag}').replace('%v', '{version}')
    return {
      choices: [
        ...choicesFor({ 'tag-prefix': prefix === '' ? 'none' : prefix }, `The tagVersionPrefix of ${path}.`),
        ...choicesFor({ 'commit-message': message }, `The message of ${path}.`),
      ],
      rules: rules.length > 0 ? rules : undefined,
      commits: true,
      // It releases whatever has changed when it is run.
      habits: RELEASES_DEPENDENCY_UPDATES,
      noEquivalent: [PUBLISHING_TO_NPM, ...otherKeys(config, UNDERSTOOD)],
    }
  },
}
