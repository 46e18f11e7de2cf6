"use strict";
exports.id = 5647;
exports.ids = [5647,7174];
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

/***/ 7174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locate: () => (/* binding */ locate),
/* harmony export */   parse: () => (/* binding */ parse)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _slot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5626);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2016);



/** Comments and closing commas are allowed. Of two equal keys the last counts, as in `JSON.parse`. */
const parse = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .parser */ .K3)('JSON', (file) => {
    const errors = [];
    const root = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(file.text, errors, { allowTrailingComma: true });
    if (errors[0])
        throw (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .syntaxError */ .Ip)(file.text, errors[0].offset, (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(errors[0].error));
    return convert(file, root);
});
function locate(file) {
    return ((0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeAt */ .oB)(parse(file), 'version') ?? parse(file)).slot;
}
function convert(file, { type, offset, length, value, children = [] }) {
    switch (type) {
        case 'object':
            return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .branch */ .tk)(children.map(({ children: pair }) => [String(pair[0].value), convert(file, pair[1])]));
        case 'array':
            return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(children.map((child) => convert(file, child)));
        case 'string':
            return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .leaf */ .V4)((0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, offset, offset + length, JSON.stringify, String(value)));
        case 'number':
            return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .leaf */ .V4)((0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, offset, offset + length, (text) => ((0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isExactNumber */ .zr)(text) ? text : JSON.stringify(text))));
        default:
            return (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .branch */ .tk)();
    }
}


/***/ }),

/***/ 2016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I0: () => (/* binding */ valuesAt),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   K3: () => (/* binding */ parser),
/* harmony export */   Nc: () => (/* binding */ allAt),
/* harmony export */   V4: () => (/* binding */ leaf),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   oB: () => (/* binding */ nodeAt),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   tk: () => (/* binding */ branch),
/* harmony export */   ws: () => (/* binding */ entriesAt),
/* harmony export */   zr: () => (/* binding */ isExactNumber)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8701);
/* harmony import */ var _errors_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(111);


function branch(entries = []) {
    return { children: new Map(entries) };
}
function leaf(slot) {
    return { slot, children: new Map() };
}
function list(items) {
    return branch(items.map((item, index) => [String(index), item]));
}
function nodeAt(tree, ...names) {
    return names.reduce((node, name) => node?.children.get(name), tree);
}
function valueAt(tree, ...names) {
    return nodeAt(tree, ...names)?.slot?.value;
}
function entriesAt(tree, ...names) {
    return [...(nodeAt(tree, ...names)?.children ?? [])];
}
function valuesAt(tree, ...names) {
    return entriesAt(tree, ...names).flatMap(([, item]) => item.slot?.value ?? []);
}
/** Every node at a path, through repeated names. */
function allAt(tree, ...names) {
    const expand = (node) => (node ? (node.repeats ?? [node]) : []);
    return names.reduce((nodes, name) => nodes.flatMap((node) => expand(node.children.get(name))), tree ? [tree] : []);
}
/** Whether text, written with no quotes, is a number that reads back the same: `1.10` is not. */
function isExactNumber(text) {
    return /^\d+(\.\d+)?$/.test(text) && String(Number(text)) === text;
}
function syntaxError(text, offset, problem) {
    return new SyntaxError(`${problem} on line ${text.slice(0, offset).split('\n').length}`);
}
/** Wraps a parser so that it reads each file once, and fails only with `manifest-malformed`. */
function parser(language, build) {
    const trees = new WeakMap();
    return (file) => {
        try {
            if (!trees.has(file))
                trees.set(file, build(file));
            return trees.get(file);
        }
        catch (cause) {
            const problem = cause instanceof RangeError ? 'it is nested too deeply' : (0,_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(firstLine(cause));
            throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TagwrightError */ .g('manifest-malformed', `${(0,_errors_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(file.path)} is not valid ${language}: ${problem}.`, {
                value: file.path,
                remedy: 'Mend the file. If it is a template, find the version with a pattern.',
                cause,
            });
        }
    };
}
function firstLine(error) {
    return (error instanceof Error ? error.message : String(error)).split('\n', 1)[0];
}


/***/ }),

/***/ 8078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bP: () => (/* binding */ SECTIONS),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   iu: () => (/* binding */ isInternal),
/* harmony export */   xG: () => (/* binding */ workspaceGlobs)
/* harmony export */ });
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7174);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2016);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7961);



const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
function dependenciesOf(manifest) {
    return SECTIONS.flatMap((section) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesAt */ .ws)((0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__.parse)(manifest), section).flatMap(([name, { slot }]) => {
        if (!slot)
            return [];
        const [protocol = '', target = name] = /^workspace:(?:(@?[^@]+)@)?/.exec(slot.value) ?? [];
        const range = slot.value.slice(protocol.length);
        return { name, target, protocol, range, slot, dev: section === 'devDependencies' };
    }));
}
/** Whether a dependency that has a member's name means the member, at `version`, and not a published copy. */
function isInternal({ protocol, range }, version) {
    if (protocol || /^(file|link|portal):/.test(range))
        return true;
    return !/[:/]/.test(range) && !(0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .isBehind */ .J)(range, version);
}
/** The globs of `workspaces`, which Yarn also allows under `packages`. */
function workspaceGlobs(manifest) {
    const workspaces = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeAt */ .oB)((0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__.parse)(manifest), 'workspaces');
    return (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesAt */ .I0)((0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeAt */ .oB)(workspaces, 'packages') ?? workspaces);
}


