const ERASE_LINE = '\r\x1b[K'

export interface Progress {
  show(this: void, message: string): void
  clear(): void
}

/** One line that is written over again and again. Only a terminal gets it. */
export function progressOn(stream: NodeJS.WriteStream, { TERM }: NodeJS.ProcessEnv): Progress {
  let isShown = false
  return {
    show(message) {
      if (!stream.isTTY || TERM === 'dumb') return
      stream.write(`${ERASE_LINE}${message}…`)
      isShown = true
    },
    clear() {
      if (isShown) stream.write(ERASE_LINE)
      isShown = false
    },
  }
}
