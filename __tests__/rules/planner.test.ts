import { keyOf, noHistoryFacts } from '../../src/core/plan/facts.js'
import { makePlan } from '../../src/core/plan/planner.js'

const [BASE, HEAD] = ['1', '2'].map((digit) => digit.repeat(40))
const head = { sha: HEAD, parents: [BASE], message: 'feat: a' }
const bare = () => ({
  now: 0,
  env: {},
  hostname: '',
  trigger: {},
  declared: new Map(),
  dates: new Map(),
  history: noHistoryFacts(),
})

test('facts in, plain data out', () => {
  const facts = { ...bare(), sha: HEAD, branch: 'main', webUrl: '' }
  Object.assign(facts.history, {
    head,
    remote: 'seen',
    defaultBranch: 'main',
    tags: { head: HEAD, onHead: [], refs: [{ name: 'v1.0.0', oid: BASE }] },
  })
  facts.history.places.set('v1.0.0', { commit: BASE, anchor: BASE, relation: 'ancestor' })
  facts.history.ranges.set(keyOf(HEAD, BASE), [head])
  facts.history.tips.set('main', HEAD)
  const before = structuredClone(facts)

  const { plan } = makePlan({ options: { 'create-tag': true }, publish: true }, facts)
  expect(plan.packages[0].writes.tag).toEqual({ name: 'v1.1.0', message: 'Release 1.1.0' })
  expect(JSON.parse(JSON.stringify(plan))).toEqual(plan)
  expect(structuredClone(facts)).toEqual(before)
})

test('a missing fact is asked for, never assumed', () => {
  expect(makePlan({ options: {}, publish: false }, bare())).toEqual({ questions: [{ kind: 'branch' }] })
})

test('a declared version needs no fact at all', () => {
  expect(
    makePlan({ options: { version: '1.2.3-SNAPSHOT' }, publish: true }, bare()).plan.packages[0].outputs.version,
  ).toBe('1.2.3')
})
