import { createHash } from 'node:crypto'

/** An object's id is the hash of its content, which proves that a reply is whole and byte for byte right. */
export function isObject(oid: string, type: 'blob' | 'tree', content: Uint8Array): boolean {
  const hash = createHash(oid.length === 40 ? 'sha1' : 'sha256')
  return hash.update(`${type} ${content.length}\0`).update(content).digest('hex') === oid
}
