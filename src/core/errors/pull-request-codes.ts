export const PULL_REQUEST_CODES = {
  'pull-requests-forbidden': {
    meaning: 'The repository does not let GitHub Actions open pull requests. The run only warns of it.',
    remedy: 'Allow it under Settings, Actions, General, Workflow permissions, or pass a GitHub App’s token.',
  },
  'pull-request-not-indexed': {
    meaning: 'A rule needs the labels of a pull request that was just merged, and GitHub does not list it yet.',
    remedy: 'Run again in a minute.',
  },
  'invalid-proposal': {
    meaning: 'The file under `.tagwright/` is damaged, of a newer format, or names what the options do not know.',
    remedy: 'Restore it from git, update Tagwright, or delete the file to have the release proposed again.',
  },
  'outdated-proposal': {
    meaning: 'A release pull request was merged after commits that call for a higher version. Nothing was tagged.',
    remedy: 'Merge the new release pull request, which has the right version.',
  },
  'built-from-later-commit': {
    meaning: 'An approved release has `release-assets`, and this run built them from a later commit.',
    remedy: 'Re-run the workflow of the commit named, or build the assets with `run`.',
  },
} as const
