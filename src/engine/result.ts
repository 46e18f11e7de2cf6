import { cutNotes, OUTPUT } from '../core/notes/notes.js'
import { escapeMarkdown } from '../core/text/markdown.js'
import { emptyOutputs, type Outputs } from '../core/options/outputs.js'
import { dependenciesFirst } from '../core/packages/order.js'
import type { Plan } from '../core/plan/plan.js'
import type { Result } from '../core/plan/report.js'
import type { Host } from '../ports/host.js'

interface AllOutputs {
  run: Outputs
  packages: Map<string, Outputs>
}

function notesOfAll({ packages }: Plan): string {
  if (!packages[0]!.report.name) return packages[0]!.report.notes
  // The members of a group may have one tag, and with it one set of notes.
  const byTag = new Map(packages.filter(({ report }) => report.notes).map((each) => [each.outputs.tag, each]))
  const told = [...byTag.values()]
  return told.map(({ outputs, report }) => `## ${escapeMarkdown(outputs.tag)}\n\n${report.notes}`).join('\n\n')
}

/** A monorepo has no one version: its own outputs only sum up those of the packages. */
export function outputsOf(plan: Plan): AllOutputs {
  const packages = new Map(plan.packages.map(({ report, outputs }) => [report.name, outputs]))
  const single = packages.get('')
  if (single) return { run: single, packages }

  const entries = [...packages].map(([name, outputs]) => {
    const own = Object.entries(outputs).filter(([key]) => !['packages', 'matrix', 'plan-file'].includes(key))
    return [name, Object.fromEntries(own)] as const
  })
  const all = [...packages.values()]
  const any = (name: string) => String(all.some((outputs) => outputs[name] === 'true'))
  const dependencies = new Map(plan.packages.map(({ report, dependsOn }) => [report.name, dependsOn]))
  const inOrder = dependenciesFirst(
    entries,
    ([name]) => name,
    ([name]) => dependencies.get(name) ?? [],
  )
  const moved = inOrder.filter(([, { changed, released }]) => changed === 'true' || released === 'true')
  const run: Outputs = {
    ...emptyOutputs(),
    changed: any('changed'),
    released: any('released'),
    'tag-created': any('tag-created'),
    sha: (all.find(({ released }) => released === 'true') ?? all[0]!).sha,
    branch: all[0]!.branch,
    'pull-request-url': all[0]!['pull-request-url'],
    'pull-request-number': all[0]!['pull-request-number'],
    notes: cutNotes(notesOfAll(plan), OUTPUT),
    packages: JSON.stringify(Object.fromEntries(entries)),
    matrix: JSON.stringify(moved.map(([name, outputs]) => ({ name, ...outputs }))),
  }
  return { run, packages }
}

const MOST_JOBS = 256
/** A job's outputs may have 1 MB, counted in UTF-16. */
const MOST_CHARACTERS = 500_000

/** GitHub would only say so when it starts the next job, after the release. */
export function limitsExceededBy({ matrix }: Outputs): string[] {
  const jobs = (JSON.parse(matrix) as unknown[]).length
  const remedy = 'Publish the packages in one job, from plan-file, or release fewer at once.'
  if (jobs > MOST_JOBS)
    return [
      `The output matrix has ${jobs} packages, but GitHub runs at most ${MOST_JOBS} jobs from a matrix. ${remedy}`,
    ]
  return matrix.length > MOST_CHARACTERS
    ? [`The output matrix is larger than the 1 MB that GitHub passes on to another job. ${remedy}`]
    : []
}

/** What a run has found or done besides its plan. */
type Besides = Pick<Result, 'writes' | 'applied' | 'preview'>

export function resultOf(plan: Plan, outputs: Outputs, { writes, applied, preview }: Besides): Result {
  const { version, tag, changed, released } = outputs
  return {
    version,
    tag,
    changed: changed === 'true',
    released: released === 'true',
    outputs,
    packages: plan.packages.map(({ report, outputs: own }) => ({ ...report, outputs: report.name ? own : outputs })),
    writes,
    applied,
    ...(preview && { preview }),
    warnings: plan.warnings,
  }
}

/** The outputs, once the notes and the plan have been saved for later steps. */
export function outputsWithFiles(plan: Plan, host: Host, besides: Besides): AllOutputs {
  const packages = plan.packages.map((each, at) => {
    const { name, notes } = each.report
    const file = name && notes ? host.saveTemporary(`notes-${at + 1}.md`, notes) : ''
    return { ...each, outputs: { ...each.outputs, 'notes-file': file } }
  })
  const saved = { ...plan, packages }
  const outputs = outputsOf(saved)
  outputs.run['notes-file'] = host.saveTemporary('notes.md', notesOfAll(plan))
  outputs.run['plan-file'] = host.saveTemporary('plan.json', JSON.stringify(resultOf(saved, outputs.run, besides)))
  return outputs
}
