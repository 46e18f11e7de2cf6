const SLASHED = /^\/(.+)\/([a-z]*)$/s

export function isSlashed(text: string): boolean {
  return SLASHED.test(text)
}

/**
 * Compiles `/regex/flags` or a bare regex, adding `extraFlags`. The flags that make a regex stateful are dropped
 * unless they are asked for here. Throws a `SyntaxError` if it is not valid.
 */
export function compileRegex(text: string, extraFlags = ''): RegExp {
  const [, source = text, flags = ''] = SLASHED.exec(text) ?? []
  return new RegExp(source, [...new Set(flags.replace(/[gy]/g, '') + extraFlags)].join(''))
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}
