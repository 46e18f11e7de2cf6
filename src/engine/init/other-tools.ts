import { groupBy } from '../../core/collections/group-by.js'
import {
  type ActiveTool,
  activeTools,
  PIPELINE_FILES,
  RELEASE_PLEASE_APP,
  startedByTags,
} from '../../core/init/active-tools.js'
import { changesets } from '../../core/init/tools/changesets.js'
import { configData, isScript } from '../../core/init/tools/config-data.js'
import { lerna } from '../../core/init/tools/lerna.js'
import { releasePlease } from '../../core/init/tools/release-please.js'
import { semanticRelease } from '../../core/init/tools/semantic-release.js'
import {
  type Circumstances,
  PUBLISHING_TO_NPM,
  recordIn,
  type ReleaseTool,
  type Translation,
} from '../../core/init/tools/tool.js'
import type { TextFiles } from '../manifests/text-files.js'

/** Where two have a config, the one that a pipeline starts decides, and else the first. */
const TOOLS = [semanticRelease, releasePlease, changesets, lerna]

export interface OtherTools {
  translation?: Translation
  notes: string[]
}

/** Which release tools the repository has used, and what their config means here. */
export async function studyOtherTools(
  files: TextFiles,
  circumstances: Omit<Circumstances, 'path'>,
  ownWorkflow: string,
): Promise<OtherTools> {
  const { active, notes } = await findActiveTools(files, ownWorkflow)
  const isActive = ({ name }: ReleaseTool) => active.some(({ tool }) => tool === name)
  for (const tool of TOOLS.toSorted((a, b) => Number(isActive(b)) - Number(isActive(a)))) {
    const found = await findConfig(files, tool)
    if (!found && !isActive(tool)) continue
    const { path = tool.name, data } = found ?? {}
    if (found && !data)
      notes.push(
        `${path} ${isScript(path) ? 'is not plain data, and is not executed' : 'is not valid JSON or YAML'}. Compare it with tagwright.yml yourself.`,
      )
    const translation = tool.translate(data ?? {}, { ...circumstances, path })
    notes.push(...notesOnWhatIsLost(translation, found ? `${tool.name}'s ${path}` : tool.name))
    // What an unread config says of branches, commits and groups is not known.
    const unknown = { ...(found && { rules: undefined, commits: undefined }), groups: undefined }
    return { translation: data ? translation : { ...translation, ...unknown }, notes }
  }
  return { notes }
}

function notesOnWhatIsLost({ noEquivalent }: Translation, origin: string): string[] {
  const settings = noEquivalent.filter((each) => each !== PUBLISHING_TO_NPM)
  const ofSettings = `From ${origin}, these are not carried over: ${settings.join('; ')}. If you rely on one, see docs/migration.md.`
  const ofNpm = `From ${origin}, publishing to npm is not carried over. To add it, follow "npm" in docs/workflows.md, which first writes the version into package.json.`
  return [...(settings.length > 0 ? [ofSettings] : []), ...(noEquivalent.includes(PUBLISHING_TO_NPM) ? [ofNpm] : [])]
}

/** The release tools that are switched on, and what the user should know of them. */
export async function findActiveTools(
  files: TextFiles,
  ownWorkflow: string,
): Promise<{ active: ActiveTool[]; notes: string[] }> {
  const pipelines = (await files.read(await files.glob(PIPELINE_FILES))).filter(({ path }) => path !== ownWorkflow)
  const [packageJson] = await files.read(['package.json'])
  const active = activeTools(pipelines, recordIn(packageJson && configData(packageJson)?.scripts))
  const [configOfApp] = await files.read([RELEASE_PLEASE_APP.path])
  if (configOfApp) active.push(RELEASE_PLEASE_APP)
  const notes = [...groupBy(active, ({ tool }) => tool)].map(([tool, uses]) => {
    const paths = uses.map(({ path }) => path).join(', ')
    return `Another release tool is still switched on: ${tool}, in ${paths}. Switch it off, or both will release.`
  })
  const waiting = startedByTags(pipelines)
  if (waiting.length > 0) {
    notes.push(
      `A tag or release made with the workflow's own token does not start ${waiting.join(', ')}. Move those steps into the new workflow, or give it another token.`,
    )
  }
  return { active, notes }
}

async function findConfig(
  files: TextFiles,
  { configFiles }: ReleaseTool,
): Promise<{ path: string; data?: Record<string, unknown> } | undefined> {
  for (const name of configFiles) {
    const [path = name, key] = name.split('#')
    const [file] = await files.read([path])
    if (!file) continue
    const data = configData(file)
    if (key === undefined) return { path, data }
    if (data?.[key] !== undefined) return { path, data: recordIn(data[key]) }
  }
  return undefined
}
