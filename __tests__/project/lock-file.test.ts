import { readFileSync } from 'node:fs'

it('the lock file names no registry, so it installs from whichever one is configured', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  expect(Object.keys(packages).filter((path) => 'resolved' in packages[path])).toEqual([])
})
