import { openCheckout } from '../../src/adapters/git/checkout.js'
import { connectFake } from '../support/fake-github/connect.js'
import { git, ISOLATED } from '../support/repository.js'

const log = { info() {}, notice() {}, warn() {} }
const opened = []
afterEach(() => Promise.all(opened.splice(0).map(({ history }) => history.close())))

const FILTERING = 'git -c uploadpack.allowFilter=true upload-pack'

export const checkout = (mode, prepare?) => async (remote) => {
  const directory = remote.checkout({ mode, branch: 'main' })
  prepare?.(directory)
  opened.push(await openCheckout({ directory, env: ISOLATED, remote: 'origin', log }))
  return opened.at(-1)
}

/** Each opens a `Remote` at `main`, and gives its `history` and `publisher`. */
export const ADAPTERS = [
  ['a full clone', checkout('full')],
  ['a shallow clone', checkout('shallow')],
  [
    'a shallow clone whose server filters',
    checkout('shallow', (dir) => git(dir, ['config', 'remote.origin.uploadpack', FILTERING])),
  ],
  ['the API', (remote) => connectFake(remote, { caps: { page: 7 } })],
]
