import type { PackageResult, Preview, PreviewOutcome } from '../plan/report.js'
import { firstFew } from '../text/first-few.js'

const MOST_NAMED = 4

export const verbOf = ({ proposes }: Preview) => (proposes ? 'propose' : 'release')

export function dueIn({ packages }: PreviewOutcome): PackageResult[] {
  return packages.filter(({ status }) => status === 'due')
}

/** Such as "Merging or rebasing". GitHub gives the squash of a single commit that commit's subject, unless told not to. */
export function waysOf({ methods }: PreviewOutcome, { hasOneCommit }: Preview): string {
  const names = {
    merge: ['merging'],
    squash: [hasOneCommit ? 'squashing with the title' : 'squashing'],
    rebase: hasOneCommit ? ['rebasing', 'squashing with the commit’s subject'] : ['rebasing'],
  }
  const ways = methods.flatMap((method) => names[method]).join(' or ')
  return ways.charAt(0).toUpperCase() + ways.slice(1)
}

/** `written` gives a package's name and version their markup. */
export function resultOf(outcome: PreviewOutcome, written: (text: string) => string): string {
  if (outcome.failure) return 'nothing, since the release would fail'
  const versions = dueIn(outcome).map(({ name, outputs }) => written(`${name} ${outputs.version}`.trim()))
  return firstFew(versions, MOST_NAMED) || 'nothing'
}

export function previewAsText(preview: Preview): string[] {
  const { outcomes, base } = preview
  return outcomes.map((outcome) => {
    const ways = outcomes.length > 1 ? waysOf(outcome, preview) : 'Merging'
    return `${ways} into ${base} would ${verbOf(preview)} ${resultOf(outcome, String)}.`
  })
}
