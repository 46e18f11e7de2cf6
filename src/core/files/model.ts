/** Every path here uses `/` and starts at the repository's root. The root itself is `.`. */

/** For every file that is read whole, but the config file. */
export const FILE_LIMIT = 32 * 1024 * 1024

export type FileTarget =
  /** The manifest of the write's folder. */
  | { auto: true }
  /** A path or glob. `field` is dotted; `pattern` is a regex as the user wrote it. */
  | { path: string; field?: string; pattern?: string }

export interface VersionWrite {
  target: FileTarget
  /** Where `auto` looks. */
  folder: string
  /** The text to put in place of the old version. */
  version: string
}

export interface ChangelogEntry {
  path: string
  /** What identifies the entry: the version, or in a monorepo the tag. */
  title: string
  /** `YYYY-MM-DD` */
  date: string
  /** Markdown whose highest heading is `###`. */
  notes: string
}

export interface StampWrite {
  /** Paths or globs. */
  files: string[]
  tokens: [token: string, text: string][]
}

export interface FileChange {
  path: string
  content: Uint8Array
}
