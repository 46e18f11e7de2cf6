export const GITHUB_CODES = {
  'github-unauthorized': {
    meaning: 'GitHub does not accept the token.',
    remedy: 'Pass a `token` that is valid for this host and has not expired.',
  },
  'github-forbidden': {
    meaning: 'The token lacks a permission, or a ruleset forbids the write.',
    remedy: 'Grant the permission named, under `permissions` in the workflow or on the token.',
  },
  'github-not-found': {
    meaning: 'GitHub has no such repository, commit or pull request, or the token cannot see it.',
    remedy: 'Check the name, push the commit, and give the token access to the repository.',
  },
  'github-rate-limited': {
    meaning: 'A rate limit lasts too long to wait for.',
    remedy: 'Run again after the time named. `history: git` needs no requests to read history.',
  },
  'github-unavailable': {
    meaning: 'GitHub could not be reached, or failed every attempt.',
    remedy: 'Check the address and the proxy, then run again: a re-run finishes what is missing.',
  },
  'github-failed': {
    meaning: 'GitHub rejected a request. Its own words are shown.',
    remedy: 'Fix what GitHub reports.',
  },
  'github-bad-address': {
    meaning: 'The API or proxy address is not valid, or GitHub pointed to a host that the token is not for.',
    remedy: 'Correct `GITHUB_API_URL`, `GITHUB_GRAPHQL_URL`, `GH_HOST` or `HTTPS_PROXY`.',
  },
  'workflows-refused': {
    meaning: 'GitHub takes the ref only from a token that may change workflows, and the branch has not moved on.',
    remedy: 'Use a GitHub App’s token or a personal one, with the `workflows` permission.',
  },
  'push-interrupted': {
    meaning: 'The remote rejected every attempt to push, for a fault of its own.',
    remedy: 'Run again later.',
  },
  'lfs-failed': {
    meaning: 'A file of the release commit belongs in Git LFS, and could not be stored there. Nothing was published.',
    remedy: 'Install git-lfs and run `git lfs install`, or fix what it reports.',
  },
  'file-in-lfs': {
    meaning: 'A version file or changelog is in Git LFS, and is to be committed or has only its pointer here.',
    remedy: 'Take it out of Git LFS. With no `commit`, checking out with `lfs: true` is enough.',
  },
  'name-too-long': {
    meaning: 'The name of a release, tag or branch is longer than GitHub allows. Nothing was published.',
    remedy: 'Shorten `release-name`, `tag-prefix` or `create-branch`.',
  },
  'invalid-asset': {
    meaning:
      'An asset is unreadable, empty, changed size, is 2 GiB or more, or would get the same name as another, or there are more than 1,000.',
    remedy: 'Rebuild, split, rename or leave out the file named.',
  },
  'release-immutable': {
    meaning: 'The release is published and immutable, so it cannot take a missing asset.',
    remedy: 'Release a new version, with every asset in `release-assets` from the start.',
  },
} as const
