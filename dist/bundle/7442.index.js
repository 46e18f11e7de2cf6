"use strict";
exports.id = 7442;
exports.ids = [7442];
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

/***/ 7442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  apply: () => (/* binding */ apply)
});

// EXTERNAL MODULE: ./src/core/explain/writes.ts
var writes = __webpack_require__(303);
// EXTERNAL MODULE: ./src/core/errors/error.ts
var errors_error = __webpack_require__(8701);
// EXTERNAL MODULE: ./src/core/explain/markdown.ts
var explain_markdown = __webpack_require__(1018);
;// CONCATENATED MODULE: ./src/engine/apply/comment.ts


const REFUSALS = ['outside-line', 'version-not-above-base', 'invalid-version', 'invalid-ref-name'];
/** A fork's pull request has a token that can only read, which is no reason to fail its build. */
const NO_ACCESS = ['github-forbidden', 'github-not-found', 'needs-github'];
/** Says on the pull request what merging it would release. Returns the write, if there is one. */
async function keepComment(repository, reader, request) {
    const { host, settings } = repository;
    const { proposal, pullRequest } = host.trigger;
    const base = proposal?.base;
    if (!settings.comment || !base || pullRequest === undefined)
        return [];
    const markdown = await reader.plan({ ...request, publish: false, channel: undefined, asIfMergedInto: base }).then((plan) => (0,explain_markdown/* commentFor */.DZ)(plan.packages, base), (error) => {
        if (error instanceof errors_error/* TagwrightError */.g && REFUSALS.includes(error.code))
            return (0,explain_markdown/* commentForFailure */.Hd)(error, base);
        throw error;
    });
    try {
        if (!settings['dry-run'])
            await (await repository.github('comment')).forge.comment(pullRequest, markdown);
        return [{ kind: 'comment', target: String(pullRequest), description: `comment on pull request ${pullRequest}` }];
    }
    catch (error) {
        if (!(error instanceof errors_error/* TagwrightError */.g && NO_ACCESS.includes(error.code)))
            throw error;
        host.log.warn(`The pull request was not commented on. ${error.message} ${error.remedy}`);
        return [];
    }
}

// EXTERNAL MODULE: ./src/core/files/model.ts
var model = __webpack_require__(8574);
// EXTERNAL MODULE: ./src/core/history/own-commit.ts
var own_commit = __webpack_require__(1204);
// EXTERNAL MODULE: ./src/engine/file-sources.ts
var file_sources = __webpack_require__(1869);
;// CONCATENATED MODULE: ./src/engine/apply/changelog-source.ts


/**
 * With `commit: tag` the branch never gets a changelog's entries, so each release continues the file of the one
 * before. If the branch's own file has changed since, someone looks after it, and it is used as it is.
 */
async function withEarlierEntries(repository, plan, source) {
    const carried = [];
    for (const { path, commit, anchor } of plan.earlierChangelogs) {
        const [history, head] = [await repository.history(), await repository.sha()];
        const read = async (sha) => (await history.files(sha).read([path], model/* FILE_LIMIT */.h))[0];
        const [content, before = Buffer.of(), now = Buffer.of()] = [
            await read(commit),
            await read(anchor),
            await read(head),
        ];
        if (content && Buffer.compare(before, now) === 0)
            carried.push({ path, content });
    }
    return (0,file_sources/* overlay */.Lw)((0,file_sources/* inMemory */.ZK)(carried), source);
}

;// CONCATENATED MODULE: ./src/engine/apply/file-changes.ts

/** The new contents of the files that hold a version. Nothing is written. */
async function versionChanges(source, writes, workspace) {
    if (!writes.length)
        return [];
    const { computeChanges } = await __webpack_require__.e(/* import() */ 3534).then(__webpack_require__.bind(__webpack_require__, 3534));
    return computeChanges(source, writes, workspace);
}
/** Adds changelog entries to `changes`. Packages may share a changelog, and it may hold a version too. */
async function withChangelogs(source, changes, entries) {
    if (!entries.length)
        return changes;
    const { addChangelogEntry } = await __webpack_require__.e(/* import() */ 4355).then(__webpack_require__.bind(__webpack_require__, 4355));
    const paths = [...new Set(entries.map(({ path }) => path))];
    const originals = await source.read(paths, model/* FILE_LIMIT */.h);
    const contents = new Map(changes.map(({ path, content }) => [path, content]));
    for (const entry of entries.toReversed()) {
        const before = contents.get(entry.path) ?? originals[paths.indexOf(entry.path)];
        const after = addChangelogEntry(before, entry);
        if (!before || Buffer.compare(before, after) !== 0)
            contents.set(entry.path, after);
    }
    return [...contents].map(([path, content]) => ({ path, content }));
}

