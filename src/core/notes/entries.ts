import { groupBy } from '../collections/group-by.js'
import { BREAKING_KEYWORD } from '../commits/breaking-notes.js'
import { type Header, LONGEST_LINE } from '../commits/header.js'
import { type Issues, issuesIn } from '../commits/issues.js'
import type { JudgedCommit } from '../commits/judge.js'
import { type Message, messageOf } from '../commits/message.js'
import type { Types } from '../commits/types.js'
import type { Commit } from '../history/model.js'
import { labelKeysOf } from '../pull-requests/labels.js'
import { higherLevel, type Level } from '../versions/version.js'

/** What the notes say of one commit. All of it is plain text. */
export interface Entry {
  commit: Commit
  level: Level
  /** Empty if the commit is not conventional. */
  type: string
  scope: string
  /** The type as it was written, if it is no known one: `parser` in `parser: stop a crash`. Otherwise empty. */
  area: string
  /** Without the number of the pull request. */
  subject: string
  /** The number of the pull request, or empty. */
  pr: string
  author: string
  /** These two are empty unless the pull request was looked up. The labels are keys, such as `label:bug`. */
  login: string
  labels: string[]
  /** The tickets that stood before the type. */
  tickets: string[] | undefined
  breakingNotes: string[] | undefined
  issues: Issues | undefined
}

const NUMBER_AT_END = / \(#([1-9]\d*)\)$/
const MERGED_PULL_REQUEST = /^Merge pull request #(\d+)\b.*(?:\n+(.+))?/

const isMerge = ({ parents }: Commit) => parents.length > 1

/** A merge is known by its pull request's title, any other commit by its own subject. */
function titleOf(commit: Commit, { subject, text }: Message, header: Header | undefined): string {
  if (header) return header.description
  const pullRequestTitle = isMerge(commit) ? MERGED_PULL_REQUEST.exec(text)?.[2]?.slice(0, LONGEST_LINE) : undefined
  return (pullRequestTitle ?? subject).replace(BREAKING_KEYWORD, '')
}

function areaOf({ subject }: Message, header: Header | undefined, known: Types): string {
  if (!header || known.has(header.type)) return ''
  return subject.toLowerCase().startsWith(header.type) ? subject.slice(0, header.type.length) : header.type
}

function entryOf(judged: JudgedCommit, known: Types): Entry {
  const { commit, level, message = messageOf(commit), header: deciding, pullRequests = [] } = judged
  const [pullRequest] = pullRequests
  const header = isMerge(commit) ? (message.header ?? deciding) : message.header
  const title = titleOf(commit, message, header)
    .replace(/\s?\+semver: ?\w+/gi, '')
    .trim()
  const number = NUMBER_AT_END.exec(title)
  return {
    commit,
    level,
    type: (deciding ?? header)?.type ?? '',
    scope: header?.scope ?? '',
    area: areaOf(message, header, known),
    subject: number ? title.slice(0, number.index) : title,
    pr: number?.[1] ?? MERGED_PULL_REQUEST.exec(message.subject)?.[1] ?? String(pullRequest?.number ?? ''),
    author: commit.author,
    login: pullRequest?.login ?? '',
    labels: labelKeysOf(pullRequests),
    tickets: header?.references,
    breakingNotes: message.breakingNotes,
    issues: issuesIn(message.text.slice(message.subject.length)),
  }
}

/** The commit's entry takes on whatever only the merge said. */
function absorb(entry: Entry, merge: Entry): void {
  const both = (own: string[] = [], merged: string[] = []) => [...new Set([...own, ...merged])]
  entry.level = higherLevel(entry.level, merge.level)
  entry.pr ||= merge.pr
  if (merge.tickets) entry.tickets = both(entry.tickets, merge.tickets)
  if (merge.breakingNotes) entry.breakingNotes = both(entry.breakingNotes, merge.breakingNotes)
  if (merge.issues)
    entry.issues = {
      closed: both(entry.issues?.closed, merge.issues.closed),
      related: both(entry.issues?.related, merge.issues.related),
    }
}

const titleKey = ({ type, scope, subject }: Entry) => `${type}(${scope}): ${subject}`.toLowerCase()

/** A merge with the title of a commit that it brought says the same thing again. */
function withoutRepeatingMerges(entries: Entry[]): Entry[] {
  const merges = entries.filter(({ commit }) => isMerge(commit))
  if (!merges.length) return entries
  const subjectsOfMerges = new Set(merges.map(({ subject }) => subject.toLowerCase()))
  const alike = entries.filter(({ commit, subject }) => !isMerge(commit) && subjectsOfMerges.has(subject.toLowerCase()))
  const bySha = new Map(alike.map((entry) => [entry.commit.sha, entry]))
  const byTitle = groupBy(alike, titleKey)

  /** Of several commits with one title, such as `fix: typo`, only the tip of the merged branch is surely its own. */
  function commitTitledLike(merge: Entry): Entry | undefined {
    const tip = bySha.get(merge.commit.parents[1] ?? '')
    if (tip && titleKey(tip) === titleKey(merge)) return tip
    const candidates = byTitle.get(titleKey(merge))
    return candidates?.length === 1 ? candidates[0] : undefined
  }

  const absorbed = new Set<Entry>()
  for (const merge of merges) {
    const entry = commitTitledLike(merge)
    if (!entry) continue
    absorb(entry, merge)
    absorbed.add(merge)
  }
  return entries.filter((entry) => !absorbed.has(entry))
}

/** A merge that has neither a level nor a type is no change of its own. */
const isMereMerge = ({ commit, level, type }: Entry) => isMerge(commit) && level === 'none' && !type

/** A label gives its level to the merge and to each commit that it brought, which would list the change twice. */
function withoutMergesOfListed(commits: JudgedCommit[]): JudgedCommit[] {
  const isLookedUp = commits.some(({ pullRequests }) => pullRequests !== undefined)
  if (!isLookedUp) return commits
  const numbersOf = ({ pullRequests = [] }: JudgedCommit) => pullRequests.map(({ number }) => number)
  const listed = new Set(commits.filter(({ commit }) => !isMerge(commit)).flatMap(numbersOf))
  const saysNothingMore = (merge: JudgedCommit) =>
    !merge.header && !merge.message?.hasBreakingNote && numbersOf(merge).some((number) => listed.has(number))
  return commits.filter((each) => !(isMerge(each.commit) && saysNothingMore(each)))
}

/** The entries of the commits that count, in their order. */
export function entriesOf(commits: readonly JudgedCommit[], known: Types): Entry[] {
  const counting = commits.filter(({ relevance }) => relevance === 'counts')
  const entries = withoutMergesOfListed(counting).map((judged) => entryOf(judged, known))
  return withoutRepeatingMerges(entries).filter((entry) => !isMereMerge(entry))
}
