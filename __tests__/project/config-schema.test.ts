import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import { parse } from 'yaml'
import { hostOn } from '../../src/adapters/host.js'
import { openHostFor, readOptions } from '../../src/engine/read/options.js'
import { ISOLATED, scratch, writeFiles } from '../support/repository.js'
import { BLOCKS } from './documents.js'

const validate = new Ajv({ allErrors: true, allowUnionTypes: true }).compile(
  JSON.parse(readFileSync('tagwright.schema.json', 'utf8')),
)
const schemaErrors = (text) => (validate(parse(text)) ? [] : validate.errors)

/** Stops after the options, since an example names files and branches that are not here. */
async function engineReads(text) {
  const cwd = writeFiles(scratch(), { 'tagwright.yml': text })
  const host = await openHostFor([], hostOn({ env: ISOLATED, cwd, log: console, print: console.log }))
  return (await readOptions([], host, false)).options
}

describe.each(BLOCKS.filter(({ text }) => text.startsWith('# tagwright.yml\n')))('$name', ({ text }) => {
  it('fits the schema', () => {
    expect(schemaErrors(text)).toEqual([])
  })

  it('is read by the engine', async () => {
    expect(await engineReads(text)).not.toEqual({})
  })
})

const PLACES = {
  'at the top': (entry) => `{ ${entry} }`,
  'in a branch rule': (entry) => `branches: [{ match: main, ${entry} }]`,
  'in a package': (entry) => `packages: { core: { paths: [core], ${entry} } }`,
}

describe.each(Object.entries(PLACES))('a key %s', (_, config) => {
  it('is accepted if it is an option', async () => {
    expect(schemaErrors(config('tag-prefix: x'))).toEqual([])
    expect(await engineReads(config('tag-prefix: x'))).not.toEqual({})
  })

  it.each(['tag-prefx', 'token', 'run', 'remote', 'config', 'directory'])('is rejected if it is %s', async (key) => {
    const text = config(`${key}: x`)
    expect(schemaErrors(text)).toContainEqual(expect.objectContaining({ params: { additionalProperty: key } }))
    await expect(engineReads(text)).rejects.toMatchObject({
      code: 'invalid-options',
      message: expect.stringContaining(key),
    })
  })
})
