import { createsTag, publishes } from '../../options/settings.js'
import type { Setup } from './context.js'

// What a run is going to do with a release, should one be due. A dry run counts, since it must fail as the real one would.

/** It makes the version tag, if only in the clone. */
export function makesTag({ request, settings }: Setup): boolean {
  return request.publish && createsTag(settings)
}

/** It writes to the remote: the version tag, floating tags or a branch. */
export function pushesRefs({ request, settings }: Setup): boolean {
  return request.publish && settings.push && publishes(settings)
}

/** It opens a release pull request, and leaves the tag to the run that follows the merge. */
export function proposes({ request, settings }: Setup): boolean {
  return settings.commit === 'pull-request' && request.approved === undefined
}
