import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'

const FENCE = /^( *)(`{3,}|~{3,})(\w*).*\n([^]*?)^ *\2 *$/gm

/** Splits Markdown into its prose and its fenced YAML. A block is named by its place, and knows its heading. */
export function parseDocument(path, markdown) {
  const withoutCode = (text) => text.replace(FENCE, '')
  const blocks = [...markdown.matchAll(FENCE)]
    .filter(([, , , language]) => /^ya?ml$/.test(language))
    .map(({ 1: indent, 4: body, index }) => {
      const before = markdown.slice(0, index)
      return {
        name: `${path}:${before.split('\n').length}`,
        heading: headingsOf(withoutCode(before)).at(-1),
        text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
      }
    })
  return { path, blocks, prose: withoutCode(markdown) }
}

export const headingsOf = (prose) => [...prose.matchAll(/^#{1,6} +(.+)/gm)].map(([, title]) => title.trim())

export const readDocument = (path) => parseDocument(path, readFileSync(path, 'utf8'))

export const DOCUMENTS = globSync(['README.md', 'docs/**/*.md']).sort().map(readDocument)

export const BLOCKS = DOCUMENTS.flatMap(({ blocks }) => blocks)

/** The project's own workflows, each as a document of one block. */
export const WORKFLOW_FILES = globSync('.github/workflows/*')
  .sort()
  .map((path) => ({ path, prose: '', blocks: [{ name: path, text: readFileSync(path, 'utf8') }] }))

export const isWorkflow = ({ text }) => /^jobs:/m.test(text)
