import { readlinkSync, realpathSync, statSync, type Stats } from 'node:fs'
import { parse, resolve, sep } from 'node:path'
import { errorCode, isMissing, systemError } from './access-error.js'

// These calls are synchronous because most paths asked about do not exist, and there may be thousands of them.

const MOST_LINKS = 40

/** Where an absolute path leads with every link followed, whether or not anything is there yet. */
export function realPath(path: string, linksFollowed = 0): string {
  if (linksFollowed > MOST_LINKS) throw systemError('ELOOP')
  const whole = unlessMissing(() => realpathSync.native(path))
  if (whole) return whole

  let folder = parse(path).root
  const names = path.slice(folder.length).split(sep)
  for (const [index, name] of names.entries()) {
    const next = resolve(folder, name)
    const real = unlessMissing(() => realpathSync.native(next))
    if (real) {
      folder = real
      continue
    }
    const rest = names.slice(index + 1).join(sep)
    const dangling = unlessMissing(() => readlinkSync(next))
    return dangling ? realPath(resolve(folder, dangling, rest), linksFollowed + 1) : resolve(next, rest)
  }
  return folder
}

/** What is at `path`, with links followed. */
export function statOf(path: string): Stats | undefined {
  return unlessMissing(() => statSync(path))
}

function unlessMissing<T>(look: () => T): T | undefined {
  try {
    return look()
  } catch (error) {
    // `readlink` says EINVAL of what is not a link, and Windows says so of a name with `*` in it.
    if (isMissing(error) || errorCode(error) === 'EINVAL') return undefined
    throw error
  }
}
