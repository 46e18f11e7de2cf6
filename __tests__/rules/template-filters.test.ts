import { render } from '../../src/core/text/template/render.js'

test.each([
  ['unpad', '0959678', '959678'],
  ['unpad', '00ab012', 'ab012'],
  ['unpad', '0000000', '0'],
  ['unpad', '', ''],
  ['identifier', '1234', '1234'],
  ['identifier', '0', '0'],
  ['identifier', '007', 'b007'],
  ['identifier', '001-login', '001-login'],
  ['identifier', 'feature/a_b', 'feature-a-b'],
])('%s turns "%s" into "%s"', (filter, value, expected) => {
  expect(render(`{branch|${filter}}`, () => value)).toBe(expected)
})
