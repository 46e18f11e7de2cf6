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
    directory: guarded(option('run', text, '.', 'The folder to work in, if not the current one.')),
    config: guarded(option('run', text, UNSET, 'The path of the config file, or `none` to read none. By default `tagwright.yml`, else `.github/tagwright.yml`.')),
    token: guarded(option('run', orNone(text), UNSET, 'A GitHub token. The Action takes `github.token`; the CLI and the library take `GITHUB_TOKEN`, else `GH_TOKEN`.')),
    history: option('run', oneOf('auto', 'git', 'api'), 'auto', 'Where commits and tags are read. `auto` takes git in a full clone, and GitHub’s API if the clone is shallow or missing.'),
    ref: option('run', text, UNSET, 'The commit to work out the version of: a hash, a branch or a tag. By default the one that is checked out, else `GITHUB_SHA`.'),
    branch: option('run', text, UNSET, 'Treat the commit as if it were on this branch. By default the branch comes from CI or from the checkout.'),
  },
  'Tags and commits': {
    'version-source': option('rule', oneOf('auto', 'tags', 'file', 'variable'), 'auto', 'Where the version comes from: `tags` and commits, the `file` in `version-file`, or the option `version` (`variable`). `auto` takes `version` if that is set, else `version-file` if that is, else tags.'),
    'tag-prefix': option('rule', listOf(kinds.tagPrefix, { commas: true, noneIsItem: true }), UNSET, 'What stands before the version in a tag, such as `app-v`, or `none`. Of a list, all are read and the first is written. By default both `v1.2.3` and `1.2.3` are read, and a new tag is spelled like the last release’s. In a monorepo it may hold `{package}` and `{package-path}`.'),
    'tag-pattern': option('rule', orNone(regex), UNSET, 'Only tags that match this regex count as releases. If it has a group, the first one is the version.'),
    'tag-format': option('rule', orNone(template('format')), UNSET, 'A template for the name of a new tag, such as `{prerelease:+rc-}{version}`. If it has no part of the version in it, as in `build-{hash}`, it tags the builds of branches that do not release.'),
    base: option('rule', oneOf('highest', 'nearest', 'latest', 'any'), 'highest', 'Which earlier release to count from. Among the commit’s ancestors: the `highest` version, the `nearest` in commits, or the `latest` by date. `any` is the highest version on any branch.'),
    'initial-version': option('rule', text, UNSET, 'The version of the first release. By default `0.1.0`, or the first version of another `scheme`. With `none`, a run fails if it finds no earlier release.'),
    scheme: option('rule', oneOf('semver', 'calver', 'incremental'), 'semver', 'How versions are numbered: `semver` as in 1.2.3, `calver` by the date, or `incremental` with one number.'),
    'calver-format': option('rule', kinds.calverFormat, 'YYYY.MM.N', 'The parts of a version with `scheme: calver`: `YYYY`, `YY`, `MM`, `DD`, the padded `0M` and `0D`, and the counter `N`.'),
    bump: option('rule', oneOf('auto', 'major', 'minor', 'patch', 'none'), UNSET, 'Which number to raise. `auto` lets the commit messages decide, and is the default. A version from `version-file` or `version` is raised only if this is set.'),
    'bump-step': option('rule', count, '1', 'How much to add to the number that is raised.'),
    'bump-rules': option('rule', kinds.bumpRules, 'none', 'Your own rules for which number a commit raises, such as `docs: patch`. A key is a commit type, `type(scope)`, a `/regex/` for the message, a pull request’s `label:NAME`, or `*` for other types. A value is `major`, `minor`, `patch` or `none`.'),
    'default-bump': option('rule', kinds.level, 'patch', 'Which number a commit raises if its message has no known type such as `feat:` or `fix:`.'),
    'major-on-zero': option('rule', flag, 'true', 'With `false`, a breaking change on 0.x raises the minor, so it does not lead to 1.0.0.'),
    'minor-on-zero': option('rule', flag, 'true', 'With `false`, a feature on 0.x raises the patch, as Cargo’s users expect.'),
    'release-as': option('rule', orNone(text), UNSET, 'Release exactly this version, whatever the commits call for. It must be above the last release.'),
    'ignore-commits': option('rule', listOf(kinds.ignoredCommit, { commas: true }), 'none', 'Commits that count neither for the version nor for the notes: the start of a hash, or a `/regex/` for the message.'),
    'ignore-cherry-picks': option('rule', flag, 'false', 'Do not count a merged commit if a cherry-picked copy of it is already released.'),
    strict: option('rule', flag, 'false', 'Fail instead of warning when the repository’s tags or files put the version in doubt, also in a run that only reads.'),
    paths: option('rule', listOf(historyPath), 'none', 'Count only the commits that touch these folders, files or globs. They start at the repository’s root, and a leading `!` excludes.'),
  },
  'Branches and templates': {
    branches: option('package', branchRules, UNSET, 'The branches that release, as names, globs or rules such as `{match: next, prerelease: beta}`. The first that matches applies. By default only the default branch releases, and with `none` no branch does.'),
    prerelease: option('rule', orNone(channel), UNSET, 'Release prereleases with this name: `beta` gives `1.3.0-beta.1`. As an input or a flag, it also lets this run’s branch release.'),
    'prerelease-format': option('rule', template('prerelease'), UNSET, 'A template for what follows the `-` in a prerelease. By default it is spelled like the last prerelease of that name, else `{channel}.{n}`, as in `beta.1`.'),
    snapshot: option('rule', orNone(template('snapshot')), UNSET, 'A template for the version of a build that is not a release, which is the output `build-version`. By default `{next}-{branch|slug}.{distance}.g{hash[0,7]}`.'),
    format: option('rule', orNone(template('format')), UNSET, 'Another way to write the version, such as `v{major}.{minor}`. The CLI prints it, and it is the output `formatted`. It does not change the tag.'),
    'export-env': option('run', flag, 'true', 'Pass the upper-case outputs, such as `RELEASE_VERSION`, to later steps as environment variables.'),
    'env-prefix': option('run', orNone(kinds.envPrefix), UNSET, 'Also pass the other short outputs as environment variables with this prefix: `CI` gives `CI_VERSION` and `CI_TAG`.'),
  },
  Monorepos: {
    packages: option('run', packageEntries, UNSET, 'Give each package of a monorepo its own version. `auto` finds those of an npm, pnpm, Yarn, bun, Cargo, uv or Go workspace. Or give a map from each package’s name to its options.'),
    'package-rules': option('run', packageRules, UNSET, 'Options for some of the `packages`. A rule’s `match` is held against each package’s name and folder, and the first rule that fits applies. A rule may also set `group`, `depends-on` and `release`.'),
    'private-packages': option('run', flag, UNSET, 'With `false`, packages that their manifest marks as private are not released. By default they are, with a warning at their first release.'),
    'inherited-dependencies': option('run', flag, 'false', 'In a Cargo workspace, count a commit that changes an entry of `[workspace.dependencies]` for the crates that inherit that entry.'),
    dependents: option('package', oneOf('always', 'also-dev', 'out-of-range', 'never'), 'always', 'Whether a package’s release gives the packages that depend on it a patch release. `also-dev` includes those that need it only for development. `out-of-range` takes only those whose range does not admit the new version.'),
  },
  'Versions that a file or an option declares': {
    version: option('rule', orNone(text), UNSET, 'Take this version instead of working one out from tags. A leading `v` is dropped.'),
    'version-file': option('rule', orNone(versionFile), UNSET, 'Take the version from this file instead of working one out from tags. `auto` finds the manifest, such as package.json or pom.xml.'),
    'version-file-extraction-pattern': option('rule', orNone(kinds.extractionPattern), UNSET, 'A regex that finds the version in `version-file`: its first group, else its whole match. By default the file’s format decides.'),
    'release-version-cut-snapshot': option('rule', flag, 'true', 'Release a declared `1.2.3-SNAPSHOT` as `1.2.3`.'),
    'release-version-cut-build-metadata': option('rule', flag, 'true', 'Release a declared `1.2.3+build.5` as `1.2.3`.'),
    'release-version-cut-prerelease': option('rule', flag, 'false', 'Release a declared `1.2.3-rc.1` as `1.2.3`.'),
    'release-version-generate-build-metadata': option('rule', flag, 'false', 'Add build metadata to the released version, as in `1.2.3+build.2026-01-31.abc12345`. This also works for a version from tags.'),
    'release-version-build-metadata-pattern': option('rule', template('snapshot'), 'build.{date}.{hash}', 'A template for the metadata that `release-version-generate-build-metadata` adds.'),
    'release-version-build-metadata-datetime': option('rule', dateTime, UNSET, 'The ISO date or time that `{date}` stands for in `release-version-build-metadata-pattern`. By default now.'),
    'next-version-increment-major': option('rule', flag, 'false', 'Raise the major in `NEXT_VERSION`, the version that a declared one moves on to after its release.'),
    'next-version-increment-minor': option('rule', flag, 'false', 'Raise the minor in `NEXT_VERSION`, the version that a declared one moves on to after its release.'),
    'next-version-increment-patch': option('rule', flag, 'false', 'Raise the patch in `NEXT_VERSION`, the version that a declared one moves on to after its release.'),
    'next-version-increment-prerelease': option('rule', flag, 'false', 'Raise the number after `alpha`, `beta` or `rc` in `NEXT_VERSION`, so that `rc.2` follows `rc.1`.'),
    'next-version-cut-prerelease': option('rule', flag, 'false', 'Leave the prerelease part, such as `-rc.1`, out of `NEXT_VERSION`.'),
    'next-version-cut-build-metadata': option('rule', flag, 'true', 'Leave the build metadata, such as `+build.5`, out of `NEXT_VERSION`.'),
    'next-version-put-build-metadata': option('rule', flag, 'false', 'Give `NEXT_VERSION` the build metadata of the released version.'),
    'data-extract': option('run', flag, 'false', 'Search files for text, and pass what is found on as outputs and environment variables. It needs `data-extract-paths` and `data-extract-patterns`.'),
    'data-extract-name': option('run', text, UNSET, 'The name of the variable that `data-extract` sets. Without it, a pattern’s first group is the name and its second the value.'),
    'data-extract-paths': option('run', reading(';'), 'none', 'The files that `data-extract` searches, separated by `;`.'),
    'data-extract-patterns': option('run', kinds.extractionPatterns, UNSET, 'What `data-extract` searches for: each a `/regex/flags`, separated by `;`.'),
  },
  'Writing files': {
    'write-files': option('package', listOf(writeEntry), 'none', 'Files to write the version into, such as package.json. `auto` finds the manifest. For another place in a file, give an entry with a `path` and any of `field`, `pattern` and `value`.'),
    'stamp-files': option('package', listOf(path), 'none', 'Files in which to replace `@VERSION@` with the version, for this build only. They are never committed.'),
    'stamp-tokens': option('package', kinds.stampTokens, UNSET, 'What to replace in `stamp-files`: a map from a token to a template. By default `@VERSION@` becomes `{version}`.'),
    'changelog-file': option('package', orNone(path), UNSET, 'Add the release notes to this changelog when a release is due. It is created if it is missing.'),
    'changelog-unreleased': option('package', oneOf('keep', 'move'), 'keep', 'With `move`, what people wrote under Unreleased in `changelog-file` goes into the new entry and into the release notes.'),
  },
  'Release notes': {
    'notes-sections': option('package', noteKinds.sections, UNSET, 'The sections of the release notes, in order: a map from a title to commit types, `breaking`, `label:NAME` or `*`. It decides what is shown, never the version.'),
    'notes-entry': option('package', noteKinds.entry, UNSET, 'A template for one commit’s line in the release notes, such as `{subject} by {author}`.'),
    'notes-links': option('package', noteKinds.links, 'none', 'Links in the release notes, as for tickets: a map from a `/regex/` to a template for the address.'),
  },
  Publishing: {
    'create-tag': option('package', flag, 'false', 'When a release is due, tag the commit and push the tag.'),
    'tag-message': option('package', orNone(template('result')), 'Release {version}', 'A template for the message of the tag. `none` makes a lightweight tag, which has no message.'),
    sign: option('run', flag, 'false', 'Sign tags and commits with the key that git is configured with.'),
    'git-username': option('run', text, UNSET, 'The name on the tags and commits that Tagwright makes. By default git’s `user.name`, else the GitHub Actions bot.'),
    'git-email': option('run', text, UNSET, 'The email address on the tags and commits that Tagwright makes. By default git’s `user.email`, else that of the GitHub Actions bot.'),
    'floating-tags': option('package', listOf(oneOf('major', 'minor'), { commas: true }), 'none', 'Keep short tags on the highest stable release that they stand for: `major` moves `v1`, and `minor` moves `v1.2`.'),
    'create-release': option('package', flag, 'false', 'Publish a GitHub release with the release notes. It includes `create-tag`.'),
    'release-name': option('package', template('result'), '{tag}', 'A template for the title of the GitHub release.'),
    'release-draft': option('package', flag, 'false', 'Leave the GitHub release a draft, for a person to publish. The tag is still pushed.'),
    'release-assets': option('package', reading(), 'none', 'Files or globs to attach to the GitHub release.'),
    run: guarded(option('package', orNone(text), UNSET, 'A shell command, such as a build, to run when a release is due. It runs after the version files are written, and before anything is committed or tagged.')),
    commit: option('run', oneOf('none', 'branch', 'tag', 'pull-request'), 'none', 'Commit the written files, and tag that commit. `branch` pushes it to the branch, `tag` keeps it under the tag only, and `pull-request` waits for a person to merge it. It includes `create-tag`.'),
    prepare: guarded(option('run', orNone(text), UNSET, 'With `commit: pull-request`: a shell command that updates lock files and the like. The tracked files that it changes go into the pull request.')),
    'commit-message': option('run', template('result'), 'chore(release): {tag}', 'A template for the message of the commit that `commit` makes. It is also the title of a release pull request.'),
    'commit-next': option('package', flag, 'false', 'After releasing a declared version, commit the next one, such as `1.2.4-SNAPSHOT`, to `write-files` on the branch.'),
    'create-branch': option('package', orNone(template('result')), UNSET, 'Create a branch at the release, unless it exists. It is a template, such as `release-{major}.{minor}`.'),
    'commit-next-on-new-branch': option('package', flag, 'false', 'With `commit-next`: also commit the next patch version, such as `1.3.1-SNAPSHOT`, to the branch that `create-branch` makes.'),
    'require-clean': option('run', flag, 'false', 'Fail if the work tree has uncommitted changes or untracked files.'),
    remote: guarded(option('run', kinds.remoteName, 'origin', 'The git remote to read from and push to.')),
    push: option('run', flag, 'true', 'With `false`, tags, commits and branches are made only in this clone, and nothing is pushed.'),
    'dry-run': option('run', flag, 'false', 'Say what the run would write, and write nothing.'),
    comment: option('run', flag, 'false', 'On a pull request, keep one comment that says what merging it would release, and why.'),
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
