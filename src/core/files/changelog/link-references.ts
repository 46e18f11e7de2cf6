import { addressLike, addressSince, isComparison } from './addresses.js'
import type { Changelog } from './changelog.js'
import type { Line, Replacement, Span } from './lines.js'
import type { Release } from './release.js'
import type { Section } from './sections.js'

const DEFINITION = /^( {0,3}\[)([^\]]+)(\]:[ \t]*<?)([^\s>]+)/

interface Definition {
  line: Line
  label: string
  address: Span & { text: string }
}

/** Keep a Changelog's links: the new heading gets its definition, and Unreleased then starts at the new tag. */
export function linkReferenceEdits(
  changelog: Changelog,
  heading: string,
  models: Section[],
  release: Release,
): Replacement[] {
  const definitions = definitionsIn(changelog)
  const definitionOf = (text: string) => definitions.get(referenceIn(text)?.toLowerCase() ?? '')
  const unreleased =
    definitions.get('unreleased') ??
    definitionOf(changelog.sections.find(({ label }) => !label.name)?.heading.text ?? '')
  const edits: Replacement[] = []
  const since = unreleased && release.tag && addressSince(unreleased.address.text, release.tag)
  if (since) edits.push({ ...unreleased.address, text: since })

  const label = referenceIn(heading)
  if (!label) return edits
  const prepared = definitionOf(heading)
  if (prepared) {
    const address = addressLike(prepared.address.text, undefined, release)
    return address ? [...edits, { ...prepared.address, text: address }] : edits
  }
  const earlier = models.flatMap((model) => {
    const definition = definitionOf(model.heading.text)
    return definition ? { ...definition, version: versionOf(model) } : []
  })
  return [...edits, ...newDefinition(label, earlier, unreleased, release)]
}

/** The definitions of the references that `markdown` uses and does not define itself. */
export function definitionsFor(markdown: string, changelog: Changelog): string[] {
  const definitions = definitionsIn(changelog)
  const used = new Set(Array.from(markdown.matchAll(/\[([^[\]]+)\](?!\()/g), ([, label = '']) => label.toLowerCase()))
  return [...used]
    .flatMap((label) => definitions.get(label)?.line.text ?? [])
    .filter((line) => !markdown.includes(line))
}

/** The line that gives a heading's reference its address. */
export function definitionOfHeading(changelog: Changelog, heading: string): Line | undefined {
  return definitionsIn(changelog).get(referenceIn(heading)?.toLowerCase() ?? '')?.line
}

export function versionOf({ label: { name } }: Section): string | undefined {
  return name?.text.slice(name.prefix.length).replace(/^v|\/.*/gi, '')
}

function newDefinition(
  label: string,
  earlier: (Definition & { version: string | undefined })[],
  unreleased: Definition | undefined,
  release: Release,
): Replacement[] {
  const [newest, older] = earlier
  const likeNewest = newest && addressLike(newest.address.text, newest.version, release)
  const likeUnreleased = unreleased && addressLike(unreleased.address.text, undefined, release)
  // The first release has nothing to be compared with, so its link shows no habit.
  const showsHabit = newest && (older !== undefined || isComparison(newest.address.text))
  const address = showsHabit ? (likeNewest ?? likeUnreleased) : (likeUnreleased ?? likeNewest)
  const neighbour = newest ?? unreleased
  if (!address || !neighbour) return []
  const definition = `[${label}]: ${address}`
  const { start, text } = neighbour.line
  const goesBelow = !newest || (older !== undefined && older.line.start < start)
  const end = start + text.length
  return [goesBelow ? { start: end, end, text: `\n${definition}` } : { start, end: start, text: `${definition}\n` }]
}

/** `[1.2.3]`, `[1.2.3][]` or `[Version 1.2.3][1.2.3]`. With an address after it, it is a link of its own. */
function referenceIn(heading: string): string | undefined {
  const [, text, label, opensAddress] = /\[([^\]]+)\](?:\[([^\]]*)\]|(\())?/.exec(heading) ?? []
  const reference = label || text
  return opensAddress || /^\d{4}-\d\d-\d\d$/.test(reference ?? '') ? undefined : reference
}

/** By label in lower case. The first of a label counts. */
function definitionsIn({ outline }: Changelog): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  for (const line of outline.definitions.toReversed()) {
    const [whole, , label, , address] = DEFINITION.exec(line.text) ?? []
    if (!whole || !label || !address) continue
    const end = line.start + whole.length
    definitions.set(label.toLowerCase(), { line, label, address: { start: end - address.length, end, text: address } })
  }
  return definitions
}
