import { listOf } from './collections.js'
import { historyPath, path, reading, versionFile, writeEntry } from './file-kinds.js'
import type { Kind } from './kind.js'
import * as noteKinds from './note-kinds.js'
import { channel, count, dateTime, flag, oneOf, orNone, regex, template, text } from './scalars.js'
import * as kinds from './version-kinds.js'

/** `rule`: a branch rule or a package may set it. `package`: a package may. `run`: it holds for the whole run. */
export type Reach = 'rule' | 'package' | 'run'

export interface Option<T = unknown> {
  kind: Kind<T>
  /** As a user would write it. */
  fallback: string | undefined
  description: string
  reach: Reach
  /** Never taken from the config file. */
  guarded: boolean
}

function option<T, Fallback extends string | undefined>(
  reach: Reach,
  kind: Kind<T>,
  fallback: Fallback,
  description: string,
) {
  return { kind, fallback, description, reach, guarded: false }
}
const guarded = <Entry extends Option>(entry: Entry): Entry => ({ ...entry, guarded: true })
const UNSET = undefined

/** Rules and packages hold options themselves, so they are read in `layer.ts`. */
function nested(schema: Kind<unknown>['schema'], type: string): Kind<unknown> {
  return { read: (value) => value, schema, type, structured: true }
}
const branchRules = nested(
  {
    anyOf: [
      { type: 'string' },
      { type: 'array', items: { anyOf: [{ type: 'string' }, { $ref: '#/definitions/rule' }] } },
    ],
  },
  'string | (string | BranchRule)[]',
)
const packageEntries = nested(
  { anyOf: [{ type: 'string' }, { type: 'object', additionalProperties: { $ref: '#/definitions/package' } }] },
  'string | Record<string, PackageOptions>',
)

const packageRules = nested(
  { anyOf: [{ type: 'string' }, { type: 'array', items: { $ref: '#/definitions/packageRule' } }] },
  'string | PackageRule[]',
)

