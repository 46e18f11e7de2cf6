import { quote } from '../../core/errors/quote.js'
import type { LeftFiles } from '../../core/explain/undo-command.js'
import { FILE_LIMIT, type FileChange } from '../../core/files/model.js'
import type { Plan } from '../../core/plan/plan.js'
import { firstFew } from '../../core/text/first-few.js'
import type { Undo } from '../../ports/files.js'
import { overlay } from '../file-sources.js'
import type { Repository } from '../repository.js'
import { withEarlierEntries } from './changelog-source.js'
import { runCommands } from './commands.js'
import { versionChanges, withChangelogs } from './file-changes.js'

const MOST_NAMED = 5

/** The work tree's side of a release: the written files, and what `run` has changed. It can be taken back. */
export class Preparation {
  changes: FileChange[] = []
  stamped: string[] = []
  /** The tracked files that `run` changed. */
  readonly built = new Set<string>()
  /** The tags that `run` has built for. */
  readonly used = new Set<string>()
  /** The files that `stamp-files` names in vain. */
  #withoutToken: string[] = []
  /** The written files that were not there before. It is kept only for `commit: tag`. */
  #created: string[] = []
  #undo: Undo | undefined

  constructor(private readonly repository: Repository) {}

  /** Works out every file's new content and checks that it may be written. */
  async check(plan: Plan): Promise<void> {
    const { repository } = this
    const { workTree } = repository.host
    const writes = plan.packages.map((each) => each.writes)
    const changelogs = writes.flatMap(({ changelog }) => changelog ?? [])
    const versions = writes.flatMap((each) => each.versions)
    const changes = await repository.reading(false, (source) => versionChanges(source, versions, plan.workspace))
    const beyond = changelogs.length ? await repository.filesBeyondDisk() : undefined
    this.changes = await withChangelogs(
      await withEarlierEntries(repository, plan, beyond ? overlay(workTree, beyond) : workTree),
      changes,
      changelogs,
    )
    const hasWrites = this.changes.length > 0 || stampsOf(plan).length > 0
    const found = hasWrites ? await workTree.check(this.changes, stampsOf(plan)) : undefined
    this.stamped = found?.stamped ?? []
    this.#warnOfMissingTokens(plan, found?.withoutToken ?? [])
  }

  /** A run that lost a race checks again, and need not warn again. */
  #warnOfMissingTokens(plan: Plan, paths: string[]): void {
    const isNews = paths.some((path) => !this.#withoutToken.includes(path))
    this.#withoutToken = paths
    if (!isNews) return
    const tokens = new Set(stampsOf(plan).flatMap((stamp) => stamp.tokens.map(([token]) => quote(token))))
    this.repository.host.log.warn(
      `Nothing is stamped in ${firstFew(paths.map(quote), MOST_NAMED)}: there is no ${[...tokens].join(' or ')}. Correct stamp-tokens, or narrow stamp-files.`,
    )
  }

  async write(plan: Plan): Promise<void> {
    await this.rollBack()
    await this.check(plan)
    const { host, settings } = this.repository
    const tracksBuild = plan.commands.length > 0 && settings.commit !== 'none'
    const edited = tracksBuild ? await this.#fingerprints() : undefined
    if (settings.commit === 'tag') this.#created = await this.#missingOnDisk(this.changes.map(({ path }) => path))
    if (this.changes.length || this.stamped.length) this.#undo = await host.workTree.write(this.changes, stampsOf(plan))

    const before = tracksBuild ? await this.#fingerprints() : undefined
    await runCommands(this.repository, plan)
    for (const { outputs, writes } of plan.packages)
      if (plan.commands.length && writes.runsCommands) this.used.add(outputs.tag)
    if (before && edited) await this.#noteBuilt(before, edited, plan.commands[0]?.option ?? 'run')
  }

  /** `edited` is the state before anything was written, and `before` that before `run`. */
  async #noteBuilt(before: Map<string, string>, edited: Map<string, string>, option: string): Promise<void> {
    const after = await this.#fingerprints()
    // A file with no token may have been stamped by an earlier step.
    const neverCommitted = new Set([...this.stamped, ...this.#withoutToken])
    for (const path of new Set([...before.keys(), ...after.keys()])) {
      if (before.get(path) === after.get(path) || neverCommitted.has(path) || this.built.has(path)) continue
      this.built.add(path)
      if (edited.has(path))
        this.repository.host.log.warn(
          `${quote(path)} had uncommitted changes before ${option} changed it. The release commit takes the file as it is now.`,
        )
    }
  }

  /** What has been written and differs from the checked-out commit. Nothing if there is no checkout. */
  async leftInWorkTree(): Promise<LeftFiles | undefined> {
    const uncommitted = await (await this.repository.host.checkout())?.uncommitted()
    if (!uncommitted) return undefined
    const written = new Set([...this.changes.map(({ path }) => path), ...this.stamped, ...this.built])
    const tracked = uncommitted.filter((file) => file.tracked && written.has(file.path)).map(({ path }) => path)
    const isUntracked = (path: string) => !tracked.includes(path)
    return { tracked, created: this.#created.filter(isUntracked), beyondGit: this.stamped.filter(isUntracked) }
  }

  async #missingOnDisk(paths: string[]): Promise<string[]> {
    const contents = await this.repository.host.workTree.read(paths, FILE_LIMIT)
    return paths.filter((_, at) => !contents[at])
  }

  async rollBack(): Promise<void> {
    const undo = this.#undo
    this.#undo = undefined
    await undo?.rollBack()
  }

  async keep(): Promise<void> {
    const undo = this.#undo
    this.#undo = undefined
    await undo?.keep()
  }

  async #fingerprints(): Promise<Map<string, string>> {
    const prints = new Map<string, string>()
    for (const file of await (await this.repository.checkout('run')).uncommitted()) {
      if (file.tracked) prints.set(file.path, await file.fingerprint())
    }
    return prints
  }
}

const stampsOf = (plan: Plan) => plan.packages.flatMap(({ writes }) => writes.stamp ?? [])
