import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'

const PERMISSIONS = 'Check the owner and permissions of the file and its folder.'
const SPACE = 'Free some space, in the work tree and in the temp folder.'
const PATH = 'Correct the path.'
const CAUSES: Record<string, [reason: string, remedy: string]> = {
  EACCES: ['permission is denied', PERMISSIONS],
  EPERM: ['the operation is not permitted', PERMISSIONS],
  EROFS: ['the file system is read-only', 'Work in a folder that can be written.'],
  EBUSY: ['it is in use', 'Close the program that holds it.'],
  ENOSPC: ['the disk is full', SPACE],
  EDQUOT: ['the disk quota is used up', SPACE],
  ELOOP: ['its links form a loop', 'Mend the links.'],
  ENAMETOOLONG: ['the name is too long', PATH],
  ENOTDIR: ['there is a file where a folder should be', PATH],
  EISDIR: ['it is a folder', PATH],
  EFTYPE: ['it is not a regular file', PATH],
  ERR_INVALID_ARG_VALUE: ['it is not a valid name', PATH],
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

export function isMissing(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR'
}

/** An error like the system's own, for a refusal that is foreseen. */
export function systemError(code: string, message = code): Error {
  return Object.assign(new Error(message), { code })
}

/** Runs `action`, and turns what the system refuses into an error that names `path` and a remedy. */
export async function accessing<T>(verb: 'read' | 'write', path: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action()
  } catch (error) {
    const code = errorCode(error)
    if (error instanceof TagwrightError || !code) throw error
    const [reason, remedy] = CAUSES[code] ?? [(error as Error).message, 'Fix what the system reports.']
    throw new TagwrightError('file-access', `Cannot ${verb} ${quote(path)}: ${reason} (${code}).`, {
      value: path,
      remedy,
      cause: error,
    })
  }
}
