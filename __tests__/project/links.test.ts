import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DOCUMENTS, headingsOf, parseDocument, readDocument } from './documents.js'

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(prose) {
  const slugs = headingsOf(prose).map((title) =>
    title
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((each) => each === slug).length
    return earlier ? `${slug}-${earlier}` : slug
  })
}

function brokenLinks({ path, prose }) {
  const links = prose.replace(/(`+).*?\1/g, '').matchAll(/(?:\]\(|^\[[^\]]+\]: +)([^\s)]+)/gm)
  const relative = [...links].map(([, target]) => target).filter((target) => !/^[a-z]+:/.test(target))
  return relative.filter((target) => {
    const [name, anchor] = target.split('#').map(decodeURIComponent)
    if (!name) return !anchorsOf(prose).includes(anchor)
    const file = join(dirname(path), name)
    if (!existsSync(file)) return true
    return anchor && file.endsWith('.md') && !anchorsOf(readDocument(file).prose).includes(anchor)
  })
}

it.each(DOCUMENTS)('the links in $path resolve', (document) => {
  expect(brokenLinks(document)).toEqual([])
})

it('finds a missing file and a missing anchor', () => {
  const markdown = `# The \`run\` step
[a](#the-run-step) [b](#the-run-step-1) [c](options.md#publishing) [d](options.md#gone) \`[e](code)\`

[f]: gone.md`
  expect(brokenLinks(parseDocument('docs/page.md', markdown))).toEqual([
    '#the-run-step-1',
    'options.md#gone',
    'gone.md',
  ])
})
