import type { Asset } from './files.js'

export interface Release {
  id: number
  url: string
  uploadUrl: string
  draft: boolean
  /** The names of the assets that are wholly uploaded. */
  assets: string[]
}

export interface NewRelease {
  /** Already on the remote. */
  tag: string
  /** This run made the tag, so only a run that raced it can have published its release. */
  tagIsNew?: boolean
  name: string
  notes: string
  prerelease: boolean
  latest: boolean
  /** Leave it unpublished. */
  draft: boolean
  assets: Asset[]
}

/** What GitHub has besides git data. */
export interface Forge {
  /** The tag's published release, else its draft. */
  findRelease(tag: string): Promise<Release | undefined>
  /** Throws if GitHub would refuse the name or an asset. Makes no request. */
  checkRelease(release: Pick<NewRelease, 'tag' | 'name' | 'assets'>): Promise<void>
  /** Throws if the token may not make releases. */
  checkAccess(): Promise<void>
  /** Does whatever is still missing, so that a repeated or concurrent call ends with one release. */
  ensureRelease(release: NewRelease): Promise<Release>
  /** Creates Tagwright's one comment on a pull request, or updates it. */
  comment(pullRequest: number, markdown: string): Promise<void>
}
