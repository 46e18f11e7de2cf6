import fc from 'fast-check'
import { judgeRange } from '../../src/core/commits/judge.js'
import { Range } from '../../src/core/history/range.js'
import { escapeMarkdown } from '../../src/core/text/markdown.js'
import { writeNotes } from '../../src/core/notes/notes.js'
import { withDefaults } from '../../src/core/options/settings.js'
import { OPTIONS } from '../../src/core/options/table.js'
import { versionTags } from '../../src/core/tags/version-tags.js'
import { checkTemplate } from '../../src/core/text/template/names.js'
import { render } from '../../src/core/text/template/render.js'
import { compareVersions, LEVELS } from '../../src/core/versions/version.js'
import { parseArguments } from '../../src/entries/cli/arguments.js'
import { printable } from '../../src/entries/printable.js'
import { engine } from '../support/engine.js'
import { activeParts } from '../support/rendered.js'
import { Remote, writeFiles } from '../support/repository.js'

const SCALE = Number(process.env.PROPERTY_RUNS ?? 6) / 6
const runs = (numRuns) => ({ seed: 8, numRuns: numRuns * SCALE })
/** Text made mostly of the pieces that a parser looks for, which finds far more than random characters do. */
const madeOf = (pieces, maxLength = 12) =>
  fc
    .array(
      fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 8 }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength },
    )
    .map((parts) => parts.join(''))

const TEMPLATE = [
  '{',
  '}',
  '{{',
  '[',
  ']',
  '|',
  ':-',
  ':+',
  ':!',
  'hash',
  'date',
  'next',
  'env.',
  'slug',
  'pep440',
  '0,7',
  ' ',
  '{branch}',
  '{version}',
]
const MESSAGE = [
  'feat',
  'fix',
  '(',
  ')',
  '!',
  ': ',
  '\n',
  '\r\n',
  '\n\n',
  '* ',
  '```',
  '~~~',
  '> ',
  '<details>',
  '</details>',
  '<!--',
  '-->',
  'BREAKING CHANGE',
  '+semver: ',
  'major',
  'Revert "',
  '"',
  'This reverts commit ',
  '1111111',
  'Release-As: ',
  '@a',
  '`',
  '\\',
  '[',
  '##[',
  '::',
  '\0',
]
const VALUE = [
  ...TEMPLATE,
  'none',
  'auto',
  'true',
  'main',
  '1.2.3',
  '-rc',
  '/',
  '(',
  '*',
  '**',
  '!',
  ',',
  '\n',
  '- ',
  ': ',
  'match',
  'path',
  '..',
  '.',
  '\\',
  '&a',
  '*a',
  '"',
  '__proto__',
  '{major}',
  '\0',
  'N',
  'YYYY',
]

test('templates are refused with a place, or render', () => {
  const property = fc.property(madeOf(TEMPLATE), (template) => {
    try {
      checkTemplate(template, 'result', [])
    } catch (error) {
      return void expect(error).toMatchObject({ name: 'SyntaxError', message: expect.stringMatching(/^at column \d+/) })
    }
    expect(typeof render(template, () => 'a/1')).toBe('string')
  })
  fc.assert(property, runs(3000))
})

test('any commit message has a level, and notes that are only text', () => {
  const property = fc.property(fc.array(madeOf(MESSAGE, 20), { maxLength: 3 }), (messages) => {
    const range = messages.map((message, at) => ({
      sha: String(messages.length - at).repeat(40),
      parents: [],
      message,
    }))
    const commits = judgeRange(Range.inOrder(range), withDefaults({}), {
      inPaths: () => true,
      releasedCopy: () => undefined,
    })
    for (const { level } of commits) expect(LEVELS).toContain(level)
    const notes = writeNotes({ commits, dependencies: [], to: 'v1' })
    expect(notes).not.toMatch(/^(?!- |### | {2}|$)/m)
    expect(activeParts(notes)).toEqual([])
  })
  fc.assert(property, runs(2000))
})

test('no body spoils a feature', () => {
  const body = madeOf(
    MESSAGE.filter((piece) => !piece.startsWith('+semver')),
    20,
  )
  const property = fc.property(body, (text) => {
    const [{ level }] = judgeRange(
      Range.inOrder([{ sha: '2'.repeat(40), parents: [], message: `feat: a\n\n${text}` }]),
      withDefaults({}),
      { inPaths: () => true, releasedCopy: () => undefined },
    )
    expect(['minor', 'major']).toContain(level)
  })
  fc.assert(property, runs(2000))
})

test('text never reaches the runner or Markdown as anything but text', () => {
  const property = fc.property(
    madeOf([...MESSAGE, ':', '#', ' ', '\r', '\t', '\u00a0', '\u0085', '##vso[']),
    (text) => {
      expect(printable(text)).not.toMatch(/^\s*::|##(vso)?\[|\r/m)
      expect(escapeMarkdown(text)).not.toContain('\n')
      expect(activeParts(escapeMarkdown(text))).toEqual([])
    },
  )
  fc.assert(property, runs(3000))
})

test('tags of any name are skipped or ordered', () => {
  const names = fc.array(
    madeOf(['v', '1', '0', '1.2', '1.2.3', '2026.1.', '.', '-', '+', 'rc', '9'.repeat(20), '01'], 6),
    { maxLength: 8 },
  )
  const property = fc.property(
    names,
    fc.constantFrom('semver', 'calver', 'incremental'),
    fc.constantFrom(undefined, '(\\d.*)$'),
    (all, scheme, pattern) => {
      const tags = versionTags(
        all.map((name) => ({ name })),
        withDefaults({ scheme, 'tag-pattern': pattern }),
      )
      tags
        .slice(1)
        .forEach((tag, at) => expect(compareVersions(tags[at].version, tag.version)).toBeGreaterThanOrEqual(0))
    },
  )
  fc.assert(property, runs(3000))
})

test('any arguments are understood or refused', () => {
  const word = madeOf(
    ['-', '--', 'no-', 'push', 'bump', 'version', 'json', 'field', '=', 'release', 'true', '__proto__', 'V'],
    3,
  )
  const property = fc.property(fc.array(word, { maxLength: 5 }), (args) => {
    try {
      expect(Object.keys(parseArguments(args).options).filter((name) => !OPTIONS.has(name))).toEqual([])
    } catch (error) {
      expect(error.code).toBe('invalid-options')
    }
  })
  fc.assert(property, runs(2000))
})

describe('any options give a result or a coded error', () => {
  let dir
  beforeAll(
    () =>
      void (dir = new Remote([{ commit: 'a', files: { VERSION: '1.0.0' } }, { tag: 'v1.0.0' }, 'feat: b']).checkout()),
  )
  const name = fc.constantFrom(...OPTIONS.keys())
  const settles = (options) =>
    engine(dir, { ...options, 'dry-run': true }).then(
      ({ outputs }) => expect(typeof outputs.version).toBe('string'),
      (error) => expect(error.name === 'TagwrightError' ? error.remedy : error).toMatch(/\w/),
    )

  test('as inputs', async () => {
    const value = fc.oneof({ arbitrary: madeOf(VALUE, 5), weight: 6 }, fc.jsonValue({ maxDepth: 2 }))
    await fc.assert(
      fc.asyncProperty(name, value, (key, given) => settles({ [key]: given })),
      runs(300),
    )
  }, 600_000)

  test('in the config file', async () => {
    const property = fc.asyncProperty(name, madeOf(VALUE, 8), async (key, text) => {
      writeFiles(dir, { 'tagwright.yml': `${key}: ${text}` })
      await settles({})
    })
    await fc.assert(property, runs(200))
  }, 600_000)
})
