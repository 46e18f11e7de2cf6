import type { Trigger } from '../core/plan/facts/trigger.js'
import type { Environment } from './environment.js'
import type { Checkout } from './checkout.js'
import type { WorkTree } from './files.js'
import type { Forge } from './forge.js'
import type { History } from './history.js'
import type { Log } from './log.js'
import type { PullRequests } from './pull-requests.js'
import type { Publisher } from './publisher.js'

export interface GitHub {
  /** With a checkout, this gives up early on an outage or a rate limit, since git can take over. */
  history: History
  /** The same history for a run that will not turn to git: it waits. */
  patientHistory: History
  publisher: Publisher
  forge: Forge
  pullRequests: PullRequests
}

/** The machine that a run is on. Whatever costs time is opened on first use, and once. */
export interface Host {
  env: Environment
  log: Log
  /** Seconds since the epoch. */
  now: number
  hostname: string
  inCi: boolean
  /** What CI says about the commit of this run, which need not be the event's. */
  trigger: Trigger
  /** The checkout is of another repository than the workflow's. */
  inOtherRepository: boolean
  /** Set under `pull_request_target`, where the commit that CI names is none of the pull request's. */
  pullRequestTarget?: { head: string | undefined }
  /** The folder to work in, from the root of the repository or workspace. */
  folder: string
  /** A path as written in `folder`, from the root. It starts with `..` or is absolute if it leads outside. */
  resolve(folder: string, path: string): string
  workTree: WorkTree
  /** Known without running git. */
  hasCheckout: boolean
  checkout(): Promise<Checkout | undefined>
  /** Nothing unless there is a token, and the repository is on the GitHub host that it is for. */
  github(): Promise<GitHub | undefined>
  /** The repository's web address, for links. */
  webUrl(): Promise<string | undefined>
  /** Runs a shell command in `folder` with these extra variables. Returns its exit code. */
  runCommand(command: string, variables: Record<string, string>): Promise<number>
  /** Takes milliseconds. */
  sleep(duration: number): Promise<unknown>
  /** Returns the absolute path. */
  saveTemporary(name: string, content: string): string
  close(): Promise<void>
}

/** The options that the config file cannot set, which is why they can say where to find it. */
export type OpenHost = (where: {
  directory: string
  remote: string
  token: string | undefined
  ref?: string
}) => Promise<Host>
