import { added } from './entries.js'

const MD = '### Features\n\n- search\n\n'
const TEXT = 'Features:\n\n- search\n\n'
const MAINTAINER = ' -- A Person <a@example.com>  '

// What is inserted stands between ⟦ and ⟧.
// prettier-ignore
test.each([
  ['plain text', 'ChangeLog', '⟦1.1.0 - 3 Mar 2026\n\nFeatures:\n\n* search\n\n⟧1.0.0 - 1 Mar 2025\n\n* Second.\n\n0.9.0 - 1 Jan 2025\n\n* First.\n'],
  ['plain text with no blank lines', 'NEWS', '⟦v1.1.0\nFeatures:\n\n- search\n\n⟧v1.0.0\n- b\nv0.9.0\n- a\n'],
  ['CPAN', 'Changes', 'Revision history for Acme\n\n⟦1.1.0  2026-03-03\n    Features:\n\n    - search\n\n⟧1.0.0  2025-01-02 10:11:12 UTC\n    - a\n'],
  ['GNU NEWS', 'NEWS', 'Acme NEWS  -*- outline -*-\n\n* Noteworthy changes in release ?.? (????-??-??) [?]\n\n⟦* Noteworthy changes in release 1.1.0 (2026-03-03) [stable]\n\n** Features\n\n  - search\n\n⟧* Noteworthy changes in release 1.0.0 (2025-01-02) [stable]\n\n** Bug fixes\n\n  a\n\n* Noteworthy changes in release 0.9 (2024-01-02) [stable]\n'],
  ['a range', 'CHANGES', `⟦CHANGES FROM 1.0.0 TO 1.1.0\n\n${TEXT}⟧CHANGES FROM 0.9 TO 1.0.0\n\n- a\n`],
  ['rules of a fixed length', 'NEWS', `⟦${'-'.repeat(30)}\nVersion 1.1.0\n${'-'.repeat(30)}\n\n${TEXT}⟧${'-'.repeat(30)}\nVersion 1.0.0\n${'-'.repeat(30)}\n\n- a\n`],
  ['a title with a version', 'CHANGES', `Acme 1.0 Change Log\n\n⟦Acme 1.1.0 Release (2026/03/03)\n\n${TEXT}⟧Acme 1.0.0 Release (2025/01/02)\n\n- a\n`],
  ['a keyword of CVS', 'NEWS', `-- $Id: NEWS,v 1.38 2025/01/02 tom Exp $\n\n⟦1.1.0\n\n${TEXT}⟧1.0.0\n\n- a\n`],
  ['a plain table of contents', 'NEWS', `Contents\n\n1.0.0\n0.9.0\n\n⟦Version 1.1.0\n\n${TEXT}⟧Version 1.0.0\n\n- a\n`],
  ['plain text, oldest first', 'NEWS', `0.9.0\n\n- a\n\n1.0.0\n\n- b\n\n⟦1.1.0\n\n${TEXT}⟧Local Variables:\nmode: text\nEnd:\n`],
  ['Debian', 'debian/changelog', `⟦acme (2:1.1.0-1) stable; urgency=medium\n\n  Features:\n\n  * search\n\n${MAINTAINER}Tue, 03 Mar 2026 00:00:00 +0000\n\n⟧acme (2:1.0.0-3) stable; urgency=high\n\n  * a\n\n${MAINTAINER}Thu, 02 Jan 2025 10:00:00 +0100\n`],
  ['reStructuredText', 'CHANGES.rst', 'Changes\n=======\n\n⟦1.1.0\n~~~~~\n\nFeatures\n--------\n\n* search\n\n⟧1.0.0\n~~~~~\n\n* First.\n'],
  ['towncrier', 'NEWS.rst', '.. towncrier release notes start\n\n⟦acme 1.1.0 (2026-03-03)\n=======================\n\nFeatures\n^^^^^^^^\n\n- search\n\n⟧.. _v1-0-0:\n\nacme 1.0.0 (2025-01-02)\n=======================\n\nFixes\n^^^^^\n\n- a\n'],
  ['reStructuredText by its content', 'NEWS', '⟦=====\n1.1.0\n=====\n\nFeatures\n--------\n\n- search\n\n⟧=====\n1.0.0\n=====\n\n- ``a``\n'],
  ['a date below the heading', 'CHANGES.rst', '⟦Version 1.1.0\n-------------\n\nReleased 2026-03-03\n\nFeatures\n~~~~~~~~\n\n- search\n\n⟧Version 1.0.0\n-------------\n\nReleased 2025-01-02\n\n- a\n'],
  ['AsciiDoc', 'CHANGELOG.adoc', '= Changes\n\n----\n== 1.1.0\n----\n\n⟦== v1.1.0 (2026-03-03)\n\n=== Features\n\n* search\n\n⟧[[v1]]\n== v1.0.0 (2025-01-02)\n\n* a\n'],
  ['old headings of another level', 'a.md', `⟦### 1.1.0 - 2026-03-03\n\n#${MD}⟧### 1.0.0.0 - 2025-01-02\n\n# 0.1.0\n`],
  ['the level of the sections', 'a.md', '⟦# 1.1.0 (2026-03-03)\n\n## Features\n\n- search\n\n⟧# 1.0.0 (2025-01-02)\n\n## Fixes\n'],
  ['a table of contents', 'a.md', `# Log\n\n- [1.1.0](#110)\n- [1.0.0](#100)\n\n⟦## 1.1.0 (2026-03-03)\n\n${MD}⟧## 1.0.0\n`],
  ['oldest first', 'a.md', `## 0.9.0\n\n## 1.0.0\n\n- a\n\n⟦## 1.1.0 (2026-03-03)\n\n${MD}⟧## License\n`],
  ['a backport on top', 'a.md', `⟦## 1.1.0 (2026-03-03)\n\n${MD}⟧## 0.9.1 (2025-02-01)\n\n## 1.0.0 (2025-01-02)\n`],
  ['the newest on top of a rising list', 'a.md', `⟦## 1.1.0 (2026-03-03)\n\n${MD}⟧## 1.0.0\n\n## 0.1.0\n\n## 0.2.0\n\n## 0.3.0\n`],
  ['series', 'a.md', `# Log\n\n## 2.x\n\n### 2.0.0\n\n## 1.x\n\n⟦### 1.1.0 (2026-03-03)\n\n#${MD}⟧### 1.0.0\n`],
  ['a name and one number', 'a.md', `⟦## acme 1.1.0 (2026-03-03)\n\n${MD}⟧## acme 122\n\n## acme 121\n\n## acme 0.120\n`],
  ['bold lines for headings', 'a.md', `# Log\n\n⟦**1.1.0** (2026-03-03)\n\n${MD}⟧**1.0.0** (2025-01-02)\n\n- a\n`],
  ['a later release that is prepared', 'a.md', `## 5.0.0 - TBD\n\n- a\n\n⟦## 1.1.0 - 2026-03-03\n\n${MD}⟧## 1.0.0 - 2025-01-02\n`],
  ['a release that never got its date', 'a.md', `⟦## 1.1.0 - 2026-03-03\n\n${MD}⟧## 1.0.0 - TBD\n`],
  ['Markdown from Tagwright 1.0, in a file of any name', 'CHANGES.rst', `# Changelog\n\n⟦## 1.1.0 (2026-03-03)\n\n${MD}⟧## 1.0.0 (2025-01-02)\n\n${MD}`],
])('%s', async (_, path, marked) => {
  expect(await added(path, marked.replace(/⟦[^]*⟧/, ''))).toBe(marked.replace(/[⟦⟧]/g, ''))
})

