"use strict";
exports.id = 2092;
exports.ids = [2092];
exports.modules = {

/***/ 2092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readObjects),
/* harmony export */   readTagDates: () => (/* binding */ readTagDates)
/* harmony export */ });
/** Reads any number of objects with one process. */
async function readObjects(git, names, options) {
    if (!names.length)
        return [];
    const output = await git.bytes(['cat-file', '--batch'], { ...options, input: `${names.join('\n')}\n` });
    let at = 0;
    return names.map((name) => {
        const start = output.indexOf('\n', at) + 1;
        const [, , size] = output.toString('utf8', at, start - 1).split(' ');
        if (size === undefined)
            throw git.failure(['cat-file'], `object ${name} is missing`);
        at = start + Number(size) + 1;
        return output.subarray(start, at - 1);
    });
}
async function readTagDates(git, tags) {
    const objects = await readObjects(git, tags.map((tag) => tag.oid));
    const dateOf = (content) => /^(?:tagger|committer) .*> (\d+) /m.exec(content.toString())?.[1] ?? 0;
    return new Map(objects.map((object, index) => [tags[index].name, Number(dateOf(object))]));
}


/***/ })

};
;