import { quote } from '../../../core/errors/quote.js'
import type { Purpose } from '../transport/failure.js'

export interface StoredAsset {
  id: number
  name: string
  label: string | null
  /** `uploaded`, or `starter` while an upload is running or after it broke off. */
  state: string
  size: number
  /** `sha256:…`. Older servers have none. */
  digest?: string | null
}

export interface StoredRelease {
  id: number
  tag_name: string
  name: string | null
  body?: string | null
  draft: boolean
  immutable?: boolean
  html_url: string
  upload_url: string
  assets: StoredAsset[]
}

export const isUploaded = (asset: StoredAsset | undefined) => asset?.state === 'uploaded'

export function onRelease(verb: string, tag: string, access: 'read' | 'write' = 'write'): Purpose {
  return { action: `${verb} the release ${quote(tag)}`, value: tag, permission: `contents: ${access}` }
}