test.each([
  ['CHANGES.rst', 'Changelog\n=========\n\n1.1.0 (2026-03-03)\n------------------\n\nFeatures\n~~~~~~~~\n\n- search\n'],
  ['CHANGES.adoc', '= Changelog\n\n== 1.1.0 (2026-03-03)\n\n=== Features\n\n* search\n'],
  ['CHANGES.txt', 'Changelog\n=========\n\n1.1.0 (2026-03-03)\n\nFeatures:\n\n- search\n'],
])('a new %s', async (path, expected) => expect(await added(path, '')).toBe(expected))

test.each([
  ['Acme 1.0.0 (July 20th, 2025)', 'Acme 1.1.0 (March 3rd, 2026)'],
  ['What’s new in Acme 1.0.0?', 'What’s new in Acme 1.1.0?'],
  ['acme-1.0.0 (09-Jun-2025)', 'acme-1.1.0 (03-Mar-2026)'],
  ['2025.01.02, Version 1.0.0 (Stable)', '2026.03.03, Version 1.1.0'],
  ['Release 1.0.0 Mon August 10 2025', 'Release 1.1.0 Tue March 3 2026'],
  ['1.0.0 (01/22/2025)', '1.1.0 (03/03/2026)'],
  ['1.0.0 (01/02/2025)', '1.1.0 (2026-03-03)'],
  ['[1.0.0] - 2025-01-02 [YANKED]', '[1.1.0] - 2026-03-03'],
  ['1.0.0 "Quick Quail" (2025-01-02)', '1.1.0 (2026-03-03)'],
  ['<a name="1.0.0"></a> 1.0.0 (2025-01-02) ##', '1.1.0 (2026-03-03) ##'],
  ['[1.0.0](https://x.test/compare/v0.9.0...v1.0.0)', '[1.1.0](https://x.test/compare/v1.0.0...v1.1.0) (2026-03-03)'],
  ['[1.0.0](https://x.test/2025/01/acme-1.0.0) - 2025-01-02', '1.1.0 - 2026-03-03'],
])('after %j comes %j', async (old, heading) => {
  expect((await added('a.md', `## ${old}\n`)).split('\n')[0]).toBe(`## ${heading}`)
})

