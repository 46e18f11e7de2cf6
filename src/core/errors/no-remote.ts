import { TagwrightError } from './error.js'
import { quote } from './quote.js'

export function noRemote(name: string): TagwrightError {
  return new TagwrightError('remote-unavailable', `The repository has no remote called ${quote(name)}.`, {
    value: name,
    remedy:
      'Add it with git remote add, or name another with the option remote. To tag only in this clone, set push: false.',
  })
}
