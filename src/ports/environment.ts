/** A process's variables, passed in so that no adapter reads its own. */
export type Environment = Record<string, string | undefined>
