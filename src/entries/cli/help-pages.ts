import type { OptionName } from '../../core/options/table.js'
import type { Command } from './commands.js'

export interface Page {
  usage: string
  about: string
  examples: [command: string, purpose: string][]
  /** The flags that only the CLI has. */
  flags: [flag: string, meaning: string][]
  /** The options that people most often give this command. */
  options: OptionName[]
}

const FIELD: Page['flags'][number] = ['--field NAME', 'Print one output, such as tag, major or notes.']
const JSON_OUTPUTS: Page['flags'][number] = ['--json', 'Print all outputs as JSON.']

export const MAIN_PAGE: Page = {
  usage: 'tagwright [command] [options]',
  about:
    'Works out a commit’s version from tags and commit messages, and on request releases it. With no command, it prints the version and writes nothing.',
  examples: [
    ['tagwright', 'Print the version, such as 1.3.0'],
    ['tagwright --field tag', 'Print its tag, such as v1.3.0'],
    ['tagwright init', 'Start here, in a repository that has releases'],
    ['tagwright release --dry-run', 'See what a release would do'],
  ],
  flags: [
    FIELD,
    JSON_OUTPUTS,
    ['-h, --help', 'Show the help of a command. With --all, list every option.'],
    ['-V, --version', 'Print Tagwright’s own version.'],
  ],
  options: ['directory', 'ref', 'branch', 'format'],
}

export const PAGES: Record<Exclude<Command, 'help'>, Page> = {
  init: {
    usage: 'tagwright init [options]',
    about:
      'Studies the tags, branches and files of this repository, and the config of the tool that has released it so far. Then it writes tagwright.yml and .github/workflows/tagwright.yml. Options that you give go into the config. It asks nothing, overwrites nothing and pushes nothing.',
    examples: [
      ['tagwright init --dry-run', 'Print the two files, and write nothing'],
      ['tagwright init', 'Write them'],
      ['tagwright init --commit pull-request', 'The same for a protected branch'],
      ['tagwright init --directory ../app', 'Set up another clone'],
    ],
    flags: [['--json', 'Print what it found as JSON.']],
    options: ['dry-run', 'directory'],
  },
  explain: {
    usage: 'tagwright explain [options]',
    about:
      'Says how the version was decided: the last release, the commits since then, and the rule for this branch. It also lists what a release with these options would write. It writes nothing itself.',
    examples: [
      ['tagwright explain', 'Why does this commit get its version?'],
      ['tagwright explain --branch main', 'What would it get on main?'],
      ['tagwright explain --ref HEAD~1', 'What did the commit before get?'],
      ['tagwright explain --json', 'The same as data, with every commit'],
    ],
    flags: [['--json', 'Print the whole plan and its reasons as JSON.']],
    options: ['ref', 'branch', 'bump', 'paths'],
  },
  release: {
    usage: 'tagwright release [options]',
    about:
      'If a release is due, tags the commit and pushes the tag, and prints the version. The options add version files, a changelog, a commit or a GitHub release. The commit must be pushed already. It is safe to run again: it only does what is still missing.',
    examples: [
      ['tagwright release --dry-run', 'See what it would do'],
      ['tagwright release', 'Tag and push'],
      ['tagwright release --create-release', 'Also publish a GitHub release'],
      ['tagwright release --release-as 2.0.0', 'Choose the version'],
      ['tagwright release --no-push', 'Tag only in this clone'],
      ['tagwright release --field released', 'Print true if the commit is released'],
    ],
    flags: [FIELD, JSON_OUTPUTS],
    options: ['dry-run', 'create-release', 'write-files', 'changelog-file', 'commit', 'release-as', 'prerelease'],
  },
  current: {
    usage: 'tagwright current [options]',
    about:
      'Prints the version of the last release, or 0.0.0 if there is none. Prereleases count. With --version-file, it prints the version in that file. It writes nothing.',
    examples: [
      ['tagwright current', 'Print the version, such as 1.2.3'],
      ['tagwright current --field tag', 'Print its tag, such as v1.2.3'],
      ["tagwright current --format '{major}.{minor}'", 'Print 1.2'],
    ],
    flags: [
      [
        '--field NAME',
        'Print one output. version, tag, major, minor, patch and prerelease are those of the current version.',
      ],
      JSON_OUTPUTS,
    ],
    options: ['format', 'version-file', 'tag-prefix', 'ref'],
  },
  replay: {
    usage: 'tagwright replay [options]',
    about:
      'For each of your past releases, shows the version that today’s options would have given it, and the reason for any difference. Use it to try options out before you release with them. It writes nothing.',
    examples: [
      ['tagwright replay', 'Compare the last 20 releases'],
      ['tagwright replay --last 50', 'Compare more'],
      ['tagwright replay --default-bump minor', 'Try another option'],
    ],
    flags: [
      ['--last N', 'How many releases to compare. Packages that were released together count as one. Default: 20'],
      ['--json', 'Print the comparison as JSON.'],
    ],
    options: ['default-bump', 'bump-rules', 'tag-prefix', 'packages'],
  },
}
