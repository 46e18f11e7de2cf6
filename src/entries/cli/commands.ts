/** What each command does, in the order of the help. With no command, the version is printed. */
export const COMMANDS = {
  init: 'Set Tagwright up for this repository.',
  explain: 'Say how the version was decided.',
  release: 'Tag the commit, push the tag, and publish what the options ask for.',
  current: 'Print the version of the last release.',
  replay: 'Compare your past releases with what Tagwright would have said.',
  help: 'Show the help of a command.',
}

export type Command = keyof typeof COMMANDS

export const COMMAND_NAMES = Object.keys(COMMANDS) as Command[]
