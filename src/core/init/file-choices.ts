import { describeOptions } from '../options/written.js'
import { parseDeclared } from '../versions/declared/parse.js'
import { compareVersions, formatVersion, stableOf, type Version, versionOf } from '../versions/version.js'
import { type Choice, choicesFor } from './draft.js'

export interface Manifest {
  path: string
  text: string
}

export interface FileFindings {
  choices: Choice[]
  notes: string[]
}

const oneOrList = (paths: string[]) => (paths.length === 1 ? paths[0] : paths)

/** What the manifests say of how the project releases. `released` are its last versions, newest first. */
export function manifestChoices(manifests: Manifest[], released: Version[]): FileFindings {
  const read = manifests.flatMap(({ path, text }) => {
    const version = parseDeclared(text)
    const isPlaceholder = version && compareVersions(stableOf(version), versionOf(0, 0, 0)) === 0
    return version && !isPlaceholder ? { path, text, version } : []
  })
  const inDevelopment = read.filter(({ version }) => isDevelopmentAhead(version, released))
  const { choices, notes } = choicesForVersions(
    read.filter((manifest) => !inDevelopment.includes(manifest)),
    released,
  )
  const leftAlone = inDevelopment.flatMap(({ path, text, version }) =>
    notesOnDevelopment(path, text, stableOf(version)),
  )
  return { choices, notes: [...notes, ...leftAlone] }
}

function notesOnDevelopment(path: string, text: string, coming: Version): string[] {
  const version = formatVersion(coming)
  return [
    `${path} says ${text}, but your commits may call for less than ${version}. To release ${version} next, end your next commit's message with the line "Release-As: ${version}".`,
    `Releases leave ${path} at ${text}, so a package that is built from a tag gets that version. To write each release's version there, set ${describeOptions({ 'write-files': path, commit: 'branch' })} in tagwright.yml.`,
  ]
}

/** Writing the next patch over `3.2.0.dev` would lower it, and unlike a SNAPSHOT it is not cut off for a release. */
function isDevelopmentAhead(version: Version, released: Version[]): boolean {
  const isAhead = released.length > 0 && released.every((each) => compareVersions(version, each) > 0)
  return isAhead && /(^|\.)dev(\.|$)/.test(version.prerelease)
}

function choicesForVersions(read: (Manifest & { version: Version })[], released: Version[]): FileFindings {
  const [first] = read
  if (!first) return { choices: [], notes: [] }
  const pathsAt = (version: Version) =>
    read.filter((each) => compareVersions(each.version, version) === 0).map(({ path }) => path)
  const [latest] = released

  const snapshot = read.find(
    ({ version }) => version.prerelease === 'SNAPSHOT' && (!latest || compareVersions(version, latest) > 0),
  )
  if (snapshot) {
    const { path, text, version } = snapshot
    const choices = [
      ...choicesFor({ 'version-file': path }, `${path} declares the coming release: ${text}.`),
      ...choicesFor({ 'write-files': oneOrList(pathsAt(version)) }, 'A release drops the SNAPSHOT there.'),
      ...choicesFor({ 'commit-next': true }, 'After a release, the next snapshot is committed.'),
    ]
    return { choices, notes: [] }
  }

  const current = read.find(({ version }) => !latest || released.some((each) => compareVersions(each, version) === 0))
  if (!current)
    return {
      choices: [],
      notes: [`${first.path} says ${first.text}, which is no recent release, so it is not written.`],
    }
  const paths = pathsAt(current.version)
  const initial = formatVersion(stableOf(current.version))
  const choices = [
    ...choicesFor(
      { 'initial-version': latest || initial === '0.1.0' ? undefined : initial },
      `There is no tag yet, and ${current.path} says ${current.text}.`,
    ),
    ...choicesFor({ 'write-files': oneOrList(paths) }, `The project states its version in ${paths.join(' and ')}.`),
  ]
  return { choices, notes: [] }
}
