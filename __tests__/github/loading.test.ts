import { join } from 'node:path'
import { scratch, writeFiles } from '../support/repository.js'

test('the adapter loads whatever the runner’s variables hold, and leaves them as they were', async () => {
  const event = join(writeFiles(scratch(), { 'event.json': 'not JSON' }), 'event.json')
  const variables = { GITHUB_EVENT_PATH: event, GITHUB_API_URL: 'not an address' }
  // Jest gives each test file its own copy.
  Object.assign(process.env, variables)
  await expect(import('../../src/adapters/github/connect.js')).resolves.toHaveProperty('connectGitHub')
  expect(process.env).toMatchObject(variables)
})
