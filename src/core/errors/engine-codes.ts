export const ENGINE_CODES = {
  'invalid-options': {
    meaning: 'An option, a branch rule, a template or the config file is wrong. Every mistake is listed.',
    remedy: 'Correct each one at the place named.',
  },
  'pattern-too-slow': {
    meaning: 'A regex or glob in the options ran into its time limit. The message names the option.',
    remedy: 'Rewrite it with no repeat of a repeat, such as `(a+)+` or `(\\w+\\s?)*`.',
  },
  'invalid-version': {
    meaning: 'A declared or calculated version is not valid in its scheme.',
    remedy: 'Write it as `1.2.3` or `1.2.3-rc.1`, or correct the template that made it.',
  },
  'version-not-above-base': {
    meaning: 'The version to release is not above the last release.',
    remedy: 'Give `release-as` a higher version. With CalVer, check the clock and put `N` in `calver-format`.',
  },
  'doubtful-version': {
    meaning: 'There is a doubt about the version, and the run would tag it or `strict` is set. Nothing was written.',
    remedy: 'Paste the setting that the message names, or run `tagwright init`.',
  },
  'no-base': {
    meaning: '`initial-version` is `none`, and there is no earlier release to build on.',
    remedy: 'Make `tag-prefix`, `tag-pattern` and `base` fit the tags, or give the first release its number.',
  },
  'outside-line': {
    meaning: 'The release would leave the maintenance line of its branch.',
    remedy: 'Revert the commit named, list it in `ignore-commits`, or set `bump` in the branch rule.',
  },
  'invalid-ref-name': {
    meaning: 'The tag or branch to create is not a valid git name, or the tag would not be read back.',
    remedy: 'Correct `tag-prefix`, `tag-pattern`, `tag-format` or `create-branch`.',
  },
  'tag-taken': {
    meaning: 'The due version is already a tag on an unrelated commit.',
    remedy: 'Merge that commit, choose another version with `release-as`, or delete the tag if it was never used.',
  },
  'no-history': {
    meaning: 'There is no checkout and no API access, or the missing history could not be fetched.',
    remedy: 'Check the repository out, pass `token`, or make the remote reachable.',
  },
  'no-commits': { meaning: 'The repository has no commit yet.', remedy: 'Make a first commit.' },
  'unknown-ref': {
    meaning: 'The commit to version does not exist.',
    remedy: 'Set `ref` to a branch, tag or commit of the repository.',
  },
  'git-missing': { meaning: 'git is not on the `PATH`.', remedy: 'Install git.' },
  'git-failed': { meaning: 'A git command failed. Its own words are shown.', remedy: 'Fix what git reports.' },
  'untrusted-repository': {
    meaning: 'The repository belongs to another user and is not a CI workspace.',
    remedy: 'If you trust it, add it to git’s `safe.directory`.',
  },
  'remote-unavailable': {
    meaning: 'The remote is not configured, cannot be reached or refused the credentials.',
    remedy: 'Check `remote` and `token`, or set `push: false`.',
  },
  'push-conflict': {
    meaning: 'A ref on the remote kept changing while Tagwright tried to publish.',
    remedy: 'Run again.',
  },
  'push-refused': {
    meaning: 'The remote refused the tag, commit or branch. Nothing was published, unless the message names a tag.',
    remedy:
      'Grant `contents: write` or allow the ref in the ruleset. For a protected branch, use `commit: pull-request` or `commit: tag`.',
  },
  'version-overtaken': {
    meaning: 'Another run took the version after `run` had already used it.',
    remedy: 'Run again, and put release jobs in one `concurrency` group.',
  },
  'signing-failed': {
    meaning: 'git could not sign.',
    remedy: 'Set `user.signingKey` (and `gpg.format` for SSH keys), and unlock the key beforehand.',
  },
  'needs-checkout': {
    meaning:
      '`init`, `replay`, `run`, `prepare`, `sign`, `require-clean`, `push: false` or `{dirty}` was used with no checkout.',
    remedy: 'Add `actions/checkout`; the default shallow one is enough.',
  },
  'needs-github': {
    meaning: 'A GitHub release, a label or `history: api` was asked for with no token or no GitHub repository.',
    remedy: 'Pass `token`. For Enterprise Server outside Actions, set `GH_HOST`.',
  },
  'dirty-work-tree': {
    meaning: 'The work tree has changes, and `require-clean` is set or `run` has to check an approved commit out.',
    remedy: 'Commit, stash or ignore the files named.',
  },
  'no-assets': {
    meaning: 'A pattern of `release-assets` matches no file. Nothing was published.',
    remedy: 'Build the files first, or correct the pattern.',
  },
  'command-failed': {
    meaning: 'The command of `run` or `prepare` failed, or moved HEAD. Nothing was published.',
    remedy: 'Fix the command and run again.',
  },
} as const
