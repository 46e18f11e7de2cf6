import { codeSpan, escapeMarkdown, tableCell } from '../text/markdown.js'
import type { Doubt, PackageResult, Preview, PreviewOutcome, Result } from '../plan/report.js'
import { decidingCommits, meaningOf } from './headline.js'
import { isLarge, listOfNames, summarise } from './packages.js'
import { dueIn, resultOf, verbOf, waysOf } from './preview.js'
import { inTense } from './tense.js'

/** For all packages together. It keeps a summary below the runner's 1 MiB, and a comment readable. */
const MOST_COMMITS = 50
const MOST_WRITES = 200
const MOST_ROWS = 150
const LONGEST_SUBJECT = 120

const nameOf = ({ name }: PackageResult) => name && `${codeSpan(name)} `

function doubtAsQuote({ evidence, remedy }: Doubt, opening: string): string {
  return `> **Doubt:** ${escapeMarkdown(`${opening}${evidence} ${remedy}`.replaceAll('`', ''))}`
}

function details({ reasons, doubts, commits }: PackageResult, packages: number): string[] {
  const { shown, others } = decidingCommits(commits, Math.ceil(MOST_COMMITS / packages))
  const rows = shown.map(
    ({ sha, subject, level, reason }) =>
      `| ${sha.slice(0, 7)} | ${tableCell(subject.slice(0, LONGEST_SUBJECT))} | ${level} | ${tableCell(reason)} |`,
  )
  return [
    ...doubts.map((doubt) => doubtAsQuote(doubt, '')),
    reasons.map((reason) => `- ${escapeMarkdown(reason)}`).join('\n'),
    ...(rows.length ? [['| Commit | Subject | Level | Why |', '| --- | --- | --- | --- |', ...rows].join('\n')] : []),
    ...(others ? [`And ${others} more.`] : []),
  ]
}

/** One table in place of a section for each package. */
function tableOfPackages(packages: PackageResult[], tables = 1): string[] {
  const mostRows = Math.floor(MOST_ROWS / tables)
  const { rows, resting } = summarise(packages)
  const lines = rows.map(({ packages: [first], names, why }) => {
    const cells = [names, `${first.outputs.version} ${meaningOf(first)}`, why]
    return `| ${cells.map((cell) => escapeMarkdown(cell)).join(' | ')} |`
  })
  return [
    ...packages.flatMap(({ name, doubts }) => doubts.map((doubt) => doubtAsQuote(doubt, `${name}: `))),
    ...(lines.length > 0
      ? [['| Packages | Version | Why |', '| --- | --- | --- |', ...lines.slice(0, mostRows)].join('\n')]
      : []),
    ...(lines.length > mostRows ? [`And ${lines.length - mostRows} more.`] : []),
    ...(resting.length > 0 ? [`No release is due for ${escapeMarkdown(listOfNames(resting))}.`] : []),
  ]
}

export function jobSummary({ packages, writes, applied, preview }: Result): string {
  const blocks = isLarge(packages)
    ? [`### ${packages.length} packages`, ...tableOfPackages(packages)]
    : packages.flatMap((each) => [
        `### ${nameOf(each)}${codeSpan(each.outputs.version)} ${meaningOf(each)}`,
        ...details(each, packages.length),
      ])
  // On a pull request, that is what people come for.
  if (preview) blocks.unshift(previewAsMarkdown(preview))
  const lines = writes.slice(0, MOST_WRITES).map((write) => `- ${escapeMarkdown(inTense(write, applied))}`)
  if (writes.length > MOST_WRITES) lines.push(`- and ${writes.length - MOST_WRITES} more`)
  if (lines.length)
    blocks.push(applied ? '#### This run' : '#### This is a dry run, and wrote nothing. A real run', lines.join('\n'))
  return `${blocks.join('\n\n')}\n`
}

/** For the comment and the job summary. */
export function previewAsMarkdown(preview: Preview): string {
  const [first, ...others] = preview.outcomes
  if (!first) return ''
  const merging = `Merging this into ${codeSpan(preview.base)}`
  if (others.length === 0) {
    const caveat =
      'Only the commits were counted. The message of the merge or squash, usually the title, will count too.'
    return [...outcomeInFull(first, `### ${merging}`, preview), ...(first.methods.length > 0 ? [] : [caveat])].join(
      '\n\n',
    )
  }

  const rows = preview.outcomes.map((outcome) => `| ${waysOf(outcome, preview)} | ${resultOf(outcome, codeSpan)} |`)
  return [
    `### The version depends on how this is merged into ${codeSpan(preview.base)}`,
    [`| Method | Would ${verbOf(preview)} |`, '| --- | --- |', ...rows].join('\n'),
    ...preview.outcomes.flatMap((outcome) => outcomeInFull(outcome, `#### ${waysOf(outcome, preview)}`, preview)),
  ].join('\n\n')
}

function outcomeInFull(outcome: PreviewOutcome, opening: string, preview: Preview): string[] {
  const { packages, failure } = outcome
  if (failure)
    return [`${opening} would make its release fail`, escapeMarkdown(failure.message), escapeMarkdown(failure.remedy)]
  const due = dueIn(outcome)
  const would = `${opening} would ${verbOf(preview)}`
  const sharing = Math.max(due.length, 1) * preview.outcomes.length
  if (isLarge(due)) return [`${would} ${due.length} packages`, ...tableOfPackages(due, preview.outcomes.length)]
  if (due.length > 0)
    return due.flatMap((each) => [
      `${would} ${nameOf(each)}${codeSpan(each.outputs.version)}`,
      ...details(each, sharing),
    ])
  return [`${would} nothing`, ...(packages.length === 1 ? packages.flatMap((each) => details(each, sharing)) : [])]
}
