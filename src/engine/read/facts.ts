import { groupBy } from '../../core/collections/group-by.js'
import { TagwrightError } from '../../core/errors/error.js'
import type { Commit } from '../../core/history/model.js'
import { newestFirst } from '../../core/history/order.js'
import { type Asks, type Facts, keyOf, noHistoryFacts, type Question } from '../../core/plan/facts.js'
import { makePlan, type Plan } from '../../core/plan/planner.js'
import type { Request } from '../../core/plan/request.js'
import type { FileSource } from '../../ports/files.js'
import { overlay } from '../file-sources.js'
import type { Repository } from '../repository.js'

type Answers = { [Kind in keyof Asks]: (asked: Asks[Kind][]) => Promise<unknown> }

const unique = <T>(items: T[]) => [...new Set(items)]

function addAll<Value>(target: Map<string, Value>, entries: Iterable<[string, Value]>): void {
  for (const [key, value] of entries) target.set(key, value)
}

/** Answers the planner's questions until it has a plan. Facts are kept from one plan to the next. */
export class FactReader {
  readonly #facts: Facts

  constructor(
    private readonly repository: Repository,
    private readonly publishing: boolean,
  ) {
    const { now, env, hostname, trigger } = repository.host
    this.#facts = { now, env, hostname, trigger, declared: new Map(), dates: new Map(), history: noHistoryFacts() }
  }

  async plan(request: Request): Promise<Plan> {
    for (let asked = ''; ;) {
      const result = makePlan(request, this.#facts)
      if ('plan' in result) return result.plan
      const state = this.#progress()
      if (state === asked) throw new Error(`The question "${result.questions[0]?.kind}" was not answered.`)
      asked = state
      try {
        await this.#answer(result.questions)
      } catch (error) {
        await this.repository.fallBackToGit(error)
        this.forgetHistory()
        asked = ''
      }
    }
  }

  /** The next plan looks at the remote again. */
  forgetHistory(): void {
    const { head, changedPaths } = this.#facts.history
    this.#facts.history = { ...noHistoryFacts(), head, changedPaths }
  }

  /** Changes with every answer. An adapter that left one out would otherwise be asked for ever. */
  #progress(): string {
    const known = [this.#facts, this.#facts.history].flatMap((facts) => Object.values<unknown>({ ...facts }))
    return known.map((fact) => (fact instanceof Map ? fact.size : typeof fact)).join()
  }

  async #answer(questions: Question[]): Promise<void> {
    const byKind = groupBy(questions, ({ kind }) => kind)
    // Looking at the remote outdates every other answer.
    const kinds = byKind.has('remote') ? (['remote'] as const) : [...byKind.keys()]
    const answers = this.#answers()
    for (const kind of kinds) await (answers[kind] as (asked: Question[]) => Promise<unknown>)(byKind.get(kind)!)
  }

