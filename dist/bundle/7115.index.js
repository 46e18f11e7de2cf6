"use strict";
exports.id = 7115;
exports.ids = [7115];
exports.modules = {

/***/ 7115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locate: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _slot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5626);
/* harmony import */ var _syntax_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3513);


/** `version` in `[metadata]`. */
function locate(file) {
    let section = '';
    let keyIndent = Infinity;
    let valueFollows = false;
    for (const line of (0,_syntax_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .D)(file.text)) {
        const indent = line.text.search(/\S/);
        if (indent < 0 || '#;'.includes(line.text[indent]))
            continue;
        // A line indented deeper than its key belongs to that key's value.
        if (indent > keyIndent) {
            if (valueFollows)
                return valueIn(file, line, indent);
            continue;
        }
        const header = /^\s*\[([^\]]*)\]/.exec(line.text);
        if (header)
            section = header[1].trim();
        keyIndent = header ? Infinity : indent;
        const key = section === 'metadata' ? /^\s*version\s*[=:]/i.exec(line.text)?.[0] : undefined;
        valueFollows = key !== undefined && key === line.text.trimEnd();
        if (key && !valueFollows)
            return valueIn(file, line, key.length);
    }
    return undefined;
}
function valueIn(file, line, from) {
    const end = from + line.text.slice(from).search(/\s[#;]|$/);
    const slot = (0,_slot_js__WEBPACK_IMPORTED_MODULE_0__/* .slotAt */ .UP)(file, ...(0,_slot_js__WEBPACK_IMPORTED_MODULE_0__/* .unquotedSpan */ .Y8)(file.text, line.start + from, line.start + end), (0,_slot_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(/[%#;:"']/));
    return /^(attr|file):|%\(/.test(slot.value) ? { computed: slot.value } : slot;
}


/***/ }),

/***/ 3513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ linesOf),
/* harmony export */   s: () => (/* binding */ endsInBackslash)
/* harmony export */ });
/** The lines of a text. With `continues`, a line for which that holds runs on into the next. */
function* linesOf(text, continues) {
    let start = 0;
    for (let at = 0; at < text.length;) {
        const feed = text.indexOf('\n', at);
        const next = feed < 0 ? text.length : feed + 1;
        const end = feed < 0 ? next : feed > at && text[feed - 1] === '\r' ? feed - 1 : feed;
        if (next === text.length || !continues?.(text.slice(at, end), at === start)) {
            yield { text: text.slice(start, end), start };
            start = next;
        }
        at = next;
    }
}
/** Whether a line ends in a backslash that is not itself escaped. */
function endsInBackslash(line) {
    let count = 0;
    while (line[line.length - 1 - count] === '\\')
        count++;
    return count % 2 === 1;
}


/***/ })

};
;