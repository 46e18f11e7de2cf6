/** Takes plain text. The entry points make it safe to print. */
export interface Log {
  info(message: string): void
  notice(message: string): void
  warn(message: string): void
}