;// CONCATENATED MODULE: ./src/engine/apply/commits.ts





/**
 * Our edits are made again on the committed files. So what an earlier step put into the same files, such as a
 * password in `gradle.properties`, and whatever was stamped, stay out of the commit.
 */
async function committedChanges(repository, plan) {
    const due = plan.packages.filter(({ report }) => report.status === 'due').map(({ writes }) => writes);
    // Under a tag only, no earlier release has reached the branch, so the packages that rest need their versions too.
    const versions = repository.settings.commit === 'tag'
        ? plan.packages.flatMap(({ writes }) => writes.versions)
        : due.flatMap((writes) => writes.versions);
    const changelogs = due.flatMap(({ changelog }) => changelog ?? []);
    // A file that is named outright is committed even if it is new. One found on the way, like an ignored lock, is not.
    const named = [
        ...versions.flatMap(({ target }) => ('path' in target ? target.path : [])),
        ...changelogs.map(({ path }) => path),
    ];
    const [committed, { workTree }] = [await repository.committedFiles(), repository.host];
    const source = (0,file_sources/* overlay */.Lw)(committed, (0,file_sources/* only */.j6)(workTree, named));
    if (plan.commitMessage === undefined)
        return { source, changes: [] };
    const changes = await withChangelogs(await withEarlierEntries(repository, plan, source), await versionChanges(source, versions, plan.workspace), changelogs);
    // A new file is read from the work tree, where it may have been written already.
    const unchanged = [...new Set(named)].filter((path) => !changes.some((change) => change.path === path));
    const [stored, written] = [await committed.read(unchanged, model/* FILE_LIMIT */.h), await workTree.read(unchanged, model/* FILE_LIMIT */.h)];
    const added = unchanged.flatMap((path, at) => (!stored[at] && written[at] ? { path, content: written[at] } : []));
    return { source, changes: [...changes, ...added] };
}
/** Makes the release commit and the one after it. No ref points to them yet. */
async function makeCommits(repository, publisher, plan, built, signature) {
    const head = await repository.sha();
    if (plan.commitMessage === undefined && plan.nextMessage === undefined)
        return { tagged: head, tip: head, from: head };
    const commit = (parent, message, files, workTreePaths = []) => files.length || workTreePaths.length
        ? publisher.commit({ parent, message: (0,own_commit/* withSourceTrailer */.Ti)(message, head), files, workTreePaths }, signature)
        : parent;
    const { source, changes } = await committedChanges(repository, plan);
    const tagged = plan.commitMessage === undefined ? head : await commit(head, plan.commitMessage, changes, built);
    const from = plan.packages.map(({ writes }) => writes.nextOn).find(Boolean) ?? head;
    const tip = repository.settings.commit === 'branch' && tagged !== head ? tagged : from;
    if (plan.nextMessage === undefined)
        return { tagged, tip, from };
    let files = tip === head ? source : (0,file_sources/* overlay */.Lw)((0,file_sources/* inMemory */.ZK)(changes), source);
    if (tip !== head && (built.length || from !== head))
        files = await repository.committedFiles(tip);
    const next = await versionChanges(files, plan.packages.flatMap(({ writes }) => writes.next ?? []), plan.workspace);
    return { tagged, from, tip: await commit(tip, plan.nextMessage, next) };
}

;// CONCATENATED MODULE: ./src/engine/apply/local-checkout.ts

