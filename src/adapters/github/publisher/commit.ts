import { isUtf8 } from 'node:buffer'
import { quote } from '../../../core/errors/quote.js'
import type { FileChange } from '../../../core/files/model.js'
import type { NewCommit, Signature } from '../../../ports/publisher.js'
import type { CommitFiles } from '../history/files.js'
import type { Entry, Trees } from '../objects/trees.js'
import type { Client } from '../transport/client.js'
import type { Purpose } from '../transport/failure.js'
import { identityOf, needsCheckout } from './identity.js'
import { asRefusal } from './refusal.js'

const LARGEST_INLINE = 64 * 1024

const modeOf = (entry?: Entry) => (entry?.mode === 0o100755 ? '100755' : '100644')

/** Small plain text goes inside the tree's request, which saves a write a file. The rest goes as exact bytes. */
async function contentOf(client: Client, purpose: Purpose, { content }: FileChange) {
  const bytes = Buffer.from(content)
  const plain = bytes.length > 0 && isUtf8(bytes) && !bytes.includes(0) && !bytes.includes('\uFEFF')
  if (plain && bytes.length <= LARGEST_INLINE) return { content: bytes.toString() }
  const { sha } = await client.rest(purpose, ({ rest }, repository) =>
    rest.git.createBlob({ ...repository, content: bytes.toString('base64'), encoding: 'base64' }),
  )
  return { sha }
}

async function createTree(client: Client, trees: Trees, purpose: Purpose, { parent, files }: NewCommit) {
  const base = trees.get(parent).oid
  if (files.length === 0) return base
  const existing = await trees.entriesAt(
    parent,
    files.map(({ path }) => path),
  )
  const tree: { path: string; mode: ReturnType<typeof modeOf>; type: 'blob'; content?: string; sha?: string }[] = []
  for (const [index, file] of files.entries()) {
    const content = await contentOf(client, purpose, file)
    tree.push({ path: file.path, mode: modeOf(existing[index]), type: 'blob', ...content })
  }
  const { sha } = await client.rest(purpose, ({ rest }, repository) =>
    rest.git.createTree({ ...repository, base_tree: base, tree }),
  )
  return sha
}

/** Objects that no ref points to do no harm, so each of these writes may be repeated. */
export async function createCommit(
  client: Client,
  trees: Trees,
  parentFiles: CommitFiles,
  commit: NewCommit,
  signature: Signature,
) {
  if (signature.sign) throw needsCheckout('sign')
  if (commit.workTreePaths.length > 0) throw needsCheckout('run')
  const action = `create a commit in ${quote(client.name)}`
  const purpose: Purpose = { action, value: client.name, permission: 'contents: write' }
  // GitHub signs a bot's commit only if the request names nobody.
  const person = identityOf(signature)
  const people = signature.name || signature.email ? { author: person, committer: person } : {}
  await trees.load([commit.parent])
  // A link stays a link: the change belongs to the file that it leads to.
  const paths = await parentFiles.behindLinks(commit.files.map(({ path }) => path))
  const files = commit.files.map(({ content }, index) => ({ path: paths[index]!, content }))
  try {
    const tree = await createTree(client, trees, purpose, { ...commit, files })
    const { sha } = await client.rest(purpose, ({ rest }, repository) =>
      rest.git.createCommit({ ...repository, message: commit.message, tree, parents: [commit.parent], ...people }),
    )
    return sha
  } catch (error) {
    throw asRefusal(error)
  }
}
