import { TagwrightError } from './error.js'
import { quote } from './quote.js'

export function noRemote(name: string): TagwrightError {
  return new TagwrightError('remote-unavailable', `The repository has no remote called ${quote(name)}.`, {
    value: name,
    remedy: 'Add it with git remote add, name another with remote, or set push: false to work locally.',
  })
}
