import type { VersionWrite } from '../files/model.js'

/** What to call a file that gets the version, before the folder has been looked at. */
export function versionFileName({ target, folder }: VersionWrite): string {
  return 'path' in target ? target.path : `the manifest in ${folder}`
}
