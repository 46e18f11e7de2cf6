import { isDeepStrictEqual } from 'node:util'
import { TagwrightError } from '../../core/errors/error.js'
import type { FileChange } from '../../core/files/model.js'
import { type FileFindings, manifestChoices } from '../../core/init/file-choices.js'
import { type Copy, copyIn, withCopies } from '../../core/init/version-copies.js'
import type { PastRelease } from '../../core/replay/past-releases.js'
import { writtenVersion } from '../../core/tags/reader.js'
import type { FileSource } from '../../ports/files.js'
import { computeChanges } from '../manifests/compute-changes.js'
import { listManifests, noManifests } from '../manifests/list-manifests.js'
import { TextFiles } from '../manifests/text-files.js'
import type { Archive } from '../replay/archive.js'
import { studyChangelog } from './changelog.js'

/** The branch's files may lag behind a backport or a prerelease that was tagged since. */
const RECENT_RELEASES = 5
/** A commit that changes more than this did more than release. */
const MOST_FILES_IN_RELEASE_COMMIT = 20
const LOCK_FILE = /(^|\/)([^/]*lock[^/]*|npm-shrinkwrap\.json)$/
/** These follow the manifest at the root by themselves. */
const MEMBER = /(^|\/)(pom\.xml|Cargo\.toml)$/
const CHANGELOG = /(^|\/)(change|news|history|release)[^/]*$/i

/** Finds the files that hold the version, and the changelog. `releases` are oldest first. */
export async function studyFiles(archive: Archive, files: TextFiles, releases: PastRelease[]): Promise<FileFindings> {
  const source = archive.host.workTree
  const versions = releases.map(({ tags }) => tags[0].version).reverse()
  const stable = versions.filter(({ prerelease }) => !prerelease).slice(0, RECENT_RELEASES)
  const released = [...stable, ...versions.slice(0, RECENT_RELEASES)]

  const notes: string[] = []
  const writable = []
  const filesBehind = new Map<string, string[]>()
  for (const manifest of await listManifests(source, '.', { withModules: true }).catch(noManifests)) {
    const trial = await tryWriting(source, manifest.path)
    if ('problem' in trial) {
      notes.push(`${manifest.path} is not written. ${trial.problem}`)
      continue
    }
    const path = await holderOfVersion(source, manifest.path, trial.changes)
    writable.push({ ...manifest, path })
    filesBehind.set(
      path,
      trial.changes.map((change) => change.path),
    )
  }
  const manifests = manifestChoices(writable, released)
  const changelog = await studyChangelog(archive, files, released, releases.at(-1))
  const choices = [...manifests.choices, ...changelog.choices]
  const written = choices.flatMap(({ value }) => [value].flat()).filter((path) => typeof path === 'string')
  const changed = written.flatMap((path) => [path, ...(filesBehind.get(path) ?? [])])
  const copies = await otherCopiesOfVersion(archive, files, releases.at(-1), changed)
  return withCopies({ choices, notes: [...notes, ...manifests.notes, ...changelog.notes] }, copies)
}

/** The files that the release's own commit put its version into, and that nothing will write. */
async function otherCopiesOfVersion(
  archive: Archive,
  files: TextFiles,
  release: PastRelease | undefined,
  written: string[],
): Promise<Copy[]> {
  if (!release) return []
  const commit = await archive.history.commit(release.commit)
  const [parent] = commit.parents
  if (parent === undefined) return []
  const changed = (await archive.changedPaths([commit])).get(commit.sha) ?? []
  if (changed.length > MOST_FILES_IN_RELEASE_COMMIT) return []
  const isCandidate = (path: string) =>
    !written.includes(path) &&
    !LOCK_FILE.test(path) &&
    !CHANGELOG.test(path) &&
    !(written.length > 0 && MEMBER.test(path))
  const read = (from: TextFiles) => from.read(changed.filter(isCandidate)).catch(() => [])
  const earlier = await read(new TextFiles(archive.history.files(parent)))
  return (await read(files)).flatMap((file) => {
    const before = earlier.find(({ path }) => path === file.path)
    return (before && copyIn(file, before.text, writtenVersion(release.tags[0]))) ?? []
  })
}

/** A gemspec may only point at version.rb. The config names the file that changes, if naming it changes the same. */
async function holderOfVersion(source: FileSource, manifest: string, changes: FileChange[]): Promise<string> {
  const [first] = changes
  if (!first || changes.some(({ path }) => path === manifest)) return manifest
  const direct = await tryWriting(source, first.path)
  return 'changes' in direct && isDeepStrictEqual(direct.changes, changes) ? first.path : manifest
}

/** Finds out now what would otherwise fail the first release, or else which files it will change. */
async function tryWriting(source: FileSource, path: string): Promise<{ changes: FileChange[] } | { problem: string }> {
  try {
    return { changes: await computeChanges(source, [{ target: { path }, folder: '.', version: '999.0.0' }], []) }
  } catch (error) {
    if (error instanceof TagwrightError) return { problem: error.message }
    throw error
  }
}
