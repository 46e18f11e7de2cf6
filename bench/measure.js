import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ENV, TEMP } from './machine.js'
import { TOOLS } from './tools.js'

/** GNU time gives the peak of the largest process, be that the tool or a git that it started. */
const TIME = ['time', '--format=\npeak %M']
const hasGnuTime = spawnSync(TIME[0], [TIME[1], 'git', '--version']).status === 0

/** Times one whole process, and fails unless its answer is right. The checkout is not timed. */
function runOnce(row, wrapper = []) {
  const temp = mkdtempSync(join(TEMP, 'run-'))
  const cwd = row.checkOut(temp)
  const { argv, env, answer } = TOOLS[row.tool]({ ...row, cwd, temp })
  const [command, ...args] = [...wrapper, ...argv]
  const options = { cwd, env: { ...ENV, ...env }, encoding: 'utf8', maxBuffer: 1 << 30 }

  const start = performance.now()
  const { status, stdout, stderr, error } = spawnSync(command, args, options)
  const seconds = (performance.now() - start) / 1000

  const name = `${row.tool} (${row.label})`
  if (status !== 0) throw new Error(`${name} failed: ${error ?? (stdout + stderr).slice(-2000)}`)
  const given = answer(stdout)
  if (given !== row.expected) throw new Error(`${name} gave ${given} instead of ${row.expected}`)
  rmSync(temp, { recursive: true })
  return { seconds, stderr }
}

function warmUp(row) {
  const { stderr } = runOnce(row, hasGnuTime ? TIME : [])
  return hasGnuTime ? (Number(/peak (\d+)\s*$/.exec(stderr)[1]) * 1024) / 1e6 : undefined
}

function median(sorted) {
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/** Rows take turns, so that a slow spell of the machine hits them all. Memory comes from an untimed first round. */
export function measure(rows, runs) {
  const peaks = rows.map(warmUp)
  const rounds = Array.from({ length: runs }, () => rows.map((row) => runOnce(row).seconds))
  return rows.map((row, at) => {
    const times = rounds.map((round) => round[at]).sort((a, b) => a - b)
    return [row, { median: median(times), least: times[0], most: times.at(-1), megabytes: peaks[at] }]
  })
}
