import { readDeclaredVersion } from '../../src/engine/manifests/read-declared.js'
import { memorySource, read, write, writeAll } from './memory-source.js'

describe('auto', () => {
  test.each([
    ['takes the formats in order', { VERSION: '9.0.0', 'package.json': { version: '1.0.0' } }],
    ['passes over a file with no version', { 'package.json': { private: true }, VERSION: '1.0.0' }],
    ['passes over a computed version', { Makefile: 'VERSION = $(shell cat VERSION)', VERSION: '1.0.0' }],
    ['passes over a word', { Makefile: 'VERSION ?= latest', VERSION: '1.0.0' }],
  ])('%s', async (_, files) => expect(await read(files)).toBe('1.0.0'))

  test('looks in its folder, with one read', async () => {
    const source = memorySource({ VERSION: '9.0.0', 'app/[id]/VERSION': '7\n' })
    const found = await readDeclaredVersion(source, { file: 'auto', folder: 'app/[id]' })
    expect([found, source.reads]).toEqual([{ path: 'app/[id]/VERSION', text: '7' }, 1])
  })

  test.each([
    [{}, 'version-file-missing', /No manifest/],
    [{ 'package.json': {} }, 'version-not-found', /package\.json/],
  ])('fails for %j', (files, code, message) =>
    expect(read(files)).rejects.toMatchObject({ code, message: expect.stringMatching(message) }),
  )
})

test('a missing file is not mistaken for its neighbour', () =>
  expect(read({ 'gradle.properties': 'version=1.0.0' }, 'build.gradle')).rejects.toMatchObject({
    code: 'version-file-missing',
  }))

test('a glob writes every match, outside node_modules', async () => {
  const files = { 'a/VERSION': '1.0.0', 'b/VERSION': '2.0.0', 'node_modules/c/VERSION': '1.0.0' }
  expect(await write(files, '**/VERSION', '2.0.0')).toEqual({ 'a/VERSION': '2.0.0' })
})

test('a name that looks like a glob is first tried as it is', async () =>
  expect(await write({ '[a]/VERSION': '1', 'a/VERSION': '1' }, './[a]/VERSION', '2')).toEqual({ '[a]/VERSION': '2' }))

test.each([
  ['absent', 'version-file-missing'],
  ['*.absent', 'version-file-missing'],
  ['package.json', 'version-not-found'],
  ['VERSION', 'version-not-found'],
])('writing %s fails and names it', (path, code) =>
  expect(write({ 'package.json': {}, VERSION: '# none\n' }, path, '1.0.0')).rejects.toMatchObject({
    code,
    value: path,
  }),
)

describe('several writes to one file', () => {
  const files = { 'Chart.yaml': 'version: "1.0.0"\nappVersion: 1.0.0\n' }
  const byPattern = { path: 'Chart.yaml', pattern: '^version: "(.*)"' }

  test('add up, and may agree on one place', async () => {
    const entries = [
      ['auto', '2.0.0'],
      [byPattern, '2.0.0'],
      [{ path: 'Chart.yaml', field: 'appVersion' }, '3.0.0'],
    ]
    expect(await writeAll(files, entries)).toEqual({ 'Chart.yaml': 'version: "2.0.0"\nappVersion: 3.0.0\n' })
  })

  test.each(['3.0.0', '1.0.0'])('may not disagree: %s', async (other) => {
    const entries = [
      ['auto', '2.0.0'],
      [byPattern, other],
    ]
    await expect(writeAll(files, entries)).rejects.toMatchObject({ code: 'conflicting-writes' })
  })
})

test('a pattern may write a manifest that is a template, but may not break a sound one', async () => {
  const target = { path: 'package.json', pattern: '"version": "(.*?)"' }
  expect(await write({ 'package.json': '{<% x %> "version": "1"}' }, target, '2')).toEqual({
    'package.json': '{<% x %> "version": "2"}',
  })
  await expect(write({ 'package.json': '{"version": "1"}' }, target, '"')).rejects.toMatchObject({
    code: 'manifest-malformed',
  })
})