/** The checkout, if it is at the commit being versioned. */
async function atSource(repository) {
    const checkout = await repository.host.checkout();
    return checkout?.head === (await repository.sha()) ? checkout : undefined;
}
const branchOf = (plan) => plan.packages[0].outputs.branch;
async function advance({ host, settings }, checkout, plan, to) {
    const follows = checkout.branch === undefined || checkout.branch === branchOf(plan);
    if (settings.commit !== 'branch' || to === checkout.head || !follows)
        return;
    await checkout
        .advance(checkout.head, to)
        .catch((error) => host.log.warn(`The release is out, but this checkout could not follow it: ${error.message}`));
}
/** A re-run skips `run` and the changelog. The steps after it must still find the files that were tagged. */
async function catchUpWithRelease(repository, plan) {
    const released = plan.packages.find(({ report }) => report.status === 'released')?.outputs.sha;
    const commitsAnew = plan.commitMessage !== undefined;
    const checkout = released && repository.settings.commit !== 'none' && !commitsAnew && (await atSource(repository));
    if (!checkout || released === checkout.head)
        return;
    await checkout.takeFiles(checkout.head, (await checkout.history.commit(released)).sha);
    await advance(repository, checkout, plan, released);
}
/** Leaves the checkout at the release, for the steps that build it. */
async function followRelease(repository, plan, { tagged, tip, from }) {
    const checkout = tip !== from && (await atSource(repository));
    if (!checkout)
        return;
    if (repository.settings.push || checkout.branch !== branchOf(plan))
        return advance(repository, checkout, plan, tagged);
    // With no push the local branch is all there is, and it has already moved, perhaps on to the next version.
    const { workTree } = repository.host;
    const changes = await versionChanges(workTree, plan.packages.flatMap(({ writes }) => writes.next ?? []), plan.workspace);
    if (changes.length)
        await (await workTree.write(changes, [])).keep();
}

// EXTERNAL MODULE: ./src/core/errors/quote.ts
var quote = __webpack_require__(111);
// EXTERNAL MODULE: ./src/core/declared/parse.ts
var parse = __webpack_require__(2393);
// EXTERNAL MODULE: ./src/core/version/version.ts
var version = __webpack_require__(2752);
;// CONCATENATED MODULE: ./src/engine/apply/preflight.ts




const MOST_NAMED = 10;
/** Finds what would stop the release half-way, before its first write. */
async function preflight(repository, plan) {
    const { settings } = repository;
    if (settings.sign)
        await repository.checkout('sign');
    if (settings.run !== undefined || plan.commands.length)
        await repository.checkout('run');
    if (plan.packages.some(({ writes }) => writes.release))
        await repository.github('create-release');
    for (const each of plan.packages)
        await warnOfLowering(repository, each);
    if (settings['require-clean'])
        await requireClean(repository);
}
/** A project that has had versions but no tags is about to start again from `initial-version`. */
async function warnOfLowering({ host }, { outputs, writes, report }) {
    const [first] = writes.versions;
    if (!first || report.status !== 'due' || outputs.CURRENT_VERSION !== '0.0.0')
        return;
    const { target, folder } = first;
    if ('path' in target && (target.field ?? target.pattern))
        return;
    const { readDeclaredVersion } = await __webpack_require__.e(/* import() */ 4974).then(__webpack_require__.bind(__webpack_require__, 4974));
    // Whatever keeps the file from being read is reported when it is written.
    const found = await readDeclaredVersion(host.workTree, {
        file: 'path' in target ? target.path : 'auto',
        folder,
    }).catch(() => undefined);
    const [had, gets] = [(0,parse/* parseDeclared */.U)(found?.text ?? ''), (0,parse/* parseDeclared */.U)(outputs.version)];
    if (found && had && gets && (0,version/* compareVersions */.Zy)((0,version/* stableOf */.PI)(had), (0,version/* stableOf */.PI)(gets)) > 0) {
        host.log.warn(`The first release, ${outputs.version}, is below the ${found.text} of ${(0,quote/* quote */.h)(found.path)}. To go on from there, set initial-version or version-file.`);
    }
}
async function requireClean(repository) {
    const paths = (await (await repository.checkout('require-clean')).uncommitted()).map(({ path }) => path);
    if (paths[0] === undefined)
        return;
    const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : '';
    const message = `require-clean is set, but the work tree is not clean: ${paths.slice(0, MOST_NAMED).map(quote/* quote */.h).join(', ')}${more}.`;
    throw new errors_error/* TagwrightError */.g('dirty-work-tree', message, {
        value: paths[0],
        remedy: 'Commit or stash the changes, and ignore build output in .gitignore.',
    });
}

// EXTERNAL MODULE: ./src/core/options/outputs.ts
var options_outputs = __webpack_require__(2356);
// EXTERNAL MODULE: ./src/engine/result.ts
var result = __webpack_require__(1173);
;// CONCATENATED MODULE: ./src/engine/apply/commands.ts




