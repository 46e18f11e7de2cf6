// Generates repositories, and works out by itself which versions they should get.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CACHE, ENV } from './machine.js'

const TAG_EVERY = 20
const NEW_COMMITS = 50
// Seven, so that every package gets every type.
const TYPES = ['fix', 'docs', 'feat', 'chore', 'fix', 'refactor', 'test']
const START = Date.UTC(2020, 0, 1) / 1000

const git = (cwd, args, input) => execFileSync('git', args, { cwd, env: ENV, input, stdio: 'pipe' })

const data = (text) => `data ${text.length}\n${text}\n`

function due({ minor, patch, types }) {
  if (types.has('feat')) return { minor: minor + 1, patch: 0 }
  return { minor, patch: types.has('fix') ? patch + 1 : patch }
}
const spell = ({ minor, patch }) => `1.${minor}.${patch}`

/** Commits go round the packages, and so do tags. */
function script({ commits, tagged, packages }) {
  const states = Array.from({ length: packages }, (_, at) => ({ name: `p${at}`, minor: 0, patch: 0, types: new Set() }))
  const stream = []
  for (let at = 1; at <= commits + NEW_COMMITS; at++) {
    const { name, types } = states[at % packages]
    const type = TYPES[at % TYPES.length]
    types.add(type)
    stream.push(
      `commit refs/heads/main\nmark :${at}\ncommitter Dev <dev@example.com> ${START + at * 60} +0000\n`,
      data(`${type}(${name}): change number ${at}\n\nA line that says why the change was needed.\n`),
      `M 100644 inline packages/${name}/index.js\n${data(`export default ${at}\n`)}`,
    )
    if (!tagged || at > commits || at % TAG_EVERY) continue
    const state = states[(at / TAG_EVERY) % packages]
    // A tag is at least a patch above the one before.
    state.types.add('fix')
    Object.assign(state, due(state), { types: new Set() })
    stream.push(`reset refs/tags/${packages > 1 ? `${state.name}-` : ''}v${spell(state)}\nfrom :${at}\n\n`)
  }
  const versionOf = (state) => (state.minor || state.patch ? spell(due(state)) : '0.1.0')
  return { stream, versions: Object.fromEntries(states.map((state) => [state.name, versionOf(state)])) }
}

/** An interrupted run must not leave half a repository in the cache. */
function cached(folder, make) {
  if (existsSync(folder)) return folder
  const partial = `${folder}.partial`
  rmSync(partial, { recursive: true, force: true })
  mkdirSync(partial, { recursive: true })
  make(partial)
  renameSync(partial, folder)
  return folder
}

export function history({ commits, tagged = true, packages = 1 }) {
  const folder = join(CACHE, 'histories', `${commits}-${tagged ? 'tagged' : 'untagged'}-${packages}`)
  const { stream, versions } = script({ commits, tagged, packages })
  const remote = cached(join(folder, 'remote.git'), (dir) => {
    console.error(`Generating ${folder}`)
    git(dir, ['init', '--bare', '--initial-branch=main'])
    git(dir, ['fast-import', '--quiet'], stream.join(''))
    // Packed and indexed, as a host keeps it.
    git(dir, ['gc', '--quiet'])
  })
  const url = pathToFileURL(remote).href
  return {
    url,
    versions,
    /** One for each tool, since a tool may fetch into it. */
    fullClone: (tool) => cached(join(folder, tool), (dir) => git(dir, ['clone', url, '.'])),
    /** What actions/checkout makes by default. */
    shallowClone(parent) {
      git(parent, ['clone', '--depth=1', '--no-tags', url, 'shallow'])
      return join(parent, 'shallow')
    },
  }
}
