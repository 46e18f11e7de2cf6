/** Opens something on first use, and only then. `opened` tells whether that has happened. */
export function once<T>(open: () => Promise<T>): (() => Promise<T>) & { opened?: Promise<T> } {
  const get: ReturnType<typeof once<T>> = () => (get.opened ??= open())
  return get
}
