import type { BodyStyle } from './style.js'

/** Only the words of the notes are compared, so any style will do. */
export const ANY_STYLE: BodyStyle = {
  level: 3,
  adornment: () => undefined,
  indentation: '',
  bullet: '-',
  isTight: false,
}

/** Nothing but the letters and digits, so that neither markup nor a formatter makes a difference. */
export function wordsOf(text: string): string {
  return withCharacters(text).replace(/[^\p{L}\p{N}]/gu, '')
}

/** Takes back how characters are spelled in a legacy code page. */
function withCharacters(text: string): string {
  return text.replace(/&#(\d{1,6});|<U\+([\dA-F]{4,5})>/g, (_, decimal?: string, hex?: string) =>
    String.fromCodePoint(Number(decimal ?? `0x${hex}`)),
  )
}
