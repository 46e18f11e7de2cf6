const FORMAT = '--format=%H%x01%P%x01%B%x01%cn%x01%ce%x01%ct%x01%ae%x01%at%x01%an'

export const bySha = (commits) => [...commits].sort((a, b) => a.sha.localeCompare(b.sha))

/** The right answers, by brute force over the whole remote. */
export function oracle(remote) {
  const commits = new Map()
  for (const record of remote.git(['log', '--all', '-z', FORMAT]).split('\0').filter(Boolean)) {
    const [sha, parents, message, committer, committerEmail, committed, authorEmail, authored, author] =
      record.split('\x01')
    const people = { committer, committerEmail, committedAt: +committed, author, authorEmail, authoredAt: +authored }
    commits.set(sha, { sha, parents: parents.split(' ').filter(Boolean), message: message.trimEnd(), ...people })
  }
  const tags = remote
    .git(['for-each-ref', '--format=%(refname:lstrip=2) %(objectname) %(*objectname)', 'refs/tags'])
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split(' '))
    .map(([name, oid, peeled]) => ({ name, oid, commit: peeled || oid }))

  function ancestors(sha, found = new Set()) {
    if (sha && !found.has(sha)) commits.get(sha).parents.forEach((parent) => ancestors(parent, found))
    return sha ? found.add(sha) : found
  }
  function range(head, start) {
    const behind = ancestors(start)
    return bySha([...ancestors(head)].filter((sha) => !behind.has(sha)).map((sha) => commits.get(sha)))
  }
  function place(head, name) {
    const { commit } = tags.find((tag) => tag.name === name)
    const { message, parents } = commits.get(commit)
    const source = /\nTagwright-Source: \w+$/.test(message) ? parents[0] : commit
    const elsewhere = ancestors(head).has(source) ? 'ancestor' : 'unreachable'
    return { commit, source, relation: commit === head || source === head ? 'at' : elsewhere }
  }
  return { commits, tags, range, place }
}
