import type { StoredAsset } from './model.js'

const PLAIN = /^[\w-]+(\.[\w-]+)*$/

/** GitHub renames a file with special characters, by rules that it does not publish. The label keeps the real name. */
export const labelFor = (name: string) => (PLAIN.test(name) ? undefined : name)

/** The name that GitHub is known to give in the usual cases. */
export const likelyName = (name: string) => name.replace(/[^\w+@-]+/g, '.').replace(/^\.|\.$/g, '')

const letters = (name: string) => name.replace(/[^A-Za-z0-9]/g, '')

/** The name of the file that an asset was made from. Any other label is a caption that someone wrote. */
export function fileNameOf({ name, label }: StoredAsset): string {
  if (!label || !labelFor(label)) return name
  // Renaming may add letters, for `é` or a leading dot, but drops none.
  const inOrder = new RegExp([...letters(label)].map((letter) => `[^${letter}]*${letter}`).join(''), 'y')
  return inOrder.test(name) ? label : name
}

export function assetFor(name: string, stored: StoredAsset[]): StoredAsset | undefined {
  return (
    stored.find((asset) => fileNameOf(asset) === name) ??
    stored.find((asset) => asset.name === likelyName(name) && fileNameOf(asset) === asset.name)
  )
}
