import { readFileSync } from 'node:fs'
import type { Trigger } from '../../core/plan/facts.js'
import type { Environment } from '../../ports/environment.js'

interface Payload {
  repository?: { default_branch?: string }
  pull_request?: {
    number?: number
    merged?: boolean
    merge_commit_sha?: string | null
    head?: { ref?: string }
    base?: { ref?: string }
  }
}

const after = (prefix: string, ref: string | undefined) =>
  ref?.startsWith(prefix) ? ref.slice(prefix.length) : undefined
const shortName = (ref: string | undefined) => after('refs/heads/', ref) ?? ref
const numberOf = (text: string | undefined) => Number(/(\d+)\/?$/.exec(text?.slice(-20) ?? '')?.[1]) || undefined

function proposal(number: string | undefined, head: string | undefined, base: string | undefined): Trigger {
  return { proposal: { base: shortName(base) }, pullRequest: numberOf(number), eventBranch: shortName(head) }
}

function readPayload(path: string | undefined): Payload {
  try {
    return (JSON.parse(readFileSync(path ?? '', 'utf8')) as Payload | null) ?? {}
  } catch {
    // A container that the CLI runs in may not see the file. The variables still tell a pull request from a push.
    return {}
  }
}

function github(env: Environment): Trigger {
  const { repository, pull_request: pull } = readPayload(env.GITHUB_EVENT_PATH)
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REF: ref, GITHUB_SHA: sha } = env
  const common = { defaultBranch: repository?.default_branch, sha }
  const base = pull?.base?.ref ?? env.GITHUB_BASE_REF
  if (/^pull_request(_target)?$/.test(event) && pull?.merged) {
    return { ...common, eventBranch: base, pullRequest: pull.number, sha: pull.merge_commit_sha ?? sha }
  }
  const number = /^refs\/pull\/(\d+)\//.exec(ref ?? '')?.[1]
  if (event.startsWith('pull_request') || number) {
    return { ...common, ...proposal(String(pull?.number ?? number), env.GITHUB_HEAD_REF ?? pull?.head?.ref, base) }
  }
  const branch = after('refs/heads/', ref)
  if (event === 'merge_group' || branch?.startsWith('gh-readonly-queue/')) {
    return { ...common, branch, proposal: {}, pullRequest: numberOf(/\/pr-(\d+)-\w+$/.exec(ref ?? '')?.[1]) }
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
      ...proposal(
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
  if (env.CHANGE_ID) return proposal(env.CHANGE_ID, env.CHANGE_BRANCH, env.CHANGE_TARGET)
  if (env.ghprbPullId) return proposal(env.ghprbPullId, env.ghprbSourceBranch, env.ghprbTargetBranch)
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
    return proposal(number, env.SYSTEM_PULLREQUEST_SOURCEBRANCH, env.SYSTEM_PULLREQUEST_TARGETBRANCH)
  }
  return { branch: after('refs/heads/', ref), tag: after('refs/tags/', ref) }
}

function circle(env: Environment): Trigger {
  if (env.CIRCLE_TAG) return { tag: env.CIRCLE_TAG }
  const number = env.CIRCLE_PR_NUMBER ?? env.CIRCLE_PULL_REQUEST
  return number ? proposal(number, env.CIRCLE_BRANCH, undefined) : { branch: env.CIRCLE_BRANCH }
}

/** Each system, with the variables that give it away. */
const SYSTEMS: [(env: Environment) => Trigger, ...string[]][] = [
  [github, 'GITHUB_ACTIONS', 'GITHUB_REF', 'GITHUB_SHA'],
  [gitlab, 'GITLAB_CI', 'CI_COMMIT_REF_NAME', 'CI_COMMIT_BRANCH'],
  [azure, 'TF_BUILD', 'BUILD_SOURCEBRANCH'],
  [circle, 'CIRCLECI', 'CIRCLE_BRANCH'],
  [jenkins, 'JENKINS_URL', 'JENKINS_HOME', 'BRANCH_NAME', 'GIT_BRANCH'],
]

export function detectCi(variables: Environment): { trigger: Trigger; inCi: boolean } {
  // CI systems set the variables that do not apply to empty text.
  const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value))
  const [read, marker] = SYSTEMS.find(([, ...names]) => names.some((name) => env[name])) ?? []
  return { trigger: read?.(env) ?? {}, inCi: Boolean(marker && env[marker]) || !/^(false|0)$/i.test(env.CI ?? 'false') }
}
