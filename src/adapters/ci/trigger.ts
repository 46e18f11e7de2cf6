import type { Trigger } from '../../core/plan/facts/trigger.js'
import type { OpenPullRequest } from '../../core/pull-requests/landing.js'
import type { Environment } from '../../ports/environment.js'
import { type Payload, readPayload } from './payload.js'

const after = (prefix: string, ref: string | undefined) =>
  ref?.startsWith(prefix) ? ref.slice(prefix.length) : undefined
const shortName = (ref: string | undefined) => after('refs/heads/', ref) ?? ref
const numberOf = (text: string | undefined) => Number(/(\d+)\/?$/.exec(text?.slice(-20) ?? '')?.[1]) || undefined

/** The number in the name of a merge queue's branch. */
export const queuedPullRequest = (ref: string | undefined) => numberOf(/\/pr-(\d+)-\w+$/.exec(ref ?? '')?.[1])

function unmerged(number: string | undefined, head: string | undefined, base: string | undefined): Trigger {
  return { unmerged: { base: shortName(base) }, pullRequest: numberOf(number), eventBranch: shortName(head) }
}

function detailsOf(pull: Payload['pull_request']): OpenPullRequest | undefined {
  if (pull?.number === undefined || pull.title === undefined) return undefined
  const labels = (pull.labels ?? []).flatMap(({ name }) => name ?? [])
  return { number: pull.number, title: pull.title, labels, tip: pull.head?.sha }
}

function github(env: Environment, { repository, pull_request: pull }: Payload): Trigger {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REF: ref, GITHUB_SHA: sha } = env
  const common = { defaultBranch: repository?.default_branch, sha }
  const base = pull?.base?.ref ?? env.GITHUB_BASE_REF
  if (/^pull_request(_target)?$/.test(event) && pull?.merged) {
    return { ...common, eventBranch: base, pullRequest: pull.number, sha: pull.merge_commit_sha ?? sha }
  }
  const number = /^refs\/pull\/(\d+)\//.exec(ref ?? '')?.[1]
  if (event.startsWith('pull_request') || number) {
    const trigger = unmerged(String(pull?.number ?? number), env.GITHUB_HEAD_REF ?? pull?.head?.ref, base)
    return { ...common, ...trigger, unmerged: { ...trigger.unmerged, details: detailsOf(pull) } }
  }
  const branch = after('refs/heads/', ref)
  if (event === 'merge_group' || branch?.startsWith('gh-readonly-queue/')) {
    return { ...common, branch, unmerged: {}, pullRequest: queuedPullRequest(ref) }
  }
  return { ...common, branch, tag: after('refs/tags/', ref) }
}

function gitlab(env: Environment): Trigger {
  const common = { defaultBranch: env.CI_DEFAULT_BRANCH }
  const number = env.CI_MERGE_REQUEST_IID ?? env.CI_EXTERNAL_PULL_REQUEST_IID
  if (number ?? env.CI_PIPELINE_SOURCE === 'merge_request_event') {
    const head = env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME
    return {
      ...common,
      ...unmerged(
        number,
        head,
        env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME,
      ),
    }
  }
  return env.CI_COMMIT_TAG
    ? { ...common, tag: env.CI_COMMIT_TAG }
    : { ...common, branch: env.CI_COMMIT_BRANCH ?? env.CI_COMMIT_REF_NAME }
}

function jenkins(env: Environment): Trigger {
  if (env.CHANGE_ID) return unmerged(env.CHANGE_ID, env.CHANGE_BRANCH, env.CHANGE_TARGET)
  if (env.ghprbPullId) return unmerged(env.ghprbPullId, env.ghprbSourceBranch, env.ghprbTargetBranch)
  if (env.TAG_NAME) return { tag: env.TAG_NAME }
  return {
    branch:
      env.BRANCH_NAME ?? env.GIT_LOCAL_BRANCH ?? shortName(env.GIT_BRANCH?.replace(/^(refs\/remotes\/)?origin\//, '')),
  }
}

function azure(env: Environment): Trigger {
  const ref = env.BUILD_SOURCEBRANCH
  if (env.BUILD_REASON === 'PullRequest' || ref?.startsWith('refs/pull/')) {
    const number = env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER ?? env.SYSTEM_PULLREQUEST_PULLREQUESTID
    return unmerged(number, env.SYSTEM_PULLREQUEST_SOURCEBRANCH, env.SYSTEM_PULLREQUEST_TARGETBRANCH)
  }
  return { branch: after('refs/heads/', ref), tag: after('refs/tags/', ref) }
}

function circle(env: Environment): Trigger {
  if (env.CIRCLE_TAG) return { tag: env.CIRCLE_TAG }
  const number = env.CIRCLE_PR_NUMBER ?? env.CIRCLE_PULL_REQUEST
  return number ? unmerged(number, env.CIRCLE_BRANCH, undefined) : { branch: env.CIRCLE_BRANCH }
}

/** Each system, with the variables that give it away. */
const SYSTEMS: [(env: Environment, payload: Payload) => Trigger, ...string[]][] = [
  [github, 'GITHUB_ACTIONS', 'GITHUB_REF', 'GITHUB_SHA'],
  [gitlab, 'GITLAB_CI', 'CI_COMMIT_REF_NAME', 'CI_COMMIT_BRANCH'],
  [azure, 'TF_BUILD', 'BUILD_SOURCEBRANCH'],
  [circle, 'CIRCLECI', 'CIRCLE_BRANCH'],
  [jenkins, 'JENKINS_URL', 'JENKINS_HOME', 'BRANCH_NAME', 'GIT_BRANCH'],
]

export interface Ci {
  /** What the event says, before anything is known of the checkout. */
  trigger: Trigger
  inCi: boolean
  /** Only on GitHub. */
  event?: { name: string | undefined; payload: Payload }
}

export function detectCi(variables: Environment): Ci {
  // CI systems set the variables that do not apply to empty text.
  const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value))
  const [read, marker] = SYSTEMS.find(([, ...names]) => names.some((name) => env[name])) ?? []
  const inCi = Boolean(marker && env[marker]) || !/^(false|0)$/i.test(env.CI ?? 'false')
  const event =
    read === github ? { name: env.GITHUB_EVENT_NAME, payload: readPayload(env.GITHUB_EVENT_PATH) } : undefined
  return { trigger: read?.(env, event?.payload ?? {}) ?? {}, inCi, event }
}
