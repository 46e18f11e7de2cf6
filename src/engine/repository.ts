import { TagwrightError } from '../core/errors/error.js'
import { noRemote } from '../core/errors/no-remote.js'
import type { Commit } from '../core/history/model.js'
import type { Settings } from '../core/options/settings.js'
import type { Checkout } from '../ports/checkout.js'
import type { FileSource, WorkTree } from '../ports/files.js'
import type { History } from '../ports/history.js'
import type { GitHub, Host } from '../ports/host.js'
import type { Publisher, Signature } from '../ports/publisher.js'
import { overlay } from './file-sources.js'
import { gitHubOf } from './github.js'

const GIT_CANNOT_FETCH = ['no-history', 'remote-unavailable']
/** The API gives up early with these while git is an alternative. */
const API_MAY_YET_ANSWER = ['no-history', 'github-unavailable', 'github-rate-limited']

/** Chooses between the checkout and the API, for reading and for writing. */
export class Repository {
  #history: History | undefined
  #head: Commit | undefined
  #apiFailure: TagwrightError | undefined
  #hasReturnedToApi = false

  constructor(
    readonly host: Host,
    readonly settings: Settings,
  ) {}

  async history(): Promise<History> {
    return (this.#history ??= await this.#choose())
  }

  /** True for a complete clone, whose tags may be older than the remote's. */
  async readsOwnTags(): Promise<boolean> {
    const checkout = await this.host.checkout()
    return checkout?.history === (await this.history()) && !checkout.shallow
  }

  /**
   * Turns from the API to git when it fails, lacks the commit or finds the history long, and back again if git cannot
   * reach the remote. With no way left, this throws.
   */
  async tryOtherHistory(error: unknown): Promise<void> {
    if (!(error instanceof TagwrightError) || !this.#history || this.settings.history !== 'auto') throw error
    const checkout = await this.host.checkout()
    if (!checkout || this.#hasReturnedToApi) throw error
    if (this.#history === checkout.history) return this.#returnToApi(error)
    this.host.log.info(`Using git instead of the API: ${error.message}`)
    this.#history = checkout.history
    if (error.code !== 'unknown-ref') this.#apiFailure = error
  }

  /** Needs no history, and with no checkout usually no request. */
  async sha(): Promise<string> {
    const { ref } = this.settings
    const checkout = await this.host.checkout()
    const known = ref === undefined ? (checkout ?? { head: this.host.trigger.sha }).head : undefined
    return this.#head?.sha ?? known ?? (await this.head()).sha
  }

  /** For `{hash}`. A declared version needs no git, so where git does not work, CI's word for the commit will do. */
  hash(): Promise<string> {
    const { sha } = this.host.trigger
    return this.sha().catch((error: unknown) => {
      if (sha && this.settings.ref === undefined && error instanceof TagwrightError) return sha
      throw error
    })
  }

  async head(): Promise<Commit> {
    return (this.#head ??= await this.#findHead())
  }

  async publisher(): Promise<Publisher> {
    if (!this.settings.push) return (await this.checkout('push: false')).localPublisher
    const checkout = await this.host.checkout()
    if (checkout && (await checkout.remoteUrl()) !== undefined) return checkout.publisher
    const github = await this.host.github()
    if (github) return github.publisher
    throw noRemote(this.settings.remote)
  }

  signature(): Signature {
    const { settings, host } = this
    return { name: settings['git-username'], email: settings['git-email'], time: host.now, sign: settings.sign }
  }

  async checkout(feature: string): Promise<Checkout> {
    const checkout = await this.host.checkout()
    if (checkout) return checkout
    throw new TagwrightError('needs-checkout', `${feature} needs a git checkout, and there is none here.`, {
      value: feature,
      remedy: 'Add actions/checkout before this step (its default shallow clone is enough), or run in a clone.',
    })
  }

  github(feature: string): Promise<GitHub> {
    return gitHubOf(this.host, feature)
  }

  async committedFiles(commit?: string): Promise<FileSource> {
    const history = (await this.host.checkout())?.history ?? (await this.history())
    // Asking for the commit fetches it if the clone lacks it.
    return history.files(commit ? (await history.commit(commit)).sha : await this.sha())
  }

  /** The commit's files, if the disk may lack some of them: there is no checkout, or a sparse one. */
  async filesBeyondDisk(): Promise<FileSource | undefined> {
    const checkout = await this.host.checkout()
    return (checkout ? checkout.sparse : await this.host.github()) ? this.committedFiles() : undefined
  }

  /** Paths that the workflow names may lead anywhere; the config file's stay in the work tree. */
  disk(trusted: boolean): WorkTree {
    return trusted ? this.host.workTree.unconfined() : this.host.workTree
  }

  /** Reads from the disk. Only if that fails is the commit asked too, so a plain folder needs no git or token. */
  async reading<T>(trusted: boolean, read: (source: FileSource) => Promise<T>): Promise<T> {
    const disk = this.disk(trusted)
    try {
      return await read(disk)
    } catch (error) {
      const beyond =
        error instanceof TagwrightError
          ? await this.filesBeyondDisk().catch((cause: unknown) => this.#rather(error, cause))
          : undefined
      if (!beyond) throw error
      return read(overlay(disk, beyond))
    }
  }

  /** With a checkout, its own trouble would only hide the file's. */
  #rather(error: TagwrightError, cause: unknown): never {
    throw this.host.hasCheckout ? error : cause
  }

  async #returnToApi(gitFailure: TagwrightError): Promise<void> {
    const apiFailure = this.#apiFailure
    if (!apiFailure || !GIT_CANNOT_FETCH.includes(gitFailure.code)) throw gitFailure
    // When both ways fail, the first says more: a bad token, or a missing permission.
    if (!API_MAY_YET_ANSWER.includes(apiFailure.code)) throw apiFailure
    this.host.log.info(`Using the API after all: ${gitFailure.message}`)
    this.#history = (await this.github('history: auto')).patientHistory
    this.#hasReturnedToApi = true
  }

  async #choose(): Promise<History> {
    const { history, push } = this.settings
    if (history === 'api') return (await this.github('history: api')).patientHistory
    const checkout = await this.host.checkout()
    // The API cannot see tags that were never pushed.
    if (checkout && (history === 'git' || !checkout.shallow || !push)) return checkout.history
    const source = (history === 'auto' ? await this.host.github() : undefined) ?? checkout
    if (source) return source.history
    const lacking = history === 'git' ? 'history is git' : 'no token and GitHub repository to use instead'
    throw new TagwrightError('no-history', `There is no git checkout here, and ${lacking}.`, {
      value: this.settings.directory,
      remedy: `Run in a clone (actions/checkout; a shallow one is enough), or ${history === 'git' ? 'remove history' : 'pass token'} to read the repository through the API.`,
    })
  }

  async #findHead(): Promise<Commit> {
    const { ref, branch } = this.settings
    const history = await this.history()
    const checkout = await this.host.checkout()
    if (!checkout)
      return history.commit(ref ?? this.host.trigger.sha ?? branch ?? (await history.defaultBranch()) ?? 'HEAD')
    // `HEAD~1` or a local branch means something only to the checkout.
    if (ref !== undefined) return checkout.history.commit(ref)
    if (checkout.head) return history.commit(checkout.head)
    throw new TagwrightError('no-commits', 'The repository has no commit yet.', {
      value: this.settings.directory,
      remedy: 'Make a first commit, or check a branch out.',
    })
  }
}
