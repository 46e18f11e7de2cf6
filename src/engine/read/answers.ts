import { groupBy } from '../../core/collections/group-by.js'
import { Range } from '../../core/history/range.js'
import { keyOf, type KnownFacts, noKnownRefs, type ReleaseState } from '../../core/plan/facts/known.js'
import type { QuestionDetails } from '../../core/plan/facts/questions.js'
import type { FileSource } from '../../ports/files.js'
import type { Release } from '../../ports/forge.js'
import type { FactSource } from './fact-source.js'

/** Each takes all the questions of its kind, and puts their answers among the known facts. */
type Answers = { [Kind in keyof QuestionDetails]: (asked: QuestionDetails[Kind][]) => Promise<void> }

const unique = <T>(items: T[]) => [...new Set(items)]

function addAll<Value>(target: Map<string, Value>, entries: Iterable<[string, Value]>): void {
  for (const [key, value] of entries) target.set(key, value)
}

export function answersFrom(source: FactSource, known: KnownFacts): Answers {
  const { refs } = known
  return {
    async remote(asked) {
      const { remote, refreshed } = await source.lookAtRemote(asked.some(({ required }) => required))
      if (refreshed) known.refs = noKnownRefs()
      known.refs.remote = remote
    },
    async hash() {
      known.hash = await source.hashForTemplates()
    },
    async head() {
      known.head = await source.head()
    },
    async branch() {
      known.branch = (await source.branch()) ?? ''
    },
    async dirty() {
      known.dirty = await source.isDirty()
    },
    async webUrl() {
      known.webUrl = (await source.webUrl()) ?? ''
    },
    async declared(asked) {
      const { readDeclaredVersion } = await import('../manifests/read-declared.js')
      for (const { file, pattern } of asked) {
        const read = (files: FileSource) => readDeclaredVersion(files, { ...file, pattern })
        known.declared.set(keyOf(file, pattern), await source.readVersionFiles(file.trusted, read))
      }
    },
    async manifests(asked) {
      const { listManifests, noManifests } = await import('../manifests/list-manifests.js')
      for (const { folder, trusted } of asked) {
        const reading = source.readVersionFiles(trusted, (files) => listManifests(files, folder))
        known.manifests.set(folder, await reading.catch(noManifests))
      }
    },
    async moduleMajors(asked) {
      const { readModuleMajors } = await import('./go-module.js')
      const paths = unique(asked.map(({ path }) => path))
      const history = await source.history()
      const majors = await readModuleMajors(history.files(await source.sha()), paths)
      for (const path of paths) known.moduleMajors.set(path, majors.get(path) ?? [])
    },
    async handWritten(asked) {
      const { readHandWritten } = await import('./hand-written.js')
      for (const each of asked)
        known.handWritten.set(keyOf(each.entry, each.commit, each.earlier), await readHandWritten(source, each))
    },
    async changelogEntry(asked) {
      const { readChangelogEntry } = await import('./hand-written.js')
      for (const each of asked)
        known.changelogEntries.set(keyOf(each.entry, each.commit), await readChangelogEntry(source, each))
    },
    async proposalText(asked) {
      const { readProposalText } = await import('./proposals.js')
      for (const each of asked) {
        const key = keyOf(each.commit, each.path)
        if (!known.proposalTexts.has(key))
          known.proposalTexts.set(key, await readProposalText(await source.history(), each))
      }
    },
    async contentDigest(asked) {
      const { readContentDigest } = await import('./proposals.js')
      for (const { commit } of asked)
        known.contentDigests.set(commit.sha, await readContentDigest(await source.history(), commit))
    },
    async mergedWith(asked) {
      const { readMergedWith } = await import('./pull-requests.js')
      // Each list is newest first, but the port wants that of them all.
      const commits = unique(asked.flatMap((each) => each.commits)).sort((a, b) => b.committedAt - a.committedAt)
      const merged = await readMergedWith(
        source,
        commits,
        asked.some(({ required }) => required),
      )
      for (const { sha } of commits) known.mergedWith.set(sha, merged.get(sha) ?? [])
    },
    async pullRequest(asked) {
      const { readPullRequest } = await import('./pull-requests.js')
      for (const { head, base } of asked)
        refs.pullRequests.set(head, (await readPullRequest(source, { head, base })) ?? null)
    },
    async release(asked) {
      for (const { tag } of asked) refs.releases.set(tag, stateOf(await source.findRelease(tag)))
    },

    async defaultBranch() {
      const history = await source.history()
      refs.defaultBranch = (await history.defaultBranch()) ?? ''
    },
    async tip(asked) {
      const history = await source.history()
      const branches = unique(asked.map((each) => each.branch))
      for (const branch of branches) refs.tips.set(branch, (await history.branchTip(branch, branches)) ?? '')
    },
    async tags() {
      const head = await source.verifiedSha()
      const history = await source.history()
      refs.tags = { head, onHead: await history.tagsAt(head), refs: await history.tags() }
    },
    async locations(asked) {
      const history = await source.history()
      const candidateLists = asked.map(({ candidates }) => candidates)
      addAll(refs.locations, await history.locateTags(await source.sha(), candidateLists))
    },
    async taggedCommits(asked) {
      const history = await source.history()
      const tags = unique(asked.flatMap((each) => each.tags))
      const commits = await history.peel(tags)
      for (const tag of tags) refs.taggedCommits.set(tag, commits.get(tag) ?? '')
    },
    async tagDates(asked) {
      const history = await source.history()
      const tags = unique(asked.flatMap((each) => each.tags))
      const dates = await history.tagDates(tags)
      for (const tag of tags) refs.tagDates.set(tag, dates.get(tag) ?? 0)
    },
    async tagsOn(asked) {
      const history = await source.history()
      const commits = unique(asked.flatMap((each) => each.commits))
      const tagged = await history.tagsOn(commits)
      for (const { sha } of commits) refs.tagsOn.set(sha, tagged.get(sha) ?? [])
    },
    async range(asked) {
      const history = await source.history()
      for (const [head, withThatHead] of groupBy(asked, (each) => each.head)) {
        const starts = unique(withThatHead.map(({ start }) => start))
        const ranges = await history.ranges(head, starts)
        ranges.forEach((range, at) => refs.ranges.set(keyOf(head, starts[at]), range))
      }
    },
    async changedPaths(asked) {
      const ranges = asked.map(({ range }) => range)
      const commits = Range.union(ranges).filter(({ sha }) => !known.changedPaths.has(sha))
      if (commits.length > 0) {
        const literalsSuffice = asked.every(({ literals }) => literals !== undefined)
        const literals = literalsSuffice ? unique(unique(asked.map((each) => each.literals ?? [])).flat()) : undefined
        const history = await source.history()
        const changed = await history.changedPaths(commits, literals)
        const inheritances = asked[0]?.inheritances ?? []
        if (inheritances.length > 0) {
          const { inheritorsChangedBy } = await import('../workspaces/cargo/inheritors.js')
          for (const commit of commits) {
            const paths = changed.get(commit.sha) ?? []
            changed.set(commit.sha, [...paths, ...(await inheritorsChangedBy(commit, paths, inheritances, history))])
          }
        }
        for (const { sha } of commits) known.changedPaths.set(sha, changed.get(sha) ?? [])
      }
      for (const range of ranges) refs.rangesWithPaths.add(range)
    },
    async changedFiles(asked) {
      const history = await source.history()
      addAll(known.changedFiles, await history.changedPaths(unique(asked.map(({ commit }) => commit))))
    },
    async pathExists(asked) {
      const history = await source.history()
      const found = await history.exist(asked)
      asked.forEach(({ commit, path }, at) => known.pathExists.set(keyOf(commit, path), found[at] ?? false))
    },
  }
}

function stateOf(release: Release | undefined): ReleaseState {
  if (!release) return 'missing'
  if (release.draft) return 'draft'
  return release.assets.length > 0 ? 'complete' : 'bare'
}
