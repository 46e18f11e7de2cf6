import type { TextFile } from '../files/formats/model.js'

/** Tools that make tags or releases, and how a pipeline starts each. */
const TOOLS: Record<string, RegExp> = {
  'semantic-release': /(?<![@\w-])semantic-release(?!\/)|semantic-release-action/,
  'release-please': /release-please-action|release-please(@\S+)? (release-pr|github-release|manifest-)/,
  changesets: /changesets\/action|changeset (publish|version|tag)/,
  lerna: /lerna (publish|version)/,
  'release-plz': /release-plz[/-]action|release-plz (release|update)/,
  knope: /knope-dev\/action|knope (release|prepare-release)/,
  'release-drafter': /release-drafter\//,
  'release-it': /\brelease-it\b/,
  'standard-version': /standard-version|commit-and-tag-version/,
  'cargo-release': /cargo release/,
  'the Maven release plugin': /release:prepare/,
  commitizen: /commitizen-action|\bcz bump/,
  'github-tag-action': /github-tag-action/,
  Tagwright: /\/tagwright@|\btagwright release/,
}

export const PIPELINE_FILES = [
  '.github/workflows/*.{yml,yaml}',
  '.gitlab-ci.yml',
  '.circleci/config.yml',
  'azure-pipelines.yml',
  '.travis.yml',
  'Jenkinsfile',
]

/** release-please also runs as a GitHub App, which no pipeline starts. This file switches it on. */
export const RELEASE_PLEASE_APP: ActiveTool = { tool: 'release-please', path: '.github/release-please.yml' }

export interface ActiveTool {
  tool: string
  path: string
}

/** `scripts` are those of package.json, behind whose names a tool often hides. */
export function activeTools(pipelines: TextFile[], scripts: Record<string, unknown>): ActiveTool[] {
  return pipelines.flatMap(({ path, text }) => {
    const commands = commandsIn(text)
    const called = [...commands.matchAll(/\b(?:npm|pnpm|yarn|bun)(?: run)? ([\w:.-]+)/g)].map(
      ([, name = '']) => scripts[name],
    )
    const started = [commands, ...called.filter((script) => typeof script === 'string')].join('\n')
    return Object.keys(TOOLS)
      .filter((tool) => TOOLS[tool]?.test(started))
      .map((tool) => ({ tool, path }))
  })
}

/** Without comments, names, conditions and files such as `.release-it.json`, which mention tools that they do not start. */
function commandsIn(pipeline: string): string {
  return pipeline
    .replace(/(^|[ \t])#.*/gm, '')
    .replace(/(?<=[\s'"[])\.[\w.-]+(?=[\s'",\]]|$)/g, '')
    .replace(/^[ \t-]*(name|if|repository|ref|path|group|description):.*/gm, '')
}

/** A tag that is pushed with the workflow's own token does not start these. */
export function startedByTags(pipelines: TextFile[]): string[] {
  const triggers = (text: string) => /^["']?on["']?:[^]*?(?=^\w|$(?![^]))/m.exec(commandsIn(text))?.[0] ?? ''
  const waitsForTag = ({ text }: TextFile) => /(^|[{,])\s*(tags|release):|^\S+ *\[?.*\brelease\b/m.test(triggers(text))
  return pipelines
    .filter(({ path }) => path.startsWith('.github/workflows/'))
    .filter(waitsForTag)
    .map(({ path }) => path)
}
