import { FILTERS } from './filters.js'
import { parseTemplate, type Template } from './parse.js'

export type Lookup = (name: string, args: string | undefined) => string

/** The template must have passed `checkTemplate`. A value is looked up only if it is used. */
export function render(source: string, lookup: Lookup): string {
  return renderParts(parseTemplate(source), lookup)
}

function renderParts(template: Template, lookup: Lookup): string {
  const texts = template.map((part) => {
    if (typeof part === 'string') return part
    const raw = lookup(part.name, part.args)
    const value = part.filters.reduce((text, filter) => FILTERS.get(filter)!(text), raw)
    if (!part.choice) return value
    const empty = raw === '' || raw === '0' || value === ''
    const { operator, text } = part.choice
    if (empty === (operator !== ':+')) return renderParts(text, lookup)
    return operator === ':-' ? value : ''
  })
  return texts.join('')
}