test('a package’s own changelog keeps its bare versions, and a shared one gets tags', async () => {
  const release = { title: 'core-v1.1.0', tag: 'core-v1.1.0' }
  expect(await added('a.md', '## 1.0.0\n', release)).toMatch(/^## 1\.1\.0 /)
  expect(await added('a.md', '## core-v1.0.0\n', release)).toMatch(/^## core-v1\.1\.0 /)
  expect(await added('a.md', '## cli-v1.1.0\n', { ...release, version: undefined })).toMatch(/^## core-v1\.1\.0 /)
})

describe('a prepared heading gets the date and the notes', () => {
  const OLD = '## 1.0.0 - 2 Jan 2025\n'
  test.each([
    ['1.1.0 - TBD', '1.1.0 - 3 Mar 2026'],
    ['v1.1 (unreleased)', 'v1.1.0 (3 Mar 2026)'],
    ['1.1.0 (not yet released)', '1.1.0 (3 Mar 2026)'],
    ['1.1.0 - 2026-xx-xx', '1.1.0 - 3 Mar 2026'],
    ['1.1.0 - xx Feb 2026', '1.1.0 - 3 Mar 2026'],
    ['1.1.0.dev0', '1.1.0 - 3 Mar 2026'],
    ['1.1.0', '1.1.0 - 3 Mar 2026'],
  ])('%s', async (prepared, heading) => {
    expect(await added('a.md', `## ${prepared}\n\n- mine\n\n${OLD}`)).toBe(`## ${heading}\n\n- mine\n\n${MD}${OLD}`)
  })

  test('on the line below it', async () => {
    const old = '1.0.0\n-----\n\nReleased 2025-01-02\n'
    expect(await added('a.rst', `1.1.0\n-----\n\nUnreleased\n\n- mine\n\n${old}`)).toBe(
      `1.1.0\n-----\n\nReleased 2026-03-03\n\n- mine\n\nFeatures\n~~~~~~~~\n\n- search\n\n${old}`,
    )
  })

  test('in Debian’s format', async () => {
    const entry = (head, body, date) => `acme ${head}; urgency=medium\n\n${body}\n\n${MAINTAINER}${date}\n`
    expect(await added('changelog', entry('(1.0.1) UNRELEASED', '  * mine', 'Thu, 02 Jan 2025 10:00:00 +0100'))).toBe(
      entry('(1.1.0) unstable', '  * mine\n\n  Features:\n\n  * search', 'Tue, 03 Mar 2026 00:00:00 +0000'),
    )
  })

  test('but not from a prerelease', async () => {
    const text = await added('a.md', `## 1.1.0 - TBD\n\n${OLD}`, {
      title: '1.1.0-rc.1',
      version: '1.1.0-rc.1',
      tag: 'v1.1.0-rc.1',
    })
    expect(text.match(/^## .*/gm)).toEqual(['## 1.1.0 - TBD', '## 1.1.0-rc.1 - 3 Mar 2026', OLD.trim()])
  })
})

describe('link references follow', () => {
  const HEADINGS = '## [Unreleased]\n\n## [1.0.0] - 2025-01-02\n\n'
  const tags = { tag: 'app/v1.1.0', previous: { version: '1.0.0', tag: 'old-1.0.0' } }
  // prettier-ignore
  test.each([
    ['GitHub', '[unreleased]: U/compare/old-1.0.0...HEAD\n[1.0.0]: U/releases/tag/old-1.0.0\n', '[unreleased]: U/compare/app/v1.1.0...HEAD\n[1.1.0]: U/compare/old-1.0.0...app/v1.1.0\n[1.0.0]: U/releases/tag/old-1.0.0\n'],
    ['Bitbucket', '[Unreleased]: U/branches/compare/main..old-1.0.0#diff\n', '[Unreleased]: U/branches/compare/main..app/v1.1.0#diff\n[1.1.0]: U/branches/compare/app/v1.1.0..old-1.0.0#diff\n'],
    ['tags alone', '[1.0.0]: U/-/tags/old-1.0.0\n', '[1.1.0]: U/-/tags/app/v1.1.0\n[1.0.0]: U/-/tags/old-1.0.0\n'],
  ])('%s', async (_, before, after) => {
    expect((await added('a.md', HEADINGS + before, tags)).split('2025-01-02\n\n')[1]).toBe(after)
  })

  test('for a prepared heading', async () => {
    const text = await added('a.md', '## [1.1.0] - TBD\n\n[1.1.0]: U/compare/v1.0.0...HEAD\n')
    expect(text).toBe(`## [1.1.0] - 2026-03-03\n\n${MD}[1.1.0]: U/compare/v1.0.0...v1.1.0\n`)
  })
})

// prettier-ignore
test.each([
  ['ChangeLog', '2025-01-02  A Person  <a@example.com>\n\n\t* a.c: Fix.\n', 'changelog-unsupported', /by day and author/],
  ['ChangeLog', '2025-01-02  Release Manager\n\n\t* Acme 1.0.0 released.\n\n2024-01-02  Release Manager\n\n\t* Acme 0.9.0 released.\n', 'changelog-unsupported', /by day and author/],
  ['changes.xml', '<document/>', 'changelog-unsupported', /\.xml/],
  ['a.rst', 'Log\n===\n\n.. include:: ../CHANGES.rst\n', 'changelog-unsupported', /includes another file/],
  ['a.rst', 'Log\n===\n\n.. changelog::\n    :version: 1.0.0\n', 'changelog-unsupported', /directives/],
  ['NEWS', '1.0.0: b\n0.9.0: a\n', 'changelog-unclear', /line 1, "1\.0\.0: b" looks like a release/],
  ['a.md', `# Log\n\n## Core\n\n${'- a change\n'.repeat(5)}`, 'changelog-unclear', /line 5.*list of changes/],
  ['a.md', '# Log\n\n**1.0.0**\n\n- b\n\n## 0.9.0\n', 'changelog-unclear', /line 3.*names the last release/],
  ['a.md', '## 0.1.0\n\n## 0.2.0\n\n## 1.0.0\n\n## 0.3.0\n', 'changelog-unclear', /turn back at line 7/],
  ['a.md', '# Log\n\n## 1.0\n\n### 1.0.0\n', 'changelog-unclear', /grouped.*none is for 1\.1\.0/],
])('%s is refused: %j', async (path, text, code, message) => {
  await expect(added(path, text)).rejects.toMatchObject({ code, message: expect.stringMatching(message) })
})
