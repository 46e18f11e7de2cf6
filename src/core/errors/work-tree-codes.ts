export const WORK_TREE_CODES = {
  'file-too-large': { meaning: 'A file is over the limit for its kind.', remedy: 'Name the right file.' },
  'path-not-allowed': {
    meaning: 'A path leads out of the work tree or into `.git`, by `..`, as an absolute path or through a link.',
    remedy: 'Name a file inside the repository.',
  },
  'file-access': {
    meaning: 'A file or folder could not be read or written. The reason is shown, such as `EACCES` or `ENOSPC`.',
    remedy: 'Fix the path or its permissions, or free some space.',
  },
  'invalid-glob': { meaning: 'A file pattern cannot be compiled.', remedy: 'Correct or shorten the pattern.' },
  'nothing-to-stamp': {
    meaning: 'A pattern in `stamp-files` matches no file.',
    remedy: 'Correct the pattern, or make the file in an earlier step.',
  },
  'rollback-failed': {
    meaning: 'A release failed, and some of the files written for it could not be put back.',
    remedy: 'Restore them with git, or from the backups named.',
  },
  'duplicate-asset': {
    meaning: 'Two files in `release-assets` have the same name.',
    remedy: 'Rename one, or leave it out with a `!` pattern.',
  },
  'data-file-missing': {
    meaning: 'A file in `data-extract-paths` does not exist.',
    remedy: 'Correct the path, or make the file in an earlier step.',
  },
  'unsafe-variable': {
    meaning: 'Data extraction would set a variable that steers later steps, such as `PATH` or `NODE_OPTIONS`.',
    remedy: 'Narrow `data-extract-patterns`, or choose another `data-extract-name`.',
  },
  'too-many-variables': {
    meaning: 'Data extraction found more than 10,000 variables.',
    remedy: 'Narrow `data-extract-patterns`.',
  },
} as const
