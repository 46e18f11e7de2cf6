"use strict";
exports.id = 8725;
exports.ids = [8725];
exports.modules = {

/***/ 8725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readChangedPaths: () => (/* binding */ readChangedPaths)
/* harmony export */ });
const DIFF = 'diff-tree --stdin -r -z --raw --root --always --no-renames --no-relative --ignore-submodules=none';
async function readChangedPaths(git, commits, access) {
    const changed = new Map();
    if (!commits.length)
        return changed;
    // Naming one parent makes git compare a merge with that one alone.
    const input = commits.map(({ sha, parents }) => `${[sha, ...parents.slice(0, 1)].join(' ')}\n`).join('');
    let paths = [];
    let pathIsNext = false;
    for await (const records of git.records(DIFF.split(' '), { ...access, input })) {
        for (const record of records) {
            if (pathIsNext)
                paths.push(record);
            else if (!record.startsWith(':'))
                changed.set(record, (paths = []));
            pathIsNext = !pathIsNext && record.startsWith(':');
        }
    }
    return changed;
}


/***/ })

};
;