import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ENV, TEMP } from './machine.js'
import { TOOLS } from './tools.js'

/** GNU time gives the peak of the largest process, be that the tool or a git that it started. */
const TIME = ['time', '--format=\npeak %M']
const hasGnuTime = spawnSync(TIME[0], [TIME[1], 'git', '--version']).status === 0

/** Asynchronous, so that a server in this process can answer. */
async function timed([command, ...args], options) {
  const start = performance.now()
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  const [[status], stdout, stderr] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)])
  return { status, stdout, stderr, seconds: (performance.now() - start) / 1000 }
}

/** Times one whole process, and fails unless its answer is right. Setting it up is not timed. */
async function runOnce(row, wrapper = []) {
  const temp = mkdtempSync(join(TEMP, 'run-'))
  const scene = await row.setUp(temp)
  const { cwd } = scene
  const { argv, env, answer } = TOOLS[row.tool]({ ...row, cwd, temp })
  const options = { cwd, env: { ...ENV, ...env, ...scene.env } }
  const { status, stdout, stderr, seconds } = await timed([...wrapper, ...argv], options)

  const name = `${row.tool} (${row.label})`
  if (status !== 0) throw new Error(`${name} failed: ${(stdout + stderr).slice(-2000)}`)
  const given = answer(stdout)
  if (given !== row.expected) throw new Error(`${name} gave ${given} instead of ${row.expected}`)
  const traffic = await scene.finish?.()
  rmSync(temp, { recursive: true })
  return { seconds, stderr, traffic }
}

async function warmUp(row) {
  const { stderr } = await runOnce(row, hasGnuTime ? TIME : [])
  return hasGnuTime ? (Number(/peak (\d+)\s*$/.exec(stderr)[1]) * 1024) / 1e6 : undefined
}

function median(sorted) {
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

function summary(runs, megabytes) {
  const fastestFirst = runs.toSorted((a, b) => a.seconds - b.seconds)
  const times = fastestFirst.map(({ seconds }) => seconds)
  const { traffic } = fastestFirst[Math.floor(runs.length / 2)]
  return { median: median(times), least: times[0], most: times.at(-1), megabytes, traffic }
}

/** Rows take turns, so that a slow spell of the machine hits them all. Memory comes from an untimed first round. */
export async function measure(rows, runs) {
  const measured = []
  for (const row of rows) measured.push({ row, megabytes: await warmUp(row), timedRuns: [] })
  for (let turn = 0; turn < runs; turn++) {
    for (const { row, timedRuns } of measured) timedRuns.push(await runOnce(row))
  }
  return measured.map(({ row, megabytes, timedRuns }) => [row, summary(timedRuns, megabytes)])
}
