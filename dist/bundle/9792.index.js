"use strict";
exports.id = 9792;
exports.ids = [9792,2659];
exports.modules = {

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

/***/ 2659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locate: () => (/* binding */ locate),
/* harmony export */   parse: () => (/* binding */ parse)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7953);
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _slot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5626);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2016);



const OPTIONS = { includeOffsets: true, preserveCdata: true, preserveComments: true, ignoreUndefinedEntities: true };
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
const escape = (text) => (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .verbatim */ .Bj)(/[\ufffe\uffff]/)(text)?.replace(/[&<>"']/g, (mark) => ENTITIES[mark]);
/** The root element, with attributes named `@name`. It is also its own child, so that a field may start with it. */
const parse = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .parser */ .K3)('XML', (file) => {
    // The parser wants nothing before the declaration. Swapping the two keeps every later offset.
    const text = file.text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
    const element = (0,_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.parseXml)(text, OPTIONS).root;
    const root = convert(file, element);
    return root.children.has(element.name) ? root : (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .branch */ .tk)([...root.children, [element.name, root]]);
});
function locate(file) {
    const root = parse(file);
    return ((0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeAt */ .oB)(root, 'version') ?? (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeAt */ .oB)(root, 'metadata', 'version'))?.slot;
}
function convert(file, element) {
    const tree = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .branch */ .tk)(attributes(file, element));
    const elements = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement);
    if (elements.length === 0)
        tree.slot = content(file, element);
    for (const child of elements) {
        const node = convert(file, child);
        if (!tree.children.has(child.name))
            tree.children.set(child.name, node);
        const first = tree.children.get(child.name);
        first.repeats ??= [];
        first.repeats.push(node);
    }
    return tree;
}
/** The parser gives no positions for attributes, but it has checked that they are well formed. */
function* attributes(file, element) {
    const attribute = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
    attribute.lastIndex = element.start + 1 + element.name.length;
    for (let match; (match = attribute.exec(file.text));) {
        const end = attribute.lastIndex - 1;
        const start = end - (match[2] ?? match[3]).length;
        yield [`@${match[1]}`, (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .leaf */ .V4)((0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, start, end, escape, element.attributes[match[1]]))];
    }
}
function content(file, element) {
    const [node, ...more] = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText).filter(({ text }) => text.trim());
    if (more.length > 0)
        return undefined;
    if (node instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlCdata) {
        const inside = (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .trimSpan */ .xW)(file.text, node.start + '<![CDATA['.length, node.end - ']]>'.length);
        return (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, ...inside, (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .verbatim */ .Bj)(/\]\]>/));
    }
    if (node)
        return (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, ...(0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .trimSpan */ .xW)(file.text, node.start, node.end), escape, node.text.trim());
    const end = Math.min(element.end, file.text.length);
    if (file.text.startsWith('/>', end - 2)) {
        return (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, end - 2, end, (text) => escape(text)?.replace(/^.*$/s, `>$&</${element.name}>`), '');
    }
    const closing = file.text.lastIndexOf('<', end - 1);
    return (0,_slot_js__WEBPACK_IMPORTED_MODULE_1__/* .slotAt */ .UP)(file, closing, closing, escape);
}


/***/ }),

/***/ 9792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  follow: () => (/* binding */ follow)
});

// EXTERNAL MODULE: ./src/core/formats/folders.ts
var folders = __webpack_require__(4825);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/collections/group-by.ts
var group_by = __webpack_require__(8074);
// EXTERNAL MODULE: ./src/core/formats/syntax/tree.ts
var tree = __webpack_require__(2016);
// EXTERNAL MODULE: ./src/core/formats/syntax/xml.ts
var xml = __webpack_require__(2659);
;// CONCATENATED MODULE: ./src/core/formats/workspaces/reactor.ts





