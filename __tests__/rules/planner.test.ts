import { Range } from '../../src/core/history/range.js'
import { together } from '../../src/core/plan/facts/asking.js'
import { Facts } from '../../src/core/plan/facts/facts.js'
import { keyOf, nothingKnownBut } from '../../src/core/plan/facts/known.js'
import { makePlan } from '../../src/core/plan/planner.js'
import { isoDate } from '../../src/core/text/template/dates.js'

const [BASE, HEAD] = ['1', '2'].map((digit) => digit.repeat(40))
const head = { sha: HEAD, parents: [BASE], message: 'feat: a' }
const nothingKnown = () => nothingKnownBut({ now: 0, env: {}, hostname: '', trigger: {} })
const plannerFor = (request, known) => makePlan({ request, facts: new Facts(known), formatDate: isoDate })

test('facts in, plain data out', () => {
  const known = { ...nothingKnown(), hash: HEAD, head, branch: 'main', webUrl: '' }
  Object.assign(known.refs, {
    remote: 'seen',
    defaultBranch: 'main',
    tags: { head: HEAD, onHead: [], refs: [{ name: 'v1.0.0', oid: BASE }] },
  })
  known.refs.locations.set('v1.0.0', { commit: BASE, source: BASE, relation: 'ancestor' })
  known.refs.ranges.set(keyOf(HEAD, BASE), Range.of(HEAD, BASE, [head]))
  known.refs.tips.set('main', HEAD)
  const before = structuredClone(known)

  const { done, value: plan } = plannerFor({ options: { 'create-tag': true }, publish: true }, known).next()
  expect(done).toBe(true)
  expect(plan.packages[0].writes.tag).toEqual({ name: 'v1.1.0', message: 'Release 1.1.0' })
  expect(JSON.parse(JSON.stringify(plan))).toEqual(plan)
  expect(structuredClone(known)).toEqual(before)
})

test('a missing fact is asked for, never assumed', () => {
  const known = nothingKnown()
  const planner = plannerFor({ options: {}, publish: false }, known)
  expect(planner.next()).toEqual({ done: false, value: [{ kind: 'branch' }] })
  known.branch = 'main'
  expect(planner.next()).toEqual({ done: false, value: [{ kind: 'defaultBranch' }] })
})

test('a question that gets no answer is a bug, and no endless loop', () => {
  const planner = plannerFor({ options: {}, publish: false }, nothingKnown())
  planner.next()
  expect(() => planner.next()).toThrow('The question "branch" was not answered.')
})

test('a declared version needs no fact at all', () => {
  const { value } = plannerFor({ options: { version: '1.2.3-SNAPSHOT' }, publish: true }, nothingKnown()).next()
  expect(value.packages[0].outputs.version).toBe('1.2.3')
})

test('steps that run together ask together, and keep their order', () => {
  function* step(result, ...questions) {
    for (const question of questions) yield [question]
    return result
  }
  const all = together([step('a', 1, 3), step('b'), step('c', 2)])
  expect([all.next().value, all.next().value, all.next().value]).toEqual([[1, 2], [3], ['a', 'b', 'c']])
})
