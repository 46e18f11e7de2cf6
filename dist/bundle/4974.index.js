"use strict";
exports.id = 4974;
exports.ids = [4974];
exports.modules = {

/***/ 4825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ inEach),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   dx: () => (/* binding */ resolveFrom),
/* harmony export */   wh: () => (/* binding */ globIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The folder of a file and those above it, nearest first, up to the root. */
function foldersAbove(path) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    return folder === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder) || node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) === '..'
        ? [folder]
        : [folder, ...foldersAbove(folder)];
}
/** Where a relative path in a manifest leads, from the root and with no closing slash. */
function resolveFrom(manifest, relative) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(manifest), relative.replaceAll('\\', '/'), '.').replace(/(?<=.)\/$/, '');
}
/** The way from one folder to another; empty if they are the same. */
function between(from, to) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('/', from), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('/', to));
}
/** A glob that starts at a folder whose name may itself look like one. */
function globIn(folder, glob) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder.replace(/[!()*?[\]{}]/g, '\\$&'), glob);
}
function inEach(folders, name) {
    return folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name));
}


/***/ }),

/***/ 1389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ isSlot)
/* harmony export */ });
function isSlot(finding) {
    return finding !== undefined && 'value' in finding;
}


/***/ }),

/***/ 5626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   UP: () => (/* binding */ slotAt),
/* harmony export */   Y8: () => (/* binding */ unquotedSpan),
/* harmony export */   bs: () => (/* binding */ together),
/* harmony export */   k3: () => (/* binding */ keepingPrefix),
/* harmony export */   mP: () => (/* binding */ unwritable),
/* harmony export */   xW: () => (/* binding */ trimSpan),
/* harmony export */   xu: () => (/* binding */ restrict)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8701);
/* harmony import */ var _errors_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(111);


function unwritable(path, text, reason, remedy) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TagwrightError */ .g('version-unwritable', `Cannot write ${(0,_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(text)} to ${(0,_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(path)}: ${reason}.`, {
        value: text,
        remedy: remedy ?? 'Give its `write-files` entry a `value` that fits, such as `{major}.{minor}.{patch}`.',
    });
}
/** For places that have no escapes: text is written as it is, unless it has a control or a forbidden character. */
function verbatim(forbidden) {
    return (text) => (/[\p{Cc}\u2028\u2029]/u.test(text) || forbidden?.test(text) ? undefined : text);
}
/** The slot from `start` to `end`. `value` is what the source there means, if that is not the source itself. */
function slotAt(file, start, end, spell, value) {
    const source = file.text.slice(start, end);
    return {
        value: value ?? source,
        edits(text) {
            const spelled = text === (value ?? source) ? source : spell(text);
            if (spelled === undefined)
                throw unwritable(file.path, text, 'it has a character that cannot stand there');
            return [{ path: file.path, start, end, text: spelled }];
        },
    };
}
/** A span without the white space at its ends. */
function trimSpan(text, start, end) {
    const rest = text.slice(start, end).trimStart();
    return [end - rest.length, end - rest.length + rest.trimEnd().length];
}
/** A span without the white space at its ends, nor the quotes around what is left. */
function unquotedSpan(text, from, to) {
    const [start, end] = trimSpan(text, from, to);
    return /^("[^"]*"|'[^']*')$/.test(text.slice(start, end)) ? [start + 1, end - 1] : [start, end];
}
/** Reads `first`, and writes it and the others. */
function together(first, others) {
    return { value: first.value, edits: (text) => [first, ...others].flatMap((slot) => slot.edits(text)) };
}
/** Refuses text that the file's own tool would reject. */
function restrict(slot, path, accepts, reason) {
    return {
        value: slot.value,
        edits(text) {
            if (!accepts(text))
                throw unwritable(path, text, reason);
            return slot.edits(text);
        },
    };
}
/** A leading `v` is the file's own habit, and stays. */
function keepingPrefix(slot) {
    const prefix = /^v(?=\d)/i.exec(slot.value)?.[0] ?? '';
    return { value: slot.value, edits: (text) => slot.edits(/^\d/.test(text) ? prefix + text : text) };
}


