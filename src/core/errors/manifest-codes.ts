export const MANIFEST_CODES = {
  'version-file-missing': {
    meaning: 'A version file does not exist, a glob matches no file, or `auto` finds no manifest.',
    remedy: 'Correct `version-file` or `write-files`.',
  },
  'manifest-malformed': {
    meaning: 'A manifest or lock file is not valid in its format.',
    remedy: 'Fix the file at the place named.',
  },
  'version-not-found': {
    meaning:
      'A file has no version, or nothing at the `field` or `pattern` given, or `auto` finds modules that disagree.',
    remedy: 'Add a version to the file, or say where it is with a `field` or a pattern.',
  },
  'version-computed': {
    meaning: 'A manifest computes or inherits its version in a way that cannot be followed.',
    remedy: 'Name the file that holds the number, with a pattern if need be.',
  },
  'invalid-locator': {
    meaning: 'A pattern is not a valid regex, or a `field` is ambiguous or is set for a format without fields.',
    remedy: 'Correct the pattern, add an index to the field, or use `pattern` in its place.',
  },
  'version-unwritable': {
    meaning: 'The format or the encoding of a file cannot hold the text to write, or its format is unknown.',
    remedy: 'Give the `write-files` entry a `value` that fits, or for an unknown format a `pattern`.',
  },
  'conflicting-writes': {
    meaning:
      'Two writes give the same place in a file, or the same token, different text; or a Maven property would have to move and to stay.',
    remedy: 'Remove one of them. Crates that inherit the workspace’s version have to be one package.',
  },
  'no-workspace': {
    meaning: '`packages: auto` finds no npm, pnpm, Cargo, uv or Go workspace with members.',
    remedy: 'Set `directory` to the workspace’s root, or list the packages.',
  },
  'duplicate-package': {
    meaning: 'Two workspace members have the same name.',
    remedy: 'Rename or exclude one, or list the packages under names of your own.',
  },
} as const
