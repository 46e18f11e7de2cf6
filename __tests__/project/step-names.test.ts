import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { DOCUMENTS, parseDocument, WORKFLOW_FILES } from './documents.js'
import { isTagwright, stepsIn } from './steps.js'

const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'))
// The runner ignores the case of output names.
const OUTPUTS = Object.keys(outputs).map((name) => name.toLowerCase())

/** The inputs and outputs that a document gives to Tagwright's steps and action.yml lacks. */
function unknownNames({ blocks, prose }) {
  const parts = [...blocks.map(({ text }) => text), prose].map((text) => ({
    text,
    steps: text !== prose && text.includes('uses:') ? stepsIn(parse(text)) : [],
  }))
  const ours = parts.flatMap(({ steps }) => steps).filter(isTagwright)
  const read = parts.flatMap(({ text, steps }) =>
    [...text.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)].flatMap(([, id, name]) => {
      // Another block may give the same id to another action.
      const step = [...steps, ...ours].find((each) => each.id === id)
      return step && isTagwright(step) && !step.with?.['data-extract'] ? [name] : []
    }),
  )
  return [
    ...ours.flatMap((step) => Object.keys(step.with ?? {})).filter((name) => !Object.hasOwn(inputs, name)),
    ...read.filter((name) => !OUTPUTS.includes(name.toLowerCase())),
  ]
}

it.each([...DOCUMENTS, ...WORKFLOW_FILES])('$path uses only inputs and outputs that exist', (document) => {
  expect(unknownNames(document)).toEqual([])
})

it('finds misspelt names, and leaves other actions alone', () => {
  const markdown = `
~~~yaml
- { id: v, uses: OWNER/tagwright@v1, with: { create-tags: true, bump: minor } }
- run: echo steps.v.outputs.verison steps.v.outputs.release_version
~~~

~~~yaml
- { id: v, uses: other/action@v1, with: { theirs: true } }
- run: echo steps.v.outputs.theirs
~~~

Read steps.v.outputs.tags later.`
  expect(unknownNames(parseDocument('page.md', markdown))).toEqual(['create-tags', 'verison', 'tags'])
})