/***/ }),

/***/ 7961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isBehind),
/* harmony export */   x: () => (/* binding */ followRange)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2276);
/* harmony import */ var semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _slot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5626);





/** An operator and one version. A bare `1.2` is not among them: to npm it is a wildcard. */
const SIMPLE = {
    npm: /^((?:\^|~|>=)\s*v?(?=\d)|(?:=\s*)?v?(?=\d+\.\d+\.\d))\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?$/,
    cargo: /^((?:\^|~|>=|=)?\s*)\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?$/,
};
const LONGEST = 256;
/** The range in npm's syntax, or nothing if it is a path, a tag or an address. */
function normalize(range, dialect) {
    if (range.length > LONGEST)
        return undefined;
    const caretByDefault = (part) => part.trim().replace(/^(?=\d[^*]*$)/, '^');
    return semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_3___default()(dialect === 'cargo' ? range.split(',').map(caretByDefault).join(' ') : range) ?? undefined;
}
/** Whether the range asks for releases older than `version`, and so for a copy from the registry. */
function isBehind(range, version) {
    const normal = normalize(range, 'npm');
    return !!normal && !!semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(version) && semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_2___default()(version, normal, { includePrerelease: true });
}
/** The range that asks for a new version in the way that `range` asked for the old one. */
function followRange(range, { path, version, dialect, onlyIfBroken }) {
    const normal = normalize(range, dialect);
    if (!normal || !/\d/.test(range))
        return range;
    // This drops build metadata, which has no meaning in a range.
    const target = semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(version);
    if (!target)
        throw (0,_slot_js__WEBPACK_IMPORTED_MODULE_4__/* .unwritable */ .mP)(path, version, 'a dependency’s range needs a SemVer version');
    const operator = SIMPLE[dialect].exec(range.trim())?.[1];
    if ((onlyIfBroken || operator === undefined) && semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(target, normal))
        return range;
    if (operator !== undefined)
        return operator + target;
    if (range.includes('||'))
        return `${range} || ^${target}`;
    return (/^\d+\.\d+(\.[x*])?$/i.test(range) ? '~' : '^') + target;
}


/***/ }),

/***/ 2552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ readMembers)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_formats_folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4825);


const HIDDEN = /(^|\/)\.[^./]/;
/** The manifests called `name` in the folders that a workspace's globs match. */
async function readMembers(files, root, globs, name) {
    const patterns = globs.map((glob) => {
        const sign = glob.startsWith('!') ? '!' : '';
        return sign + (0,_core_formats_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .globIn */ .wh)(root, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(glob.slice(sign.length).replaceAll('\\', '/'), name));
    });
    const inside = patterns.filter((pattern) => !pattern.startsWith('../'));
    if (inside.every((pattern) => pattern.startsWith('!')))
        return [];
    // Build tools leave manifests in folders such as `.next`, which a package manager's `*` does not match.
    const namesHidden = globs.some((glob) => !glob.startsWith('!') && HIDDEN.test(glob));
    const paths = await files.glob([...inside, '!**/node_modules/**']);
    return files.read(paths.filter((path) => namesHidden || !HIDDEN.test((0,_core_formats_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .between */ .Tq)(root, path))));
}


/***/ }),

/***/ 5647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   discover: () => (/* binding */ discover),
/* harmony export */   nodeMembers: () => (/* binding */ nodeMembers)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_formats_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7174);
/* harmony import */ var _core_formats_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2016);
/* harmony import */ var _core_formats_workspaces_package_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8078);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2552);





/** The manifests of the members of the pnpm, npm or Yarn workspace whose root is `folder`, if it is one. */
async function nodeMembers(files, folder) {
    const [pnpm] = await files.read([node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'pnpm-workspace.yaml')]);
    const [root] = await files.read([node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'package.json')]);
    // pnpm-workspace.yaml may hold nothing but settings.
    const listed = pnpm ? (0,_core_formats_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesAt */ .I0)((await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1872)]).then(__webpack_require__.bind(__webpack_require__, 9491))).parse(pnpm), 'packages') : [];
    return (0,_members_js__WEBPACK_IMPORTED_MODULE_4__/* .readMembers */ .m)(files, folder, listed.length > 0 || !root ? listed : (0,_core_formats_workspaces_package_json_js__WEBPACK_IMPORTED_MODULE_3__/* .workspaceGlobs */ .xG)(root), 'package.json');
}
async function discover(files, folder) {
    const members = (await nodeMembers(files, folder))
        .map((file) => ({ file, name: (0,_core_formats_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)((0,_core_formats_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__.parse)(file), 'name'), version: (0,_core_formats_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)((0,_core_formats_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__.parse)(file), 'version') }))
        // What has neither is a marker such as `{"type": "module"}`.
        .filter(({ name, version }) => name ?? version);
    const versions = new Map(members.map(({ name, version }) => [name, version]));
    return members.map(({ file, name, version }) => ({
        name: name ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path)),
        folder: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path),
        version,
        manifest: file.path,
        dependsOn: (0,_core_formats_workspaces_package_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dependenciesOf */ .hk)(file)
            .filter((one) => !one.dev && versions.has(one.target) && (0,_core_formats_workspaces_package_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isInternal */ .iu)(one, versions.get(one.target)))
            .map(({ target }) => target),
    }));
}


/***/ })

};
;