function failed(command, problem, remedy) {
    return new errors_error/* TagwrightError */.g('command-failed', `The run command ${(0,quote/* quote */.h)(command)} ${problem}, so nothing was published.`, { value: command, remedy });
}
async function runCommands(repository, plan) {
    if (!plan.commands.length)
        return;
    const { host, settings } = repository;
    const { history } = await repository.checkout('run');
    const before = await history.commit('HEAD');
    const outputs = (0,result/* outputsWithFiles */.OE)(plan, [], host);
    for (const { command, package: name } of plan.commands) {
        const own = name === undefined ? outputs.run : outputs.packages.get(name);
        const code = await host.runCommand(command, {
            ...(0,options_outputs/* variablesOf */.ht)(own, { upperCase: true, prefix: '' }),
            ...(0,options_outputs/* variablesOf */.ht)(own, { upperCase: false, prefix: settings['env-prefix'] }),
            ...(name !== undefined && { PACKAGE: name }),
        });
        if (code !== 0)
            throw failed(command, `exited with code ${code}`, 'Mend the command, whose output is above, and run again.');
        // The tag would go on a commit that lacks the command's own.
        if (plan.packages.some(({ writes }) => writes.tag) && (await history.commit('HEAD')).sha !== before.sha) {
            throw failed(command, 'moved HEAD', 'Leave committing to the option commit, which takes the tracked files that the command changes.');
        }
    }
}

;// CONCATENATED MODULE: ./src/engine/apply/preparation.ts





/** The work tree's side of a release: the written files, and what `run` has changed. It can be taken back. */
class Preparation {
    repository;
    changes = [];
    stamped = [];
    /** The tracked files that `run` changed. */
    built = new Set();
    /** The tags that `run` has built for. */
    used = new Set();
    #undo;
    constructor(repository) {
        this.repository = repository;
    }
    /** Works out every file's new content and checks that it may be written. */
    async check(plan) {
        const { repository } = this;
        const { workTree } = repository.host;
        const writes = plan.packages.map((each) => each.writes);
        const changelogs = writes.flatMap(({ changelog }) => changelog ?? []);
        const versions = writes.flatMap((each) => each.versions);
        const changes = await repository.reading(false, (source) => versionChanges(source, versions, plan.workspace));
        const beyond = changelogs.length ? await repository.filesBeyondDisk() : undefined;
        this.changes = await withChangelogs(await withEarlierEntries(repository, plan, beyond ? (0,file_sources/* overlay */.Lw)(workTree, beyond) : workTree), changes, changelogs);
        this.stamped =
            this.changes.length || stampsOf(plan).length ? await workTree.check(this.changes, stampsOf(plan)) : [];
    }
    async write(plan) {
        await this.rollBack();
        await this.check(plan);
        const { host, settings } = this.repository;
        const tracksBuild = plan.commands.length > 0 && settings.commit !== 'none';
        const edited = tracksBuild ? await this.#fingerprints() : undefined;
        if (this.changes.length || this.stamped.length)
            this.#undo = await host.workTree.write(this.changes, stampsOf(plan));
        const before = tracksBuild ? await this.#fingerprints() : undefined;
        await runCommands(this.repository, plan);
        for (const { outputs, writes } of plan.packages)
            if (plan.commands.length && writes.builds)
                this.used.add(outputs.tag);
        if (!before)
            return;
        const after = await this.#fingerprints();
        for (const path of new Set([...before.keys(), ...after.keys()])) {
            if (before.get(path) === after.get(path) || this.stamped.includes(path) || this.built.has(path))
                continue;
            this.built.add(path);
            if (edited?.has(path))
                host.log.warn(`${(0,quote/* quote */.h)(path)} had uncommitted changes before run changed it. The release commit takes the file as it is now.`);
        }
    }
    async rollBack() {
        const undo = this.#undo;
        this.#undo = undefined;
        await undo?.rollBack();
    }
    async keep() {
        const undo = this.#undo;
        this.#undo = undefined;
        await undo?.keep();
    }
    async #fingerprints() {
        const prints = new Map();
        for (const file of await (await this.repository.checkout('run')).uncommitted()) {
            if (file.tracked)
                prints.set(file.path, await file.fingerprint());
        }
        return prints;
    }
}
const stampsOf = (plan) => plan.packages.flatMap(({ writes }) => writes.stamp ?? []);

