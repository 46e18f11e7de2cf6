import fc from 'fast-check'
import { parseXml } from '@rgrove/parse-xml'
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser'
import { parse as parseYaml } from 'yaml'
import { read, write } from '../manifests/memory-source.js'
import { fill } from './samples.js'

describe('field', () => {
  test.each([
    ['a.json', 'a.1.b', '{"a": [{"b": "9"}, {"b": "§"}]} // note'],
    ['a.json', 'a[1].b', '{"a": [{"b": "9"}, {"b": "§"},]}'],
    ['a.json', 'packages[""].version', '{"packages": {"": {"version": "§"}}}'],
    ['a.json', 'a."b.c"', '{"a": {"b": {"c": "9"}, "b.c": "§"}}'],
    ['a.json', '__proto__', '{"__proto__": "§"}'],
    ['a.yml', 'labels.app.kubernetes.io/version', 'labels:\n  app: a\n  app.kubernetes.io/version: §\n'],
    ['a.yml', 'image.tag', 'image: { tag: v§, pull: always }\n'],
    ['a.yml', 'tag', 'tag: >-\n  §\nnext: 1\n'],
    ['a.yml', 'spec.tag', 'kind: a\n---\nspec:\n  tag: §\n'],
    ['a.yml', '1.tag', 'tag: "9"\n---\ntag: "§"\n'],
    ['a.toml', 'bin.1.meta.v', '[[bin]]\nmeta.v = "9"\n[[bin]]\nmeta = { v = """§""" }\n'],
    [
      'a.xml',
      'project.properties.app.version',
      '<project><properties><app.version>§</app.version></properties></project>',
    ],
    ['a.xml', 'item[1].v', '<r><item><v>9</v></item><item><v>§</v></item></r>'],
    ['a.xml', 'widget.@version', `<widget id="version='9'" version = '§'/>`],
    ['a.props', 'PropertyGroup.B', '<P><PropertyGroup><A/></PropertyGroup><PropertyGroup><B>§</B></PropertyGroup></P>'],
    ['a.properties', 'app.version', 'app=9\napp.version §\n'],
  ])('%s at %s', async (path, field, text) =>
    expect(await write({ [path]: fill(text, '1.0.0') }, { path, field }, '2.0.0')).toEqual({
      [path]: fill(text, '2.0.0'),
    }),
  )

  test.each([
    ['a.json', '{"v": 7}', '8', '{"v": 8}'],
    ['a.json', '{"v": 7}', '1.10', '{"v": "1.10"}'],
    ['a.yml', 'v: 7', '8', 'v: 8'],
    ['a.yml', 'v: latest', '8', 'v: "8"'],
    ['a.yml', 'v: ""', '8', 'v: "8"'],
    ['a.toml', 'v = 7', '8', 'v = 8'],
    ['a.properties', 'v=', 'é\\', 'v=\\u00e9\\\\'],
  ])('%s %j keeps its type for %j', async (path, text, version, after) =>
    expect(await write({ [path]: text }, { path, field: 'v' }, version)).toEqual({ [path]: after }),
  )

  test.each([
    ['a.json', '{"v": "x"}', (text) => JSON.parse(text).v],
    ['a.yml', 'v: x', (text) => parseYaml(text).v],
    ['a.yml', '{v: x}', (text) => parseYaml(text, { version: '1.1' }).v],
    ['a.yml', "v: 'x'", (text) => parseYaml(text).v],
    ['a.toml', "v = 'x'", (text) => getStaticTOMLValue(parseTOML(text)).v],
    ['a.xml', '<r><v>x</v></r>', (text) => parseXml(text).root.text],
  ])('%s %j holds any text as its own parser reads it', (path, text, parse) => {
    const awkward = fc.constantFrom('no', '1.10', '0x1f', '1e3', '2026-01-02', 'a: b', 'a #b', '$&', ']]>', '~', 'é🚀')
    const property = fc.asyncProperty(fc.oneof(awkward, fc.string({ minLength: 1 })), async (value) => {
      const after = await write({ [path]: text }, { path, field: 'v' }, value)
      expect(parse(after[path] ?? text)).toBe(value)
    })
    return fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test.each([
    ['a.json', '{"a": {"b": "1"}}', 'a', 'version-not-found'],
    ['a.json', '{"a": "1"}', 'b', 'version-not-found'],
    ['a.xml', '<r><a>1</a><a>2</a></r>', 'a', 'invalid-locator'],
    ['Makefile', 'A = 1', 'A', 'invalid-locator'],
  ])('%s %j at %s is refused', (path, text, field, code) =>
    expect(write({ [path]: text }, { path, field }, '2')).rejects.toMatchObject({ code }),
  )
})

describe('pattern', () => {
  test.each([
    ['(?<=version=).+', 'a=9\r\nversion=§\r\n'],
    ['version=([^\\n]+)', 'version= § \r\nb=9\r\n'],
    ['^version=(.+)$', 'kotlin_version=9\nversion=§\n'],
    ['/VERSION (\\S+)/i', 'version §\n'],
    ['name: a\\nv: (.+)', 'name: b\r\nv: 9\r\nname: a\r\nv: §\r\n'],
    ['a\\r\\n(.+)', 'a\r\n§\r\n'],
    ['a=(.+)|b=(.+)', 'b=§\na=§\n'],
    ['[\\d.]*', 'use § or §'],
  ])('%s', async (pattern, text) => {
    const files = { notes: fill(text, '1.0.0') }
    expect(await read(files, 'notes', pattern)).toBe('1.0.0')
    expect(await write(files, { path: 'notes', pattern }, '2.10.0')).toEqual({ notes: fill(text, '2.10.0') })
  })

  test('reads the first match, and keeps the `v` of each', async () => {
    const [files, pattern] = [{ a: '@v1.0.0 @0.9.0' }, '@(\\S+)']
    expect(await read(files, 'a', pattern)).toBe('v1.0.0')
    expect(await write(files, { path: 'a', pattern }, '2.0.0')).toEqual({ a: '@v2.0.0 @2.0.0' })
  })

  test.each([
    ['(', 'invalid-locator'],
    ['z', 'version-not-found'],
  ])('%s is refused', (pattern, code) => expect(read({ a: '1' }, 'a', pattern)).rejects.toMatchObject({ code }))
})
