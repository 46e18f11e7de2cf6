import { TagwrightError } from '../../../core/errors/error.js'
import { BOT, type Signature } from '../../../ports/publisher.js'

export function identityOf({ name, email, time }: Signature) {
  const date = new Date(time * 1000).toISOString().replace(/\.\d+/, '')
  return { name: name || BOT.name, email: email || BOT.email, date }
}

export function needsCheckout(option: 'sign' | 'run'): TagwrightError {
  return new TagwrightError(
    'needs-checkout',
    `\`${option}\` needs a checkout: it cannot be done through GitHub’s API.`,
    {
      value: option,
      remedy: 'Add `actions/checkout`; the default shallow one is enough.',
    },
  )
}