;// CONCATENATED MODULE: ./src/engine/apply/refs.ts
/** Every ref of the run in one update, so that the remote takes all of it or none. */
function refUpdate(plan, { tagged, tip, from }) {
    const writes = plan.packages.map((each) => each.writes);
    const placed = (write) => ({ ...write, commit: write.commit ?? tagged });
    const created = new Map(writes.flatMap(({ branch }) => (branch ? [[branch.name, placed(branch)]] : [])));
    const moved = tip === from
        ? []
        : [
            {
                name: plan.packages[0].outputs.branch,
                commit: tip,
                expected: from,
            },
        ];
    return {
        tags: writes.flatMap(({ tag }) => (tag ? placed(tag) : [])),
        aliases: writes.flatMap(({ aliases }) => aliases.map(placed)),
        branches: [...moved, ...created.values()],
    };
}
function writesRefs(plan) {
    return plan.packages.some(({ writes }) => writes.tag ?? writes.next ?? writes.branch ?? writes.aliases.length > 0);
}

;// CONCATENATED MODULE: ./src/engine/apply/releases.ts


/** Each release's files, by tag. Looked for before anything is tagged, so a wrong glob leaves no half a release. */
async function findAssets(repository, plan) {
    const found = new Map();
    for (const { release } of plan.packages.map(({ writes }) => writes)) {
        if (!release?.assets.paths.length)
            continue;
        const { assets, unmatched } = await repository.disk(release.assets.trusted).assets(release.assets.paths);
        // The re-run of a finished release builds nothing, and needs nothing.
        if (unmatched[0] !== undefined && !release.finished) {
            throw new errors_error/* TagwrightError */.g('no-assets', `No file matches ${unmatched.map(quote/* quote */.h).join(', ')} in release-assets, so nothing was published.`, {
                value: unmatched[0],
                remedy: 'Build the files before this step or with run, or correct the pattern.',
            });
        }
        found.set(release.tag, assets);
    }
    return found;
}
/** Returns the package with the outputs of its release. */
async function publishRelease(repository, each, assets) {
    const { release } = each.writes;
    if (!release)
        return each;
    const { forge } = await repository.github('create-release');
    const { id, url, uploadUrl } = await forge.ensureRelease({
        ...release,
        commit: each.outputs.sha,
        assets: assets.get(release.tag) ?? [],
    });
    return {
        ...each,
        outputs: { ...each.outputs, 'release-id': String(id), 'release-url': url, 'upload-url': uploadUrl },
    };
}

;// CONCATENATED MODULE: ./src/engine/apply/push.ts




