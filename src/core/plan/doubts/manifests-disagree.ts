import { posix } from 'node:path'
import { parseDeclared } from '../../versions/declared/parse.js'
import { quote } from '../../errors/quote.js'
import { sourceOf } from '../../options/settings.js'
import { describeOptions } from '../../options/written.js'
import { matchGlobs } from '../../files/globs.js'
import { toPep440 } from '../../versions/pep440.js'
import { compareVersions } from '../../versions/version.js'
import type { Setup } from '../context/context.js'
import type { Asking } from '../facts/asking.js'
import type { Doubt } from '../report.js'

/** `auto` found manifests that disagree, or leaves behind one that held the same version. */
export function* manifestsDisagree({ facts, settings }: Setup): Asking<Doubt | undefined> {
  const file = settings['version-file']
  const reads = sourceOf(settings) === 'file' && file?.file === 'auto' && !settings['version-file-extraction-pattern']
  const write = settings['write-files'].find(({ target }) => 'auto' in target)
  const folder = reads ? file.folder : write?.folder
  if (folder === undefined) return undefined
  const [chosen, ...others] = yield* facts.manifests(folder, reads && file.trusted)
  if (!chosen) return undefined

  const namedPaths = settings['write-files'].flatMap(({ target }) => ('path' in target ? [target.path] : []))
  const isNamed = (path: string) => namedPaths.length > 0 && matchGlobs([path], namedPaths).length > 0
  // A tool's manifest beside the project's own often has this, since it must have something.
  const real = others.filter(({ text }) => !/^0\.0\.0(-|$)/.test(text))
  const unnamed = real.filter(({ path }) => !isNamed(path))
  const relative = (path: string) => posix.relative(folder, path)
  const doubt = { kind: 'manifests-disagree', refuses: false } as const

  const differing = (reads ? real : unnamed).find(({ text }) => !sayTheSame(text, chosen.text))
  if (differing) {
    const option = reads ? 'version-file' : 'write-files'
    const choices = [chosen, differing].map(({ path }) => ({ [option]: relative(path) }))
    return {
      ...doubt,
      evidence: `version-file: auto takes ${quote(chosen.path)}, which says ${quote(chosen.text)}, but ${quote(differing.path)} says ${quote(differing.text)}.`,
      remedy: `Name the right file: ${choices.map(describeOptions).join(' or ')}.`,
      settledBy: choices,
    }
  }
  if (write?.folder !== folder || unnamed.length === 0) return undefined
  const all = JSON.stringify([chosen, ...real].map(({ path }) => relative(path)))
  return {
    ...doubt,
    evidence: `write-files: auto writes only ${quote(chosen.path)}, and leaves ${unnamed.map(({ path }) => quote(path)).join(', ')} at the same ${quote(chosen.text)}.`,
    remedy: `Name the files to write: \`write-files: ${all}\`.`,
    settledBy: [{ 'write-files': all }],
  }
}

function sayTheSame(a: string, b: string): boolean {
  // A Python manifest holds `1.4.0-next.1` as `1.4.0.dev1+next`.
  if (toPep440(a) === b || toPep440(b) === a) return true
  const [first, second] = [parseDeclared(a), parseDeclared(b)]
  return first && second ? compareVersions(first, second) === 0 : a === b
}
