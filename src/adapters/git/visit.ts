import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { firstFew } from '../../core/text/first-few.js'
import type { CallOptions, Git } from './process.js'
import { uncommittedFiles } from './work-state.js'

const CHECKOUT = ['checkout', '--quiet', '--no-recurse-submodules']
const MOST_NAMED = 5

function inTheWay(commit: string, what: string, paths: string[], remedy: string): TagwrightError {
  const message = `${quote(commit)} has to be checked out, but ${what}: ${firstFew(paths.map(quote), MOST_NAMED)}.`
  return new TagwrightError('dirty-work-tree', message, { value: paths[0] ?? commit, remedy })
}

/** The way back from a visit drops every change to a tracked file. */
export async function demandNoChanges(git: Git, commit: string): Promise<void> {
  const changed = (await uncommittedFiles(git)).filter(({ tracked }) => tracked).map(({ path }) => path)
  if (changed.length > 0) throw inTheWay(commit, 'tracked files have changes', changed, 'Commit or stash the changes.')
}

/** What to give `git checkout` to come back here. */
async function wayBack(git: Git): Promise<string[]> {
  const ref = (await git.listing(['symbolic-ref', '--quiet', 'HEAD'])).trim()
  if (ref) return ['--ignore-other-worktrees', ref.replace(/^refs\/heads\//, '')]
  return ['--detach', (await git.text(['rev-parse', 'HEAD'])).trim()]
}

async function goTo(git: Git, commit: string, access: CallOptions): Promise<void> {
  // By default git overwrites ignored files, and the way back would then delete them.
  const args = [...CHECKOUT, '--no-overwrite-ignore', '--detach', commit, '--']
  const { code, stderr } = await git.attempt(args, access)
  if (code === 0) return
  if (!/untracked working tree files|lose untracked files/.test(stderr)) throw git.failure(args, stderr)
  const paths = stderr.match(/(?<=^\t).+/gm) ?? []
  throw inTheWay(commit, 'it would overwrite untracked files', paths, 'Move or delete these files.')
}

export async function visit<T>(git: Git, commit: string, access: CallOptions, work: () => Promise<T>): Promise<T> {
  const former = await wayBack(git)
  try {
    // A checkout that fails may have changed some files already.
    await goTo(git, commit, access)
    return await work()
  } finally {
    await git.text([...CHECKOUT, '--force', ...former, '--'], access)
  }
}
