import { readFileSync } from 'node:fs'

/** A fenced block of the migration guide. */
class Snippet {
  wasRun = false

  constructor(heading, position, language, text) {
    Object.assign(this, { heading, position, language, text })
  }

  get kind() {
    if (this.language === 'sh') return 'commands'
    return this.text.startsWith('# tagwright.yml\n') ? 'config' : 'steps'
  }
}

export function readPage(path) {
  const sections = readFileSync(path, 'utf8').replaceAll('\r\n', '\n').split(/^## /m)
  const snippets = sections.flatMap((section) => {
    const [heading] = section.split('\n')
    const blocks = [...section.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)]
    return blocks.map(([, language, text], at) => new Snippet(heading, at + 1, language, text))
  })
  return {
    snippets,
    headings: sections.slice(1).map((section) => section.split('\n')[0]),
    /** The snippets under a heading, in order. */
    under: (heading) => snippets.filter((snippet) => snippet.heading === heading),
    notRun: () => snippets.filter(({ wasRun }) => !wasRun).map(({ heading, position }) => `${heading}, ${position}`),
  }
}
