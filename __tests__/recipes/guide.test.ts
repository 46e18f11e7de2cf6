import { readdirSync, readFileSync } from 'node:fs'
import { readPage } from './guide.js'

const PAGES = readdirSync('docs/migration')
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

test('the index links to every recipe, and has no snippet of its own', () => {
  const links = readFileSync('docs/migration.md', 'utf8').match(/(?<=\(migration\/)[^)]+/g)
  const recipes = PAGES.flatMap((page) =>
    readPage(`docs/migration/${page}`).headings.map((heading) => `${page}#${anchorOf(heading)}`),
  )
  expect(links.toSorted()).toEqual(recipes.toSorted())
  expect(readPage('docs/migration.md').snippets).toEqual([])
})

test.each(PAGES)('%s has a test file', (page) => {
  expect(readdirSync('__tests__/recipes')).toContain(page.replace(/md$/, 'test.ts'))
})
