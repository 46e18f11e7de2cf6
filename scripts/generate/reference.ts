import { ERROR_CODES } from '../../src/core/errors/codes.js'
import { FRAGMENTS, OUTPUTS, VERSION_OUTPUTS } from '../../src/core/options/outputs.js'
import { type Option, OPTION_GROUPS, type OptionName } from '../../src/core/options/table.js'
import { NOTICE } from './notice.js'

const code = (text: string) => `\`${text}\``
const page = (...blocks: string[]) => `<!-- ${NOTICE} -->\n\n${blocks.join('\n\n')}\n`

function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n')
}

function optionRow([name, { kind, fallback, description, reach, guarded }]: [string, Option]): string[] {
  const places = [
    ...(guarded ? [] : ['config']),
    ...(reach === 'run' ? [] : ['package']),
    ...(reach === 'rule' ? ['rule'] : []),
  ]
  const choices = kind.choices ? ` One of ${kind.choices.map(code).join(', ')}.` : ''
  return [code(name), fallback === undefined ? '' : code(fallback), description + choices, places.join(', ')]
}

/** What most people need, each with a value to copy. */
const MOST_NEEDED: [OptionName, example: string, purpose: string][] = [
  ['create-tag', 'true', 'Tag the commit when a release is due'],
  ['create-release', 'true', 'Also publish a GitHub release with notes'],
  ['dry-run', 'true', 'See what a run would write'],
  ['write-files', 'package.json', 'Write the version into a file'],
  ['changelog-file', 'CHANGELOG.md', 'Add the notes to a changelog'],
  ['commit', 'pull-request', 'Commit those files, directly (`branch`) or once a person approves'],
  ['tag-prefix', 'app-v', 'Read and write tags that are not spelled `v1.2.3`'],
  ['branches', '[main, {match: next, prerelease: beta}]', 'Release from more branches than the default one'],
  ['packages', 'auto', 'Version each package of a monorepo'],
  ['release-as', '2.0.0', 'Choose the version yourself, once'],
]

export function optionsPage(): string {
  return page(
    '# Options',
    'With no options, Tagwright works out the version and writes nothing. These ten are what most people need:',
    table(
      ['Example', 'To'],
      MOST_NEEDED.map(([name, example, purpose]) => [code(`${name}: ${example}`), purpose]),
    ),
    'All options follow. Each is an input of the Action, a flag of the CLI and a key in the library’s options. The last column says where else you can set it: in the config file, for one package, or in a branch rule. [Configuration](configuration.md) has the syntax, and says which place wins.',
    ...Object.entries(OPTION_GROUPS).flatMap(([title, options]) => [
      `## ${title}`,
      table(['Option', 'Default', 'Meaning', 'Also in'], Object.entries<Option>(options).map(optionRow)),
    ]),
  )
}

export function outputsPage(): string {
  const fragments = Object.keys(FRAGMENTS).map((name) => code(`_${name}`))
  return page(
    '# Outputs',
    'Every output is text, and booleans are `true` or `false`. The CLI prints them with `--json` or `--field NAME`, and the library returns them as `outputs`. With `env-prefix: CI`, all but `notes`, `packages` and `matrix` are also exported, as `CI_VERSION`, `CI_PREVIOUS_TAG` and so on.',
    table(
      ['Output', 'Meaning'],
      Object.entries(OUTPUTS).map(([name, [, description]]) => [code(name), description]),
    ),
    '## Upper-case outputs',
    `These are exported as variables too, unless \`export-env\` is \`false\`. Each also comes with ${fragments.join(', ')}, which are empty when the part is absent. A snapshot that is not a version has the parts of \`{next}\`.`,
    table(
      ['Output', 'Meaning'],
      Object.entries(VERSION_OUTPUTS).map(([name, description]) => [code(name), description]),
    ),
  )
}

export function errorsPage(): string {
  const rows = Object.entries(ERROR_CODES).map(([name, { meaning, remedy }]) => [code(name), meaning, remedy])
  return page(
    '# Errors',
    'A failure names its cause and its remedy, and ends with one of these codes in brackets. The codes are stable. The library throws a `TagwrightError` with `code`, `value` and `remedy`. A stack trace is always a bug.',
    table(
      ['Code', 'Meaning', 'Remedy'],
      rows.sort(([a], [b]) => (a! < b! ? -1 : 1)),
    ),
  )
}
