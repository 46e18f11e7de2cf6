import { groupBy } from '../collections/group-by.js'
import { cutNotes, OUTPUT, writeNotes } from '../notes/notes.js'
import { invalidOptions } from '../options/mistakes.js'
import type { Outputs } from '../options/outputs.js'
import { sourceOf } from '../options/settings.js'
import { folderOf } from '../paths/filter.js'
import { render } from '../template/render.js'
import type { Decision } from './decision.js'
import { type Facts, mapTogether, need, type Question, Unanswered } from './facts.js'
import { decideDeclared } from './from-declared.js'
import { decideFromTags } from './from-tags.js'
import { type Outcome, outcomeOf, reportOf } from './outcome.js'
import type { PackageReport } from './report.js'
import type { Request } from './request.js'
import { type Scope, scopeOf } from './scope.js'
import { type Standing, standingOf } from './standing.js'
import { withValues } from './values.js'
import { type Writes, writesFor } from './writes.js'

export interface PackagePlan {
  report: PackageReport
  outputs: Outputs
  writes: Writes
}

/** Plain data: the versions, their reasons and every write. Outside a monorepo there is one package, with no name. */
export interface Plan {
  packages: PackagePlan[]
  /** Set if there is to be a release commit, should any file change. */
  commitMessage?: string
  /** Set if the next version is to be committed after it. */
  nextMessage?: string
  /** A package's own command gets that package's outputs. */
  commands: { command: string; package?: string }[]
  /** The folders of all packages, whose manifests may depend on each other. */
  workspace: string[]
  warnings: string[]
}

/** Pure. Returns the plan, or else the questions whose answers it needs among the facts. */
export function makePlan(request: Request, facts: Facts): { plan: Plan } | { questions: Question[] } {
  try {
    return { plan: planAll(request, facts) }
  } catch (error) {
    if (error instanceof Unanswered) return { questions: error.questions }
    throw error
  }
}

interface Judgement {
  decision: Decision
  standing: Standing
}

function judge(scope: Scope, dependencies: string[]): Judgement {
  const decision = (sourceOf(scope.settings) === 'tags' ? decideFromTags : decideDeclared)(scope, dependencies)
  return { decision, standing: standingOf(decision) }
}

function planAll(request: Request, facts: Facts): Plan {
  const scopes = mapTogether(request.packages ?? [undefined], (entry) => scopeOf(request, facts, entry))
  refuseSharedTags(scopes)
  const judgements = followDependencies(mapTogether(scopes, (scope) => judge(scope, [])))
  const outcomes = mapTogether(judgements, ({ decision, standing }) => outcomeOf(decision, standing))
  const byName = new Map(outcomes.map((outcome) => [outcome.decision.scope.name, outcome]))
  const warnings = judgements.flatMap(({ decision, standing }) => [...decision.warnings, standing.warning ?? []].flat())

  const packages = mapTogether([...outcomes.entries()], ([at, outcome]): PackagePlan => {
    const notes = notesOf(outcome, byName)
    // All of a job's outputs share one limit.
    const outputs = {
      ...outcome.outputs,
      notes: cutNotes(notes, { ...OUTPUT, limit: Math.floor(OUTPUT.limit / outcomes.length) }),
    }
    return {
      writes: writesFor(outcome, notes, warnings),
      report: reportOf(outcome, judgements[at]!.standing, notes),
      outputs,
    }
  })
  return {
    packages,
    commitMessage: commitMessageFor(outcomes),
    nextMessage: nextMessageFor(packages),
    commands: commandsFor(request, packages),
    workspace: (request.packages ?? []).flatMap(({ options }) => folderOf(options.paths ?? []) ?? []),
    warnings: [...new Set(warnings)],
  }
}

function refuseSharedTags(scopes: Scope[]): void {
  const byPrefix = groupBy(scopes, ({ settings }) => settings['tag-prefix']?.[0])
  const [prefix = '', sharing] = [...byPrefix].find(([, group]) => group.length > 1) ?? []
  if (!sharing) return
  const names = sharing.map(({ name }) => name).join(', ')
  throw invalidOptions([
    {
      text: `tag-prefix: the packages ${names} would write the same tags. Put {package} in the prefix.`,
      value: prefix,
    },
  ])
}

/** On a branch that does not release, a change still reaches the dependents' build versions. */
const moves = ({ decision, standing }: Judgement) => decision.due && ['due', 'build'].includes(standing.status)

/** Gives the dependents of each due package at least a patch. Each is raised once, so cycles end. */
function followDependencies(judgements: Judgement[]): Judgement[] {
  for (let current = judgements; ;) {
    const moving = new Map(current.filter(moves).map(({ decision: { scope } }) => [scope.name, scope]))
    const next = mapTogether(current, (judgement) => {
      const { scope, due, marks } = judgement.decision
      const causes = (scope.entry?.dependsOn ?? []).filter(
        (name) => moving.has(name) && (moving.get(name)!.releases || !scope.releases),
      )
      return due || marks?.own || !causes.length ? judgement : judge(scope, causes)
    })
    if (next.filter(moves).length === moving.size) return next
    current = next
  }
}

function notesOf({ decision, status, outputs }: Outcome, outcomes: Map<string, Outcome>): string {
  const { scope, marks, commits, due } = decision
  if (!marks || !(due || marks.own) || scope.request.skipsNotes) return ''
  const dependencies = (scope.entry?.dependsOn ?? []).map((name) => outcomes.get(name)!)
  return writeNotes({
    commits,
    dependencies: dependencies
      .filter((other) => other.decision.due || other.decision.marks?.own)
      .map((other) => other.outputs.tag),
    url: need(scope.facts.webUrl, { kind: 'webUrl' }) || undefined,
    from: marks.previous?.name,
    to: status === 'due' || marks.own ? outputs.tag : marks.tags.head,
  })
}

function commitMessageFor(outcomes: Outcome[]): string | undefined {
  const due = outcomes.filter(({ status }) => status === 'due')
  const settings = due[0]?.decision.scope.settings
  if (!settings || settings.commit === 'none') return undefined
  const all = (name: string) => [name, due.map(({ values }) => values(name, undefined)).join(', ')] as const
  return render(
    settings['commit-message'],
    withValues(due[0]!.values, Object.fromEntries(['tag', 'version', 'package'].map(all))),
  )
}

function nextMessageFor(packages: PackagePlan[]): string | undefined {
  const versions = packages
    .filter(({ writes }) => writes.next)
    .map(({ report, outputs }) => `${report.name} ${outputs.NEXT_VERSION}`.trim())
  return versions.length ? `chore(release): prepare ${versions.join(', ')}` : undefined
}

/** The packages' own commands, and then the shared one once. */
function commandsFor({ options, packages: entries }: Request, packages: PackagePlan[]): Plan['commands'] {
  const own = (entries ?? []).flatMap(({ name, options: { run } }, at) =>
    run && packages[at]!.writes.builds ? { command: run, package: name } : [],
  )
  return options.run && packages.some(({ writes }) => writes.builds) ? [...own, { command: options.run }] : own
}