/***/ }),

/***/ 1196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ missingFile),
/* harmony export */   y: () => (/* binding */ noVersion)
/* harmony export */ });
/* harmony import */ var _core_errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8701);
/* harmony import */ var _core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(111);


const WAY_TO_POINT = {
    'version-file': '`version-file-extraction-pattern`',
    'write-files': 'a `field` or a `pattern` in its `write-files` entry',
};
function missingFile(path, option) {
    return new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TagwrightError */ .g('version-file-missing', `No file matches ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(path)}.`, {
        value: path,
        remedy: `Correct \`${option}\`.`,
    });
}
function noVersion(path, finding, locator, option) {
    if (finding) {
        const message = `${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(path)} does not state its version: it says ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(finding.computed)}.`;
        return new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TagwrightError */ .g('version-computed', finding.hint ? `${message} ${finding.hint}` : message, {
            value: path,
            remedy: `Point \`${option}\` at the file that holds the number, if need be with ${WAY_TO_POINT[option]}.`,
        });
    }
    const [message, remedy] = locator.pattern
        ? [`Nothing in ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(path)} matches ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(locator.pattern)}.`, 'Correct the pattern.']
        : locator.field
            ? [`${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(path)} has no value at ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(locator.field)}.`, 'Correct `field`, or add it to the file.']
            : [`${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(path)} has no version.`, `Add one, or say where it is with ${WAY_TO_POINT[option]}.`];
    return new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TagwrightError */ .g('version-not-found', message, { value: path, remedy });
}


/***/ }),

/***/ 2051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Is: () => (/* binding */ autoPaths),
  x5: () => (/* binding */ locate),
  sJ: () => (/* binding */ locateAuto),
  Lt: () => (/* binding */ withNeighbours)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/errors/error.ts
var error = __webpack_require__(8701);
// EXTERNAL MODULE: ./src/core/errors/quote.ts
var quote = __webpack_require__(111);
// EXTERNAL MODULE: ./src/core/formats/folders.ts
var folders = __webpack_require__(4825);
// EXTERNAL MODULE: ./src/core/formats/model.ts
var model = __webpack_require__(1389);
// EXTERNAL MODULE: ./src/core/text/regex.ts
var regex = __webpack_require__(5704);
// EXTERNAL MODULE: ./src/core/formats/slot.ts
var slot = __webpack_require__(5626);
;// CONCATENATED MODULE: ./src/core/formats/pattern.ts




/** Reads the first match of a user's regex and writes every match: its first group, else all of it. */
function locatePattern(file, pattern) {
    // A pattern written for LF also fits CRLF, unless it speaks of `\r` itself.
    const text = /\\r|\r/.test(pattern) ? file.text : file.text.replaceAll('\r\n', '\n');
    const inFile = text.length === file.text.length ? (offset) => offset : offsetsWithCr(file.text);
    const slots = [];
    for (const { indices } of text.matchAll(compile(pattern))) {
        const span = indices.length > 1 ? indices.slice(1).find(Boolean) : indices[0];
        if (!span)
            continue;
        const [start, end] = (0,slot/* trimSpan */.xW)(text, span[0], span[1]);
        if (start < end)
            slots.push((0,slot/* keepingPrefix */.k3)((0,slot/* slotAt */.UP)(file, inFile(start), inFile(end), (0,slot/* verbatim */.Bj)())));
    }
    return slots[0] && (0,slot/* together */.bs)(slots[0], slots.slice(1));
}
function compile(pattern) {
    try {
        return (0,regex/* compileRegex */.DL)(pattern, 'dgm');
    }
    catch (cause) {
        throw new error/* TagwrightError */.g('invalid-locator', `The pattern ${(0,quote/* quote */.h)(pattern)} is not a valid regex.`, {
            value: pattern,
            remedy: 'Write it in JavaScript’s syntax, bare or as `/regex/flags`.',
            cause,
        });
    }
}
/** Maps an offset in the text with LF to the one in `text`. */
function offsetsWithCr(text) {
    const offsets = new Uint32Array(text.length + 1);
    let count = 0;
    for (let at = 0; at <= text.length; at++)
        if (text[at] !== '\n' || text[at - 1] !== '\r')
            offsets[count++] = at;
    return (offset) => offsets[offset];
}

