import { TagwrightError } from '../../../core/errors/error.js'
import { quote } from '../../../core/errors/quote.js'
import { matchGlobs } from '../../../core/paths/globs.js'
import type { FileSource } from '../../../ports/files.js'
import { isObject } from '../objects/object-id.js'
import { incomplete, reading, unknownRef } from '../objects/reading.js'
import { isFolder, isSubmodule, type Trees } from '../objects/trees.js'
import { lookUp } from '../transport/batch.js'
import type { Client } from '../transport/client.js'

interface Blob {
  oid: string
  byteSize: number
  text: string | null
}

const BLOBS = {
  type: 'String!',
  field: (expression: string) => `object(expression: ${expression}) { ... on Blob { oid byteSize text } }`,
  size: 50,
}

/** The files of one commit. */
export class CommitFiles implements FileSource {
  readonly #client: Client
  readonly #trees: Trees
  readonly #commit: string
  readonly #blobs = new Map<string, Blob | undefined>()
  readonly #downloads = new Map<string, Uint8Array>()
  #exists = false
  #paths?: string[]

  constructor(client: Client, trees: Trees, commit: string) {
    this.#client = client
    this.#trees = trees
    this.#commit = commit
  }

  async read(paths: string[], limit: number): Promise<(Uint8Array | undefined)[]> {
    await this.#find([...new Set(paths)].filter((path) => !this.#blobs.has(path)))
    const contents: (Uint8Array | undefined)[] = []
    for (const path of paths) {
      const blob = this.#blobs.get(path)
      if (blob && blob.byteSize > limit) {
        throw new TagwrightError(
          'file-too-large',
          `${quote(path)} has ${blob.byteSize} bytes; the limit is ${limit}.`,
          {
            value: path,
            remedy: 'Name the right file.',
          },
        )
      }
      contents.push(blob && (await this.#bytes(path, blob)))
    }
    return contents
  }

  async glob(patterns: string[]): Promise<string[]> {
    this.#paths ??= (await this.#trees.everything(this.#commit))
      .filter((entry) => !isFolder(entry) && !isSubmodule(entry))
      .map(({ name }) => name)
    return matchGlobs(this.#paths, patterns)
  }

  async #find(paths: string[]): Promise<void> {
    if (paths.length === 0) return
    // The commit is asked for too: one that GitHub lacks must not read as a commit with no files.
    const expressions = [...paths.map((path) => `${this.#commit}:${path}`), ...(this.#exists ? [] : [this.#commit])]
    const found = await lookUp<Blob>(this.#client, reading(this.#client, 'the files'), expressions, BLOBS)
    this.#exists ||= found.at(-1) !== undefined
    if (!this.#exists) throw unknownRef(this.#client, this.#commit)
    paths.forEach((path, index) => this.#blobs.set(path, found[index]?.oid ? found[index] : undefined))
  }

  /** GraphQL's text may be cut short or converted from another encoding. Then the bytes come over REST. */
  async #bytes(path: string, { oid, text }: Blob): Promise<Uint8Array> {
    const known = this.#downloads.get(oid) ?? Buffer.from(text ?? '')
    if (isObject(oid, 'blob', known)) return known
    const { content } = await this.#client.rest(reading(this.#client, quote(path)), ({ rest }, repository) =>
      rest.git.getBlob({ ...repository, file_sha: oid }),
    )
    const bytes = Buffer.from(content, 'base64')
    if (!isObject(oid, 'blob', bytes)) throw incomplete(`the whole of ${quote(path)}`, path)
    this.#downloads.set(oid, bytes)
    return bytes
  }
}
