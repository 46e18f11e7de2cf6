/** The one entry of the bundle, so that the Action, the CLI and the library share their code. */
export { plan, release, TagwrightError } from './library.js'

export const startAction = async () => (await import('./action/main.js')).main()
export const startCli = async (version: string) => (await import('./cli/main.js')).main(version)