;// CONCATENATED MODULE: ./src/core/formats/syntax/field.ts


const STEP = /\[(\d+)\]|\[?"([^"]*)"\]?|\[?'([^']*)'\]?|([^.[]+)/g;
const MOST_STEPS = 64;
/** The value at `a.b`, `a.0.b`, `a[0].b` or `a."b.c"`. A name that holds dots is found without its quotes too. */
function locateField(path, tree, field) {
    const steps = [...field.matchAll(STEP)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4]);
    if (steps.length > MOST_STEPS)
        throw invalid(field, `The field ${(0,quote/* quote */.h)(field)} has too many parts.`, 'Correct it.');
    const found = new Set();
    // YAML aliases make a graph, in which a node may be reached by very many ways.
    const visited = steps.map(() => new Set());
    const enter = (node, at) => {
        const chosen = /^\d+$/.test(steps[at] ?? '') ? node.repeats?.[Number(steps[at])] : undefined;
        if (chosen)
            descend(chosen, at + 1);
        else
            for (const one of node.repeats ?? [node])
                descend(one, at);
    };
    const descend = (node, at) => {
        if (at === steps.length)
            return void (node.slot && found.add(node.slot));
        if (visited[at].has(node))
            return;
        visited[at].add(node);
        const before = found.size;
        for (let end = at + 1; end <= steps.length && found.size === before; end++) {
            const child = node.children.get(steps.slice(at, end).join('.'));
            if (child)
                enter(child, end);
        }
    };
    enter(tree, 0);
    if (found.size > 1) {
        const message = `The field ${(0,quote/* quote */.h)(field)} fits ${found.size} places in ${(0,quote/* quote */.h)(path)}.`;
        throw invalid(field, message, 'Choose one by its index from 0, as in `dependency[1].version`.');
    }
    return [...found][0];
}
function invalid(field, message, remedy) {
    return new error/* TagwrightError */.g('invalid-locator', message, { value: field, remedy });
}

;// CONCATENATED MODULE: ./src/core/formats/table.ts


