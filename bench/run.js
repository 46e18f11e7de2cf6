import { parseArgs } from 'node:util'
import { measure } from './measure.js'
import { report } from './report.js'
import { SCENARIOS } from './scenarios.js'
import { TOOLS } from './tools.js'

const USAGE = `npm run bench -- [flags]

  --scenarios LIST  Some of ${Object.keys(SCENARIOS)} (default: all)
  --tools LIST      Some of ${Object.keys(TOOLS)} (default: all)
  --runs N          Timed runs of each (default: 7)
  --commits N       The larger history; the smaller is a tenth of it (default: 100000)

BUNDLE_DIR names the bundle to time (default: dist). Histories and peers are kept in .cache/bench.`

function readFlags() {
  const text = (value) => ({ type: 'string', default: String(value) })
  const { values } = parseArgs({
    options: {
      scenarios: text(Object.keys(SCENARIOS)),
      tools: text(Object.keys(TOOLS)),
      runs: text(7),
      commits: text(100_000),
      help: { type: 'boolean' },
    },
  })
  const list = (flag, known) => {
    const names = values[flag].split(',')
    if (names.every((name) => Object.hasOwn(known, name))) return names
    throw new Error(`--${flag} cannot be ${values[flag]}`)
  }
  const number = (flag, least) => {
    if (/^\d+$/.test(values[flag]) && Number(values[flag]) >= least) return Number(values[flag])
    throw new Error(`--${flag} must be a whole number, at least ${least}`)
  }
  return {
    help: values.help,
    scenarios: list('scenarios', SCENARIOS),
    tools: list('tools', TOOLS),
    runs: number('runs', 1),
    commits: number('commits', 1000),
  }
}

async function benchmark({ scenarios, tools, runs, commits }) {
  const chosen = scenarios.map((name) => ({ name, ...SCENARIOS[name]([Math.round(commits / 10), commits]) }))
  const results = []
  for (const { name, rows } of chosen) {
    console.error(`Timing ${name}`)
    const wanted = rows.filter(({ tool }) => tools.includes(tool))
    results.push(...(await measure(wanted, runs)))
  }
  const targets = chosen.flatMap((scenario) => scenario.targets)
  return report(new Map(results), targets, runs)
}

let flags
try {
  flags = readFlags()
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`)
  process.exit(2)
}
console.log(flags.help ? USAGE : await benchmark(flags))
