/** Every error code, with its meaning and usual remedy. The page on errors is generated from it. */
export declare const ERROR_CODES: {
    'pull-requests-forbidden': {
        readonly meaning: "The repository does not let GitHub Actions open pull requests. The run only warns of it.";
        readonly remedy: "Allow it under Settings, Actions, General, Workflow permissions, or pass a GitHub App’s token.";
    };
    'pull-request-not-indexed': {
        readonly meaning: "A rule needs the labels of a pull request that was just merged, and GitHub does not list it yet.";
        readonly remedy: "Run again in a minute.";
    };
    'invalid-proposal': {
        readonly meaning: "The file under `.tagwright/` is damaged, of a newer format, or names what the options do not know.";
        readonly remedy: "Restore it from git, update Tagwright, or delete the file to have the release proposed again.";
    };
    'outdated-proposal': {
        readonly meaning: "A release pull request was merged after commits that call for a higher version. Nothing was tagged.";
        readonly remedy: "Merge the new release pull request, which has the right version.";
    };
    'built-from-later-commit': {
        readonly meaning: "An approved release has `release-assets`, and this run built them from a later commit.";
        readonly remedy: "Re-run the workflow of the commit named, or build the assets with `run`.";
    };
    'github-unauthorized': {
        readonly meaning: "GitHub does not accept the token.";
        readonly remedy: "Pass a `token` that is valid for this host and has not expired.";
    };
    'github-forbidden': {
        readonly meaning: "The token lacks a permission, or a ruleset forbids the write.";
        readonly remedy: "Grant the permission named, under `permissions` in the workflow or on the token.";
    };
    'github-not-found': {
        readonly meaning: "GitHub has no such repository, commit or pull request, or the token cannot see it.";
        readonly remedy: "Check the name, push the commit, and give the token access to the repository.";
    };
    'github-rate-limited': {
        readonly meaning: "A rate limit lasts too long to wait for.";
        readonly remedy: "Run again after the time named. `history: git` needs no requests to read history.";
    };
    'github-unavailable': {
        readonly meaning: "GitHub could not be reached, or failed every attempt.";
        readonly remedy: "Check the address and the proxy, then run again: a re-run finishes what is missing.";
    };
    'github-failed': {
        readonly meaning: "GitHub rejected a request. Its own words are shown.";
        readonly remedy: "Fix what GitHub reports.";
    };
    'github-bad-address': {
        readonly meaning: "The API or proxy address is not valid, or GitHub pointed to a host that the token is not for.";
        readonly remedy: "Correct `GITHUB_API_URL`, `GITHUB_GRAPHQL_URL`, `GH_HOST` or `HTTPS_PROXY`.";
    };
    'workflows-refused': {
        readonly meaning: "GitHub takes the ref only from a token that may change workflows, and the branch has not moved on.";
        readonly remedy: "Use a GitHub App’s token or a personal one, with the `workflows` permission.";
    };
    'push-interrupted': {
        readonly meaning: "The remote rejected every attempt to push, for a fault of its own.";
        readonly remedy: "Run again later.";
    };
    'lfs-failed': {
        readonly meaning: "A file of the release commit belongs in Git LFS, and could not be stored there. Nothing was published.";
        readonly remedy: "Install git-lfs and run `git lfs install`, or fix what it reports.";
    };
    'file-in-lfs': {
        readonly meaning: "A version file or changelog is in Git LFS, and is to be committed or has only its pointer here.";
        readonly remedy: "Take it out of Git LFS. With no `commit`, checking out with `lfs: true` is enough.";
    };
    'name-too-long': {
        readonly meaning: "The name of a release, tag or branch is longer than GitHub allows. Nothing was published.";
        readonly remedy: "Shorten `release-name`, `tag-prefix` or `create-branch`.";
    };
    'invalid-asset': {
        readonly meaning: "An asset is unreadable, empty, changed size, is 2 GiB or more, or would get the same name as another, or there are more than 1,000.";
        readonly remedy: "Rebuild, split, rename or leave out the file named.";
    };
    'release-immutable': {
        readonly meaning: "The release is published and immutable, so it cannot take a missing asset.";
        readonly remedy: "Release a new version, with every asset in `release-assets` from the start.";
    };
    'file-too-large': {
        readonly meaning: "A file is over the limit for its kind.";
        readonly remedy: "Name the right file.";
    };
    'path-not-allowed': {
        readonly meaning: "A path leads out of the work tree or into `.git`, by `..`, as an absolute path or through a link.";
        readonly remedy: "Name a file inside the repository.";
    };
    'file-access': {
        readonly meaning: "A file or folder could not be read or written. The reason is shown, such as `EACCES` or `ENOSPC`.";
        readonly remedy: "Fix the path or its permissions, or free some space.";
    };
    'invalid-glob': {
        readonly meaning: "A file pattern cannot be compiled.";
        readonly remedy: "Correct or shorten the pattern.";
    };
    'nothing-to-stamp': {
        readonly meaning: "A pattern in `stamp-files` matches no file.";
        readonly remedy: "Correct the pattern, or make the file in an earlier step.";
    };
    'rollback-failed': {
        readonly meaning: "A release failed, and some of the files written for it could not be put back.";
        readonly remedy: "Restore them with git, or from the backups named.";
    };
    'duplicate-asset': {
        readonly meaning: "Two files in `release-assets` have the same name.";
        readonly remedy: "Rename one, or leave it out with a `!` pattern.";
    };
    'data-file-missing': {
        readonly meaning: "A file in `data-extract-paths` does not exist.";
        readonly remedy: "Correct the path, or make the file in an earlier step.";
    };
    'unsafe-variable': {
        readonly meaning: "Data extraction would set a variable that steers later steps, such as `PATH` or `NODE_OPTIONS`.";
        readonly remedy: "Narrow `data-extract-patterns`, or choose another `data-extract-name`.";
    };
    'too-many-variables': {
        readonly meaning: "Data extraction found more than 10,000 variables.";
        readonly remedy: "Narrow `data-extract-patterns`.";
    };
    'changelog-unclear': {
        readonly meaning: "A changelog does not show where the new entry goes, or which release its Unreleased section belongs to.";
        readonly remedy: "Fix the line that the message names. Usually the newest release needs a heading that starts with its version.";
    };
    'changelog-unsupported': {
        readonly meaning: "A changelog is in a format that has no place for an entry, such as XML or a GNU ChangeLog.";
        readonly remedy: "Set `changelog-file` to a file that lists releases in Markdown, reStructuredText, AsciiDoc or plain text.";
    };
    'version-file-missing': {
        readonly meaning: "A version file does not exist, a glob matches no file, or `auto` finds no manifest.";
        readonly remedy: "Correct `version-file` or `write-files`.";
    };
    'manifest-malformed': {
        readonly meaning: "A manifest or lock file is not valid in its format.";
        readonly remedy: "Fix the file at the place named.";
    };
    'version-not-found': {
        readonly meaning: "A file has no version, or nothing at the `field` or `pattern` given, or `auto` finds modules that disagree.";
        readonly remedy: "Add a version to the file, or say where it is with a `field` or a pattern.";
    };
    'version-computed': {
        readonly meaning: "A manifest computes or inherits its version in a way that cannot be followed.";
        readonly remedy: "Name the file that holds the number, with a pattern if need be.";
    };
    'invalid-locator': {
        readonly meaning: "A pattern is not a valid regex, or a `field` is ambiguous or is set for a format without fields.";
        readonly remedy: "Correct the pattern, add an index to the field, or use `pattern` in its place.";
    };
    'version-unwritable': {
        readonly meaning: "The format or the encoding of a file cannot hold the text to write, or its format is unknown.";
        readonly remedy: "Give the `write-files` entry a `value` that fits, or for an unknown format a `pattern`.";
    };
    'conflicting-writes': {
        readonly meaning: "Two writes give the same place in a file, or the same token, different text; or a Maven property would have to move and to stay.";
        readonly remedy: "Remove one of them. Crates that inherit the workspace’s version have to be one package.";
    };
    'no-workspace': {
        readonly meaning: "`packages: auto` finds no npm, pnpm, Cargo, uv or Go workspace with members.";
        readonly remedy: "Set `directory` to the workspace’s root, or list the packages.";
    };
    'duplicate-package': {
        readonly meaning: "Two workspace members have the same name.";
        readonly remedy: "Rename or exclude one, or list the packages under names of your own.";
    };
    'invalid-options': {
        readonly meaning: "An option, a branch rule, a template or the config file is wrong. Every mistake is listed.";
        readonly remedy: "Correct each one at the place named.";
    };
    'pattern-too-slow': {
        readonly meaning: "A regex or glob in the options ran into its time limit. The message names the option.";
        readonly remedy: "Rewrite it with no repeat of a repeat, such as `(a+)+` or `(\\w+\\s?)*`.";
    };
    'invalid-version': {
        readonly meaning: "A declared or calculated version is not valid in its scheme.";
        readonly remedy: "Write it as `1.2.3` or `1.2.3-rc.1`, or correct the template that made it.";
    };
    'version-not-above-base': {
        readonly meaning: "The version to release is not above the last release.";
        readonly remedy: "Give `release-as` a higher version. With CalVer, check the clock and put `N` in `calver-format`.";
    };
    'doubtful-version': {
        readonly meaning: "There is a doubt about the version, and the run would tag it or `strict` is set. Nothing was written.";
        readonly remedy: "Paste the setting that the message names, or run `tagwright init`.";
    };
    'no-base': {
        readonly meaning: "`initial-version` is `none`, and there is no earlier release to build on.";
        readonly remedy: "Make `tag-prefix`, `tag-pattern` and `base` fit the tags, or give the first release its number.";
    };
    'outside-line': {
        readonly meaning: "The release would leave the maintenance line of its branch.";
        readonly remedy: "Revert the commit named, list it in `ignore-commits`, or set `bump` in the branch rule.";
    };
    'invalid-ref-name': {
        readonly meaning: "The tag or branch to create is not a valid git name, or the tag would not be read back.";
        readonly remedy: "Correct `tag-prefix`, `tag-pattern`, `tag-format` or `create-branch`.";
    };
    'tag-taken': {
        readonly meaning: "The due version is already a tag on an unrelated commit.";
        readonly remedy: "Merge that commit, choose another version with `release-as`, or delete the tag if it was never used.";
    };
    'no-history': {
        readonly meaning: "There is no checkout and no API access, or the missing history could not be fetched.";
        readonly remedy: "Check the repository out, pass `token`, or make the remote reachable.";
    };
    'no-commits': {
        readonly meaning: "The repository has no commit yet.";
        readonly remedy: "Make a first commit.";
    };
    'unknown-ref': {
        readonly meaning: "The commit to version does not exist.";
        readonly remedy: "Set `ref` to a branch, tag or commit of the repository.";
    };
    'git-missing': {
        readonly meaning: "git is not on the `PATH`.";
        readonly remedy: "Install git.";
    };
    'git-failed': {
        readonly meaning: "A git command failed. Its own words are shown.";
        readonly remedy: "Fix what git reports.";
    };
    'untrusted-repository': {
        readonly meaning: "The repository belongs to another user and is not a CI workspace.";
        readonly remedy: "If you trust it, add it to git’s `safe.directory`.";
    };
    'remote-unavailable': {
        readonly meaning: "The remote is not configured, cannot be reached or refused the credentials.";
        readonly remedy: "Check `remote` and `token`, or set `push: false`.";
    };
    'push-conflict': {
        readonly meaning: "A ref on the remote kept changing while Tagwright tried to publish.";
        readonly remedy: "Run again.";
    };
    'push-refused': {
        readonly meaning: "The remote refused the tag, commit or branch. Nothing was published, unless the message names a tag.";
        readonly remedy: "Grant `contents: write` or allow the ref in the ruleset. For a protected branch, use `commit: pull-request` or `commit: tag`.";
    };
    'version-overtaken': {
        readonly meaning: "Another run took the version after `run` had already used it.";
        readonly remedy: "Run again, and put release jobs in one `concurrency` group.";
    };
    'signing-failed': {
        readonly meaning: "git could not sign.";
        readonly remedy: "Set `user.signingKey` (and `gpg.format` for SSH keys), and unlock the key beforehand.";
    };
    'needs-checkout': {
        readonly meaning: "`init`, `replay`, `run`, `prepare`, `sign`, `require-clean`, `push: false` or `{dirty}` was used with no checkout.";
        readonly remedy: "Add `actions/checkout`; the default shallow one is enough.";
    };
    'needs-github': {
        readonly meaning: "A GitHub release, a label or `history: api` was asked for with no token or no GitHub repository.";
        readonly remedy: "Pass `token`. For Enterprise Server outside Actions, set `GH_HOST`.";
    };
    'dirty-work-tree': {
        readonly meaning: "The work tree has changes, and `require-clean` is set or `run` has to check an approved commit out.";
        readonly remedy: "Commit, stash or ignore the files named.";
    };
    'no-assets': {
        readonly meaning: "A pattern of `release-assets` matches no file. Nothing was published.";
        readonly remedy: "Build the files first, or correct the pattern.";
    };
    'command-failed': {
        readonly meaning: "The command of `run` or `prepare` failed, or moved HEAD. Nothing was published.";
        readonly remedy: "Fix the command and run again.";
    };
};
export type ErrorCode = keyof typeof ERROR_CODES;
