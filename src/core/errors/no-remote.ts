import { TagwrightError } from './error.js'
import { quote } from './quote.js'

export function noRemote(name: string): TagwrightError {
  return new TagwrightError('remote-unavailable', `The repository has no remote called ${quote(name)}.`, {
    value: name,
    remedy:
      'Add it with git remote add, or name another with the option remote. A complete clone can also publish to itself, with push: false.',
  })
}