const json = () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(7174)]).then(__webpack_require__.bind(__webpack_require__, 7174));
const yaml = () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9491)]).then(__webpack_require__.bind(__webpack_require__, 9491));
const above = (name) => (path) => (0,folders/* inEach */.B1)((0,folders/* foldersAbove */.Zv)(path), name);
const PLAIN = { names: ['VERSION', 'version.txt'], load: () => __webpack_require__.e(/* import() */ 5513).then(__webpack_require__.bind(__webpack_require__, 5513)) };
/** In the order that `auto` tries them. */
const MANIFESTS = [
    { names: ['Chart.yaml'], load: yaml },
    { names: ['Makefile'], also: ['GNUmakefile', '*.mk'], load: () => __webpack_require__.e(/* import() */ 113).then(__webpack_require__.bind(__webpack_require__, 113)) },
    { names: ['configure.ac'], also: ['configure.in'], load: () => __webpack_require__.e(/* import() */ 3804).then(__webpack_require__.bind(__webpack_require__, 3804)) },
    { names: ['CMakeLists.txt'], load: () => __webpack_require__.e(/* import() */ 7742).then(__webpack_require__.bind(__webpack_require__, 7742)) },
    { names: ['setup.py'], load: () => __webpack_require__.e(/* import() */ 734).then(__webpack_require__.bind(__webpack_require__, 734)) },
    {
        names: ['pom.xml'],
        also: ['*.pom'],
        neighbours: above('.mvn/maven.config'),
        load: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(5765)]).then(__webpack_require__.bind(__webpack_require__, 5765)),
    },
    { names: ['package.json'], load: json },
    {
        names: ['build.gradle', 'build.gradle.kts'],
        also: ['*.gradle', '*.gradle.kts'],
        neighbours: above('gradle.properties'),
        load: () => __webpack_require__.e(/* import() */ 1310).then(__webpack_require__.bind(__webpack_require__, 1310)),
    },
    { names: ['gradle.properties'], load: () => __webpack_require__.e(/* import() */ 7785).then(__webpack_require__.bind(__webpack_require__, 7785)) },
    { names: ['pyproject.toml'], load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3029)]).then(__webpack_require__.bind(__webpack_require__, 3029)) },
    { names: ['Cargo.toml'], neighbours: above('Cargo.toml'), load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(9585)]).then(__webpack_require__.bind(__webpack_require__, 9585)) },
    { names: ['setup.cfg'], load: () => __webpack_require__.e(/* import() */ 7115).then(__webpack_require__.bind(__webpack_require__, 7115)) },
    {
        names: ['*.csproj', 'Directory.Build.props'],
        also: ['*.fsproj', '*.vbproj', '*.props'],
        load: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(3281)]).then(__webpack_require__.bind(__webpack_require__, 3281)),
    },
    { names: ['pubspec.yaml'], load: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2501)]).then(__webpack_require__.bind(__webpack_require__, 2501)) },
    { names: ['build.sbt', 'version.sbt'], also: ['*.sbt'], load: () => __webpack_require__.e(/* import() */ 3906).then(__webpack_require__.bind(__webpack_require__, 3906)) },
    PLAIN,
];
/** The formats that have fields. Without a `field`, the version of such a file is its top-level `version`. */
const SYNTAXES = [
    { names: ['*.json', '*.jsonc', '*.webmanifest'], load: json },
    { names: ['*.yaml', '*.yml', '*.cff'], load: yaml },
    { names: ['*.toml'], load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(1272)]).then(__webpack_require__.bind(__webpack_require__, 1272)) },
    {
        names: ['*.xml', '*.pom', '*.csproj', '*.fsproj', '*.vbproj', '*.props', '*.targets', '*.nuspec', '*.vsixmanifest'],
        load: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(2659)]).then(__webpack_require__.bind(__webpack_require__, 2659)),
    },
    { names: ['*.properties'], load: () => __webpack_require__.e(/* import() */ 7785).then(__webpack_require__.bind(__webpack_require__, 7785)) },
];
function rowOf(rows, path) {
    const name = external_node_path_.posix.basename(path).toLowerCase();
    const fits = (wanted) => (wanted.startsWith('*') ? name.endsWith(wanted.slice(1)) : name === wanted);
    return rows.find(({ names, also = [] }) => [...names, ...also].some((wanted) => fits(wanted.toLowerCase())));
}
function formatOf(path) {
    return rowOf(MANIFESTS, path) ?? rowOf(SYNTAXES, path) ?? PLAIN;
}
function syntaxOf(path) {
    return rowOf(SYNTAXES, path);
}

;// CONCATENATED MODULE: ./src/engine/manifests/locate.ts









