import { stringify } from 'yaml'
import { FRAGMENTS, OUTPUTS, VERSION_OUTPUTS } from '../../src/core/options/outputs.js'
import { type Option, OPTIONS } from '../../src/core/options/table.js'
import { NOTICE } from './notice.js'

const FRAGMENT_NAMES = {
  major: 'first number',
  minor: 'second number',
  patch: 'third number',
  prerelease: 'prerelease part',
  metadata: 'build metadata',
}

function input(name: string, { kind, description, fallback }: Option) {
  const choices = kind.choices ? ` One of ${kind.choices.join(', ')}.` : ''
  // The runner fills in defaults, which would then mask the config file.
  return {
    description: description + choices + (fallback === undefined ? '' : ` Default: \`${fallback}\`.`),
    ...(name === 'token' && { default: '${{ github.token }}' }),
  }
}

export function actionManifest(): string {
  const versions = Object.entries(VERSION_OUTPUTS).flatMap(([name, description]) => [
    [name, { description }],
    ...Object.entries(FRAGMENTS).map(([fragment, part]) => [
      `${name}_${fragment}`,
      { description: `The ${FRAGMENT_NAMES[part]} of \`${name}\`.` },
    ]),
  ])
  const manifest = {
    name: 'Tagwright',
    description: 'Work out a commit’s version on any checkout, and tag and release it safely.',
    branding: { icon: 'tag', color: 'blue' },
    inputs: Object.fromEntries([...OPTIONS].map(([name, option]) => [name, input(name, option)])),
    outputs: Object.fromEntries([
      ...Object.entries(OUTPUTS).map(([name, [, description]]) => [name, { description }]),
      ...versions,
    ]),
    runs: { using: 'node24', main: 'dist/action.js' },
  }
  return `# ${NOTICE}\n${stringify(manifest, { lineWidth: 0 })}`
}
