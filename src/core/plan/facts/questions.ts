import type { ChangelogEntry } from '../../files/model.js'
import type { Commit, PathAt } from '../../history/model.js'
import type { Range } from '../../history/range.js'
import type { Inheritance, Settings } from '../../options/settings.js'
import type { Route } from '../../pull-requests/model.js'

/** What each kind of question carries. `Facts` says what each one means. */
export interface QuestionDetails {
  remote: { required: boolean }
  hash: object
  head: object
  branch: object
  defaultBranch: object
  tags: object
  dirty: object
  webUrl: object
  declared: { file: NonNullable<Settings['version-file']>; pattern: string | undefined }
  manifests: { folder: string; trusted: boolean }
  /** `commit` has the file, if not the head. `earlier` is the last release commit and its source, with `commit: tag`. */
  handWritten: { entry: ChangelogEntry; commit?: string; earlier?: { commit: string; source: string } }
  /** The tags are located in order until one is an ancestor. */
  locations: { candidates: string[] }
  taggedCommits: { tags: string[] }
  tagDates: { tags: string[] }
  tagsOn: { commits: Commit[] }
  tip: { branch: string }
  range: { head: string; start: string | undefined }
  /**
   * With `literals`, the answer may name those of them that changed instead of their files. A manifest among the
   * `inheritances` counts as changed with the dependencies that it inherits.
   */
  changedPaths: { range: Range; literals: string[] | undefined; inheritances: Inheritance[] }
  changedFiles: { commit: Commit }
  pathExists: PathAt
  moduleMajors: { path: string }
  release: { tag: string }
  /** Unless they are `required`, pull requests that cannot be read count as none. */
  mergedWith: { commits: Commit[]; required: boolean }
  pullRequest: Route
  proposalText: PathAt
  contentDigest: { commit: Commit }
  changelogEntry: { entry: ChangelogEntry; commit: string }
}

export type Question = {
  [Kind in keyof QuestionDetails]: { kind: Kind } & QuestionDetails[Kind]
}[keyof QuestionDetails]
