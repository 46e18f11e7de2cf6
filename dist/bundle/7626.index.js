"use strict";
exports.id = 7626;
exports.ids = [7626,8618];
exports.modules = {

/***/ 7626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  localPublisher: () => (/* binding */ localPublisher),
  remotePublisher: () => (/* binding */ remotePublisher)
});

// EXTERNAL MODULE: ./src/core/errors/error.ts
var error = __webpack_require__(8701);
// EXTERNAL MODULE: ./src/adapters/git/process.ts + 1 modules
var process = __webpack_require__(2398);
;// CONCATENATED MODULE: ./src/adapters/git/publisher/push.ts


const PUSH = 'push --porcelain --no-verify --no-follow-tags --no-signed --recurse-submodules=no';
const LOST_RACE = /already exists|stale info|fetch first|non-fast-forward|cannot lock ref|failed to (update ref|lock)|incorrect old value|atomic transaction failed/;
const FORBIDDEN = /\b40[13]\b|denied|not granted|not allowed|Authentication failed|could not read Username/i;
/** Pushes all of the refs or none, and returns those that were new. */
async function push(remote, writes) {
    // Given no refs, git would push the checked-out branch.
    if (!writes.length)
        return [];
    const flags = writes.flatMap(({ ref, lease }) => (lease === undefined ? [] : [`--force-with-lease=${ref}:${lease}`]));
    // Some servers cannot push atomically, which one ref does not need.
    if (writes.length > 1)
        flags.push('--atomic');
    const refspecs = writes.map(({ oid, ref }) => `${oid}:${ref}`);
    const { code, stdout, stderr } = await remote.call([...PUSH.split(' '), ...flags], refspecs);
    const rows = [...stdout.toString().matchAll(/^(.)\t\w+:(\S+)\t(.*)$/gm)].map(([, flag, ref = '', summary = '']) => ({
        flag,
        ref,
        summary,
    }));
    if (code === 0)
        return rows.filter((row) => row.flag === '*').map((row) => row.ref);
    const rejected = rows.filter((row) => row.flag === '!');
    if (!rejected.length && !FORBIDDEN.test(stderr))
        throw remote.unreachable(stderr);
    // The other refs of an atomic push only report that it failed.
    const causes = rejected.filter((row) => !/atomic push fail/.test(row.summary));
    const value = (causes.length ? causes : writes).map(({ ref }) => ref).join(', ');
    const words = [...new Set(causes.map((row) => row.summary)), (0,process/* wordsOf */.Z)(stderr)].join(' ');
    if (causes.length && causes.every((row) => LOST_RACE.test(row.summary))) {
        throw new error/* TagwrightError */.g('push-conflict', `The remote could not update ${value}: ${words}`, {
            value,
            remedy: 'Run again. If it happens again, mend what git reports.',
        });
    }
    throw new error/* TagwrightError */.g('push-refused', `The remote refused ${value}: ${words}`, {
        value,
        remedy: remedyFor(words, value, writes),
    });
}
function remedyFor(words, refused, writes) {
    if (/create or update workflow/.test(words)) {
        return 'This commit changes workflow files. Use a token with the workflows permission, which GITHUB_TOKEN never has.';
    }
    if (/\b40[13]\b|Permission to|not granted|Authentication failed|could not read Username/.test(words)) {
        return 'Give the job the permission contents: write, or pass a token that may push.';
    }
    const movesBranch = writes.some(({ ref, lease }) => ref.startsWith('refs/heads/') && lease && refused.includes(ref));
    return movesBranch
        ? 'If the branch is protected, use commit: tag and no commit-next, which leaves it alone, or let this token bypass the rule.'
        : 'Allow this token to create the ref in the ruleset or hook that refused it.';
}

// EXTERNAL MODULE: ./src/adapters/git/work-state.ts
var work_state = __webpack_require__(8618);
;// CONCATENATED MODULE: ./src/adapters/git/publisher/publisher.ts




