const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/
const BLOCK_EDGE = /<details(?=[\s>])|<\/details\s*>|<!--|-->/gi

/**
 * The lines of a message that are its author's own. Bots paste other projects' changelogs into fenced code, quotes
 * and `<details>`, and pull request templates leave their hints in HTML comments.
 */
export function visibleLines(message: string): string[] {
  const all = message
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
  return /```|~~~|[<>]/.test(message) ? withoutPasted(all) : all
}

function withoutPasted([subject = '', ...body]: string[]): string[] {
  const lines = [subject]
  const lastToMatch = (pattern: RegExp) => body.findLastIndex((line) => pattern.test(line))
  const [lastDetailsEnd, lastCommentEnd] = [lastToMatch(/<\/details/i), lastToMatch(/-->/)]
  let fence = ''
  let details = 0
  let comment = false

  body.forEach((line, index) => {
    const marks = FENCE.exec(line)?.[1]
    if (fence) {
      if (marks?.startsWith(fence) && line.trim() === marks) fence = ''
      return
    }
    if (marks) return void (fence = marks)
    if (!details && !comment && /^\s*>/.test(line)) return
    const indent = line.search(/\S/)
    let own = ''
    let from = 0
    for (const { 0: edge, index: at } of line.includes('<') || comment ? line.matchAll(BLOCK_EDGE) : []) {
      const shown = !details && !comment
      if (edge === '-->') comment = false
      else if (edge === '<!--') comment = index <= lastCommentEnd
      else if (edge[1] === '/') details = Math.max(0, details - 1)
      // Prose may mention the element. Only one that opens a line hides the rest without ever being closed.
      else if (!comment && (at === indent || index <= lastDetailsEnd)) details++
      if (shown && (details || comment)) own += line.slice(from, at)
      if (!shown) from = at + edge.length
    }
    lines.push((details || comment ? own : own + line.slice(from)).trimEnd())
  })
  return lines
}
