import { once } from '../../core/collections/once.js'
import type { Checkout } from '../../ports/checkout.js'
import type { Environment } from '../../ports/environment.js'
import type { Log } from '../../ports/log.js'
import type { Publisher } from '../../ports/publisher.js'
import { readConfig } from './config.js'
import { openDefaultBranch } from './default-branch.js'
import { Fetcher } from './history/fetcher.js'
import { GitHistory } from './history/history.js'
import { Store } from './history/store.js'
import { findRepository } from './locate.js'
import { Git } from './process.js'
import { readPosition } from './position.js'
import { listLocalTags, Refs } from './refs.js'
import { type Credentials, Remote } from './remote.js'

export interface CheckoutOptions {
  directory: string
  env: Environment
  remote: string
  log: Log
  /** Work in the repository whoever owns it. */
  trusted?: boolean
  credentials?: Credentials
  /** Whether the remote at this address is another repository than the one that CI describes. */
  isOtherRepository?: (url: string | undefined) => boolean
}

/** Opens the repository that holds `directory`, if there is one. */
export async function openCheckout(options: CheckoutOptions): Promise<Checkout | undefined> {
  const { directory, env, log } = options
  const root = findRepository(directory)
  if (!root) return undefined
  const git = new Git(root, env, options.trusted ?? false)
  const tags = listLocalTags(git)
  const position = await readPosition(git, options.remote)
  const config = once(() => readConfig(git))
  const remote = new Remote(git, options.remote, config, env, options.credentials)
  const refs = new Refs(git, remote, tags)
  const store = new Store(git, position.storage, remote, env, log)
  const fetcher = new Fetcher(store, remote, refs, log)
  const isOtherRepository = async () => options.isOtherRepository?.(await remote.url()) ?? false
  const defaultBranch = openDefaultBranch(refs, position.remoteDefault, isOtherRepository)
  const history = new GitHistory(store, remote, refs, fetcher, defaultBranch)

  /** The commit that is checked out for a while. */
  let visited: string | undefined
  const checkedOutBranch = () => (visited ? undefined : position.branch)

  async function requireInClone(commits: string[]): Promise<void> {
    if (!store.startedShallow) return
    const { bringIntoClone } = await import('./bring-into-clone.js')
    await bringIntoClone({ git, remote, refs, readCommit: (sha) => history.commit(sha) }, commits)
  }

  const publisher = (local: boolean): Publisher => {
    const load = async () => {
      const { Author } = await import('./publisher/author.js')
      const publishers = await import('./publisher/publisher.js')
      const author = new Author(git, await config(), env)
      return local
        ? publishers.localPublisher(git, author, refs, checkedOutBranch())
        : publishers.remotePublisher(git, author, remote, log)
    }
    return {
      async commit(commit, signature) {
        await requireInClone([commit.parent])
        return (await load()).commit(commit, signature)
      },
      async push(update, signature) {
        await requireInClone([...update.tags, ...update.floatingTags, ...update.branches].map(({ commit }) => commit))
        return (await load()).push(update, signature)
      },
      async replaceBranch(update) {
        if (update.commit) await requireInClone([update.commit])
        return (await load()).replaceBranch(update)
      },
    }
  }
  return {
    get head() {
      return visited ?? position.head
    },
    get branch() {
      return checkedOutBranch()
    },
    shallow: store.shallow,
    sparse: position.sparse,
    remoteUrl: () => remote.url(),
    history,
    branches: () => refs.branches(),
    commitDates: (commits) => history.commitDates(commits),
    publisher: publisher(false),
    localPublisher: publisher(true),
    fetchTags: (names) => remote.fetchTags(names),
    uncommitted: async () => (await import('./work-state.js')).uncommittedFiles(git),
    async takeFiles(head, commit) {
      await requireInClone([commit])
      await (await import('./work-state.js')).takeFiles(git, head, commit, await remote.access())
    },
    advance: async (from, to) => (await import('./work-state.js')).advance(git, from, to),
    restore: async (paths) => (await import('./work-state.js')).restore(git, paths, await remote.access()),
    async visit(commit, work) {
      const { demandNoChanges, visit } = await import('./visit.js')
      await demandNoChanges(git, commit)
      const { sha } = await history.commit(commit)
      await requireInClone([sha])
      const visitedBefore = visited
      try {
        visited = sha
        return await visit(git, sha, await remote.access(), work)
      } finally {
        visited = visitedBefore
      }
    },
  }
}
