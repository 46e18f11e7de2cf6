import { CLOSING_KEYWORD } from '../commits/issues.js'

// A pull request's text may become a commit message, where escapes and code spans protect nothing.

/** A number, perhaps with its repository, or an address. It may stand in a link or in code, and have escapes. */
const ISSUE = String.raw`[\[\x60]*(?:(?:[\w.\\-]+/[\w.\\-]+)?(?:\\?#|GH-)\d|https?://\S+/(?:issues|pull)/\d)`
const CLOSES_ISSUE = new RegExp(String.raw`(?<![a-z\d])(?:${CLOSING_KEYWORD})(?=[:*_\x60\s]+${ISSUE})`, 'gi')

const SKIPPED = 'ci|actions|azp|azurepipelines|netlify|travis'
const SKIPS_CI = new RegExp(String.raw`\\?\[((?:skip|no)[ _-](?:${SKIPPED})|(?:${SKIPPED})[ _-]skip)\\?\]`, 'gi')
const SKIPS_CHECKS = /skip-checks(?=\s*:)|(?<=\*)NO_CI(?=\*)/gi

/** A name that goes on with a slash is a scoped package. */
const MENTION = /(?<![a-z\d])@(?=[a-z\d][\w-]*(?![\w/-]))/gi
const FULL_WIDTH_AT = '＠'

/** The merge of a release pull request must start the run that releases it. */
export function withoutSkipMarkers(text: string): string {
  return text.replace(SKIPS_CI, '($1)').replace(SKIPS_CHECKS, (marker) => marker.replace(/[-_]/, ' '))
}

/** The text closes no issue, mentions no one and skips no CI, as Markdown or as a commit message. */
export function harmless(text: string): string {
  return withoutSkipMarkers(text).replace(CLOSES_ISSUE, 'refs').replace(MENTION, FULL_WIDTH_AT)
}
