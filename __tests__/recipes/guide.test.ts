import { readdirSync, readFileSync } from 'node:fs'
import { OUTPUT_NAMES } from '../../src/core/options/outputs.js'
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
  expect(readdirSync('__tests__/recipes')).toContain(page.replace(/md$/, 'long.test.ts'))
})

test('each Action’s recipe has a table of outputs, and ours exist', () => {
  const sectionsOf = (page) => readFileSync(`docs/migration/${page}`, 'utf8').split(/^## /m).slice(1)
  const tableIn = (section) => /^\| Its (?!setting).+ \| Ours \|\r?\n((?:\|.+\r?\n)+)/m.exec(section)?.[1]
  expect(sectionsOf('actions.md').filter((section) => !tableIn(section))).toEqual([])

  const rows = PAGES.flatMap(sectionsOf).flatMap((section) => tableIn(section)?.trim().split('\n') ?? [])
  const ours = rows.flatMap((row) => row.split(' | ')[1].match(/(?<=`)[\w-]{2,}(?=`)/g) ?? [])
  expect(OUTPUT_NAMES).toEqual(expect.arrayContaining(ours))
})
