import { TagwrightError } from '../../../errors/error.js'
import { quote } from '../../../errors/quote.js'
import type { Slot, TextFile } from '../model.js'

/** A document of any syntax, reduced to names and values. The items of a list are named by their index. */
export interface Tree {
  slot?: Slot
  children: Map<string, Tree>
  /** Where a name may repeat (XML elements, YAML documents): all that have it, this one first. */
  repeats?: Tree[]
  /** The element that follows it, in XML. */
  next?: Tree
  /** The name itself, in YAML. */
  key?: Slot
}

export interface Syntax {
  parse(file: TextFile): Tree
}

export function branch(entries: Iterable<readonly [string, Tree]> = []): Tree {
  return { children: new Map(entries) }
}

export function leaf(slot: Slot): Tree {
  return { slot, children: new Map() }
}

export function list(items: Tree[]): Tree {
  return branch(items.map((item, index) => [String(index), item]))
}

export function nodeAt(tree: Tree | undefined, ...names: string[]): Tree | undefined {
  return names.reduce((node, name) => node?.children.get(name), tree)
}

export function valueAt(tree: Tree | undefined, ...names: string[]): string | undefined {
  return nodeAt(tree, ...names)?.slot?.value
}

export function entriesAt(tree: Tree | undefined, ...names: string[]): [string, Tree][] {
  return [...(nodeAt(tree, ...names)?.children ?? [])]
}

export function valuesAt(tree: Tree | undefined, ...names: string[]): string[] {
  return entriesAt(tree, ...names).flatMap(([, item]) => item.slot?.value ?? [])
}

/** Every node at a path, through repeated names. */
export function allAt(tree: Tree | undefined, ...names: string[]): Tree[] {
  const expand = (node: Tree | undefined) => (node ? (node.repeats ?? [node]) : [])
  return names.reduce((nodes, name) => nodes.flatMap((node) => expand(node.children.get(name))), tree ? [tree] : [])
}

/** Whether text, written with no quotes, is a number that reads back the same: `1.10` is not. */
export function isExactNumber(text: string): boolean {
  return /^\d+(\.\d+)?$/.test(text) && String(Number(text)) === text
}

export function syntaxError(text: string, offset: number, problem: string): SyntaxError {
  return new SyntaxError(`${problem} on line ${text.slice(0, offset).split('\n').length}`)
}

/** Wraps a parser so that it reads each file once, and fails only with `manifest-malformed`. */
export function parser(language: string, build: (file: TextFile) => Tree): (file: TextFile) => Tree {
  const trees = new WeakMap<TextFile, Tree>()
  return (file) => {
    try {
      if (!trees.has(file)) trees.set(file, build(file))
      return trees.get(file)!
    } catch (cause) {
      const problem = cause instanceof RangeError ? 'it is nested too deeply' : quote(firstLine(cause))
      throw new TagwrightError('manifest-malformed', `${quote(file.path)} is not valid ${language}: ${problem}.`, {
        value: file.path,
        remedy: 'Correct the file. If it is a template, find the version with a pattern.',
        cause,
      })
    }
  }
}

function firstLine(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n', 1)[0]!
}