/** The poms of a project's modules, those of its profiles included. */
function modulePaths(pom) {
    return withProfiles((0,xml.parse)(pom))
        .flatMap((owner) => [...(0,tree/* allAt */.Nc)(owner, 'modules', 'module'), ...(0,tree/* allAt */.Nc)(owner, 'subprojects', 'subproject')])
        .flatMap(({ slot }) => (slot ? (0,folders/* resolveFrom */.dx)(pom.path, slot.value) : []))
        .map((path) => (path.endsWith('.xml') ? path : external_node_path_.posix.join(path, 'pom.xml')));
}
/**
 * Moves what refers to the bumped projects: parent references, the modules that share their parent's version, and
 * dependencies on any of them. Gives the edits, and the poms whose version has moved in that way.
 */
function followReactor(poms, bumps, independent) {
    const edits = [];
    const byPath = new Map(bumps.map((bump) => [bump.path, bump]));
    const moved = new Map();
    const children = (0,group_by/* groupBy */.$)(poms, (pom) => coordinates((0,tree/* nodeAt */.oB)((0,xml.parse)(pom), 'parent')));
    /** Moves a literal version, and says whether it stands for the bumped one. */
    const follow = (element, { from, to }) => {
        const slot = (0,tree/* nodeAt */.oB)(element, 'version')?.slot;
        if (slot?.value === from)
            edits.push(...slot.edits(to));
        return !slot || slot.value === from || slot.value.includes('${');
    };
    const queue = poms.filter(({ path }) => byPath.has(path));
    for (const pom of queue) {
        const bump = byPath.get(pom.path);
        moved.set(coordinates((0,xml.parse)(pom)), bump);
        for (const child of children.get(coordinates((0,xml.parse)(pom))) ?? []) {
            if (!follow((0,tree/* nodeAt */.oB)((0,xml.parse)(child), 'parent'), bump) || byPath.has(child.path))
                continue;
            if (independent.has(external_node_path_.posix.dirname(child.path)) && (0,tree/* nodeAt */.oB)((0,xml.parse)(child), 'version'))
                continue;
            if (!follow((0,xml.parse)(child), bump))
                continue;
            byPath.set(child.path, bump);
            queue.push(child);
        }
    }
    for (const pom of poms) {
        const project = (0,xml.parse)(pom);
        for (const reference of withProfiles(project).flatMap(references)) {
            const bump = moved.get(coordinates(reference, project));
            if (bump)
                follow(reference, bump);
        }
    }
    return { edits, covered: [...byPath.keys()] };
}
function withProfiles(project) {
    return [project, ...(0,tree/* allAt */.Nc)(project, 'profiles', 'profile')];
}
function references(owner) {
    const builds = [...(0,tree/* allAt */.Nc)(owner, 'build'), ...(0,tree/* allAt */.Nc)(owner, 'build', 'pluginManagement')];
    const plugins = builds.flatMap((build) => (0,tree/* allAt */.Nc)(build, 'plugins', 'plugin'));
    const lists = [owner, ...(0,tree/* allAt */.Nc)(owner, 'dependencyManagement'), ...plugins];
    return [...plugins, ...lists.flatMap((list) => (0,tree/* allAt */.Nc)(list, 'dependencies', 'dependency'))];
}
function coordinates(element, project = element) {
    const written = (0,tree/* valueAt */.fK)(element, 'groupId');
    const inherited = (0,tree/* valueAt */.fK)(project, 'groupId') ?? (0,tree/* valueAt */.fK)(project, 'parent', 'groupId');
    return `${written && !written.startsWith('${project.') ? written : inherited}:${(0,tree/* valueAt */.fK)(element, 'artifactId')}`;
}

;// CONCATENATED MODULE: ./src/engine/manifests/follow-maven.ts


/** Moves the modules of the bumped projects, at any depth. Gives the poms that have the new versions. */
async function follow(files, { bumps }, workspaceFolders) {
    const poms = new Set();
    let level = await files.read([...bumps.map(({ path }) => path), ...(0,folders/* inEach */.B1)(workspaceFolders, 'pom.xml')]);
    while (level.length > 0) {
        for (const pom of level)
            poms.add(pom);
        const modules = await files.read(level.flatMap(modulePaths).filter((path) => !path.startsWith('../')));
        level = modules.filter((pom) => !poms.has(pom));
    }
    const { edits, covered } = followReactor([...poms], bumps, new Set(workspaceFolders));
    files.edit(edits);
    return covered;
}


/***/ })

};
;