import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import type { Plan } from '../../core/plan/planner.js'
import type { Repository } from '../repository.js'

const MOST_NAMED = 10

/** Finds what would stop the release half-way, before its first write. */
export async function preflight(repository: Repository, plan: Plan): Promise<void> {
  const { settings } = repository
  if (settings.sign) await repository.checkout('sign')
  if (settings.run !== undefined || plan.commands.length) await repository.checkout('run')
  if (plan.packages.some(({ writes }) => writes.release)) await repository.github('create-release')
  if (!settings['require-clean']) return

  const paths = (await (await repository.checkout('require-clean')).uncommitted()).map(({ path }) => path)
  if (paths[0] === undefined) return
  const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : ''
  const message = `require-clean is set, but the work tree is not clean: ${paths.slice(0, MOST_NAMED).map(quote).join(', ')}${more}.`
  throw new TagwrightError('dirty-work-tree', message, {
    value: paths[0],
    remedy: 'Commit or stash the changes, and ignore build output in .gitignore.',
  })
}
