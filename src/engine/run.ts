import { OUTPUTS, variablesOf } from '../core/options/outputs.js'
import { withDefaults } from '../core/options/settings.js'
import { needsHistory } from '../core/plan/context/needs-history.js'
import type { Plan } from '../core/plan/plan.js'
import type { Result } from '../core/plan/report.js'
import type { Request } from '../core/plan/request.js'
import type { Host, OpenHost } from '../ports/host.js'
import { carryOut, type Done, type Job, jobOn } from './job.js'
import type { Previewed } from './preview/comment.js'
import { openHostFor, type OptionSource, readOptions } from './read/options.js'
import { readPackages } from './read/packages.js'
import { Repository } from './repository.js'
import { limitsExceededBy, outputsOf, outputsWithFiles, resultOf } from './result.js'

export interface Invocation {
  /** Weakest first. */
  sources: OptionSource[]
  /** `read` stops at the plan, `apply` writes what the options ask for, and `release` also implies `create-tag`. */
  mode: 'read' | 'apply' | 'release'
  /** What the caller uses: the `version` and its reasons, the `notes` too, or also both as temporary `files`. */
  detail: 'version' | 'notes' | 'files'
  /** `version`, its parts and `formatted` are those of the current version. Only for `read`. */
  describesCurrent?: boolean
  /** Gets the names that `data-extract` adds to the outputs. If it throws, nothing has been written. */
  checkExtracted?: (names: string[]) => void
}

export interface Run {
  result: Result
  /** What the Action exports. */
  variables: Record<string, string>
}

/** Reads the facts, computes the plan and, if asked, applies it. */
export async function run(invocation: Invocation, openHost: OpenHost): Promise<Run> {
  const host = await openHostFor(invocation.sources, openHost)
  try {
    return await runOn(host, invocation)
  } finally {
    await host.close()
  }
}

async function runOn(host: Host, invocation: Invocation): Promise<Run> {
  const { sources, mode, detail, describesCurrent, checkExtracted } = invocation
  const { options, channel, givenAs } = await readOptions(sources, host, mode === 'release')
  const settings = withDefaults(options)
  // This starts git, which works while the planner is loaded. Whoever uses the checkout meets its error again.
  if (needsHistory(settings)) host.checkout().catch(() => undefined)
  const repository = new Repository(host, settings)
  const { warnings: ofRules, ...monorepo } = await readPackages(repository, options)
  const request: Request = {
    options,
    channel,
    givenAs,
    publish: mode !== 'read',
    skipsNotes: mode === 'read' && detail === 'version',
    describesCurrent,
    ...monorepo,
  }
  const job = jobOn(repository, request)
  const data = await readData(repository)
  checkExtracted?.([...data.keys()])
  const { plan, writes: ofPlan } = await planAndCarryOut(job)
  const { preview, writes: ofComment } = await previewOf(job, plan)
  const applied = request.publish && !settings['dry-run']
  const besides = { writes: [...ofPlan, ...ofComment], applied, preview }
  const all = detail === 'files' ? outputsWithFiles(plan, host, besides) : outputsOf(plan)
  const warnings = [...ofRules, ...plan.warnings, ...limitsExceededBy(all.run)]
  for (const warning of warnings) host.log.warn(warning)

  const isTaken = (name: string) => Object.hasOwn(OUTPUTS, name.toLowerCase())
  for (const name of [...data.keys()].filter(isTaken)) {
    host.log.warn(
      `The extracted ${name} is exported as a variable but is no output, since it would replace the output ${name.toLowerCase()}.`,
    )
  }
  const outputs = { ...all.run, ...Object.fromEntries([...data].filter(([name]) => !isTaken(name))) }
  const variables = {
    ...variablesOf(all.run, { upperCase: settings['export-env'] && !request.packages, prefix: settings['env-prefix'] }),
    ...(settings['export-env'] && Object.fromEntries(data)),
  }
  const packages = plan.packages.map((each) => ({ ...each, outputs: all.packages.get(each.report.name)! }))
  return { result: resultOf({ ...plan, packages, warnings }, outputs, besides), variables }
}

async function planAndCarryOut(job: Job): Promise<Done> {
  if (job.repository.settings.commit !== 'pull-request') return carryOut(job, await job.reader.plan(job.request))
  const { releaseByPullRequest } = await import('./proposals/cycle.js')
  return releaseByPullRequest(job)
}

/** A declared version that needs no history is the same however it is merged. */
async function previewOf(job: Job, plan: Plan): Promise<Previewed> {
  const { host, settings } = job.repository
  const { unmerged } = host.trigger
  const comments = settings.comment && job.request.publish
  const usesHistory = plan.packages.some(({ report }) => report.status !== 'declared')
  const isWanted = comments || (unmerged?.details !== undefined && usesHistory && !job.request.skipsNotes)
  if (!unmerged || !isWanted) return { writes: [] }
  const { previewAndComment } = await import('./preview/comment.js')
  return previewAndComment(job, comments)
}

async function readData(repository: Repository): Promise<Map<string, string>> {
  const { settings, host } = repository
  const { paths, trusted } = settings['data-extract-paths']
  const patterns = settings['data-extract-patterns']
  if (!settings['data-extract'] || patterns === undefined) return new Map()
  const { extractData } = await import('./extract-data.js')
  return repository.reading(trusted, (source) =>
    extractData(source, { paths, patterns, name: settings['data-extract-name'] }, host.log),
  )
}
