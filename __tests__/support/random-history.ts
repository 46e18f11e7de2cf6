import fc from 'fast-check'

const MESSAGES = ['fix: a', 'fix: b', 'feat: c', 'docs: d', 'chore: e', 'Tidy up', 'feat!: f']
const BRANCHES = ['main', 'one', 'two', 'three']
const SOME_TIME = Date.UTC(2026, 0, 1) / 1000

const move = fc.record({
  kind: fc.constantFrom('commit', 'commit', 'commit', 'merge', 'merge', 'tag', 'annotated'),
  on: fc.constantFrom('main', ...BRANCHES),
  from: fc.constantFrom(...BRANCHES),
  message: fc.constantFrom(...MESSAGES),
  folder: fc.constantFrom('app', 'lib'),
  version: fc.tuple(fc.nat(2), fc.nat(3), fc.nat(3), fc.constantFrom('', '', '', '-rc.1', '-rc.2')),
  // Clocks are often wrong, and nothing may depend on them.
  time: fc.option(fc.integer({ min: SOME_TIME - 1e6, max: SOME_TIME + 1e6 }), { nil: undefined, freq: 2 }),
})

/** Steps for `Remote`: a merge-heavy history with tags in no order and skewed dates. It ends on `main`. */
export const randomHistory = fc.array(move, { minLength: 10, maxLength: 60, size: 'max' }).map((moves) => {
  const names = new Set()
  const steps = moves.flatMap(({ kind, on, from, message, folder, version, time }, index) => {
    if (kind === 'commit' || (kind === 'merge' && from === on)) {
      return [{ switch: on }, { commit: `${message} ${index}`, files: { [`${folder}/${index}`]: 'x' }, time }]
    }
    if (kind === 'merge') return [{ switch: on }, { merge: from, time }]
    const name = `v${version.slice(0, 3).join('.')}${version[3]}`
    if (names.has(name)) return []
    names.add(name)
    return [{ switch: on }, { [kind]: name }]
  })
  const forks = BRANCHES.slice(1).flatMap((branch) => [{ switch: 'main' }, { branch }, `chore: open ${branch}`])
  return ['start', ...forks, ...steps, { switch: 'main' }]
})
