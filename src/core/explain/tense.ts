import type { WriteReport } from '../plan/report.js'

/** The verbs that a write's description may start with, and their past. */
const PAST: Record<string, string> = {
  advance: 'advanced',
  check: 'checked',
  close: 'closed',
  comment: 'commented',
  commit: 'committed',
  create: 'created',
  delete: 'deleted',
  draft: 'drafted',
  move: 'moved',
  open: 'opened',
  publish: 'published',
  push: 'pushed',
  run: 'ran',
  stamp: 'stamped',
  update: 'updated',
  write: 'wrote',
}

/** "pushed the tag v1.1.0" if the write was made, and "would push the tag v1.1.0" if not. */
export function inTense({ description }: WriteReport, applied: boolean): string {
  return applied ? description.replace(/^\w+/, (verb) => PAST[verb] ?? verb) : `would ${description}`
}
