import { parseArgs } from 'node:util'
import { quote } from '../../core/errors/quote.js'
import { attempt, type Mistake } from '../../core/options/kind.js'
import { invalidOptions } from '../../core/options/mistakes.js'
import { wholeNumber } from '../../core/options/scalars.js'
import { type OptionName, OPTIONS } from '../../core/options/table.js'
import { nearestTo, suggestion } from '../../core/text/nearest.js'
import { type Command, COMMAND_NAMES } from './commands.js'

export interface Arguments {
  command: Command | 'own-version' | undefined
  /** With `help`: the command to tell of, or `all` for every option. */
  topic?: Command | 'all'
  json: boolean
  field: string | undefined
  /** How many releases to replay. */
  last?: number
  options: Record<string, string>
}

/** The flags that only the CLI has. */
const OWN_FLAGS = ['json', 'field', 'last', 'help', 'all']
const BOOLEAN = /^(true|false)$/i
const ANY_WORD = /^/

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number]
type Flag = Extract<Token, { kind: 'option' }>

const optionCalled = (name: string) => OPTIONS.get(name as OptionName)
const isFlag = (name: string) => optionCalled(name) !== undefined || OWN_FLAGS.includes(name)
const isSwitch = (name: string) => optionCalled(name)?.kind.type === 'boolean'

function noSuchCommand(word: string): string {
  const commands = `The commands are ${COMMAND_NAMES.join(', ')}. With none, the version is printed.`
  return `there is no such command.${suggestion(word, COMMAND_NAMES)} ${commands}`
}

function noSuchFlag(name: string): string {
  const nearest = nearestTo(name, [...OPTIONS.keys(), ...OWN_FLAGS])
  return `there is no such option.${nearest ? ` Did you mean --${nearest}?` : ''}`
}

/** The word may be a flag without its dashes. And other tools take the version or the level as a word of its own. */
function flagMeantBy(word: string): string {
  if (isFlag(word)) return ` Did you mean --${word}?`
  if (/^v?\d+\.\d+[\w.+-]{0,50}$/.test(word)) return ` Did you mean --release-as ${word}?`
  return ['major', 'minor', 'patch'].includes(word) ? ` Did you mean --bump ${word}?` : ''
}

export function parseArguments(args: string[]): Arguments {
  // With no options declared, every word after a flag is a token of its own, and the table decides what it is.
  const { tokens } = parseArgs({ args, strict: false, tokens: true })
  return new ArgumentReader(tokens).read()
}

class ArgumentReader {
  readonly #parsed: Arguments = { command: undefined, json: false, field: undefined, options: {} }
  readonly #mistakes: Mistake[] = []
  /** `--help` and `--version` are answered whatever else is wrong. */
  #aboutTagwright: 'help' | 'own-version' | undefined

  constructor(private readonly tokens: Token[]) {}

  read(): Arguments {
    for (let token = this.tokens.shift(); token; token = this.tokens.shift()) {
      if (token.kind === 'positional') this.#readCommand(token.value)
      else if (token.kind === 'option') this.#readFlag(token)
    }
    const topic = this.#parsed.topic ?? COMMAND_NAMES.find((name) => name === this.#parsed.command)
    if (this.#aboutTagwright) return { ...this.#parsed, command: this.#aboutTagwright, topic }
    this.#checkCombination()
    const help = `tagwright ${this.#parsed.command ? `help ${this.#parsed.command}` : '--help'}`
    if (this.#mistakes.length > 0) throw invalidOptions(this.#mistakes, `For examples, run: ${help}`)
    return this.#parsed
  }

  #readCommand(word: string): void {
    const parsed = this.#parsed
    const command = COMMAND_NAMES.find((each) => each === word)
    const namesTopic = parsed.command === 'help' && parsed.topic === undefined
    if (parsed.command && !namesTopic) this.#complain(quote(word), `this belongs to no option.${flagMeantBy(word)}`)
    else if (!command) this.#complain(quote(word), noSuchCommand(word))
    else if (namesTopic) parsed.topic = command
    else parsed.command = command
  }

  #readFlag(flag: Flag): void {
    const { name, rawName, value } = flag
    const negatedSwitch = name.startsWith('no-') && value === undefined ? name.slice('no-'.length) : ''
    if (name === 'help' || rawName === '-h') this.#aboutTagwright = 'help'
    else if (name === 'all') this.#parsed.topic = 'all'
    else if (rawName === '-V') this.#aboutTagwright = 'own-version'
    else if (name === 'json') this.#parsed.json = (value ?? this.#takeWordIf(BOOLEAN))?.toLowerCase() !== 'false'
    else if (isSwitch(name)) this.#parsed.options[name] = value ?? this.#takeWordIf(BOOLEAN) ?? 'true'
    else if (isSwitch(negatedSwitch)) this.#parsed.options[negatedSwitch] = 'false'
    else this.#readFlagWithValue(flag)
  }

  #readFlagWithValue({ name, rawName, value: afterEqualsSign }: Flag): void {
    const value = afterEqualsSign ?? this.#takeWordIf(ANY_WORD)
    if (!isFlag(name)) this.#complain(rawName, noSuchFlag(name))
    else if (value !== undefined) this.#keepValue(name, value)
    // With a value this is the option for a declared version, and without one it is `-V`.
    else if (name === 'version') this.#aboutTagwright = 'own-version'
    else this.#complain(rawName, `a value is expected. If it starts with "-", write ${rawName}=VALUE.`)
  }

  #keepValue(name: string, value: string): void {
    const parsed = this.#parsed
    if (name === 'field') {
      parsed.field = value
    } else if (name === 'last') {
      parsed.last = attempt({ label: '--last', mistakes: this.#mistakes }, value, () => wholeNumber(value))[0]
    } else {
      const addsToList = optionCalled(name)?.kind.structured && name in parsed.options
      parsed.options[name] = addsToList ? `${parsed.options[name]}\n${value}` : value
    }
  }

  #takeWordIf(fits: RegExp): string | undefined {
    const [next] = this.tokens
    if (next?.kind !== 'positional' || !fits.test(next.value)) return undefined
    this.tokens.shift()
    return next.value
  }

  #checkCombination(): void {
    const { command, topic, json, field, last } = this.#parsed
    const hasNoOutputs = command === 'init' || command === 'replay'
    if (json && field !== undefined) this.#complain('--field', 'give this or --json, not both.')
    if (topic === 'all' && command !== 'help') this.#complain('--all', 'only --help takes this.')
    if (last !== undefined && command !== 'replay') this.#complain('--last', 'only replay takes this.')
    if (field !== undefined && hasNoOutputs) this.#complain('--field', `${command} has no outputs. Use --json.`)
  }

  #complain(value: string, problem: string): void {
    this.#mistakes.push({ text: `${value.slice(0, 100)}: ${problem}`, value })
  }
}
