import { memo } from '../../collections/memo.js'
import type { TagLocation, TagRef } from '../../history/model.js'
import type { Range } from '../../history/range.js'
import type { VersionTag } from '../../tags/reader.js'
import { refsThatMayFit } from '../../tags/prefix-index.js'
import { versionTags } from '../../tags/version-tags.js'
import { compareVersions, type Version } from '../../versions/version.js'
import { type Asking, together } from '../facts/asking.js'
import type { Facts } from '../facts/facts.js'
import type { Setup } from './context.js'

export interface LocatedTag extends VersionTag {
  location: TagLocation
}

/** Each list is highest first. */
export interface TagLists {
  all: VersionTag[]
  stable: VersionTag[]
  prereleases: VersionTag[]
}

export const isStable = ({ version }: VersionTag) => version.prerelease === ''
export const isReachable = ({ location }: LocatedTag) => location.relation !== 'unreachable'
export const isOnCommit = ({ location }: LocatedTag) => location.relation === 'at'
/** The tag is on a release commit that Tagwright made. */
export const hasReleaseCommit = ({ location }: LocatedTag) => location.commit !== location.source

export function listsOf(all: VersionTag[]): TagLists {
  const stable = all.filter(isStable)
  return { all, stable, prereleases: stable.length < all.length ? all.filter((tag) => !isStable(tag)) : [] }
}

const readOnce = memo<TagLists>()
const findLocalOnce = memo<Set<string>>()
const indexOnce = memo<Map<string, TagRef>>()

/** A package's version tags. Their names are known; where each one is, is asked when it matters. */
export class PackageTags implements TagLists {
  readonly all: VersionTag[]
  readonly stable: VersionTag[]
  readonly prereleases: VersionTag[]

  private constructor(
    private readonly facts: Facts,
    lists: TagLists,
    /** Every tag of the repository. */
    readonly refs: TagRef[],
    /** The commit being versioned. */
    readonly head: string,
    private readonly namesOnHead: Set<string>,
  ) {
    this.all = lists.all
    this.stable = lists.stable
    this.prereleases = lists.prereleases
  }

  static *read({ facts, settings, name }: Setup): Asking<PackageTags> {
    const { refs, head, onHead } = yield* facts.tags()
    const key = [settings['tag-prefix'], settings['tag-pattern'], settings.scheme, settings['calver-format']]
    const lists = readOnce(refs, key, () =>
      listsOf(versionTags(name === '' ? refs : refsThatMayFit(refs, settings), settings)),
    )
    return new PackageTags(facts, lists, refs, head, new Set(onHead))
  }

  ref(name: string): TagRef | undefined {
    return indexOnce(this.refs, '', () => new Map(this.refs.map((ref) => [ref.name, ref]))).get(name)
  }

  /** The remote was looked at, and lacks this tag. */
  isLocalOnly({ name }: VersionTag): boolean {
    const find = () => new Set(this.refs.filter(({ localOnly }) => localOnly).map((ref) => ref.name))
    return findLocalOnce(this.refs, '', find).has(name)
  }

  /** The tags that point at the commit itself. */
  pointingAtHead(): Asking<LocatedTag[]> {
    return this.locateAll(this.namesOnHead.size > 0 ? this.all.filter(({ name }) => this.namesOnHead.has(name)) : [])
  }

  /** The tags of this very version, under any prefix and with any metadata. */
  withVersion(version: Version): Asking<LocatedTag[]> {
    const found: VersionTag[] = []
    for (const tag of this.all) {
      const order = compareVersions(tag.version, version)
      if (order < 0) break
      if (order === 0) found.push(tag)
    }
    return this.locateAll(found)
  }

  locateAll(tags: VersionTag[]): Asking<LocatedTag[]> {
    return together(tags.map((tag) => this.#locate(tag)))
  }

  /** The tags in their order, up to and including the first that the commit can reach. */
  *locateUntilReachable(tags: VersionTag[]): Asking<LocatedTag[]> {
    const located: LocatedTag[] = []
    for (const [at, tag] of tags.entries()) {
      const next = yield* this.#locate(tag, () => tags.slice(at + 1).map(({ name }) => name))
      located.push(next)
      if (isReachable(next)) break
    }
    return located
  }

  *firstReachable(tags: VersionTag[]): Asking<LocatedTag | undefined> {
    return (yield* this.locateUntilReachable(tags)).find(isReachable)
  }

  /** The commits since a tag, newest first; with no tag, all of them. */
  rangeSince(tag: LocatedTag | undefined): Asking<Range> {
    return this.facts.range(this.head, tag && isOnCommit(tag) ? this.head : tag?.location.commit)
  }

  *#locate(tag: VersionTag, thenThese?: () => string[]): Asking<LocatedTag> {
    if (this.namesOnHead.has(tag.name))
      return { ...tag, location: { commit: this.head, source: this.head, relation: 'at' } }
    return { ...tag, location: yield* this.facts.location(tag.name, thenThese) }
  }
}
