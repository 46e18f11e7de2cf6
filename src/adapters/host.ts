import { mkdtempSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import { hostname, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { once } from '../core/collections/once.js'
import { quote } from '../core/errors/quote.js'
import { invalidOptions } from '../core/options/mistakes.js'
import type { Checkout } from '../ports/checkout.js'
import type { Environment } from '../ports/environment.js'
import type { Host, OpenHost } from '../ports/host.js'
import type { Log } from '../ports/log.js'
import { isOtherRepository, repositoryOn, serverOf, webUrlOf } from './ci/hosting.js'
import { settleTrigger } from './ci/settle.js'
import { detectCi } from './ci/trigger.js'
import { contains, pathFrom } from './disk/scope.js'
import { openWorkTree } from './disk/work-tree.js'
import { openCheckout } from './git/checkout.js'
import { peekRemoteUrl } from './git/config.js'
import { findRepository } from './git/locate.js'

export interface Machine {
  env: Environment
  cwd: string
  log: Log
  /** Takes the output of the `run` command. */
  print: (text: string) => void
  /** Takes the pauses between attempts. */
  sleep?: Host['sleep']
}

/** Where CI systems put the checkout that they were told to build. */
const WORKSPACES = [
  'GITHUB_WORKSPACE',
  'CI_PROJECT_DIR',
  'BUILD_SOURCESDIRECTORY',
  'CIRCLE_WORKING_DIRECTORY',
  'WORKSPACE',
]

function realFolder(path: string | undefined): string | undefined {
  try {
    return path && statSync(path).isDirectory() ? realpathSync.native(path) : undefined
  } catch {
    return undefined
  }
}

const holds = (folder: string | undefined, path: string): folder is string =>
  folder !== undefined && contains(folder, path)

function clock({ SOURCE_DATE_EPOCH: epoch }: Machine['env']): number {
  if (!epoch) return Math.floor(Date.now() / 1000)
  if (/^\d{1,11}$/.test(epoch.trim())) return Number(epoch)
  throw invalidOptions([
    { text: `SOURCE_DATE_EPOCH: ${quote(epoch)} is not a number of seconds since 1970.`, value: epoch },
  ])
}

/** A run that plans again, as after a lost race, comes upon the same things again. */
function warningOnce(log: Log): Log {
  const warned = new Set<string>()
  return {
    ...log,
    warn(message) {
      if (!warned.has(message)) log.warn(message)
      warned.add(message)
    },
  }
}

/** Puts the adapters together for the machine that this process is on. */
export function hostOn({ env, cwd, log: ofMachine, print, sleep = setTimeout }: Machine): OpenHost {
  const log = warningOnce(ofMachine)
  return async ({ directory: named, remote, token, ref }): Promise<Host> => {
    const directory = realFolder(resolve(cwd, named))
    if (!directory) throw invalidOptions([{ text: `directory: there is no folder ${quote(named)}.`, value: named }])
    const now = clock(env)
    const ci = detectCi(env)
    const { inCi } = ci
    const server = serverOf(env)
    const workspace = realFolder(env.GITHUB_WORKSPACE)

    let repository = findRepository(directory)
    const open = once(async (): Promise<Checkout | undefined> => {
      const trusted = inCi && WORKSPACES.some((name) => holds(realFolder(env[name]), repository!))
      const credentials = token && URL.canParse(server.url) ? { serverUrl: server.url, token } : undefined
      return openCheckout({
        directory,
        env,
        remote,
        log,
        trusted,
        credentials,
        isOtherRepository: (url) => isOtherRepository(url, env),
      })
    })
    // On a self-hosted runner, an empty workspace may lie inside some other repository.
    if (repository && holds(workspace, directory) && !holds(workspace, repository)) {
      if ((await open().catch(() => undefined))?.head !== ci.trigger.sha) repository = undefined
    }
    const hasCheckout = repository !== undefined
    const checkout = () => (repository ? open() : Promise.resolve(undefined))
    const root = repository ?? (holds(workspace, directory) ? workspace : directory)
    const fromRoot = (path: string) => pathFrom(root, path) || '.'
    // Reading the address without git saves a process on every run that writes notes.
    const peekedUrl = () => (repository ? peekRemoteUrl(repository, remote) : undefined)
    const remoteUrl = once(async () => {
      const opened = await checkout()
      return peekedUrl() ?? opened?.remoteUrl()
    })
    const hosted = once(async () => repositoryOn(server, await remoteUrl(), env))
    const github = once(async () => {
      const name = token && (await hosted())
      if (!token || !name) return undefined
      const { connectGitHub } = await import('./github/connect.js')
      const target = { ...name, token, apiUrl: server.apiUrl, graphqlUrl: server.graphqlUrl }
      return connectGitHub(target, log, env, { timings: { sleep }, hasOtherWay: hasCheckout })
    })
    // A declared version needs no git. A run that does need it meets the same error again.
    const workingCheckout = () => checkout().catch(() => undefined)
    const close = async () => (await open.opened?.catch(() => undefined))?.history.close()
    const settled = await settleTrigger(ci, env, {
      ref,
      async remoteUrl() {
        if (!repository) return undefined
        return peekedUrl() ?? (await workingCheckout())?.remoteUrl()
      },
      async commit() {
        if (ref === undefined) return (await workingCheckout())?.head
        const source = (await checkout()) ?? (await github())
        return (await source?.history.commit(ref))?.sha
      },
    }).catch(async (error: unknown) => {
      await close()
      throw error
    })
    let temporary: string | undefined

    return {
      env,
      log,
      inCi,
      ...settled,
      checkout,
      now,
      hostname: hostname(),
      folder: fromRoot(directory),
      resolve: (folder, path) => fromRoot(resolve(root, folder, path)),
      workTree: openWorkTree(root),
      hasCheckout,
      sleep,
      github,
      async webUrl() {
        const name = await hosted()
        return name ? `${server.url}/${name.owner}/${name.repo}` : webUrlOf((await remoteUrl()) ?? '')?.href
      },
      async runCommand(command, variables) {
        const { runCommand } = await import('./shell/run-command.js')
        const masked = (text: string) => print(token ? text.replaceAll(token, '***') : text)
        return runCommand(command, { cwd: directory, env: { ...env, ...variables }, print: masked })
      },
      saveTemporary(name, content) {
        temporary ??= mkdtempSync(join(realFolder(env.RUNNER_TEMP) ?? tmpdir(), 'tagwright-'))
        writeFileSync(join(temporary, name), content)
        return join(temporary, name)
      },
      close,
    }
  }
}
