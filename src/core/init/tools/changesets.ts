import { choicesFor } from '../draft.js'
import { PUBLISHING_TO_NPM, listIn, otherKeys, type ReleaseTool, textIn, textsIn, type Translation } from './tool.js'

export const changesets: ReleaseTool = {
  name: 'changesets',
  configFiles: ['.changeset/config.json'],
  translate(config, { branches }): Translation {
    const baseBranch = textIn(config.baseBranch)?.replace(/^origin\//, '')
    return {
      choices: choicesFor(
        { dependents: 'out-of-range' },
        'As with changesets, a package is released for a dependency only when the new version leaves its range.',
      ),
      rules: baseBranch !== undefined && branches.includes(baseBranch) ? [{ match: baseBranch }] : undefined,
      commits: true,
      proposedBy: 'changesets',
      groups: listIn(config.fixed).map(textsIn),
      leftOut: textsIn(config.ignore),
      noEquivalent: [
        'changeset files (the commit messages decide instead)',
        PUBLISHING_TO_NPM,
        ...otherKeys(config, [
          'baseBranch',
          'changelog',
          'commit',
          'access',
          'fixed',
          'ignore',
          'privatePackages',
          'updateInternalDependencies',
        ]),
      ],
    }
  },
}
