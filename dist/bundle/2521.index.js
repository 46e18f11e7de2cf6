"use strict";
exports.id = 2521;
exports.ids = [2521];
exports.modules = {

/***/ 2521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Author: () => (/* binding */ Author)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8701);
/* harmony import */ var _ports_publisher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5640);
/* harmony import */ var _disk_scope_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7900);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2398);







async function inScratchFolder(work) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tagwright-'));
    try {
        return await work(folder);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    }
}
/**
 * Makes commit and tag objects that no ref points to. Until a push succeeds the repository looks untouched, so a
 * failed or killed run leaves nothing that a second run could take for a release.
 */
class Author {
    git;
    config;
    env;
    constructor(git, config, env) {
        this.git = git;
        this.config = config;
        this.env = env;
    }
    /** A private index keeps out whatever is staged or lying in the work tree. */
    commit({ parent, message, files, workTreePaths }, signature) {
        return inScratchFolder(async (folder) => {
            const config = [
                ['core.sparseCheckout', 'false'],
                ['core.splitIndex', 'false'],
            ];
            const index = { env: { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'index') }, config };
            await this.git.text(['read-tree', parent], index);
            const executable = new Set((await this.git.text(['ls-files', '-z', '--stage'], index)).match(/(?<=(?:^|\0)100755 \w+ 0\t)[^\0]+/g));
            const blobs = await this.#store('blob', files.map((file) => file.content));
            const paths = await Promise.all(files.map((file) => this.#behindLinks(file.path)));
            const entries = paths.map((path, at) => `100${executable.has(path) ? 755 : 644} ${blobs[at]}\t${path}\0`);
            await this.git.text(['update-index', '-z', '--index-info'], { ...index, input: entries.join('') });
            const input = workTreePaths.map((path) => `${path}\0`).join('');
            if (input)
                await this.git.text(['update-index', '--add', '--remove', '-z', '--stdin'], { ...index, input });
            const tree = (await this.git.text(['write-tree', '--missing-ok'], index)).trim();
            const signing = signature.sign ? '--gpg-sign' : '--no-gpg-sign';
            return (await this.#write(['commit-tree', signing, '-p', parent, tree], message, signature)).stdout
                .toString()
                .trim();
        });
    }
    /** What each tag's ref is to hold. */
    async tags(tags, signature) {
        const annotated = tags.filter((tag) => tag.oid === undefined && tag.message !== undefined);
        const objects = [];
        if (signature.sign) {
            for (const tag of annotated)
                objects.push(await this.#signedTag(tag, signature));
        }
        else {
            const { name, email } = this.#identity(signature);
            const tagger = `${name} <${email}> ${signature.time} +0000`;
            const texts = annotated.map((tag) => `object ${tag.commit}\ntype commit\ntag ${tag.name}\ntagger ${tagger}\n\n${tag.message?.trimEnd()}\n`);
            objects.push(...(await this.#store('tag', texts)));
        }
        return tags.map((tag) => tag.oid ?? objects[annotated.indexOf(tag)] ?? tag.commit);
    }
    /** Only `git tag` can sign, and it insists on a ref, which is dropped again at once. */
    async #signedTag({ name, commit, message }, signature) {
        const args = ['tag', '--sign', '--cleanup=verbatim', '--file=-', '--', name, commit];
        const { stderr } = await this.#write(args, `${message?.trimEnd()}\n`, signature);
        const oid = (await this.git.text(['rev-parse', `refs/tags/${name}`])).trim();
        await this.git.text(['update-ref', '-d', `refs/tags/${name}`, oid]);
        // Some versions of git report a missing SSH key, and then make the tag without a signature.
        if (!/\n-----END [A-Z ]+-----\s*$/.test(await this.git.text(['cat-file', 'tag', oid])))
            throw this.#cannotSign(stderr, signature);
        return oid;
    }
    async #write(args, input, signature) {
        const { name, email } = this.#identity(signature);
        const person = { NAME: name, EMAIL: email, DATE: `@${signature.time} +0000` };
        const variables = ['AUTHOR', 'COMMITTER'].flatMap((role) => Object.entries(person).map(([field, value]) => [`GIT_${role}_${field}`, value]));
        const outcome = await this.git.attempt(args, { input, env: Object.fromEntries(variables) });
        if (outcome.code === 0)
            return outcome;
        throw signature.sign ? this.#cannotSign(outcome.stderr, signature) : this.git.failure(args, outcome.stderr);
    }
    #cannotSign(stderr, signature) {
        const { name, email } = this.#identity(signature);
        return new _core_errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TagwrightError */ .g('signing-failed', `git could not sign: ${(0,_process_js__WEBPACK_IMPORTED_MODULE_6__/* .wordsOf */ .Z)(stderr)}`, {
            value: `${name} <${email}>`,
            remedy: 'Set user.signingKey in git (and gpg.format ssh for an SSH key), with a key that needs no prompt.',
        });
    }
    #identity(signature) {
        const first = (...values) => values.map((value) => value?.replace(/[<>\n\0]/g, '').trim()).find(Boolean);
        return {
            name: first(signature.name, this.env.GIT_COMMITTER_NAME, this.config.get('user.name')) ?? _ports_publisher_js__WEBPACK_IMPORTED_MODULE_4__/* .BOT */ .W.name,
            email: first(signature.email, this.env.GIT_COMMITTER_EMAIL, this.config.get('user.email')) ?? _ports_publisher_js__WEBPACK_IMPORTED_MODULE_4__/* .BOT */ .W.email,
        };
    }
    /** One process, however many objects. */
    async #store(type, contents) {
        if (!contents.length)
            return [];
        return inScratchFolder(async (folder) => {
            for (const [at, content] of contents.entries())
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, String(at)), content);
            const input = contents.map((_, at) => `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, String(at))}\n`).join('');
            const args = ['hash-object', '-w', '-t', type, '--no-filters', '--stdin-paths'];
            return (await this.git.text(args, { input })).trim().split('\n');
        });
    }
    /** A link stays a link: the change belongs to the file that it leads to. */
    async #behindLinks(path) {
        const target = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.git.root, path)).catch(() => undefined);
        return target ? (0,_disk_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .pathFrom */ .Iw)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(this.git.root), target) : path;
    }
}


/***/ }),

/***/ 5640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ BOT)
/* harmony export */ });
/** The identity of last resort. */
const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };


/***/ })

};
;