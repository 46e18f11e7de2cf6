interface VersionOptions {
    /** Where the version comes from: `tags` and commits, the `file` in `version-file`, or the option `version` (`variable`). `auto` takes `version` if that is set, else `version-file` if that is, else tags. */
    'version-source'?: 'auto' | 'tags' | 'file' | 'variable';
    /** What stands before the version in a tag, such as `app-v`, or `none`. Of a list, all are read and the first is written. By default both `v1.2.3` and `1.2.3` are read, and a new tag is spelled like the last release’s. In a monorepo it may hold `{package}` and `{package-path}`. */
    'tag-prefix'?: string | (string)[];
    /** Only tags that match this regex count as releases. If it has a group, the first one is the version. */
    'tag-pattern'?: string;
    /** A template for the name of a new tag, such as `{prerelease:+rc-}{version}`. If it has no part of the version in it, as in `build-{hash}`, it tags the builds of branches that do not release. */
    'tag-format'?: string;
    /** Which earlier release to count from. Among the commit’s ancestors: the `highest` version, the `nearest` in commits, or the `latest` by date. `any` is the highest version on any branch. */
    'base'?: 'highest' | 'nearest' | 'latest' | 'any';
    /** The version of the first release. By default `0.1.0`, or the first version of another `scheme`. With `none`, a run fails if it finds no earlier release. */
    'initial-version'?: string;
    /** How versions are numbered: `semver` as in 1.2.3, `calver` by the date, or `incremental` with one number. */
    'scheme'?: 'semver' | 'calver' | 'incremental';
    /** The parts of a version with `scheme: calver`: `YYYY`, `YY`, `MM`, `DD`, the padded `0M` and `0D`, and the counter `N`. */
    'calver-format'?: string;
    /** Which number to raise. `auto` lets the commit messages decide, and is the default. A version from `version-file` or `version` is raised only if this is set. */
    'bump'?: 'auto' | 'major' | 'minor' | 'patch' | 'none';
    /** How much to add to the number that is raised. */
    'bump-step'?: number;
    /** Your own rules for which number a commit raises, such as `docs: patch`. A key is a commit type, `type(scope)`, a `/regex/` for the message, a pull request’s `label:NAME`, or `*` for other types. A value is `major`, `minor`, `patch` or `none`. */
    'bump-rules'?: string | Record<string, 'major' | 'minor' | 'patch' | 'none'>;
    /** Which number a commit raises if its message has no known type such as `feat:` or `fix:`. */
    'default-bump'?: 'major' | 'minor' | 'patch' | 'none';
    /** With `false`, a breaking change on 0.x raises the minor, so it does not lead to 1.0.0. */
    'major-on-zero'?: boolean;
    /** With `false`, a feature on 0.x raises the patch, as Cargo’s users expect. */
    'minor-on-zero'?: boolean;
    /** Release exactly this version, whatever the commits call for. It must be above the last release. */
    'release-as'?: string;
    /** Commits that count neither for the version nor for the notes: the start of a hash, or a `/regex/` for the message. */
    'ignore-commits'?: string | (string)[];
    /** Do not count a merged commit if a cherry-picked copy of it is already released. */
    'ignore-cherry-picks'?: boolean;
    /** Fail instead of warning when the repository’s tags or files put the version in doubt, also in a run that only reads. */
    'strict'?: boolean;
    /** Count only the commits that touch these folders, files or globs. They start at the repository’s root, and a leading `!` excludes. */
    'paths'?: string | (string)[];
    /** Release prereleases with this name: `beta` gives `1.3.0-beta.1`. As an input or a flag, it also lets this run’s branch release. */
    'prerelease'?: string;
    /** A template for what follows the `-` in a prerelease. By default it is spelled like the last prerelease of that name, else `{channel}.{n}`, as in `beta.1`. */
    'prerelease-format'?: string;
    /** A template for the version of a build that is not a release, which is the output `build-version`. By default `{next}-{branch|slug}.{distance}.g{hash[0,7]}`. */
    'snapshot'?: string;
    /** Another way to write the version, such as `v{major}.{minor}`. The CLI prints it, and it is the output `formatted`. It does not change the tag. */
    'format'?: string;
    /** Take this version instead of working one out from tags. A leading `v` is dropped. */
    'version'?: string;
    /** Take the version from this file instead of working one out from tags. `auto` finds the manifest, such as package.json or pom.xml. */
    'version-file'?: string;
    /** A regex that finds the version in `version-file`: its first group, else its whole match. By default the file’s format decides. */
    'version-file-extraction-pattern'?: string;
    /** Release a declared `1.2.3-SNAPSHOT` as `1.2.3`. */
    'release-version-cut-snapshot'?: boolean;
    /** Release a declared `1.2.3+build.5` as `1.2.3`. */
    'release-version-cut-build-metadata'?: boolean;
    /** Release a declared `1.2.3-rc.1` as `1.2.3`. */
    'release-version-cut-prerelease'?: boolean;
    /** Add build metadata to the released version, as in `1.2.3+build.2026-01-31.abc12345`. This also works for a version from tags. */
    'release-version-generate-build-metadata'?: boolean;
    /** A template for the metadata that `release-version-generate-build-metadata` adds. */
    'release-version-build-metadata-pattern'?: string;
    /** The ISO date or time that `{date}` stands for in `release-version-build-metadata-pattern`. By default now. */
    'release-version-build-metadata-datetime'?: string;
    /** Raise the major in `NEXT_VERSION`, the version that a declared one moves on to after its release. */
    'next-version-increment-major'?: boolean;
    /** Raise the minor in `NEXT_VERSION`, the version that a declared one moves on to after its release. */
    'next-version-increment-minor'?: boolean;
    /** Raise the patch in `NEXT_VERSION`, the version that a declared one moves on to after its release. */
    'next-version-increment-patch'?: boolean;
    /** Raise the number after `alpha`, `beta` or `rc` in `NEXT_VERSION`, so that `rc.2` follows `rc.1`. */
    'next-version-increment-prerelease'?: boolean;
    /** Leave the prerelease part, such as `-rc.1`, out of `NEXT_VERSION`. */
    'next-version-cut-prerelease'?: boolean;
    /** Leave the build metadata, such as `+build.5`, out of `NEXT_VERSION`. */
    'next-version-cut-build-metadata'?: boolean;
    /** Give `NEXT_VERSION` the build metadata of the released version. */
    'next-version-put-build-metadata'?: boolean;
}
interface ReleaseOptions extends VersionOptions {
    /** The branches that release, as names, globs or rules such as `{match: next, prerelease: beta}`. The first that matches applies. By default only the default branch releases, and with `none` no branch does. */
    'branches'?: string | (string | BranchRule)[];
    /** Whether a package’s release gives the packages that depend on it a patch release. `also-dev` includes those that need it only for development. `out-of-range` takes only those whose range does not admit the new version. */
    'dependents'?: 'always' | 'also-dev' | 'out-of-range' | 'never';
    /** Files to write the version into, such as package.json. `auto` finds the manifest. For another place in a file, give an entry with a `path` and any of `field`, `pattern` and `value`. */
    'write-files'?: string | (string | {
        path: string;
        field?: string;
        pattern?: string;
        value?: string;
    })[];
    /** Files in which to replace `@VERSION@` with the version, for this build only. They are never committed. */
    'stamp-files'?: string | (string)[];
    /** What to replace in `stamp-files`: a map from a token to a template. By default `@VERSION@` becomes `{version}`. */
    'stamp-tokens'?: string | Record<string, string>;
    /** Add the release notes to this changelog when a release is due. It is created if it is missing. */
    'changelog-file'?: string;
    /** With `move`, what people wrote under Unreleased in `changelog-file` goes into the new entry and into the release notes. */
    'changelog-unreleased'?: 'keep' | 'move';
    /** The sections of the release notes, in order: a map from a title to commit types, `breaking`, `label:NAME` or `*`. It decides what is shown, never the version. */
    'notes-sections'?: string | Record<string, string | (string)[]>;
    /** A template for one commit’s line in the release notes, such as `{subject} by {author}`. */
    'notes-entry'?: string;
    /** Links in the release notes, as for tickets: a map from a `/regex/` to a template for the address. */
    'notes-links'?: string | Record<string, string>;
    /** When a release is due, tag the commit and push the tag. */
    'create-tag'?: boolean;
    /** A template for the message of the tag. `none` makes a lightweight tag, which has no message. */
    'tag-message'?: string;
    /** Keep short tags on the highest stable release that they stand for: `major` moves `v1`, and `minor` moves `v1.2`. */
    'floating-tags'?: string | ('major' | 'minor')[];
    /** Publish a GitHub release with the release notes. It includes `create-tag`. */
    'create-release'?: boolean;
    /** A template for the title of the GitHub release. */
    'release-name'?: string;
    /** Leave the GitHub release a draft, for a person to publish. The tag is still pushed. */
    'release-draft'?: boolean;
    /** Files or globs to attach to the GitHub release. */
    'release-assets'?: string | (string)[];
    /** A shell command, such as a build, to run when a release is due. It runs after the version files are written, and before anything is committed or tagged. */
    'run'?: string;
    /** After releasing a declared version, commit the next one, such as `1.2.4-SNAPSHOT`, to `write-files` on the branch. */
    'commit-next'?: boolean;
    /** Create a branch at the release, unless it exists. It is a template, such as `release-{major}.{minor}`. */
    'create-branch'?: string;
    /** With `commit-next`: also commit the next patch version, such as `1.3.1-SNAPSHOT`, to the branch that `create-branch` makes. */
    'commit-next-on-new-branch'?: boolean;
}
export interface BranchRule extends VersionOptions {
    /** A branch name, a glob or a `/regex/`. */
    match: string;
    /** Whether the branch releases. By default it does. */
    release?: boolean;
}
export interface PackageOptions extends ReleaseOptions {
    /** The packages whose releases give this one at least a patch. */
    'depends-on'?: string | string[];
    /** The packages of one group share a version, and are released together. */
    group?: string;
}
export interface PackageRule extends PackageOptions {
    /** A name, a glob or a `/regex/`, for a package's name or its folder. */
    match: string;
    /** Whether the package is released. */
    release?: boolean;
}
/** The Action's inputs, by the same names. */
export interface Options extends ReleaseOptions {
    /** The folder to work in, if not the current one. */
    'directory'?: string;
    /** The path of the config file, or `none` to read none. By default `tagwright.yml`, else `.github/tagwright.yml`. */
    'config'?: string;
    /** A GitHub token. The Action takes `github.token`; the CLI and the library take `GITHUB_TOKEN`, else `GH_TOKEN`. */
    'token'?: string;
    /** Where commits and tags are read. `auto` takes git in a full clone, and GitHub’s API if the clone is shallow or missing. */
    'history'?: 'auto' | 'git' | 'api';
    /** The commit to work out the version of: a hash, a branch or a tag. By default the one that is checked out, else `GITHUB_SHA`. */
    'ref'?: string;
    /** Treat the commit as if it were on this branch. By default the branch comes from CI or from the checkout. */
    'branch'?: string;
    /** Pass the upper-case outputs, such as `RELEASE_VERSION`, to later steps as environment variables. */
    'export-env'?: boolean;
    /** Also pass the other short outputs as environment variables with this prefix: `CI` gives `CI_VERSION` and `CI_TAG`. */
    'env-prefix'?: string;
    /** Give each package of a monorepo its own version. `auto` finds those of an npm, pnpm, Yarn, bun, Cargo, uv or Go workspace. Or give a map from each package’s name to its options. */
    'packages'?: string | Record<string, PackageOptions>;
    /** Options for some of the `packages`. A rule’s `match` is held against each package’s name and folder, and the first rule that fits applies. A rule may also set `group`, `depends-on` and `release`. */
    'package-rules'?: string | PackageRule[];
    /** With `false`, packages that their manifest marks as private are not released. By default they are, with a warning at their first release. */
    'private-packages'?: boolean;
    /** In a Cargo workspace, count a commit that changes an entry of `[workspace.dependencies]` for the crates that inherit that entry. */
    'inherited-dependencies'?: boolean;
    /** Search files for text, and pass what is found on as outputs and environment variables. It needs `data-extract-paths` and `data-extract-patterns`. */
    'data-extract'?: boolean;
    /** The name of the variable that `data-extract` sets. Without it, a pattern’s first group is the name and its second the value. */
    'data-extract-name'?: string;
    /** The files that `data-extract` searches, separated by `;`. */
    'data-extract-paths'?: string | (string)[];
    /** What `data-extract` searches for: each a `/regex/flags`, separated by `;`. */
    'data-extract-patterns'?: string;
    /** Sign tags and commits with the key that git is configured with. */
    'sign'?: boolean;
    /** The name on the tags and commits that Tagwright makes. By default git’s `user.name`, else the GitHub Actions bot. */
    'git-username'?: string;
    /** The email address on the tags and commits that Tagwright makes. By default git’s `user.email`, else that of the GitHub Actions bot. */
    'git-email'?: string;
    /** Commit the written files, and tag that commit. `branch` pushes it to the branch, `tag` keeps it under the tag only, and `pull-request` waits for a person to merge it. It includes `create-tag`. */
    'commit'?: 'none' | 'branch' | 'tag' | 'pull-request';
    /** With `commit: pull-request`: a shell command that updates lock files and the like. The tracked files that it changes go into the pull request. */
    'prepare'?: string;
    /** A template for the message of the commit that `commit` makes. It is also the title of a release pull request. */
    'commit-message'?: string;
    /** Fail if the work tree has uncommitted changes or untracked files. */
    'require-clean'?: boolean;
    /** The git remote to read from and push to. */
    'remote'?: string;
    /** With `false`, tags, commits and branches are made only in this clone, and nothing is pushed. */
    'push'?: boolean;
    /** Say what the run would write, and write nothing. */
    'dry-run'?: boolean;
    /** On a pull request, keep one comment that says what merging it would release, and why. */
    'comment'?: boolean;
}
export {};
