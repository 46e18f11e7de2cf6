/** Every step in parsed YAML, be that a workflow or a fragment of one. */
export function stepsIn(node) {
  if (typeof node !== 'object' || node === null) return []
  return typeof (node.uses ?? node.run) === 'string' ? [node] : Object.values(node).flatMap(stepsIn)
}

export const isTagwright = ({ uses = '' }) => uses === './' || /^[^/]+\/tagwright@/.test(uses)
