import { matching } from '../../src/core/text/matching.js'
import { inTime } from '../../src/engine/time-limit.js'

test('work that uses no pattern is done once', () => {
  let starts = 0
  expect(inTime(() => ++starts)).toBe(1)
})

test('work starts again at its first pattern, which so runs only once', () => {
  const steps = []
  inTime(() => {
    steps.push('start')
    matching('paths', 'a*', () => steps.push('match'))
  })
  expect(steps).toEqual(['start', 'start', 'match'])
})

test('work that catches every error still gets its match', () => {
  const work = () => {
    try {
      return matching('paths', 'a*', () => 'matched')
    } catch {
      return 'went without'
    }
  }
  expect(inTime(work)).toBe('matched')
})

test('the error of the work comes through, and later patterns run', () => {
  expect(() => inTime(() => JSON.parse('{'))).toThrow('JSON')
  expect(matching('paths', 'a*', () => 'matched')).toBe('matched')
})
