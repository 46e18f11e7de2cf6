import { createHash } from 'node:crypto'
import { Remote, writeFiles } from '../support/repository.js'

export const FIXES = ['fix: one', 'fix: two', 'fix: three']

/** A first commit with these files and this tag, and then the steps. */
export function released(steps = [], { tag = 'v1.2.3', files = {} } = {}) {
  return new Remote([{ commit: 'feat: start', files: { 'README.md': 'Hello', ...files } }, { tag }, ...steps])
}

/** What the guide assumes: `v1.2.3` and three fixes, on `main` unless a branch is given. */
export function usual({ branch, ...start } = {}) {
  return released([...(branch ? [{ branch }] : []), ...FIXES], start)
}

export const hashOf = (remote, length = 7) => remote.tip().slice(0, length)

/** Adds a fix whose hash fits a pattern, by trying one message after another. */
export function withHash(remote, pattern) {
  const person = 'Dev <dev@example.com> 1790000000 +0000'
  const tree = remote.git(['rev-parse', `${remote.tip()}^{tree}`])
  const header = `tree ${tree}\nparent ${remote.tip()}\nauthor ${person}\ncommitter ${person}\n\n`
  for (let attempt = 0; ; attempt++) {
    const commit = `${header}fix: attempt ${attempt}\n`
    const sha = createHash('sha1').update(`commit ${commit.length}\0${commit}`).digest('hex')
    if (!pattern.test(sha)) continue
    remote.git('hash-object -t commit -w --stdin', { input: commit })
    remote.git(['update-ref', `refs/heads/${remote.branch}`, sha])
    return remote
  }
}

export const untrackedCheckout = (remote) => writeFiles(remote.checkout(), { 'notes.txt': '' })

export const dirtyCheckout = (remote) => writeFiles(remote.checkout(), { 'README.md': 'Edited' })

/** The environment in which the clock shows this UTC time. */
export const at = (time) => ({ SOURCE_DATE_EPOCH: String(Date.parse(`${time}Z`) / 1000) })

export const pom = (version, rest = '') =>
  `<project><groupId>com.example</groupId><artifactId>app</artifactId><version>${version}</version>${rest}</project>`
