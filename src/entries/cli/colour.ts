import type { Environment } from '../../ports/environment.js'

const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] } as const

type Rule = [part: RegExp, style: keyof typeof CODES]

const COMMIT = String.raw`^ {4}\S+`

/** What stands out in each kind of text. A user's text never starts a line, so it cannot pass for one of these. */
const RULES = {
  message: [
    [/^error:/g, 'red'],
    [/^warning:/g, 'yellow'],
    [/^note:/g, 'cyan'],
  ],
  explanation: [
    [new RegExp(`(?<=${COMMIT} )major`, 'gm'), 'red'],
    [new RegExp(`(?<=${COMMIT} )minor`, 'gm'), 'yellow'],
    [new RegExp(`(?<=${COMMIT} )patch`, 'gm'), 'green'],
    [/(?<=^ {4})[0-9a-f]{7}(?= )/gm, 'dim'],
    [/^\S.*/gm, 'bold'],
  ],
  study: [
    [/^✓/gm, 'green'],
    [/^✗/gm, 'red'],
    [/^\+(?= )/gm, 'yellow'],
    [/(?<=^ +)# .*/gm, 'dim'],
    [/^(Wrote|Would write|Kept|Due on|No release is due|Tagwright).*/gm, 'bold'],
  ],
  help: [
    [/^Usage:|^[A-Z][\w ]+:$/gm, 'bold'],
    [/(?<=^ {2})-.*/gm, 'cyan'],
    [/(?<= {2})# .*/g, 'dim'],
  ],
} satisfies Record<string, Rule[]>

/** Takes text that has been made printable, since that removes every control character. */
export type Paint = (kind: keyof typeof RULES, text: string) => string

export function painterFor(stream: { isTTY?: boolean }, env: Environment): Paint {
  if (!wantsColour(stream, env)) return (_, text) => text
  return (kind, text) =>
    RULES[kind].reduce((painted, [part, style]) => {
      const [on, off] = CODES[style]
      return painted.replace(part, `\x1b[${on}m$&\x1b[${off}m`)
    }, text)
}

function wantsColour({ isTTY = false }, { NO_COLOR, FORCE_COLOR, TERM }: Environment): boolean {
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return isTTY && TERM !== 'dumb'
}
