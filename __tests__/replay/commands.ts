import { hostOn } from '../../src/adapters/host.js'
import { init } from '../../src/engine/init/init.js'
import { replay } from '../../src/engine/replay/command.js'
import { NOW } from '../support/engine.js'
import { ISOLATED } from '../support/repository.js'

const quiet = () => undefined
const log = { info: quiet, notice: quiet, warn: quiet }
const hostIn = (cwd, env?) => hostOn({ env: { ...ISOLATED, SOURCE_DATE_EPOCH: NOW, ...env }, cwd, log, print: quiet })
const sourcesOf = (values) => [{ values, label: (name) => name }]

export const replayIn = (cwd, { last, ...flags } = {}, env?) =>
  replay({ sources: sourcesOf(flags), last }, hostIn(cwd, env))
export const initIn = (cwd, flags = {}) => init({ sources: sourcesOf(flags) }, hostIn(cwd))

/** A commit that was made at noon on that day. */
export const dated = (day, commit) => ({ commit, time: Date.parse(`${day}T12:00:00Z`) / 1000 })
