import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BUNDLE, runNode } from '../support/processes.js'
import { Remote } from '../support/repository.js'

test('plan reads, release writes, errors have their fields, and nothing is printed', async () => {
  const remote = new Remote(['start', { tag: 'v1.0.0' }, 'feat: a\n\nRelease-As: 0.1.0'])
  const script = `
    import { plan, release, TagwrightError } from '${pathToFileURL(join(BUNDLE, 'library.mjs'))}'
    const options = { 'create-tag': true, 'floating-tags': ['major'] }
    const error = await plan({ 'release-as': '0.5.0' }).catch((caught) => caught)
    const results = [await plan(options), await release(options), await release()]
    console.log(JSON.stringify([error instanceof TagwrightError && { ...error }, ...results]))`
  const { stdout, stderr } = await runNode(['--input-type=module', '-e', script], { cwd: remote.checkout() })
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toMatchObject([
    { code: 'version-not-above-base', value: '0.5.0', remedy: expect.stringMatching(/higher/) },
    {
      version: '1.1.0',
      changed: true,
      released: false,
      applied: false,
      writes: [{ kind: 'tag' }, { kind: 'floating-tag' }],
      warnings: [expect.stringMatching(/Release-As/)],
    },
    { version: '1.1.0', changed: true, released: true, applied: true, outputs: { 'tag-created': 'true' } },
    { version: '1.1.0', changed: false, released: true, writes: [] },
  ])
})
