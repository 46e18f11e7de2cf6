import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { BUNDLE, HARDWARE } from './machine.js'
import { PEERS } from './peers.js'
import { REPLAYED } from './tools.js'

const NAMES = {
  action: 'Action',
  cli: 'CLI',
  replay: `replay of ${REPLAYED} releases`,
  'commits-only': 'git clone --bare --filter=tree:0',
}
const nameOf = ({ tool }) => NAMES[tool] ?? tool
const memory = (megabytes) => (megabytes === undefined ? 'needs GNU time' : `${Math.round(megabytes)} MB`)

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function setting(rows, runs) {
  const said = (...argv) => execFileSync(argv[0], argv.slice(1), { encoding: 'utf8' }).trim()
  const peers = Object.entries(PEERS).filter(([name]) => rows.some(({ tool }) => tool === name))
  const versions = [
    `Tagwright ${said(process.execPath, join(BUNDLE, 'cli.js'), '-V')}`,
    ...peers.map((peer) => peer.join(' ')),
    `Node ${process.versions.node}`,
    said('git', '--version').replace('version ', ''),
  ]
  return `${HARDWARE}. ${versions.join(', ')}. Timed runs of each: ${runs}.`
}

/** No row for a target whose tools were left out. */
function verdict({ row, against, most, megabytes }, results) {
  const [own, other] = [results.get(row), results.get(against)]
  const cells = (target, measured, met) => [[row.label, nameOf(row), target, measured, met ? 'yes' : '**no**']]
  if (megabytes && own?.megabytes)
    return cells(`under ${megabytes} MB`, memory(own.megabytes), own.megabytes < megabytes)
  if (!own || !other) return []
  const ratio = own.median / other.median
  const yardstick = against.tool === row.tool ? `(${against.label.toLowerCase()})` : nameOf(against)
  return cells(`≤ ${most} × ${yardstick}`, `${ratio.toPrecision(3)} ×`, ratio <= most)
}

export function report(results, targets, runs) {
  const times = [...results].map(([row, { median, least, most, megabytes }]) => [
    row.label,
    nameOf(row),
    `${median.toFixed(3)} s`,
    `${least.toFixed(3)}–${most.toFixed(3)} s`,
    memory(megabytes),
  ])
  const waiting = [...results].flatMap(([{ label }, { traffic }]) =>
    traffic ? [[label, traffic.requests, traffic.rounds, `${traffic.overrun.toFixed(3)} s`]] : [],
  )
  const verdicts = targets.flatMap((target) => verdict(target, results))
  return [
    setting([...results.keys()], runs),
    table(['Case', 'Tool', 'Median', 'Range', 'Peak memory'], times),
    ...(waiting.length ? [table(['Case', 'Requests', 'Rounds', 'Added by a late fake'], waiting)] : []),
    ...(verdicts.length ? [table(['Case', 'Tool', 'Target', 'Measured', 'Met'], verdicts)] : []),
  ].join('\n\n')
}
