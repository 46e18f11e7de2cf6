import fc from 'fast-check'
import { PartialGraph } from '../../src/core/history/graph.js'
import { newestFirst } from '../../src/core/history/order.js'
import { Range } from '../../src/core/history/range.js'

const graphs = fc
  .array(fc.record({ back: fc.array(fc.nat(5), { maxLength: 3 }), order: fc.nat() }), {
    minLength: 2,
    maxLength: 25,
    size: 'max',
  })
  .map((nodes) =>
    nodes.map(({ back, order }, at) => ({
      sha: `c${at}`,
      order,
      parents: [...new Set(back.map((step) => at - 1 - step))].filter((n) => n >= 0).map((n) => `c${n}`),
    })),
  )

function ancestors(commits, sha) {
  const found = new Set([sha])
  for (const each of found) for (const parent of commits[each.slice(1)].parents) found.add(parent)
  return found
}

test('whatever part has been read, an answer is right or withheld, and the whole graph answers everything', () => {
  const property = fc.property(graphs, fc.nat(), fc.nat(), (commits, a, b) => {
    const [head, other] = [a, b].map((n) => commits[n % commits.length].sha)
    const [behindHead, behindOther] = [head, other].map((sha) => ancestors(commits, sha))
    const truth = {
      reaches: behindHead.has(other),
      range: [...behindHead].filter((sha) => !behindOther.has(sha)).sort(),
    }
    const graph = new PartialGraph()
    const answers = () => ({
      reaches: graph.reaches(head, other),
      range: graph
        .range(head, other)
        ?.map(({ sha }) => sha)
        .sort(),
    })
    for (const commit of commits.toSorted((x, y) => x.order - y.order)) {
      graph.add(commit)
      const { reaches = truth.reaches, range = truth.range } = answers()
      expect({ reaches, range }).toEqual(truth)
    }
    expect(answers()).toEqual(truth)
  })
  fc.assert(property, { seed: 2, numRuns: 400 })
})

test('a straight run of commits is proven without reading what lies behind the base', () => {
  const graph = new PartialGraph()
  for (const n of [9, 8, 7]) graph.add({ sha: `c${n}`, parents: [`c${n - 1}`] })
  expect(graph.range('c9', 'c7').map(({ sha }) => sha)).toEqual(['c9', 'c8'])
})

test('commits come before their parents, in an order that only the graph decides', () => {
  const property = fc.property(graphs, (commits) => {
    const head = commits.at(-1).sha
    const ordered = newestFirst(head, commits).map(({ sha }) => sha)
    expect(
      newestFirst(
        head,
        commits.toSorted((x, y) => x.order - y.order),
      ).map(({ sha }) => sha),
    ).toEqual(ordered)
    expect(new Set(ordered)).toEqual(ancestors(commits, head))
    for (const sha of ordered)
      for (const parent of commits[sha.slice(1)].parents)
        expect(ordered.indexOf(parent)).toBeGreaterThan(ordered.indexOf(sha))
  })
  fc.assert(property, { seed: 3, numRuns: 100 })
})

test('a range is cut out of a longer one just when that is exact, and is then the one that would have been read', () => {
  const isOdd = ({ sha }) => sha.slice(1) % 2 === 1
  const property = fc.property(graphs, fc.nat(), fc.nat(), (commits, a, b) => {
    const head = commits.at(-1).sha
    const [older, newer] = [a, b].map((n) => commits[n % commits.length].sha)
    const read = (start) => {
      const [inside, outside] = [head, start].map((sha) => ancestors(commits, sha))
      return Range.of(
        head,
        start,
        commits.filter(({ sha }) => inside.has(sha) && !outside.has(sha)),
      )
    }
    const [longer, expected] = [read(older), read(newer).commits]
    const cut = longer.since(newer)
    expect(cut !== undefined).toBe(longer.among([newer]).length > 0 && ancestors(commits, newer).has(older))
    if (!cut) return
    expect([cut.commits, cut.length, cut.newest]).toEqual([expected, expected.length, expected[0]])
    expect([cut.where(isOdd, true), cut.among(commits.map(({ sha }) => sha))]).toEqual([
      expected.filter(isOdd),
      expected,
    ])
    expect([Range.union([cut, cut]), Range.union([cut, longer])]).toEqual([expected, longer.commits])
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
