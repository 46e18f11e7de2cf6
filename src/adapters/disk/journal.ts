import { constants } from 'node:fs'
import { copyFile, mkdir, mkdtemp, rm, rmdir } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, sep } from 'node:path'
import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import type { Undo } from '../../ports/files.js'
import { accessing, isMissing, systemError } from './access-error.js'
import { chunksOf } from './chunks.js'
import { realPath, statOf } from './real-path.js'
import { contains, pathFrom } from './scope.js'
import { StagedFile, type Ownership } from './staged-file.js'

export interface Backup extends Ownership {
  copy: string
}

/**
 * What has been done to the work tree, and how to take it back. Backups lie outside the tree, where the user's
 * build does not see them and a killed process leaves nothing for the next commit to pick up.
 */
export class Journal implements Undo {
  readonly #root: string
  #store: string | undefined
  #copies = 0
  #files: { file: string; backup: Backup | undefined }[] = []
  #folders: string[] = []

  constructor(root: string) {
    this.#root = root
  }

  /** Nothing if there is no such file yet. */
  async backUp(file: string): Promise<Backup | undefined> {
    const stats = statOf(file)
    if (!stats) return undefined
    const temp = realPath(tmpdir())
    const outside = sep === '/' && contains(this.#root, temp) ? '/tmp' : temp
    this.#store ??= await accessing('write', outside, () => mkdtemp(join(outside, 'tagwright-backup-')))
    const copy = join(this.#store, String(++this.#copies))
    await copyFile(file, copy, constants.COPYFILE_FICLONE)
    return { copy, mode: stats.mode, uid: stats.uid, gid: stats.gid }
  }

  async makeFolder(folder: string): Promise<void> {
    if (statOf(folder) || folder === dirname(folder)) return
    await this.makeFolder(dirname(folder))
    await mkdir(folder)
    this.#folders.push(folder)
  }

  replaced(file: string, backup: Backup | undefined): void {
    this.#files.push({ file, backup })
  }

  readonly rollBack = async (): Promise<void> => {
    const failures: string[] = []
    const paths: string[] = []
    for (const { file, backup } of this.#files.splice(0).reverse()) {
      const path = pathFrom(this.#root, file)
      await accessing('write', path, () => restore(file, backup)).catch((error: Error) => {
        paths.push(path)
        failures.push(error.message + (backup ? ` Its backup is ${quote(backup.copy)}.` : ''))
      })
    }
    // A folder stays if the user's command has put something in it.
    for (const folder of this.#folders.splice(0).reverse()) await removeIfEmpty(folder).catch(() => undefined)
    if (!failures.length) return this.keep()
    this.#store = undefined
    throw new TagwrightError('rollback-failed', `Not every file could be put back. ${failures.join(' ')}`, {
      value: paths.join(', '),
      remedy: 'Restore them with git, or from the backups named.',
    })
  }

  readonly keep = async (): Promise<void> => {
    const store = this.#store
    this.#store = undefined
    this.#files = []
    this.#folders = []
    // A leftover in the temp folder is no reason to fail a release.
    if (store) await rm(store, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined)
  }
}

/** The user's command has run since the write, so the file or its folder may be changed or gone. */
async function restore(file: string, backup: Backup | undefined): Promise<void> {
  assertNotRedirected(dirname(file))
  if (!backup) {
    return rm(file).catch((error: unknown) => {
      if (!isMissing(error)) throw error
    })
  }
  await mkdir(dirname(file), { recursive: true })
  const staged = new StagedFile(file)
  try {
    await staged.fill(chunksOf(backup.copy), backup)
    await staged.install()
  } finally {
    await staged.discard()
  }
}

async function removeIfEmpty(folder: string): Promise<void> {
  assertNotRedirected(folder)
  await rmdir(folder)
}

function assertNotRedirected(folder: string): void {
  if (pathFrom(folder, realPath(folder))) throw systemError('EXDEV', 'a link has taken the place of its folder')
}
