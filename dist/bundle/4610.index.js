"use strict";
exports.id = 4610;
exports.ids = [4610];
exports.modules = {

/***/ 4610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planTargets: () => (/* binding */ planTargets),
/* harmony export */   stampedPaths: () => (/* binding */ stampedPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8701);
/* harmony import */ var _core_errors_quote_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(111);
/* harmony import */ var _access_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4055);
/* harmony import */ var _real_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(288);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7900);








/** Works out the files to write, and refuses whatever can be seen to fail without writing. */
async function planTargets(root, changes, stamps) {
    const scope = { root, confined: true };
    const targets = new Map();
    const targetAt = (path) => (0,_access_error_js__WEBPACK_IMPORTED_MODULE_4__/* .accessing */ .rr)('write', path, async () => {
        const file = (0,_scope_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x5)(scope, path);
        await assertWritable(file);
        if (!targets.has(file))
            targets.set(file, { path, file });
        return targets.get(file);
    });
    for (const { path, content } of changes)
        setContent(await targetAt(path), content);
    const changed = [...targets.keys()];
    for (const { files, tokens } of stamps) {
        for (const path of await filesToStamp(scope, files, changed))
            addTokens(await targetAt(path), tokens);
    }
    return [...targets.values()];
}
/** Named as git sees them: for a link, the file that it leads to. */
function stampedPaths(root, targets) {
    return targets.flatMap(({ file, tokens }) => (tokens ? [(0,_scope_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFrom */ .Iw)(root, file)] : [])).sort();
}
async function assertWritable(file) {
    const stats = (0,_real_path_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._)(file);
    if (stats && !stats.isFile())
        throw (0,_access_error_js__WEBPACK_IMPORTED_MODULE_4__/* .systemError */ .Oj)(stats.isDirectory() ? 'EISDIR' : 'EFTYPE');
    let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file);
    while (!(0,_real_path_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._)(folder) && folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder))
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder);
    if (!(0,_real_path_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._)(folder)?.isDirectory())
        throw (0,_access_error_js__WEBPACK_IMPORTED_MODULE_4__/* .systemError */ .Oj)('ENOTDIR');
    // A file is replaced by renaming another over it, for which its folder's permissions count.
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.access)(folder, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
    if (stats)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.access)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK);
}
async function filesToStamp(scope, patterns, changed) {
    const { findMatches } = await Promise.all(/* import() */[__webpack_require__.e(3382), __webpack_require__.e(2950)]).then(__webpack_require__.bind(__webpack_require__, 2950));
    const { paths, unmatched } = await findMatches(scope, patterns, changed);
    if (!unmatched.length)
        return paths;
    throw new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TagwrightError */ .g('nothing-to-stamp', `No file to stamp matches ${unmatched.map(_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .h).join(', ')}.`, {
        value: unmatched.join(', '),
        remedy: 'Correct `stamp-files`. The files must exist before Tagwright runs: stamping comes before `run`.',
    });
}
function setContent(target, content) {
    if (target.content && Buffer.compare(target.content, content))
        throw conflict(target, 'two different contents');
    target.content = content;
}
function addTokens(target, tokens) {
    target.tokens ??= new Map();
    for (const [token, text] of tokens) {
        const earlier = target.tokens.get(token) ?? text;
        if (earlier !== text)
            throw conflict(target, `both ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .h)(earlier)} and ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .h)(text)} for ${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .h)(token)}`);
        target.tokens.set(token, text);
    }
}
function conflict({ path }, what) {
    return new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TagwrightError */ .g('conflicting-writes', `${(0,_core_errors_quote_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .h)(path)} would get ${what}.`, {
        value: path,
        remedy: 'Name the file once, links to it included, or give each package its own tokens.',
    });
}


/***/ })

};
;