  #answers(): Answers {
    const { repository } = this
    const { host, settings } = repository
    const facts = this.#facts
    const known = facts.history
    const history = () => repository.history()
    return {
      remote: (asked) => this.#lookAtRemote(asked.some(({ required }) => required)),
      sha: async () => (facts.sha = await repository.hash()),
      head: async () => (known.head = await repository.head()),
      branch: async () =>
        (facts.branch =
          settings.branch?.replace(/^refs\/heads\//, '') ??
          host.trigger.eventBranch ??
          (await host.checkout())?.branch ??
          host.trigger.branch ??
          ''),
      defaultBranch: async () => (known.defaultBranch = (await (await history()).defaultBranch()) ?? ''),
      tags: async () => {
        // With no checkout, only the API can say that the hash which CI names is a commit.
        const head = host.hasCheckout ? await repository.sha() : (await repository.head()).sha
        const source = await history()
        known.tags = { head, onHead: await source.tagsAt(head), refs: await source.tags() }
      },
      dirty: async () => (facts.dirty = (await (await repository.checkout('{dirty}')).uncommitted()).length > 0),
      webUrl: async () => (facts.webUrl = (await host.webUrl()) ?? ''),
      declared: async (asked) => {
        for (const each of asked) facts.declared.set(keyOf(each.file, each.pattern), await this.#readDeclared(each))
      },
      date: async (asked) => {
        const { default: moment } = await import('moment')
        for (const { time, format } of asked)
          facts.dates.set(keyOf(time, format), moment.utc(time * 1000).format(format))
      },
      places: async (asked) => {
        const queues = asked.flatMap((each) => each.queues)
        addAll(known.places, await (await history()).survey(await repository.sha(), queues))
      },
      peeled: async (asked) => {
        const tags = unique(asked.flatMap((each) => each.tags))
        const commits = await (await history()).peel(tags)
        for (const tag of tags) known.peeled.set(tag, commits.get(tag) ?? '')
      },
      tagDates: async (asked) =>
        addAll(known.tagDates, await (await history()).tagDates(unique(asked.flatMap((each) => each.tags)))),
      tip: async (asked) => {
        for (const branch of unique(asked.map((each) => each.branch)))
          known.tips.set(branch, (await (await history()).branchTip(branch)) ?? '')
      },
      ranges: async (asked) => {
        for (const [head, group] of groupBy(asked, (each) => each.head)) {
          const starts = unique(group.flatMap((each) => each.starts))
          const ranges = await (await history()).ranges(head, starts)
          starts.forEach((start, at) => known.ranges.set(keyOf(head, start), newestFirst(head, ranges[at]!)))
        }
      },
      changedPaths: async (asked) => {
        const commits = new Set<Commit>()
        for (const each of asked) for (const commit of each.commits) commits.add(commit)
        const literals = asked.every((each) => each.literals)
          ? unique(asked.flatMap((each) => each.literals!))
          : undefined
        addAll(known.changedPaths, await (await history()).changedPaths([...commits], literals))
      },
      release: async (asked) => {
        const { forge } = await repository.github('create-release')
        for (const { tag } of asked) {
          const release = await forge.findRelease(tag)
          known.releases.set(
            tag,
            !release ? 'missing' : release.draft ? 'draft' : release.assets.length ? 'complete' : 'bare',
          )
        }
      },
    }
  }

  async #lookAtRemote(required: boolean): Promise<void> {
    const { repository } = this
    const { host } = repository
    const history = await repository.history()
    const ownTags = await repository.readsOwnTags()
    if (!required && !ownTags) {
      // These tags came from the remote in the first place.
      this.#facts.history.remote = 'seen'
      return
    }
    this.forgetHistory()
    try {
      await history.refresh()
      this.#facts.history.remote =
        ownTags && (await (await host.checkout())?.remoteUrl()) === undefined ? 'none' : 'seen'
    } catch (error) {
      if (required || !(error instanceof TagwrightError)) throw error
      const doubt = `This clone has no version tags, and the remote could not be checked for them. ${error.message}`
      if (host.inCi || this.publishing) {
        throw new TagwrightError('no-history', doubt, {
          value: error.value,
          remedy: 'Fetch the tags first, or make the remote reachable.',
        })
      }
      host.log.warn(`${doubt} Going on as if there were none.`)
      this.#facts.history.remote = 'none'
    }
  }

  async #readDeclared({ file, pattern }: Asks['declared']) {
    const { repository } = this
    const { ref, commit } = repository.settings
    const { readDeclaredVersion } = await import('../manifests/read-declared.js')
    const read = (source: FileSource) => readDeclaredVersion(source, { ...file, pattern })
    // The work tree may be at another commit, or still hold the version that an interrupted release wrote.
    const fromCommit = ref !== undefined || (this.publishing && commit !== 'none')
    if (!fromCommit || !(repository.host.hasCheckout || (await repository.host.github())))
      return repository.reading(file.trusted, read)
    return read(overlay(await repository.committedFiles(), repository.disk(file.trusted)))
  }
}
