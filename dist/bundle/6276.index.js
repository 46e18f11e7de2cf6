"use strict";
exports.id = 6276;
exports.ids = [6276];
exports.modules = {

/***/ 8574:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ FILE_LIMIT)
/* harmony export */ });
/** Every path here uses `/` and starts at the repository's root. The root itself is `.`. */
/** For every file that is read whole, but the config file. */
const FILE_LIMIT = 32 * 1024 * 1024;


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

/***/ 6276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   discoverPackages: () => (/* binding */ discoverPackages)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8701);
/* harmony import */ var _core_errors_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(111);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7593);




const KINDS = [
    { roots: ['package.json', 'pnpm-workspace.yaml'], load: () => Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(4811), __webpack_require__.e(5647)]).then(__webpack_require__.bind(__webpack_require__, 5647)) },
    { roots: ['Cargo.toml'], load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2003)]).then(__webpack_require__.bind(__webpack_require__, 2003)) },
];
/** The members of the npm, pnpm and Cargo workspaces whose root is `folder`. */
async function discoverPackages(source, folder) {
    const files = new _text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .TextFiles */ .D(source);
    const present = await files.read(KINDS.flatMap(({ roots }) => roots.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name))));
    const packages = new Map();
    for (const { roots, load } of KINDS) {
        if (!present.some(({ path }) => roots.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path))))
            continue;
        for (const member of await (await load()).discover(files, folder)) {
            const { name, manifest, dependsOn } = member;
            const twin = packages.get(name);
            if (twin) {
                const message = `Both ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(twin.manifest)} and ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(manifest)} name their package ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(name)}.`;
                throw new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TagwrightError */ .g('duplicate-package', message, {
                    value: name,
                    remedy: 'Rename one, take it out of the workspace, or list `packages` under names of your own.',
                });
            }
            packages.set(name, { ...member, dependsOn: [...new Set(dependsOn)].filter((other) => other !== name) });
        }
    }
    if (packages.size === 0) {
        throw new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TagwrightError */ .g('no-workspace', `There is no npm, pnpm or Cargo workspace with members in ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(folder)}.`, {
            value: folder,
            remedy: 'Set `directory` to the workspace’s root, or list `packages` in place of `auto`.',
        });
    }
    return [...packages.values()];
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