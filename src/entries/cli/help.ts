import { type Option, OPTION_GROUPS, type OptionName, OPTIONS } from '../../core/options/table.js'
import type { Arguments } from './arguments.js'
import { COMMANDS } from './commands.js'
import { MAIN_PAGE, type Page, PAGES } from './help-pages.js'

const WIDTH = 80
const INDENT = '      '

const ABOUT_OPTIONS =
  'Most options can also be keys in tagwright.yml, and all can be variables such as TAGWRIGHT_TAG_PREFIX. Turn a switch off with --no-NAME, and repeat a flag to give a list.'
const EXIT_CODES = 'The exit code is 0 for success, also when no release is due, 1 for a failure, and 2 for bad usage.'
const MORE = 'For every option, run: tagwright --help --all'

export function help(topic: Arguments['topic']): string {
  if (topic === 'all') return allOptions()
  if (topic && topic !== 'help') return [...blocksOf(PAGES[topic]), MORE].join('\n\n')
  const [usage, about, ...rest] = blocksOf(MAIN_PAGE)
  const commands = section('Commands', columns(Object.entries(COMMANDS)))
  const more = `For one command, run: tagwright help release\n${MORE}`
  return [usage, about, commands, ...rest, wrapped(EXIT_CODES), more].join('\n\n')
}

function blocksOf({ usage, about, examples, flags, options }: Page): string[] {
  return [
    `Usage: ${usage}`,
    wrapped(about),
    section('Examples', columns(examples.map(([command, purpose]) => [command, `# ${purpose}`]))),
    section('Options', [...flags, ...options.map((name) => flagOf(name, OPTIONS.get(name)!))].map(described)),
  ]
}

function allOptions(): string {
  const groups = Object.entries(OPTION_GROUPS).map(([title, options]) =>
    section(
      title,
      Object.entries<Option>(options).map(([name, option]) => described(flagOf(name as OptionName, option))),
    ),
  )
  const ofCli = section('Output', MAIN_PAGE.flags.map(described))
  return [`Usage: ${MAIN_PAGE.usage}`, wrapped(ABOUT_OPTIONS), ofCli, ...groups].join('\n\n')
}

function flagOf(name: OptionName, { kind, fallback, description }: Option): [string, string] {
  const value = kind.type === 'boolean' ? '' : ` ${kind.choices?.join('|') ?? 'VALUE'}`
  const goesWithoutSaying = fallback === undefined || fallback === 'false' || (fallback === 'none' && !kind.choices)
  return [`--${name}${value}`, description.replaceAll('`', '"') + (goesWithoutSaying ? '' : ` Default: ${fallback}`)]
}

const section = (title: string, lines: string[]) => [`${title}:`, ...lines].join('\n')
const described = ([flag, meaning]: [string, string]) => `  ${flag}\n${wrapped(meaning, INDENT)}`

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([first]) => first.length))
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`)
}

function wrapped(text: string, indent = ''): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?= |$)`, 'g')) ?? []
  return lines.map((line) => indent + line).join('\n')
}
