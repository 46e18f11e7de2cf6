import { messageOf } from '../../commits/message.js'
import { usesHistory } from '../context/context.js'
import type { Decision } from '../decide/decision.js'
import type { Verdict } from '../decide/verdict.js'
import type { CommitReport, Doubt, PackageReport } from '../report.js'
import { describeOverrides } from './overrides.js'

export function reportOf(
  { decision, status, reason, warning }: Verdict,
  doubts: Doubt[],
  notes: string,
): PackageReport {
  const { context } = decision
  const { name, rule } = context
  const aboutBranch = usesHistory(context)
    ? context.whyItReleasesOrNot
    : rule && `The branch rule ${rule.match} applies.`
  const aboutPin = usesHistory(context) ? context.whyItIsPinned : undefined
  const base = decision.kind === 'declared-alone' ? undefined : decision.baseline.base
  return {
    name,
    group: context.entry?.group ?? null,
    status,
    base: base?.name ?? null,
    rule: rule?.match ?? null,
    reasons: [...decision.reasons, aboutPin, aboutBranch, ...describeOverrides(context), reason, warning].filter(
      (text) => text !== undefined,
    ),
    decidedBy: decision.decidedBy,
    doubts,
    commits: commitReports(decision),
    notes,
  }
}

function commitReports(decision: Decision): CommitReport[] {
  if (decision.kind === 'declared-alone') return []
  // In a monorepo, nearly every commit is another package's.
  const isMonorepo = decision.context.name !== ''
  const commits = isMonorepo ? decision.commits.filter(({ relevance }) => relevance !== 'unrelated') : decision.commits
  return commits.map(({ commit, level, reason }) => ({
    sha: commit.sha,
    subject: messageOf(commit).subject,
    level,
    reason,
  }))
}
