const SHORT = true
const LONG = false

/** The lower-case outputs. Long ones are never exported: one large variable stops every later process from starting. */
// prettier-ignore
export const OUTPUTS = {
  version: [SHORT, 'The version of this commit: the one that is due, else the last release. On a branch that does not release it is `build-version`, unless a file or an option declares the version.'],
  tag: [SHORT, 'The name of the version’s tag, such as `v1.2.3`, whether or not that tag exists yet.'],
  major: [SHORT, 'The version’s first number.'],
  minor: [SHORT, 'The version’s second number.'],
  patch: [SHORT, 'The version’s third number.'],
  prerelease: [SHORT, 'The version’s prerelease part, or empty.'],
  'previous-version': [SHORT, 'The release before this one, where the notes start. Empty if there is none.'],
  'previous-tag': [SHORT, 'The tag of `previous-version`.'],
  'is-initial': [SHORT, '`true` if there is no previous release.'],
  bump: [SHORT, 'Which number was raised: `major`, `minor`, `patch` or `none`.'],
  changed: [SHORT, '`true` if a release was due and had no tag yet.'],
  released: [SHORT, '`true` if the commit has the tag of `version`, from this run or an earlier one, and the run is for a release branch or a tag. Publish when this is `true`, and a re-run publishes too.'],
  'tag-created': [SHORT, '`true` if this run created the tag.'],
  'build-version': [SHORT, 'A version that every commit has: that of its tag, else one such as `1.3.0-topic.2.gabc1234`. The option `snapshot` changes its form.'],
  formatted: [SHORT, 'The version as the option `format` writes it, else `version`.'],
  sha: [SHORT, 'The hash of the commit that has the version: the release commit if there is one, else the run’s own.'],
  branch: [SHORT, 'The branch that the commit was taken to be on.'],
  distance: [SHORT, 'The number of commits since the last release or prerelease, or of all commits if there is none.'],
  notes: [LONG, 'Release notes in Markdown, cut to 60,000 bytes.'],
  'notes-file': [SHORT, 'A temporary file with the whole notes.'],
  'plan-file': [SHORT, 'A temporary file with the plan and its reasons as JSON.'],
  'release-url': [SHORT, 'The GitHub release’s page.'],
  'release-id': [SHORT, 'The GitHub release’s id.'],
  'upload-url': [SHORT, 'The address for uploading assets to the GitHub release.'],
  'pull-request-url': [SHORT, 'The page of the open release pull request, or empty.'],
  'pull-request-number': [SHORT, 'The number of the open release pull request, or empty.'],
  packages: [LONG, 'In a monorepo, JSON: each package’s outputs by name.'],
  matrix: [LONG, 'In a monorepo, JSON for `strategy.matrix.include`: the outputs and `name` of each changed or released package.'],
} as const

export const VERSION_OUTPUTS = {
  CURRENT_VERSION:
    'The last release or prerelease, or `0.0.0` if there is none. If a file or an option declares the version, it is that.',
  RELEASE_VERSION: 'The same as `version`.',
  NEXT_VERSION: 'With tags, `version`. For a declared version, what goes back into the file after the release.',
  NEXT_RELEASE_VERSION:
    'With tags, the numbers of `version`. For a declared version, the release that `NEXT_VERSION` will give.',
} as const

export const FRAGMENTS = {
  MAJOR: 'major',
  MINOR: 'minor',
  PATCH: 'patch',
  PRERELEASE: 'prerelease',
  BUILDMETADATA: 'metadata',
} as const

export type OutputName =
  keyof typeof OUTPUTS | keyof typeof VERSION_OUTPUTS | `${keyof typeof VERSION_OUTPUTS}_${keyof typeof FRAGMENTS}`

/** Every output is text, as on the runner. Extracted data adds names of its own. */
export type Outputs = Record<OutputName, string> & Record<string, string | undefined>

export const OUTPUT_NAMES = [
  ...Object.keys(OUTPUTS),
  ...Object.keys(VERSION_OUTPUTS).flatMap((name) => [
    name,
    ...Object.keys(FRAGMENTS).map((fragment) => `${name}_${fragment}`),
  ]),
] as OutputName[]

export function emptyOutputs(): Outputs {
  return {
    ...Object.fromEntries(OUTPUT_NAMES.map((name) => [name, ''])),
    'tag-created': 'false',
    packages: '{}',
    matrix: '[]',
  } as Outputs
}

/** The upper-case outputs, and with a prefix (which may be empty) the short lower-case ones too. */
export function variablesOf(
  outputs: Outputs,
  which: { upperCase: boolean; prefix: string | undefined },
): Record<string, string> {
  const variables = Object.entries(outputs).flatMap(([name, value = '']): [string, string][] => {
    if (!Object.hasOwn(OUTPUTS, name)) return which.upperCase ? [[name, value]] : []
    if (which.prefix === undefined || !OUTPUTS[name as keyof typeof OUTPUTS][0]) return []
    return [[`${which.prefix && `${which.prefix}_`}${name.toUpperCase().replaceAll('-', '_')}`, value]]
  })
  return Object.fromEntries(variables)
}
