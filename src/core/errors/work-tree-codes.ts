export const WORK_TREE_CODES = {
  'file-too-large': { meaning: 'A file is over the limit for its kind.', remedy: 'Name the right file.' },
} as const
