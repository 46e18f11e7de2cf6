// The order matters. Modules are evaluated in one go, so no other code runs while the variables are hidden.
import { restoreVariables } from './hidden-variables.js'
import { GitHub } from '@actions/github/lib/utils'

restoreVariables()

export { GitHub }
export type Octokit = InstanceType<typeof GitHub>
