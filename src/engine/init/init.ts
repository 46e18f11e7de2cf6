import { isDeepStrictEqual } from 'node:util'
import { configText } from '../../core/init/config-text.js'
import { choicesFor, type Draft, type Value } from '../../core/init/draft.js'
import {
  describePublishing,
  notesOnOtherBranches,
  notesOnPermissions,
  opensPullRequests,
  publishingRules,
  releasesByHand,
} from '../../core/init/publishing.js'
import type { SetUp, SetUpFile } from '../../core/init/report.js'
import { workflowText } from '../../core/init/workflow.js'
import { decodeText } from '../../core/files/encoding.js'
import { FILE_LIMIT } from '../../core/files/model.js'
import { looksLikeYaml } from '../../core/options/collections.js'
import { isUnset } from '../../core/options/layer.js'
import { invalidOptions } from '../../core/options/mistakes.js'
import { type Layer, withDefaults } from '../../core/options/settings.js'
import { type OptionName, OPTIONS } from '../../core/options/table.js'
import { parseYaml } from '../../core/options/yaml.js'
import type { Host, OpenHost } from '../../ports/host.js'
import { TextFiles } from '../manifests/text-files.js'
import { openHostFor, type OptionSource, readOptions } from '../read/options.js'
import { Archive, requireCommits } from '../replay/archive.js'
import { replayReleases, USUAL_RELEASES } from '../replay/replay.js'
import { planToday, requestFor } from '../replay/today.js'
import { findActiveTools } from './other-tools.js'
import { type Study, studyRepository } from './study.js'
import { Trials } from './trials.js'

const CONFIG = 'tagwright.yml'
const WORKFLOW = '.github/workflows/tagwright.yml'
/** These say how to run now, and nothing about the repository. */
const OF_THIS_RUN = ['dry-run', 'history', 'ref', 'branch']

export interface InitInvocation {
  /** Weakest first. The options of the last are written into the config. */
  sources: OptionSource[]
  progress?: (message: string) => void
}

/** Studies the repository, and writes those of the config file and the workflow that it lacks. */
export async function init(
  { sources, progress = () => undefined }: InitInvocation,
  openHost: OpenHost,
): Promise<SetUp> {
  const host = await openHostFor(sources, openHost)
  try {
    return await initOn(host, sources, progress)
  } finally {
    await host.close()
  }
}

async function initOn(host: Host, sources: OptionSource[], progress: (message: string) => void): Promise<SetUp> {
  const checkout = await requireCommits(host, 'init')
  const { options, stored, configPath } = await readOptions(sources, host, false)
  if (configPath === undefined) await refuseMisnamedConfig(host)
  progress('Reading tags and branches')
  const archive = await Archive.open(host, checkout, withDefaults(options))
  const trials = new Trials(archive, progress)
  const study: Study =
    configPath === undefined
      ? await studyRepository(archive, trials, askedFor(sources.at(-1)), WORKFLOW)
      : { draft: [], stableBranch: archive.branches.default, notes: await notesOnOtherTools(archive) }
  const request = configPath === undefined ? await trials.request(study.draft) : await requestFor(host, options)
  const replay =
    configPath === undefined ? await trials.replay(study.draft) : await replayReleases(archive, request, USUAL_RELEASES)
  const { plan, warnings } = await planToday(archive, request, study.stableBranch)

  const settings = withDefaults(request.options)
  const rules = publishingRules(settings, archive.branches.default)
  const workflow = workflowText({
    patterns: rules.map(({ match }) => match),
    branches: archive.branches.all,
    releasesByHand: releasesByHand(settings),
    opensPullRequests: opensPullRequests(settings),
  })
  const [keptWorkflow] = await host.workTree.read([WORKFLOW], FILE_LIMIT)
  const isNew = options['dry-run'] ? 'printed' : 'written'
  const files: SetUpFile[] = [
    { path: configPath ?? CONFIG, text: configText(study.draft), state: configPath === undefined ? isNew : 'kept' },
    { path: WORKFLOW, text: workflow, state: keptWorkflow ? 'kept' : isNew },
  ]
  const changes = files
    .filter(({ state }) => state === 'written')
    .map(({ path, text }) => ({ path, content: Buffer.from(text) }))
  if (changes.length > 0) await (await host.workTree.write(changes, [])).keep()

  const lacksOwner = !keptWorkflow || decodeText(keptWorkflow).text.includes('uses: OWNER/')
  for (const warning of warnings) host.log.warn(warning)
  return {
    files,
    publishes: keptWorkflow ? [] : describePublishing(settings, rules),
    notes: [
      ...(configPath === undefined ? [] : notesOnUnsavedFlags(askedFor(sources.at(-1)), options, stored, configPath)),
      ...(lacksOwner ? [`In ${WORKFLOW}, replace OWNER with the account that hosts Tagwright.`] : []),
      ...notesOnPermissions(settings, keptWorkflow ? WORKFLOW : undefined),
      ...(keptWorkflow ? [] : notesOnOtherBranches(rules, archive.branches.all, archive.branches.default)),
      ...study.notes,
    ],
    replay,
    branch: study.stableBranch,
    due: (plan?.packages ?? []).map(({ report, outputs }) => ({
      package: report.name,
      tag: outputs.tag,
      isDue: report.status === 'due',
    })),
    warnings,
  }
}

/** A new tagwright.yml would hide the warning that this file is not read. */
async function refuseMisnamedConfig({ workTree }: Host): Promise<void> {
  const [path] = await workTree.glob(['tagwright.yaml', '.github/tagwright.yaml'])
  if (path === undefined) return
  throw invalidOptions([
    { text: `${path}: rename it to ${path.replace(/yaml$/, 'yml')}, or delete it, and run init again.`, value: path },
  ])
}

async function notesOnOtherTools({ host }: Archive): Promise<string[]> {
  return (await findActiveTools(new TextFiles(host.workTree), WORKFLOW)).notes
}

/** With a config file that is kept, a flag holds for this run alone, which is seldom what was meant. */
function notesOnUnsavedFlags(flags: Draft, options: Layer, stored: Layer, path: string): string[] {
  return flags
    .map(({ option }) => option)
    .filter((option) => !isDeepStrictEqual(options[option], stored[option]))
    .map(
      (option) =>
        `--${option} was not saved, since ${path} is kept as it is. Set ${option} there, or delete it and ${WORKFLOW} and run this again.`,
    )
}

/** The flags, as the config file would hold them. */
function askedFor(source: OptionSource | undefined): Draft {
  const entries = Object.entries(source?.values ?? {}).flatMap(([name, value]): [string, Value][] => {
    const option = OPTIONS.get(name as OptionName)
    if (!option || option.guarded || OF_THIS_RUN.includes(name) || isUnset(value)) return []
    const text = String(value)
    if (option.kind.type === 'boolean') return [[name, text.toLowerCase() === 'true']]
    return [[name, option.kind.structured && looksLikeYaml(text) ? (parseYaml(text) as Value) : text]]
  })
  return choicesFor(Object.fromEntries(entries), 'As you asked.')
}
