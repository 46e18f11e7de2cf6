import { updateRefs } from './refs.js'
import { orNotFound, pageOf, Refusal } from './replies.js'
import { FOLDER, ZERO } from './store.js'

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' }
const WEB_FLOW = { name: 'GitHub', email: 'noreply@github.com' }

const ok = (body) => ({ status: 200, body })
const created = (body) => ({ status: 201, body })
const signature = ({ name, email, date }) =>
  `${name} <${email}> ${Math.floor((date ? Date.parse(date) : Date.now()) / 1000)} +0000`

function existing(store, oid, type) {
  if (store.get(oid)?.type !== type) throw new Refusal(422, 'Object does not exist')
  return store.get(oid)
}

function restCommit(store, sha) {
  const { message, author, committer, parents, tree } = store.get(sha)
  const commit = { message: message.trimEnd(), author, committer, tree: { sha: tree } }
  return { sha, commit, parents: parents.map((parent) => ({ sha: parent })) }
}

function listTree(store, oid, recursive, prefix = '') {
  return store
    .get(oid)
    .entries.flatMap(({ name, mode, type, oid: sha }) => [
      { path: prefix + name, mode: mode.toString(8).padStart(6, '0'), type, sha },
      ...(recursive && type === 'tree' ? listTree(store, sha, true, `${prefix}${name}/`) : []),
    ])
}

/** `changes` are [path as a list of names, entry]. */
function writeTree(store, base, changes) {
  const entries = new Map((store.get(base)?.entries ?? []).map((entry) => [entry.name, entry]))
  for (const name of new Set(changes.map(([path]) => path[0]))) {
    const inside = changes.filter(([path]) => path[0] === name).map(([path, entry]) => [path.slice(1), entry])
    const file = inside.find(([path]) => path.length === 0)?.[1]
    entries.set(name, { name, ...(file ?? { mode: FOLDER, oid: writeTree(store, entries.get(name)?.oid, inside) }) })
  }
  const key = ({ name, mode }) => Buffer.from(mode === FOLDER ? `${name}/` : name)
  const sorted = [...entries.values()].sort((a, b) => Buffer.compare(key(a), key(b)))
  const bytes = ({ name, mode, oid }) => [Buffer.from(`${mode.toString(8)} ${name}\0`), Buffer.from(oid, 'hex')]
  return store.write('tree', Buffer.concat(sorted.flatMap(bytes)))
}

export const GIT_DATA = {
  'git/list-matching-refs'({ store, caps }, { params }) {
    const refs = [...store.refs].filter(([ref]) => ref.startsWith(`refs/${params.ref}`)).slice(0, caps.matchingRefs)
    return ok(refs.map(([ref, sha]) => ({ ref, object: { sha, type: store.get(sha).type } })))
  },

  'repos/compare-commits-with-basehead'(github, request) {
    const { store, caps } = github
    const names = request.params.basehead.split('...')
    const [base, head] = names.map((name) => orNotFound(store.peel(store.resolve(name))).oid)
    const comparison = store.compare(base, head)
    if (!comparison) throw new Refusal(404, `No common ancestor between ${names.join(' and ')}.`)
    const { status, ahead, behindBy, mergeBase } = comparison
    if (ahead.length > caps.diffInTime) {
      const problem = { resource: 'Comparison', field: 'diff', code: 'not_available' }
      throw new Refusal(422, 'Server Error: Sorry, this diff is taking too long to generate.', [problem])
    }
    const listed = ahead.slice(-caps.compare)
    const page = request.url.search ? pageOf(github, request, listed) : ok(listed.slice(-250))
    const counts = { ahead_by: ahead.length, behind_by: behindBy, total_commits: listed.length }
    const ends = { base_commit: restCommit(store, base), merge_base_commit: restCommit(store, mergeBase) }
    return { ...page, body: { status, ...counts, ...ends, commits: page.body.map((sha) => restCommit(store, sha)) } }
  },

  'git/get-blob'({ store, caps }, { params }) {
    const { oid, content } = orNotFound(store.get(params.file_sha))
    const lines = content.subarray(0, Math.min(content.length, caps.blob)).toString('base64').replace(/.{60}/g, '$&\n')
    return ok({ sha: oid, size: content.length, encoding: 'base64', content: lines })
  },

  'git/get-tree'({ store, caps }, { params, url }) {
    const object = orNotFound(store.peel(store.resolve(params.tree_sha)))
    const sha = object.tree ?? object.oid
    const entries = listTree(store, sha, url.searchParams.has('recursive'))
    return ok({ sha, truncated: entries.length > caps.tree, tree: entries.slice(0, caps.tree) })
  },

  'git/create-blob': ({ store }, { body }) =>
    created({ sha: store.write('blob', Buffer.from(body.content, body.encoding ?? 'utf-8')) }),

  'git/create-tree'({ store }, { body }) {
    const changes = body.tree.map(({ path, mode, sha, content }) => {
      if ((sha === undefined) === (content === undefined)) throw new Refusal(422, 'Supply either sha or content')
      const oid = sha ? existing(store, sha, 'blob').oid : store.write('blob', content)
      return [path.split('/'), { mode: parseInt(mode, 8), oid }]
    })
    const sha = writeTree(store, body.base_tree && existing(store, body.base_tree, 'tree').oid, changes)
    return created({ sha, tree: listTree(store, sha, false) })
  },

  'git/create-commit'({ store }, { body }) {
    const lines = [
      `tree ${existing(store, body.tree, 'tree').oid}`,
      ...(body.parents ?? []).map((parent) => `parent ${existing(store, parent, 'commit').oid}`),
      `author ${signature(body.author ?? BOT)}`,
      `committer ${signature(body.committer ?? body.author ?? WEB_FLOW)}`,
    ]
    const { sha, commit, parents } = restCommit(store, store.write('commit', `${lines.join('\n')}\n\n${body.message}`))
    return created({ sha, parents, ...commit })
  },

  'git/create-tag'({ store }, { body: { tag, object, type, message, tagger = BOT } }) {
    const head = `object ${existing(store, object, type).oid}\ntype ${type}\ntag ${tag}\ntagger ${signature(tagger)}`
    const sha = store.write('tag', `${head}\n\n${message}`)
    return created({ sha, tag, message, tagger: store.get(sha).tagger, object: { sha: object, type } })
  },

  'git/create-ref'(github, { body: { ref, sha } }) {
    updateRefs(github, [{ name: ref, beforeOid: ZERO, afterOid: sha }])
    return created({ ref, object: { sha, type: github.store.get(sha).type } })
  },

  'git/delete-ref'(github, { params }) {
    const ref = `refs/${params.ref}`
    if (!github.store.refs.has(ref)) throw new Refusal(422, 'Reference does not exist')
    updateRefs(github, [{ name: ref, afterOid: ZERO }])
    return { status: 204 }
  },

  'git/update-ref'(github, { params, body: { sha, force } }) {
    const ref = `refs/${params.ref}`
    if (!github.store.refs.has(ref)) throw new Refusal(422, 'Reference does not exist')
    updateRefs(github, [{ name: ref, afterOid: sha, force }])
    return ok({ ref, object: { sha, type: github.store.get(sha).type } })
  },
}
