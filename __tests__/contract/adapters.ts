import { openCheckout } from '../../src/adapters/git/checkout.js'
import { connectFake } from '../support/fake-github/connect.js'
import { ISOLATED } from '../support/repository.js'

const log = { info() {}, notice() {}, warn() {} }
const opened = []
afterEach(() => opened.splice(0).forEach(({ history }) => history.close()))

const checkout = (mode) => async (remote) => {
  const directory = remote.checkout({ mode, branch: 'main' })
  opened.push(await openCheckout({ directory, env: ISOLATED, remote: 'origin', log }))
  return opened.at(-1)
}

/** Each opens a `Remote` at `main`, and gives its `history` and `publisher`. */
export const ADAPTERS = [
  ['a full clone', checkout('full')],
  ['a shallow clone', checkout('shallow')],
  ['the API', (remote) => connectFake(remote, { caps: { page: 7 } })],
]
