import { CHANGELOG_CODES } from './changelog-codes.js'
import { ENGINE_CODES } from './engine-codes.js'
import { GITHUB_CODES } from './github-codes.js'
import { MANIFEST_CODES } from './manifest-codes.js'
import { PULL_REQUEST_CODES } from './pull-request-codes.js'
import { WORK_TREE_CODES } from './work-tree-codes.js'

/** Every error code, with its meaning and usual remedy. The page on errors is generated from it. */
export const ERROR_CODES = {
  ...ENGINE_CODES,
  ...MANIFEST_CODES,
  ...CHANGELOG_CODES,
  ...WORK_TREE_CODES,
  ...GITHUB_CODES,
  ...PULL_REQUEST_CODES,
}

export type ErrorCode = keyof typeof ERROR_CODES
