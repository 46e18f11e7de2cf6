// Each scenario gives the rows to time side by side, and its targets.
import { DUE, onFakeGitHub } from './github.js'
import { history } from './history.js'
import { REPLAYED } from './tools.js'

const OURS = ['action', 'cli']
const PACKAGES = 100

const count = (commits) => `${commits.toLocaleString('en')} commits`

/** One row for each tool. `names` are the packages to version, in a monorepo. */
function rows(tools, label, shape, { shallow = false, names } = {}) {
  const entries = names?.map((name) => [name, { paths: [`packages/${name}`] }])
  const { url, versions, fullClone, shallowClone } = history(shape)
  return tools.map((tool) => ({
    tool,
    label,
    url,
    packages: entries && JSON.stringify(Object.fromEntries(entries)),
    expected: (names ?? ['p0']).map((name) => versions[name]).join(),
    setUp: (temp) => ({ cwd: shallow ? shallowClone(temp) : fullClone(tool) }),
  }))
}

const rowOf = (group, tool) => group.find((row) => row.tool === tool)

function full(sizes) {
  const tools = [...OURS, 'git-cliff', 'git-cliff-binary', 'semantic-release']
  const [small, large] = sizes.map((commits) => rows(tools, `Full clone, ${count(commits)}`, { commits }))
  const target = (tool, most) => ({ row: rowOf(large, tool), against: rowOf(large, 'git-cliff'), most })
  return { rows: [...small, ...large], targets: [target('action', 0.35), target('cli', 0.3)] }
}

function shallow(sizes) {
  const tools = [...OURS, 'semantic-release']
  const [small, large] = sizes.map((commits) =>
    rows(tools, `Shallow clone, no API, ${count(commits)}`, { commits }, { shallow: true }),
  )
  const target = (tool) => ({ row: rowOf(large, tool), against: rowOf(large, 'semantic-release'), most: 0.08 })
  return { rows: [...small, ...large], targets: OURS.map(target) }
}

function first(sizes) {
  const [small, large] = sizes.map((commits) =>
    rows(OURS, `First release, ${count(commits)}`, { commits, tagged: false }),
  )
  const targets = large.flatMap((row) => [
    { row, against: rowOf(small, row.tool), most: 12 },
    { row, megabytes: 300 },
  ])
  return { rows: [...small, ...large], targets }
}

function whole([, commits]) {
  const shape = { commits, tagged: false }
  const label = `Shallow clone, first release, ${count(commits)}`
  const [clone, ...ours] = rows(['commits-only', ...OURS], label, shape, { shallow: true })
  clone.expected = String(history(shape).length)
  return { rows: [...ours, clone], targets: ours.map((row) => ({ row, against: clone, most: 4 })) }
}

function packages([, commits]) {
  const namesOf = (length) => Array.from({ length }, (_, at) => `p${at}`)
  const allOf = (number, commits) =>
    rows(OURS, `${number} packages, ${count(commits)}`, { commits, packages: number }, { names: namesOf(number) })
  // Packages are tagged in turn, so the age of the last tag varies. This one's is in the middle.
  const one = rows(
    OURS,
    `1 package, ${count(commits)}`,
    { commits, packages: PACKAGES },
    { names: [`p${PACKAGES / 2}`] },
  )
  const all = allOf(PACKAGES, commits)
  // A shorter history, since a folder of a thousand makes every commit large.
  const [many, most] = [PACKAGES, PACKAGES * 10].map((number) => allOf(number, commits / 4))
  const targets = [
    ...all.map((row) => ({ row, against: rowOf(one, row.tool), most: 3 })),
    ...most.map((row) => ({ row, against: rowOf(many, row.tool), most: 10 })),
  ]
  return { rows: [...one, ...all, ...many, ...most], targets }
}

function study([, commits]) {
  const [explain, replay, init] = rows(['explain', 'replay', 'init'], `Full clone, ${count(commits)}`, { commits })
  // The generated tags follow the default rules, so every release must match.
  replay.expected = `${REPLAYED} of ${REPLAYED}`
  const targets = [
    { row: replay, against: explain, most: 10 },
    { row: init, against: explain, most: 25 },
  ]
  return { rows: [explain, replay, init], targets }
}

function api() {
  const tasks = [
    { task: 'read only', inputs: {}, writes: {} },
    { task: 'create-release', inputs: { 'CREATE-RELEASE': 'true' }, writes: { releases: 1 } },
    { task: 'release pull request', inputs: { COMMIT: 'pull-request' }, writes: { pullRequests: 1 } },
  ]
  const rowsOf = (place, hasCheckout) =>
    tasks.map(({ task, inputs, writes }) => ({
      tool: 'action',
      label: `API, ${place}, ${task}`,
      expected: DUE,
      setUp: (temp) => onFakeGitHub(temp, { hasCheckout, inputs, writes }),
    }))
  return { rows: [...rowsOf('shallow checkout', true), ...rowsOf('no checkout', false)], targets: [] }
}

export const SCENARIOS = { api, full, shallow, first, whole, packages, study }
