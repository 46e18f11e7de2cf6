import type { TagRef } from '../../core/history/model.js'
import type { Git } from './process.js'
import type { Remote } from './remote.js'

export interface GitTag extends TagRef {
  commit: string
}

/** Reads the output of `show-ref -d` or `ls-remote`, where `name^{}` follows an annotated tag with its commit. */
function parseTags(lines: string[], localOnly: boolean): Map<string, GitTag> {
  const tags = new Map<string, GitTag>()
  for (const line of lines) {
    const gap = line.search(/\s/)
    if (!line.startsWith('refs/tags/', gap + 1)) continue
    const [oid, name] = [line.slice(0, gap), line.slice(gap + 1 + 'refs/tags/'.length)]
    if (name.endsWith('^{}')) tags.get(name.slice(0, -3))!.commit = oid
    else tags.set(name, { name, oid, commit: oid, localOnly })
  }
  return tags
}

/** Tags and branches: the clone's own until the remote has been looked at, and then the remote's above them. */
export class Refs {
  readonly #git: Git
  readonly #remote: Remote
  #tags: Map<string, GitTag> | undefined
  /** Nothing until the remote has been looked at. */
  remoteBranches: Map<string, string> | undefined

  constructor(git: Git, remote: Remote) {
    this.#git = git
    this.#remote = remote
  }

  async tags(): Promise<Map<string, GitTag>> {
    return (this.#tags ??= await this.#localTags(false))
  }

  forget(): void {
    this.#tags = this.remoteBranches = undefined
  }

  async lookAtRemote(): Promise<void> {
    const [lines, local] = await Promise.all([this.#remote.list(['--heads', '--tags']), this.#localTags(true)])
    this.#tags = new Map([...local, ...parseTags(lines, false)])
    const heads = lines.map((line) => line.split('\trefs/heads/')).filter((parts) => parts.length === 2)
    this.remoteBranches = new Map(heads.map(([sha, name]) => [name!, sha!]))
  }

  async remoteDefaultBranch(): Promise<string | undefined> {
    const lines = await this.#remote.list(['--symref'], ['HEAD'])
    return lines.map((line) => /^ref: refs\/heads\/(.+)\tHEAD$/.exec(line)?.[1]).find(Boolean)
  }

  async #localTags(localOnly: boolean): Promise<Map<string, GitTag>> {
    return parseTags(await this.#git.lines(['show-ref', '--tags', '--dereference']), localOnly)
  }
}

export interface LocalBranches {
  checkedOut: string | undefined
  /** The branch that the remote's HEAD named when the clone was made. */
  remoteDefault: string | undefined
  /** By full ref name. */
  tips: Map<string, string>
}

export async function readBranches(git: Git, remote: string): Promise<LocalBranches> {
  const tracking = `refs/remotes/${remote}/`
  const format = '--format=%(HEAD)%09%(refname)%09%(objectname)%09%(symref)'
  const rows = (await git.lines(['for-each-ref', format, 'refs/heads/', tracking])).map((line) => line.split('\t'))
  return {
    checkedOut: rows.find(([mark]) => mark === '*')?.[1]?.slice('refs/heads/'.length),
    remoteDefault: rows.find(([, name]) => name === `${tracking}HEAD`)?.[3]?.slice(tracking.length) || undefined,
    tips: new Map(rows.map(([, name, sha]) => [name!, sha!])),
  }
}