/** Every option, once. `action.yml`, the flags, the help, the schema, the types and the reference come from here. */
// prettier-ignore
export const OPTION_GROUPS = {
  'Where to look': {
    directory: guarded(option('run', text, '.', 'The folder to work in.')),
    config: guarded(option('run', text, UNSET, 'The config file, or `none`. By default `tagwright.yml`, else `.github/tagwright.yml`.')),
    token: guarded(option('run', orNone(text), UNSET, 'A GitHub token. The Action takes `github.token`; the CLI and the library take `GITHUB_TOKEN`, else `GH_TOKEN`.')),
    history: option('run', oneOf('auto', 'git', 'api'), 'auto', 'Where history comes from.'),
    ref: option('run', text, UNSET, 'The commit to version. By default the checkout’s HEAD, else `GITHUB_SHA`.'),
    branch: option('run', text, UNSET, 'The branch to judge the commit as. Detected by default.'),
  },
  'Tags and commits': {
    'version-source': option('rule', oneOf('auto', 'tags', 'file', 'variable'), 'auto', 'Where the version comes from. `auto` is `variable` if `version` is set, else `file` if `version-file` is, else `tags`.'),
    'tag-prefix': option('rule', listOf(kinds.tagPrefix, { commas: true, noneIsItem: true }), UNSET, 'Literal prefixes: all are read and the first is written. `none` is the empty one. By default `v` and `none`, and a new tag is spelled like its base. In a monorepo it may hold `{package}` and `{package-path}`.'),
    'tag-pattern': option('rule', orNone(regex), UNSET, 'A regex that a tag must match. Its first group, if it has one, is the version.'),
    'tag-format': option('rule', orNone(template('format')), UNSET, 'A template for the name of a new tag. One with no part of the version in it, such as `build-{hash}`, tags the builds of branches that do not release.'),
    base: option('rule', oneOf('highest', 'nearest', 'latest', 'any'), 'highest', 'Which tag among the ancestors to build on. `any` is the highest in the repository.'),
    'initial-version': option('rule', text, UNSET, 'The first release. By default `0.1.0`, or the first version of another scheme. With `none`, it is an error to find no earlier release.'),
    scheme: option('rule', oneOf('semver', 'calver', 'incremental'), 'semver', 'How versions are numbered.'),
    'calver-format': option('rule', kinds.calverFormat, 'YYYY.MM.N', 'Made of `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D` and the counter `N`.'),
    bump: option('rule', oneOf('auto', 'major', 'minor', 'patch', 'none'), UNSET, 'How far to raise the version. By default `auto` for tags, while a declared version is not raised.'),
    'bump-step': option('rule', count, '1', 'How much a bump adds to its number.'),
    'bump-rules': option('rule', kinds.bumpRules, 'none', 'A map from `type`, `type(scope)`, `/regex/flags`, `label:NAME` or `*` to a level.'),
    'default-bump': option('rule', kinds.level, 'patch', 'The level of a commit that is not conventional.'),
    'major-on-zero': option('rule', flag, 'true', 'With `false`, a breaking change on 0.x raises the minor.'),
    'minor-on-zero': option('rule', flag, 'true', 'With `false`, a feature on 0.x raises the patch, as Cargo’s users expect.'),
    'release-as': option('rule', orNone(text), UNSET, 'Release exactly this version.'),
    'ignore-commits': option('rule', listOf(kinds.ignoredCommit, { commas: true }), 'none', 'Hash prefixes and `/regexes/` of commits that do not count.'),
    'ignore-cherry-picks': option('rule', flag, 'false', 'A merged commit does not count if a cherry-picked copy of it has been released.'),
    strict: option('rule', flag, 'false', 'Fail on every doubt about the version, also in a run that only reads.'),
    paths: option('rule', listOf(historyPath), 'none', 'Only commits that touch these folders or globs count. They start at the repository’s root, and `!` excludes.'),
  },
  'Branches and templates': {
    branches: option('package', branchRules, UNSET, 'Branch rules; the first that matches applies. `none` releases nowhere. By default the default branch releases.'),
    prerelease: option('rule', orNone(channel), UNSET, 'A prerelease channel, such as `beta`. Outside the config file it also makes this run’s branch a release branch.'),
    'prerelease-format': option('rule', template('prerelease'), UNSET, 'A template for the prerelease part. By default it is spelled like the channel’s last tag, else `{channel}.{n}`.'),
    snapshot: option('rule', orNone(template('snapshot')), UNSET, 'A template for `build-version`. By default `{next}-{branch|slug}.{distance}.g{hash[0,7]}`.'),
    format: option('rule', orNone(template('format')), UNSET, 'A template for `formatted`.'),
    'export-env': option('run', flag, 'true', 'Export the upper-case outputs as variables.'),
    'env-prefix': option('run', orNone(kinds.envPrefix), UNSET, 'Also export the short lower-case outputs as `PREFIX_NAME`.'),
  },
  Monorepos: {
    packages: option('run', packageEntries, UNSET, 'The packages of a monorepo: `auto` for those of an npm, pnpm, Yarn, bun, Cargo, uv or Go workspace, or a map from name to options.'),
    'package-rules': option('run', packageRules, UNSET, 'Options for the packages whose name or folder fits a rule’s `match`. The first rule that fits applies. A rule may also set `group`, `depends-on` and `release`.'),
    'private-packages': option('run', flag, UNSET, 'With `false`, the private members of a workspace are not released. By default they are, with a warning at their first release.'),
    dependents: option('package', oneOf('always', 'also-dev', 'out-of-range', 'never'), 'always', 'When a package’s release gives its dependents a patch. `also-dev` includes those that need it only for development. `out-of-range` does so only if the new version leaves their range.'),
  },
  'Declared versions': {
    version: option('rule', orNone(text), UNSET, 'The declared version. A leading `v` is dropped.'),
    'version-file': option('rule', orNone(versionFile), UNSET, 'The file that declares the version. `auto` finds the manifest.'),
    'version-file-extraction-pattern': option('rule', orNone(kinds.extractionPattern), UNSET, 'A regex that finds the version in the file: its first group, else its whole match. By default the file’s format decides.'),
    'release-version-cut-snapshot': option('rule', flag, 'true', 'Drop a final `SNAPSHOT` from the release version.'),
    'release-version-cut-build-metadata': option('rule', flag, 'true', 'Drop the build metadata from the release version.'),
    'release-version-cut-prerelease': option('rule', flag, 'false', 'Drop the prerelease part from the release version.'),
    'release-version-generate-build-metadata': option('rule', flag, 'false', 'Add build metadata to the release version, also with source `tags`.'),
    'release-version-build-metadata-pattern': option('rule', template('snapshot'), 'build.{date}.{hash}', 'A template for that metadata.'),
    'release-version-build-metadata-datetime': option('rule', dateTime, UNSET, 'The ISO date or time for `{date}` in that template. By default now.'),
    'next-version-increment-major': option('rule', flag, 'false', 'Raise the major of the next version.'),
    'next-version-increment-minor': option('rule', flag, 'false', 'Raise the minor of the next version.'),
    'next-version-increment-patch': option('rule', flag, 'false', 'Raise the patch of the next version.'),
    'next-version-increment-prerelease': option('rule', flag, 'false', 'Raise the number after `alpha`, `beta` or `rc` in the next version.'),
    'next-version-cut-prerelease': option('rule', flag, 'false', 'Drop the prerelease part from the next version.'),
    'next-version-cut-build-metadata': option('rule', flag, 'true', 'Drop the build metadata from the next version.'),
    'next-version-put-build-metadata': option('rule', flag, 'false', 'Copy the release version’s metadata to the next version.'),
    'data-extract': option('run', flag, 'false', 'Turn text from files into variables and outputs.'),
    'data-extract-name': option('run', text, UNSET, 'The variable’s name. Without it, group 1 of a pattern is the name and group 2 the value.'),
    'data-extract-paths': option('run', reading(';'), 'none', 'The files to read, separated by `;`.'),
    'data-extract-patterns': option('run', kinds.extractionPatterns, UNSET, 'The `/regex/flags` to apply, separated by `;`.'),
  },
  'Writing files': {
    'write-files': option('package', listOf(writeEntry), 'none', 'Files to write the version into: paths, globs, `auto`, or entries with a `path` and any of `field`, `pattern` and `value`.'),
    'stamp-files': option('package', listOf(path), 'none', 'Files in which to replace tokens. They are never committed.'),
    'stamp-tokens': option('package', kinds.stampTokens, UNSET, 'A map from token to template. By default `@VERSION@` becomes `{version}`.'),
    'changelog-file': option('package', orNone(path), UNSET, 'Put the notes on top of this file’s entries when a release is due.'),
    'changelog-unreleased': option('package', oneOf('keep', 'move'), 'keep', 'With `move`, what stands under Unreleased in the changelog goes into the release’s entry and into its notes.'),
  },
  'Release notes': {
    'notes-sections': option('package', noteKinds.sections, UNSET, 'An ordered map from a section’s title to its commit types, `breaking`, `label:NAME` or `*`. It decides what is shown, never the bump.'),
    'notes-entry': option('package', noteKinds.entry, UNSET, 'A template for one entry of the notes.'),
    'notes-links': option('package', noteKinds.links, 'none', 'A map from `/regex/` to an address template, to link tickets and the like.'),
  },
  Publishing: {
    'create-tag': option('package', flag, 'false', 'Tag the commit and push the tag.'),
    'tag-message': option('package', orNone(template('result')), 'Release {version}', 'A template. `none` makes a lightweight tag.'),
    sign: option('run', flag, 'false', 'Sign tags and commits with git’s configured key.'),
    'git-username': option('run', text, UNSET, 'The name on tags and commits. By default git’s own, else the Actions bot.'),
    'git-email': option('run', text, UNSET, 'The address on tags and commits, with the same default.'),
    'floating-tags': option('package', listOf(oneOf('major', 'minor'), { commas: true }), 'none', 'Move `v1` (`major`) and `v1.2` (`minor`) to the highest stable version of their line.'),
    'create-release': option('package', flag, 'false', 'Publish a GitHub release. Implies `create-tag`.'),
    'release-name': option('package', template('result'), '{tag}', 'A template for the release’s title.'),
    'release-draft': option('package', flag, 'false', 'Leave the release a draft.'),
    'release-assets': option('package', reading(), 'none', 'Globs of files to attach to the release.'),
    run: guarded(option('package', orNone(text), UNSET, 'A shell command to run when a release is due, after files are written and before anything is committed or tagged.')),
    commit: option('run', oneOf('none', 'branch', 'tag', 'pull-request'), 'none', 'Commit the written files and tag that commit. `branch` advances the branch, `tag` leaves it alone, and `pull-request` waits for a person to merge the commit. Implies `create-tag`.'),
    prepare: guarded(option('run', orNone(text), UNSET, 'A shell command that updates lock files and the like for a release pull request. The tracked files that it changes are committed.')),
    'commit-message': option('run', template('result'), 'chore(release): {tag}', 'A template for the release commit’s message.'),
    'commit-next': option('package', flag, 'false', 'Then commit `NEXT_VERSION` to the same files, on the branch.'),
    'create-branch': option('package', orNone(template('result')), UNSET, 'A template for a branch to create at the release, if it is absent.'),
    'commit-next-on-new-branch': option('package', flag, 'false', 'Also commit the next patch version, such as `1.3.1-SNAPSHOT`, to the branch that `create-branch` makes.'),
    'require-clean': option('run', flag, 'false', 'Fail if the work tree has changes or untracked files.'),
    remote: guarded(option('run', kinds.remoteName, 'origin', 'The git remote to read from and push to.')),
    push: option('run', flag, 'true', 'With `false`, tags, commits and branches are only made in the local repository.'),
    'dry-run': option('run', flag, 'false', 'List every write and make none.'),
    comment: option('run', flag, 'false', 'Keep one comment on the pull request that says what merging would release, and why.'),
  },
}

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never
export type Table = Intersection<(typeof OPTION_GROUPS)[keyof typeof OPTION_GROUPS]>
export type OptionName = keyof Table

export const OPTIONS = new Map(
  Object.values(OPTION_GROUPS).flatMap((group) => Object.entries(group) as [OptionName, Option][]),
)
