import { quote } from '../../errors/quote.js'
import { parseWritten } from '../../options/consistency.js'
import { invalidProposal, type ProposedRelease } from '../../proposals/file.js'
import { proposalPathOf } from '../../proposals/names.js'
import { tagReader } from '../../tags/reader.js'
import { isSameVersion, type Version } from '../../versions/version.js'
import type { Context } from '../context/context.js'

// A merged proposal is held against the options, since a person may have edited either.

export function contextOfRelease(release: ProposedRelease, contexts: Context[], path: string): Context {
  const context = contexts.find(({ name }) => name === release.package)
  if (context) return context
  const problem = release.package
    ? `names the package ${quote(release.package)}, which the options do not have`
    : 'names no package, though the options have several'
  throw invalidProposal(path, problem)
}

export function proposedVersion({ version: text, tag }: ProposedRelease, { settings, branch }: Context): Version {
  const path = proposalPathOf(branch)
  const version = parseWritten(text, settings)
  if (!version) throw invalidProposal(path, `names ${quote(text)}, which is not a ${settings.scheme} version`)
  const ofTag = tagReader(settings)(tag)?.version
  // It may be the proposal of another project in this repository, whose version must not be tagged as this one's.
  if (!ofTag) throw invalidProposal(path, `names the tag ${quote(tag)}, which these options do not read as a version`)
  if (!isSameVersion(ofTag, version))
    throw invalidProposal(path, `names the version ${quote(text)} with the tag of another, ${quote(tag)}`)
  return version
}