const AUTO_NAMES = MANIFESTS.flatMap(({ names }) => names);
/** A path and the files that its format may look into, so that one read fetches them all. */
function withNeighbours(path) {
    return [path, ...(formatOf(path).neighbours?.(path) ?? [])];
}
/** What `auto` may read in a folder, apart from what it takes a glob to find. */
function autoPaths(folder) {
    return AUTO_NAMES.filter((name) => !name.startsWith('*')).flatMap((name) => withNeighbours(external_node_path_.posix.join(folder, name)));
}
/** `view` gives the text to look at for each file that is read. */
async function locate(files, file, { field, pattern } = {}, view = (one) => one) {
    if (pattern)
        return locatePattern(file, pattern);
    let finding;
    if (field) {
        const syntax = await syntaxOf(file.path)?.load();
        if (!syntax) {
            throw new error/* TagwrightError */.g('invalid-locator', `${(0,quote/* quote */.h)(file.path)} is not in a format that has fields.`, {
                value: file.path,
                remedy: '`field` is for JSON, YAML, TOML, XML and properties files. Use `pattern` for this one.',
            });
        }
        finding = locateField(file.path, syntax.parse(file), field);
    }
    else {
        const format = await formatOf(file.path).load();
        const neighbours = await files.read(withNeighbours(file.path).slice(1));
        finding = format.locate(view(file), neighbours.map(view));
    }
    return (0,model/* isSlot */.R)(finding) ? (0,slot/* keepingPrefix */.k3)(finding) : finding;
}
/** The first manifest in a folder that has a version; failing that, the one that comes closest. */
async function locateAuto(files, folder, locator = {}) {
    await files.read(autoPaths(folder));
    const tried = [];
    for (const name of AUTO_NAMES) {
        const paths = name.startsWith('*') ? await files.glob([(0,folders/* globIn */.wh)(folder, name)]) : [external_node_path_.posix.join(folder, name)];
        for (const file of await files.read(paths)) {
            const finding = await locate(files, file, locator);
            // A Makefile's `VERSION ?= latest` must not hide the real version in a later file.
            if ((0,model/* isSlot */.R)(finding) && /^v?\d+\.\d/i.test(finding.value.trim()))
                return { file, finding };
            tried.push({ file, finding });
        }
    }
    const slots = tried.filter(({ finding }) => (0,model/* isSlot */.R)(finding) && finding.value);
    const computed = tried.find(({ finding }) => finding && !(0,model/* isSlot */.R)(finding));
    const numbered = slots.find(({ finding }) => /\d/.test(finding.value));
    const closest = numbered ?? computed ?? slots[0];
    if (closest)
        return closest;
    const passedOver = tried.map(({ file }) => (0,quote/* quote */.h)(file.path)).join(', ');
    const message = `No manifest in ${(0,quote/* quote */.h)(folder)} has a version${passedOver && `; there is none in ${passedOver}`}.`;
    throw new error/* TagwrightError */.g(tried.length > 0 ? 'version-not-found' : 'version-file-missing', message, {
        value: folder,
        remedy: `Name the file in place of \`auto\`, or give one of these a version: ${AUTO_NAMES.join(', ')}.`,
    });
}


/***/ }),

/***/ 4974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDeclaredVersion: () => (/* binding */ readDeclaredVersion)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_formats_model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1389);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1196);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2051);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7593);





/** The version as a file states it. `file` is a path, or `auto` for the manifest of `folder`. */
async function readDeclaredVersion(source, { file: named, folder, pattern }) {
    const files = new _text_files_js__WEBPACK_IMPORTED_MODULE_3__/* .TextFiles */ .D(source);
    const { file, finding } = await (named === 'auto'
        ? (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locateAuto */ .sJ)(files, folder, { pattern })
        : locateNamed(files, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(named), pattern));
    const text = (0,_core_formats_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isSlot */ .R)(finding) ? finding.value.trim() : '';
    if (!text)
        throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .noVersion */ .y)(file.path, (0,_core_formats_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isSlot */ .R)(finding) ? undefined : finding, { pattern }, 'version-file');
    return { path: file.path, text };
}
async function locateNamed(files, path, pattern) {
    const [file] = await files.read(pattern ? [path] : (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .withNeighbours */ .Lt)(path));
    if (file?.path !== path)
        throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .missingFile */ .B)(path, 'version-file');
    return { file, finding: await (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(files, file, { pattern }) };
}


/***/ }),

/***/ 7593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ TextFiles)
});

