import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CACHE } from './machine.js'

/** semantic-release 25 does not run on Node 20. */
export const PEERS = { 'git-cliff': '2.14.2', 'semantic-release': '24.2.9' }

/** Installs a peer into the cache when it is first needed. Returns the `node_modules` that has it. */
export function installed(name) {
  const folder = join(CACHE, 'peers')
  const manifest = join(folder, 'node_modules', name, 'package.json')
  if (!existsSync(manifest) || JSON.parse(readFileSync(manifest, 'utf8')).version !== PEERS[name]) {
    console.error(`Installing ${name} ${PEERS[name]}`)
    mkdirSync(folder, { recursive: true })
    if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{}')
    execSync(`npm install --save-exact --ignore-scripts --no-audit ${name}@${PEERS[name]}`, { cwd: folder })
  }
  return join(folder, 'node_modules')
}
