import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir, totalmem, type } from 'node:os'
import { join, resolve } from 'node:path'

export const CACHE = resolve('.cache/bench')
export const BUNDLE = resolve(process.env.BUNDLE_DIR ?? 'dist')

export const TEMP = mkdtempSync(join(tmpdir(), 'tagwright-bench-'))
process.on('exit', () => rmSync(TEMP, { recursive: true, force: true }))

/** No tokens, CI variables or git config. A new home also keeps git-cliff's daily update check from coming due. */
export const ENV = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, HOME: TEMP, GIT_CONFIG_NOSYSTEM: '1' }

export const HARDWARE = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${process.arch}`
