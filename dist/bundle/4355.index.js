"use strict";
exports.id = 4355;
exports.ids = [4355];
exports.modules = {

/***/ 4355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addChangelogEntry: () => (/* binding */ addChangelogEntry)
});

// EXTERNAL MODULE: ./src/core/text/encoding.ts
var encoding = __webpack_require__(9518);
;// CONCATENATED MODULE: ./src/core/changelog/outline.ts
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?:\r\n|\r|\n)(?=\S)[^]*?^(?:\1|\.\.\.)[ \t]*(?:\r\n|\r|\n|$)/my;
const HASHES = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)[ \t]*$/;
const LIST_ITEM = /^ {0,3}(?:[-*+]|\d{1,9}[.)])[ \t]/;
const FENCE = /^([ \t]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(?:(`{3,})[^`]*$|(~{3,}))/;
const COMMENT = /^ {0,3}<!--/;
const ANCHOR = /^<a (?:name|id)=[^>]*>(?:<\/a>)?\s*$/;
const LINK_DEFINITION = /^ {0,3}\[[^\]]+\]:/;
/**
 * The top-level headings of a Markdown text. It reads only as much of the syntax as it takes to find them, in one
 * pass, because a changelog can be long and nothing in it is rewritten.
 */
function outlineOf(markdown) {
    const lines = linesOf(markdown);
    const headings = [];
    let footer;
    let anchor;
    let paragraph;
    let inList = false;
    for (let at = 0; at < lines.length; at++) {
        const { start, text } = lines[at];
        const above = paragraph;
        paragraph = undefined;
        if (!text.trim())
            continue;
        if (LIST_ITEM.test(text))
            inList = true;
        else if (/^\S/.test(text))
            inList = false;
        const last = lastLineOfHiddenBlock(lines, at, inList);
        if (last === lines.length)
            return { headings, end: footer ?? start };
        if (last !== undefined) {
            at = last;
            if (!COMMENT.test(text))
                footer = anchor = undefined;
            continue;
        }
        const heading = headingAt(lines[at], above);
        if (heading)
            headings.push({ ...heading, start: anchor ?? heading.start });
        const defines = LINK_DEFINITION.test(text);
        // A definition's address or title may be on an indented line of its own.
        footer = defines ? (footer ?? start) : /^\s/.test(text) && !heading ? footer : undefined;
        if (ANCHOR.test(text))
            anchor = start;
        else if (heading || !UNDERLINE.test(lines[at + 1]?.text ?? ''))
            anchor = undefined;
        if (!heading && !defines && !inList && !UNDERLINE.test(text) && /^ {0,3}[^\s>]/.test(text))
            paragraph = lines[at];
    }
    return { headings, end: footer ?? markdown.length };
}
/** Without the front matter. */
function linesOf(markdown) {
    FRONT_MATTER.lastIndex = 0;
    const line = /([^\r\n]*)(?:\r\n|\r|\n|$)/g;
    line.lastIndex = FRONT_MATTER.exec(markdown)?.[0].length ?? 0;
    return Array.from(markdown.matchAll(line), (match) => ({ start: match.index, text: match[1] }));
}
function headingAt({ start, text }, paragraph) {
    const hashes = HASHES.exec(text);
    if (hashes)
        return { start, level: hashes[1].length, text: text.slice(hashes[0].length).trim(), underlined: false };
    const underline = UNDERLINE.exec(text);
    if (!paragraph || !underline)
        return undefined;
    return { start: paragraph.start, level: underline[1] ? 1 : 2, text: paragraph.text.trim(), underlined: true };
}
/** If fenced code or a comment opens on line `first`: the line that closes it, else the number of lines. */
function lastLineOfHiddenBlock(lines, first, inList) {
    const { text } = lines[first];
    let at = first;
    if (COMMENT.test(text)) {
        while (at < lines.length && !lines[at].text.includes('-->'))
            at++;
        return at;
    }
    const [, lead = '', ticks, tildes] = FENCE.exec(text) ?? [];
    const fence = ticks ?? tildes;
    if (!fence || (!inList && /\t| {4}/.test(lead)))
        return undefined;
    for (at++; at < lines.length; at++) {
        const line = lines[at].text;
        const bare = line.trim();
        if (bare.startsWith(fence) && /^(?:`+|~+)$/.test(bare) && line.indexOf(fence) < lead.length + 4)
            break;
        // Code in a list item ends with the item.
        if (inList && /^\S/.test(line))
            return at - 1;
    }
    return at;
}

;// CONCATENATED MODULE: ./src/core/changelog/sections.ts
/** What names a release comes first; the rest of a heading need not be read. */
const LONGEST = 600;
const MARKUP = /\]\([^)]*\)|\]\[[^\]]*\]|<[^>]*>/g;
const DATE = /^\d{4}[-/]\d\d[-/]\d\d$/;
const VERSION_OR_TAG = /\d\.\d|(?:^|[-_/@])v\d+(?:$|[-+])/i;
const KEYWORD = /^(?:version|release|ver|v)$/i;
const TITLE = /^(?:change ?logs?|changes|history|news|releases|notes)$/i;
/** Tells the headings of releases from the others. One that names `wanted` is a release, however odd that name is. */
function sectionsOf(headings, wanted) {
    const sections = { title: undefined, unreleased: undefined, releases: [] };
    let parent;
    for (const [index, heading] of headings.entries()) {
        const words = wordsOf(heading.text);
        const nested = heading.level > (parent?.level ?? Infinity);
        const canBeTitle = index === 0 && heading.level === 1;
        const name = releaseName(words, wanted, nested);
        if (canBeTitle && words.some((word) => TITLE.test(word)) && !sameRelease(words[0], wanted)) {
            sections.title = heading;
        }
        else if (words.some((word) => /^unreleased$/i.test(word))) {
            if (!sections.releases.length)
                sections.unreleased ??= heading;
            parent = heading;
        }
        else if (name !== undefined) {
            sections.releases.push({ ...heading, name });
            parent = heading;
        }
        else if (canBeTitle) {
            sections.title = heading;
        }
    }
    return sections;
}
function sameRelease(a, b) {
    const bare = (name) => name.replace(/^v(?=\d)/i, '');
    return bare(a) === bare(b);
}
function wordsOf(text) {
    const plain = text
        .slice(0, LONGEST)
        .replace(MARKUP, ' ')
        .replace(/\\(?=[^\w\s]|_)/g, '')
        .replace(/&#(\d{1,6});/g, (_, code) => String.fromCodePoint(+code));
    // Dashes, closing hashes and emoji are not words.
    return plain.split(/[\s[\]()*`,:]+/).filter((word) => /[\p{L}\p{N}]/u.test(word));
}
function releaseName(all, wanted, nested) {
    const dated = DATE.test(all[0] ?? '') && !sameRelease(all[0], wanted);
    const words = dated ? all.slice(1) : all;
    const announced = KEYWORD.test(words[0] ?? '');
    const [first = '', second = ''] = announced ? words.slice(1) : words;
    const name = first.replace(/^_+|[_.]+$/g, '');
    // A number alone may open any heading, as in "3 ways to upgrade".
    if (/^\d+$/.test(first) && !announced && second && !DATE.test(second))
        return dated ? '' : undefined;
    if (VERSION_OR_TAG.test(name) || /^\d+$/.test(first) || sameRelease(first, wanted))
        return name;
    // Below a release or Unreleased, "Python 3.12.1" is a topic. Elsewhere it is the project's name and version.
    if (nested)
        return undefined;
    if (/^v?\d+\.\d+\.\d/.test(second))
        return second;
    return dated || /^(?:initial|first) (?:release|version)$/i.test(words.slice(0, 2).join(' ')) ? '' : undefined;
}

;// CONCATENATED MODULE: ./src/core/changelog/style.ts

const NOTES_LEVEL = 3;
const KEEP_A_CHANGELOG = /keep ?a ?changelog/i;
/** `[1.2.3]` alone. With an address after it, it is a link, and a new heading would have none. */
const BRACKETS = /^\[[^\]]*\](?![([])/;
const BEFORE_DATE = /( [-–—/|] |[:,] )\d{4}-\d\d-\d\d/;
/** The entry as Markdown with `\n` line ends, written like the newest one in the file. */
function renderEntry(entry, sections, markdown) {
    const model = sections.releases[0] ?? sections.unreleased;
    const level = levelOf(sections);
    const text = headingText(entry, sections, markdown);
    // Three dashes alone could close something that looks like front matter.
    const underline = (level === 1 ? '=' : '-').repeat(Math.max(text.length, 4));
    const heading = model?.underlined ? `${text}\n${underline}` : `${'#'.repeat(level)} ${text}`;
    const notes = deepened(entry.notes.replace(/\r\n?/g, '\n').trim(), level + 1 - NOTES_LEVEL);
    return notes ? `${heading}\n\n${notes}\n` : `${heading}\n`;
}
/** Some tools give patch releases a smaller heading than the others, so the newest is not always the measure. */
function levelOf({ title, unreleased, releases }) {
    const newest = releases[0] ?? unreleased;
    if (!newest || newest.underlined)
        return newest?.level ?? 2;
    const belowTitle = releases.filter(({ level }) => level > (title?.level ?? 0));
    return belowTitle.reduce((least, { level }) => Math.min(least, level), newest.level);
}
function headingText({ title, date }, { unreleased, releases }, markdown) {
    const newest = releases[0];
    const model = newest?.text ?? unreleased?.text ?? '';
    const bracketed = BRACKETS.test(model) || (!newest && KEEP_A_CHANGELOG.test(markdown));
    const keyword = /^(?:version|release) /i.exec(model)?.[0] ?? '';
    const name = /^v\d/.test(newest?.name ?? '') && /^\d/.test(title) ? `v${title}` : title;
    const separator = BEFORE_DATE.exec(model)?.[1] ?? (bracketed && !/\(\d{4}-/.test(model) ? ' - ' : undefined);
    return keyword + (bracketed ? `[${name}]` : name) + (separator ? separator + date : ` (${date})`);
}
/** Keeps the headings of the notes below that of their entry. */
function deepened(notes, steps) {
    if (steps <= 0)
        return notes;
    const starts = new Set(outlineOf(notes).headings.map(({ start }) => start));
    return notes.replace(/^#+/gm, (hashes, start) => starts.has(start) ? '#'.repeat(Math.min(hashes.length + steps, 6)) : hashes);
}

;// CONCATENATED MODULE: ./src/core/changelog/add-entry.ts




const NEW_FILE = '# Changelog\n';
/** The changelog with the entry on top of its releases. Bytes are only inserted, and none if the entry is there. */
function addChangelogEntry(existing, entry) {
    const bytes = existing ?? new Uint8Array();
    const { text, encode } = (0,encoding/* decodeText */.g)(bytes);
    const lineEnd = usualLineEnd(text);
    const markdown = text.trim() ? text : NEW_FILE.replace('\n', lineEnd);
    const outline = outlineOf(markdown);
    const sections = sectionsOf(outline.headings, entry.title);
    if (sections.releases.some(({ name }) => sameRelease(name, entry.title)))
        return bytes;
    const place = placeOfEntry(outline, sections);
    const [before, after] = [markdown.slice(0, place), markdown.slice(place)];
    const inserted = gapAfter(before) + renderEntry(entry, sections, markdown) + (after ? '\n' : '');
    // Markdown can spell what a legacy code page cannot hold.
    return encode(before + inserted.replaceAll('\n', lineEnd) + after, (character) => `&#${character.codePointAt(0)};`);
}
function placeOfEntry({ headings, end }, { unreleased, releases }) {
    const afterUnreleased = unreleased && headings.find(({ start, level }) => start > unreleased.start && level <= unreleased.level);
    return (releases[0] ?? afterUnreleased)?.start ?? end;
}
function usualLineEnd(text) {
    const counts = new Map([['\n', 0]]);
    for (const [end] of text.matchAll(/\r\n|\r|\n/g))
        counts.set(end, (counts.get(end) ?? 0) + 1);
    return [...counts].sort(([, a], [, b]) => b - a)[0][0];
}
/** What it takes for `text` to end in a blank line. */
function gapAfter(text) {
    const tail = text.slice(text.trimEnd().length).replace(/\r\n?/g, '\n');
    if (tail === text || /\n[ \t]*\n$/.test(tail))
        return '';
    return tail.endsWith('\n') ? '\n' : '\n\n';
}


/***/ })

};
;