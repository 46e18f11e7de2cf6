/** Remembers results for as long as `owner` lives. `key` must hold everything else that `compute` depends on. */
export function memo<Result>(): (owner: object, key: unknown, compute: () => Result) => Result {
  const results = new WeakMap<object, Map<string, Result>>()
  return (owner, key, compute) => {
    const known = results.get(owner) ?? new Map<string, Result>()
    const text = JSON.stringify(key)
    if (!known.has(text)) results.set(owner, known.set(text, compute()))
    return known.get(text)!
  }
}
