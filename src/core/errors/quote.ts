const LONGEST = 200

/** Shows a user's value inside a message: on one line, in quotes, and short. */
export function quote(value: string): string {
  return JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value)
}
