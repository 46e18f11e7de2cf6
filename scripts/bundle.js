// Builds dist/, or the folder given. With --check, fails if dist/ is not what the source gives.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, posix, resolve } from 'node:path'
import { minifySync } from '@swc/core'
import ncc from '@vercel/ncc'
import { chunkNames } from './bundle/chunk-names.js'
import { compiledAtOnce } from './bundle/compiled-at-once.js'

const { version } = JSON.parse(readFileSync('package.json', 'utf8'))

// The bundle is CommonJS, which starts faster. The library is a module, so that it has just its named exports.
const LAUNCHERS = {
  'action.js': "require('./bundle/index.js').startAction()\n",
  'cli.js': `#!/usr/bin/env node\nrequire('./bundle/index.js').startCli('${version}')\n`,
  'library.mjs':
    "import bundle from './bundle/index.js'\n\nexport const { plan, release, replay, TagwrightError } = bundle\n",
  'package.json': '{ "type": "commonjs" }\n',
  'types/package.json': '{ "type": "module" }\n',
}

const FILE_OF_CHUNK = /__nccwpck_require__\.u=\w+=>""\+\w+\+"\.index\.js"/

async function bundle() {
  const options = {
    cache: false,
    esm: false,
    minify: true,
    quiet: true,
    transpileOnly: true,
    target: 'es2022',
    license: 'licenses.txt',
  }
  const { code, assets, stats } = await ncc(resolve('src/entries/bundle.ts'), options)
  const names = chunkNames(stats.compilation)
  const renamed = new Map([...names].map(([id, name]) => [`${id}.index.js`, name]))
  const others = Object.entries(assets).filter(([name]) => name !== 'package.json')
  return [
    ['bundle/index.js', quickToLoad(loadingByName(code, names))],
    ...others.map(([name, { source }]) =>
      renamed.has(name) ? [`bundle/${renamed.get(name)}`, quickToLoad(String(source))] : [`bundle/${name}`, source],
    ),
  ]
}

/** ncc minifies only the entry. Names stay, for stack traces. Node decodes a file faster if it is all ASCII. */
function quickToLoad(code) {
  const mangle = { keep_classnames: true, keep_fnames: true }
  return compiledAtOnce(minifySync(code, { module: false, compress: false, mangle, format: { asciiOnly: true } }).code)
}

/** ncc has no setting for the names of chunks, so the function that gives a chunk's file is replaced. */
function loadingByName(code, names) {
  const parts = code.split(FILE_OF_CHUNK)
  if (parts.length !== 2) throw new Error('ncc loads chunks in a new way. Update FILE_OF_CHUNK in scripts/bundle.js.')
  return parts.join(`__nccwpck_require__.u=id=>(${JSON.stringify(Object.fromEntries(names))})[id]`)
}

/** Only the declarations that the library's own lead to. */
function declarations() {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-types-'))
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', folder], {
    stdio: 'inherit',
  })
  const files = new Map([['entries/library.d.ts', '']])
  for (const name of files.keys()) {
    const text = readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n')
    files.set(name, text)
    for (const [, path] of text.matchAll(/from '(\.[^']+)\.js'/g)) {
      const imported = `${posix.join(posix.dirname(name), path)}.d.ts`
      if (!files.has(imported)) files.set(imported, '')
    }
  }
  rmSync(folder, { recursive: true })
  return [...files].map(([name, text]) => [`types/${name}`, text])
}

function staleFiles(files) {
  const entries = existsSync('dist') ? readdirSync('dist', { recursive: true, withFileTypes: true }) : []
  const present = entries.filter((entry) => entry.isFile()).map((entry) => resolve(entry.parentPath, entry.name))
  const wanted = new Map([...files].map(([name, content]) => [resolve('dist', name), Buffer.from(content)]))
  return [...new Set([...present, ...wanted.keys()])].filter(
    (path) => !existsSync(path) || !wanted.get(path)?.equals(readFileSync(path)),
  )
}

// Node would print the line that threw, which in ncc is megabytes long.
process.on('uncaughtException', ({ message }) => {
  console.error(message)
  process.exit(1)
})

const [argument = 'dist'] = process.argv.slice(2)
const files = new Map([...Object.entries(LAUNCHERS), ...(await bundle()), ...declarations()])
if (argument === '--check') {
  const stale = staleFiles(files)
  if (stale.length) console.error(`dist/ is stale in ${stale.length} files. Run: npm run bundle`)
  process.exitCode = stale.length ? 1 : 0
} else {
  for (const part of ['bundle', 'types']) rmSync(join(argument, part), { recursive: true, force: true })
  for (const [name, content] of files) {
    mkdirSync(dirname(join(argument, name)), { recursive: true })
    writeFileSync(join(argument, name), content, { mode: name === 'cli.js' ? 0o755 : 0o644 })
  }
}
