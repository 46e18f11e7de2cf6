// Writes every file that comes from the tables of options, outputs and error codes. With --check, only compares.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { actionManifest } from './generate/action-manifest.js'
import { errorsPage, optionsPage, outputsPage } from './generate/reference.js'
import { configSchema } from './generate/schema.js'
import { optionTypes } from './generate/types.js'

const FILES = {
  'action.yml': actionManifest(),
  'tagwright.schema.json': configSchema(),
  'src/entries/options.generated.ts': optionTypes(),
  'docs/options.md': optionsPage(),
  'docs/outputs.md': outputsPage(),
  'docs/errors.md': errorsPage(),
}

for (const [path, content] of Object.entries(FILES)) {
  if (!process.argv.includes('--check')) writeFileSync(path, content)
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== content) {
    console.error(`${path} is stale. Run: npm run generate`)
    process.exitCode = 1
  }
}
