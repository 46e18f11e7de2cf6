import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ISOLATED, scratch } from '../repository.js'
import { isPush, workflowsRejection } from './receive-pack.js'
import { QUEUED_BRANCH, queuedRefs, restrictedRefs } from './refs.js'

const HOOK = `#!/bin/sh
set -f
while read -r old new ref; do
  case " $QUEUED_REFS " in *" $ref "*)
    echo "error: GH006: Protected branch update failed for $ref." >&2
    echo "- ${QUEUED_BRANCH}" >&2
    exit 1;;
  esac
  for pattern in $PROTECTED_REFS; do
    case "$ref" in $pattern)
      echo "error: GH013: Repository rule violations found for $ref." >&2
      case "$old" in 0000000*) echo "- Cannot create ref due to creations being restricted." >&2;; esac
      exit 1;;
    esac
  done
done
`

function hooksFolder() {
  const folder = scratch()
  writeFileSync(join(folder, 'pre-receive'), HOOK, { mode: 0o755 })
  return folder
}

const text = (status, body, headers = {}) => ({ status, body, headers: { 'content-type': 'text/plain', ...headers } })

/** git's own protocol, through `git http-backend`. `path` is what follows `<owner>/<repo>.git`. */
export function answerGit(github, request, path) {
  const { url, headers } = request
  const [scheme, credentials = ''] = (headers.authorization ?? '').split(' ')
  if (!/^basic$/i.test(scheme) || Buffer.from(credentials, 'base64').toString() !== `x-access-token:${github.token}`) {
    return text(401, 'Invalid username or token.', { 'www-authenticate': 'Basic realm="GitHub"' })
  }
  const { contents } = github.permissions
  if (contents !== 'write' && (contents !== 'read' || url.href.includes('git-receive-pack'))) {
    return text(403, `Permission to ${github.name}.git denied to github-actions[bot].`)
  }
  return (isPush(request) && workflowsRejection(github, request)) || runBackend(github, request, path)
}

function runBackend(github, { method, url, headers, bytes }, path) {
  const restricted = restrictedRefs(github)
  const queued = queuedRefs(github)
  const env = {
    ...ISOLATED,
    GIT_PROJECT_ROOT: github.store.remote.dir,
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: path,
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    REMOTE_USER: 'x-access-token',
    CONTENT_TYPE: headers['content-type'],
    CONTENT_LENGTH: String(bytes.length),
    HTTP_CONTENT_ENCODING: headers['content-encoding'],
    HTTP_GIT_PROTOCOL: headers['git-protocol'],
    PROTECTED_REFS: restricted.join(' '),
    QUEUED_REFS: queued.join(' '),
  }
  const config = ['uploadpack.allowFilter=true', 'uploadpack.allowAnySHA1InWant=true']
  if (restricted.length > 0 || queued.length > 0) config.push(`core.hooksPath=${hooksFolder()}`)
  const args = [...config.flatMap((setting) => ['-c', setting]), 'http-backend']
  let output
  try {
    output = execFileSync('git', args, { env, input: bytes, stdio: 'pipe', maxBuffer: 1 << 30 })
  } catch (error) {
    // It also fails when it has told the client no, and the client should hear that.
    if (!error.stdout?.length) throw error
    output = error.stdout
  }
  const end = output.indexOf('\r\n\r\n')
  const lines = output.toString('latin1', 0, end).split('\r\n')
  const { Status = '200', ...rest } = Object.fromEntries(lines.map((line) => line.split(': ')))
  return { status: parseInt(Status), headers: rest, body: output.subarray(end + 4) }
}
