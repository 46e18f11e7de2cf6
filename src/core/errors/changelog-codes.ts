export const CHANGELOG_CODES = {
  'changelog-unclear': {
    meaning: 'A changelog does not show where the new entry goes, or which release its Unreleased section belongs to.',
    remedy:
      'Fix the line that the message names. Usually the newest release needs a heading that starts with its version.',
  },
  'changelog-unsupported': {
    meaning: 'A changelog is in a format that has no place for an entry, such as XML or a GNU ChangeLog.',
    remedy: 'Set `changelog-file` to a file that lists releases in Markdown, reStructuredText, AsciiDoc or plain text.',
  },
} as const