const TAGS = 'refs/tags/';
function writesOf(update, tagObjects) {
    return [
        ...update.tags.map(({ name }, at) => ({ ref: TAGS + name, oid: tagObjects[at] })),
        ...update.aliases.map(({ name, commit, expected }) => ({ ref: TAGS + name, oid: commit, lease: expected ?? '' })),
        ...update.branches.map(({ name, commit, expected }) => ({
            ref: `refs/heads/${name}`,
            oid: commit,
            lease: expected ?? '',
        })),
    ];
}
function remotePublisher(git, author, remote, log) {
    return {
        commit: (commit, signature) => author.commit(commit, signature),
        async push(update, signature) {
            const writes = writesOf(update, await author.tags(update.tags, signature));
            const created = await push(remote, writes);
            // Later steps expect the tags here too. The release stands even if this fails.
            const input = writes.flatMap(({ ref, oid }) => (ref.startsWith(TAGS) ? `update ${ref} ${oid}\n` : [])).join('');
            const { code, stderr } = await git.attempt(['update-ref', '--stdin'], { input });
            if (code !== 0)
                log.warn(`The tags were pushed, but could not be written to this clone: ${(0,process/* wordsOf */.Z)(stderr)}`);
            return update.tags.map(({ name }) => name).filter((name) => created.includes(TAGS + name));
        },
    };
}
function localPublisher(git, author, refs, checkedOut) {
    return {
        commit: (commit, signature) => author.commit(commit, signature),
        async push(update, signature) {
            const tips = await refs.localBranches();
            const command = ({ ref, oid, lease }) => {
                if (ref.startsWith(TAGS))
                    return lease === undefined ? `create ${ref} ${oid}\n` : `update ${ref} ${oid}\n`;
                return lease && tips.has(ref) ? `update ${ref} ${oid} ${lease}\n` : `create ${ref} ${oid}\n`;
            };
            const input = writesOf(update, await author.tags(update.tags, signature))
                .map(command)
                .join('');
            const { code, stderr } = await git.attempt(['update-ref', '--stdin'], { input });
            if (code !== 0) {
                throw new error/* TagwrightError */.g('push-conflict', `The local refs could not be written: ${(0,process/* wordsOf */.Z)(stderr)}`, {
                    value: git.root,
                    remedy: 'Run again on the tip of the branch.',
                });
            }
            const current = update.branches.find(({ name }) => name === checkedOut);
            if (current?.expected)
                await (0,work_state.syncIndex)(git, current.expected, current.commit);
            return update.tags.map(({ name }) => name);
        },
    };
}


/***/ }),

/***/ 8618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   advance: () => (/* binding */ advance),
/* harmony export */   syncIndex: () => (/* binding */ syncIndex),
/* harmony export */   takeFiles: () => (/* binding */ takeFiles),
/* harmony export */   uncommittedFiles: () => (/* binding */ uncommittedFiles)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




const STATUS = 'status --porcelain=v1 -z --no-renames --untracked-files=normal --ignore-submodules=dirty';
async function uncommittedFiles(git) {
    const entries = (await git.text(STATUS.split(' '))).split('\0').filter(Boolean);
    return entries.map((entry) => ({
        path: entry.slice(3),
        tracked: !entry.startsWith('??'),
        fingerprint: () => fingerprint((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(git.root, entry.slice(3))),
    }));
}
/** The time counts too: a command that writes what a failed run has left behind has still changed the file. */
async function fingerprint(file) {
    const status = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.lstat)(file).catch(() => undefined);
    if (status?.isSymbolicLink())
        return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readlink)(file);
    if (!status?.isFile())
        return String(status?.mode);
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(file))
        hash.update(chunk);
    return `${status.mode} ${status.mtimeMs} ${hash.digest('hex')}`;
}
async function advance(git, from, to) {
    await git.text(['update-ref', '-m', 'tagwright: release', 'HEAD', to, from]);
    await syncIndex(git, from, to);
}
const PATHS_ON_INPUT = ['--pathspec-from-file=-', '--pathspec-file-nul'];
async function pathsBetween(git, from, to) {
    return (await git.text(['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to]))
        .split('\0')
        .filter(Boolean);
}
async function takeFiles(git, head, commit, access) {
    const edited = new Set((await uncommittedFiles(git)).map(({ path }) => path));
    const input = (await pathsBetween(git, head, commit)).filter((path) => !edited.has(path)).join('\0');
    const args = ['restore', `--source=${commit}`, '--worktree', '--ignore-skip-worktree-bits', ...PATHS_ON_INPUT];
    if (input)
        await git.text(args, { ...access, input });
}
/** Brings the index entries that differ between two commits up to the second. Whatever else is staged stays. */
async function syncIndex(git, from, to) {
    const input = (await pathsBetween(git, from, to)).join('\0');
    if (input)
        await git.text(['reset', '--quiet', ...PATHS_ON_INPUT, to], { input });
}


/***/ })

};
;