/** Each lost race means that another run has finished, so this many can race and all get their turn. */
const MOST_ATTEMPTS = 12;
/** When the remote has not changed, trying again only helps against a passing fault or another run's lock. */
const REPEATS = { 'push-conflict': 4, 'remote-unavailable': 2, 'github-unavailable': 1 };
const PAUSE_MS = 100;
const filesOf = (plan) => JSON.stringify(plan.packages.map(({ outputs, writes }) => [outputs.tag, writes.versions, writes.stamp, writes.changelog]));
const refsOf = (plan) => JSON.stringify(plan.packages.map(({ writes }) => [writes.tag, writes.aliases, writes.branch, writes.next]));
/** Creating the tag is the lock. Whoever fails to get it looks at the remote and plans again. */
async function pushUntilSettled(repository, reader, request, preparation, first) {
    const { host, settings } = repository;
    const signature = {
        name: settings['git-username'],
        email: settings['git-email'],
        time: host.now,
        sign: settings.sign,
    };
    const head = await repository.sha();
    let plan = first;
    await preparation.write(plan);
    for (let attempts = 1, repeats = 0;; attempts++) {
        const assets = await findAssets(repository, plan);
        if (!writesRefs(plan))
            return { plan, assets, created: [], commits: { tagged: head, tip: head, from: head } };
        const publisher = await repository.publisher();
        const commits = await makeCommits(repository, publisher, plan, [...preparation.built], signature);
        const update = refUpdate(plan, commits);
        // An earlier run's release commit may be known only through the API, and git can only push what it has.
        const targets = new Set([...update.aliases, ...update.branches].map(({ commit }) => commit));
        for (const commit of targets)
            if (commit !== commits.tagged && commit !== commits.tip)
                await (await host.checkout())?.history.commit(commit);
        try {
            return { plan, commits, assets, created: await publisher.push(update, signature) };
        }
        catch (error) {
            if (!(error instanceof errors_error/* TagwrightError */.g) || attempts === MOST_ATTEMPTS)
                throw error;
            reader.forgetHistory();
            const next = await reader.plan(request).catch((cause) => {
                // A refusal says more than a second failure to reach the remote.
                throw error.code === 'push-refused' ? error : cause;
            });
            if (wentThrough(error, plan, next, commits))
                return { plan, commits, assets, created: update.tags.map(({ name }) => name) };
            if (refsOf(next) === refsOf(plan)) {
                if (repeats >= (REPEATS[error.code] ?? 0))
                    throw error;
                await new Promise((resume) => setTimeout(resume, PAUSE_MS * 2 ** repeats++));
            }
            else
                host.log.info('The remote has changed meanwhile, so the version is worked out again.');
            refuseIfOvertaken(preparation, plan, next);
            const stillDue = next.packages.some(({ report }) => report.status !== 'released');
            if (filesOf(next) !== filesOf(plan) && (stillDue || !sameTags(plan, next)))
                await preparation.write(next);
            plan = next;
        }
    }
}
const sameTags = (a, b) => a.packages.every(({ outputs }, at) => outputs.tag === b.packages[at].outputs.tag);
/** The push took effect, and only its reply was lost. */
function wentThrough(error, plan, next, { tagged }) {
    if (error.code === 'push-conflict' || error.code === 'push-refused' || writesRefs(next) || !sameTags(plan, next))
        return false;
    return plan.packages.every(({ report }, at) => report.status !== 'due' ||
        (next.packages[at].outputs.released === 'true' && next.packages[at].outputs.sha === tagged));
}
/** What `run` built, or already published, carries the old number. */
function refuseIfOvertaken({ used }, plan, next) {
    plan.packages.forEach(({ outputs }, at) => {
        const { outputs: now, report } = next.packages[at];
        if (!used.has(outputs.tag) || now.tag === outputs.tag || !['due', 'released'].includes(report.status))
            return;
        const message = `Another release came first, so this commit is now ${now.version}, but run has already used ${outputs.version}. Nothing was published.`;
        throw new errors_error/* TagwrightError */.g('version-overtaken', message, {
            value: outputs.version,
            remedy: 'Run again. To keep release jobs from racing, put them in one concurrency group.',
        });
    });
}

;// CONCATENATED MODULE: ./src/engine/apply/apply.ts








/** Carries a plan out, or for a dry run checks it. The plan that is returned has the final outputs. */
async function apply(repository, reader, request, first) {
    await preflight(repository, first);
    const preparation = new Preparation(repository);
    const listed = (plan, commits) => (0,writes/* describeWrites */.Q)(plan, repository.settings, {
        files: preparation.changes.map(({ path }) => path),
        stamped: preparation.stamped,
        commits,
    });
    if (repository.settings['dry-run']) {
        await preparation.check(first);
        const commits = first.commitMessage !== undefined &&
            (first.commands.length > 0 || (await committedChanges(repository, first)).changes.length > 0);
        return { plan: first, writes: [...listed(first, commits), ...(await keepComment(repository, reader, request))] };
    }
    await catchUpWithRelease(repository, first);
    let attempt;
    try {
        attempt = await pushUntilSettled(repository, reader, request, preparation, first);
    }
    catch (error) {
        await preparation.rollBack();
        throw error;
    }
    await preparation.keep();
    const { plan, commits, assets } = attempt;
    const madeCommit = plan.commitMessage !== undefined && commits.tagged !== (await repository.sha());
    // Another run may have released this very commit meanwhile.
    if (plan !== first)
        await catchUpWithRelease(repository, plan);
    await followRelease(repository, plan, commits);
    const packages = [];
    for (const each of plan.packages)
        packages.push(await publishRelease(repository, afterPush(each, attempt), assets));
    return {
        plan: { ...plan, packages },
        writes: [...listed(plan, madeCommit), ...(await keepComment(repository, reader, request))],
    };
}
function afterPush(each, { commits, created }) {
    const { tag } = each.writes;
    if (!tag)
        return each;
    const made = created.includes(tag.name);
    return {
        ...each,
        outputs: { ...each.outputs, released: 'true', 'tag-created': String(made), sha: tag.commit ?? commits.tagged },
    };
}


/***/ })

};
;