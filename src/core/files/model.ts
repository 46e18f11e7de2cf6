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
  /** Unset if other packages may write to the same file, since only the tag then tells their entries apart. */
  version?: string
  tag: string
  /** The entry of a release that was merged but never made, whose place this one takes. `listed` are its commits. */
  replaces?: Pick<ChangelogEntry, 'title' | 'version' | 'tag'> & { listed?: string[] }
  /** The release that the notes start from. */
  previous?: { version: string; tag: string }
  /** `YYYY-MM-DD` */
  date: string
  /** Markdown whose highest heading is `###`. It is what the commits say, with nothing from the changelog itself. */
  notes: string
  movesUnreleased: boolean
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