// EXTERNAL MODULE: ./src/core/errors/error.ts
var error = __webpack_require__(8701);
// EXTERNAL MODULE: ./src/core/errors/quote.ts
var quote = __webpack_require__(111);
;// CONCATENATED MODULE: ./src/core/formats/edits.ts


/** Applies edits to one file's text. The same edit may come twice; others must not overlap. */
function applyEdits(text, edits) {
    let result = '';
    let last;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        if (last && (edit.start < last.end || edit.start === last.start)) {
            if (outcome(text, last, edit) !== outcome(text, edit, last))
                throw conflict(last, edit);
            continue;
        }
        result += text.slice(last?.end ?? 0, edit.start) + edit.text;
        last = edit;
    }
    return result + text.slice(last?.end ?? 0);
}
/** What `edit` makes of the text under both edits: one may take in the quotes or a `v`, and still agree. */
function outcome(text, edit, other) {
    return text.slice(other.start, edit.start) + edit.text + text.slice(edit.end, other.end);
}
function conflict(a, b) {
    const message = `The same place in ${(0,quote/* quote */.h)(a.path)} would get both ${(0,quote/* quote */.h)(a.text)} and ${(0,quote/* quote */.h)(b.text)}.`;
    return new error/* TagwrightError */.g('conflicting-writes', message, {
        value: a.path,
        remedy: 'Remove one of the `write-files` entries. Packages that share a version, such as crates that inherit the workspace’s, have to be one entry of `packages`.',
    });
}

// EXTERNAL MODULE: ./src/core/formats/slot.ts
var slot = __webpack_require__(5626);
// EXTERNAL MODULE: ./src/core/files/model.ts
var model = __webpack_require__(8574);
// EXTERNAL MODULE: ./src/core/text/encoding.ts
var encoding = __webpack_require__(9518);
;// CONCATENATED MODULE: ./src/engine/manifests/text-files.ts




/** The files of a source as text, each read at most once, and the edits to make to them. */
class TextFiles {
    #source;
    #entries = new Map();
    #edits = new Map();
    constructor(source) {
        this.#source = source;
    }
    /** The files that exist, in the order asked for. All that are not yet known cost one read together. */
    async read(paths) {
        const wanted = [...new Set(paths)];
        const unknown = wanted.filter((path) => !this.#entries.has(path));
        const contents = unknown.length > 0 ? await this.#source.read(unknown, model/* FILE_LIMIT */.h) : [];
        for (const [index, path] of unknown.entries()) {
            const decoded = contents[index] && (0,encoding/* decodeText */.g)(contents[index]);
            this.#entries.set(path, decoded && { ...decoded, file: { path, text: parseable(decoded.text) } });
        }
        return wanted.flatMap((path) => this.#entries.get(path)?.file ?? []);
    }
    glob(patterns) {
        return this.#source.glob(patterns);
    }
    edit(edits) {
        for (const edit of edits) {
            if (!this.#edits.has(edit.path))
                this.#edits.set(edit.path, []);
            this.#edits.get(edit.path).push(edit);
        }
    }
    /** A file as the edits so far would leave it. */
    edited(file) {
        const edits = this.#edits.get(file.path);
        return edits ? { path: file.path, text: applyEdits(file.text, edits) } : file;
    }
    changes() {
        return [...this.#edits].flatMap(([path, edits]) => {
            const { text, encode } = this.#entries.get(path);
            const next = applyEdits(text, edits);
            const refuse = (character) => {
                throw (0,slot/* unwritable */.mP)(path, character, 'the file is in a legacy code page', 'Save the file as UTF-8.');
            };
            return next === text ? [] : { path, content: encode(next, refuse) };
        });
    }
}
/** Turns old line ends and the end-of-file mark of DOS into what parsers expect. No offset changes. */
function parseable(text) {
    const lines = text.replace(/\r(?!\n)/g, '\n');
    return lines.endsWith('\x1a') ? `${lines.slice(0, -1)}\n` : lines;
}


/***/ })

};
;