import { TagwrightError } from '../core/errors/error.js'

/**
 * Makes text safe for a terminal and for the runner, which obeys `::name` at the start of a line and `##[name]`
 * anywhere in it. Azure Pipelines does the same with `##vso[`.
 */
export function printable(text: string, secrets: (string | undefined)[] = []): string {
  return secrets
    .reduce<string>((rest, secret) => (secret && secret.length > 4 ? rest.replaceAll(secret, '***') : rest), text)
    .replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, ' ')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replace(/(##(?:vso)?)\[/g, '$1 [')
}

/** JSON that means the same, and that no CI system reads as a command. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2).replace(
    /#(?=#(?:vso)?\[)|[\x7f-\x9f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** A user's mistake gets its remedy and code. Only a bug shows a stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof TagwrightError) return `${error.message}\n${error.remedy} [${error.code}]`
  return `Tagwright has a bug. Please report it with this text:\n${error instanceof Error ? error.stack : String(error)}`
}
