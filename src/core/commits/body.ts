import { type Header, knownHeader, LONGEST_LINE, strictHeader } from './header.js'
import type { Types } from './types.js'

export interface BodyHeader extends Header {
  /** Set off as a list item or by indentation, as the subjects in a squashed commit are. */
  listed: boolean
  capitalised: boolean
}

const BULLET = /^\s*(?:[-*+•]|\d+[.)])?\s+/

export const unlisted = (line: string) => line.slice(0, LONGEST_LINE).trimStart().replace(BULLET, '')

/** The lines that look conventional. The body of a merge opens with its pull request's title. */
export function bodyHeadersOf(body: string[], known: Types, isMerge: boolean): BodyHeader[] {
  const titleAt = isMerge ? body.findIndex(Boolean) : -1
  // Dependabot ends its messages with a YAML document, whose keys look like types.
  const dataEnd = body.lastIndexOf('...')
  const dataStart = dataEnd < 0 ? -1 : body.lastIndexOf('---', dataEnd)
  const isData = (at: number) => dataStart >= 0 && at > dataStart && at < dataEnd
  return body.flatMap((line, at) => {
    if (!line.includes(':') || isData(at)) return []
    const bare = unlisted(line)
    const listed = !line.startsWith(bare)
    // Prose is held to the letter, or a sentence about `test:unit` would be of the type `test`.
    const isSubject = listed || at === titleAt
    const header = (isSubject ? knownHeader(bare, known) : undefined) ?? strictHeader(bare)
    return header ? Object.assign(header, { listed, capitalised: /^[A-Z]/.test(bare) }) : []
  })
}

export function releaseAsFooter(lines: string[]): string | undefined {
  return lines
    .findLast((line, at) => at > 0 && /^release-as:/i.test(line))
    ?.slice('release-as:'.length)
    .trim()
}
