"use strict";
exports.id = 9709;
exports.ids = [9709];
exports.modules = {

/***/ 9709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectGitHub: () => (/* binding */ connectGitHub)
});

;// CONCATENATED MODULE: ./src/adapters/github/transport/connection.ts
const PAGE_FIELDS = 'totalCount pageInfo { hasNextPage endCursor }';

// EXTERNAL MODULE: ./src/core/errors/error.ts
var errors_error = __webpack_require__(8701);
;// CONCATENATED MODULE: ./src/adapters/github/transport/failure.ts

/** A failed request. It has no `cause`, because Octokit's errors hold the request. */
class Failure extends errors_error/* TagwrightError */.g {
    facts;
    constructor(code, purpose, remedy, facts) {
        const status = facts.status >= 300 ? ` (HTTP ${facts.status})` : '';
        super(code, `Could not ${purpose.action}: ${facts.reason}${status}.`, { value: purpose.value, remedy });
        this.facts = facts;
    }
}
/** A failure that another attempt may get past. */
function setback(purpose, reason, facts = {}) {
    const remedy = 'Check that GitHub can be reached, then run again: a re-run finishes what is missing.';
    return new Failure('github-unavailable', purpose, remedy, { status: 0, reason, transient: true, ...facts });
}
function failedWith(error, status, reason = /^/) {
    return error instanceof Failure && error.facts.status === status && reason.test(error.facts.reason);
}
/** For `catch`: reads a 404 as "there is none". */
function absent(error) {
    if (!failedWith(error, 404))
        throw error;
}

;// CONCATENATED MODULE: ./src/adapters/github/forge/comment.ts


const MARKER = '<!-- tagwright -->';
const LONGEST = 65_536;
const CUT_NOTE = '\n\n… (cut to fit a comment)';
function bodyOf(markdown) {
    const body = `${MARKER}\n${markdown}`.trimEnd();
    if (body.length <= LONGEST)
        return body;
    const start = body.slice(0, LONGEST - CUT_NOTE.length).replace(/[\uD800-\uDBFF]$/, '');
    const lineEnd = start.lastIndexOf('\n');
    return (lineEnd > LONGEST / 2 ? start.slice(0, lineEnd) : start) + CUT_NOTE;
}
/** Oldest first. GraphQL says whose a comment is even for a workflow's token, which has no user to ask about. */
async function ownComments(client, purpose, pullRequest) {
    const own = [];
    let page;
    do {
        const found = await client.query(purpose, {
            fields: `pullRequest(number: $number) {
        comments(first: 100, after: $after) { ${PAGE_FIELDS} nodes { fullDatabaseId body viewerDidAuthor } }
      }`,
            variables: { number: ['Int!', pullRequest], after: ['String', page?.pageInfo.endCursor] },
        });
        page = found.pullRequest.comments;
        own.push(...page.nodes.filter(({ body, viewerDidAuthor }) => viewerDidAuthor && body.startsWith(MARKER)));
    } while (page.pageInfo.hasNextPage);
    return own;
}
async function keepComment(client, pullRequest, markdown) {
    const value = `#${pullRequest}`;
    const purpose = { action: `comment on pull request ${value}`, value, permission: 'pull-requests: write' };
    const body = bodyOf(markdown);
    const idOf = (comment) => ({ comment_id: Number(comment.fullDatabaseId) });
    const [first, ...duplicates] = await client.retry(async () => {
        const own = await ownComments(client, purpose, pullRequest);
        if (own.length > 0)
            return own;
        await client.restOnce(purpose, ({ rest }, repository) => rest.issues.createComment({ ...repository, issue_number: pullRequest, body }));
        // Another run may have written one at the same moment.
        return ownComments(client, purpose, pullRequest);
    });
    if (first && first.body.replaceAll('\r\n', '\n') !== body.replaceAll('\r\n', '\n')) {
        await client.rest(purpose, ({ rest }, repository) => rest.issues.updateComment({ ...repository, ...idOf(first), body }));
    }
    for (const duplicate of duplicates) {
        await client
            .rest(purpose, ({ rest }, repository) => rest.issues.deleteComment({ ...repository, ...idOf(duplicate) }))
            .catch(absent);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/core/errors/quote.ts
var quote = __webpack_require__(111);
;// CONCATENATED MODULE: ./src/adapters/github/forge/asset-names.ts
const PLAIN = /^[\w-]+(\.[\w-]+)*$/;
/** GitHub renames a file with special characters, by rules that it does not publish. The label keeps the real name. */
const labelFor = (name) => (PLAIN.test(name) ? undefined : name);
/** The name that GitHub is known to give in the usual cases. */
const likelyName = (name) => name.replace(/[^\w+@-]+/g, '.').replace(/^\.|\.$/g, '');
const letters = (name) => name.replace(/[^A-Za-z0-9]/g, '');
/** The name of the file that an asset was made from. Any other label is a caption that someone wrote. */
function fileNameOf({ name, label }) {
    if (!label || !labelFor(label))
        return name;
    // Renaming may add letters, for `é` or a leading dot, but drops none.
    const inOrder = new RegExp([...letters(label)].map((letter) => `[^${letter}]*${letter}`).join(''), 'y');
    return inOrder.test(name) ? label : name;
}
function assetFor(name, stored) {
    return (stored.find((asset) => fileNameOf(asset) === name) ??
        stored.find((asset) => asset.name === likelyName(name) && fileNameOf(asset) === asset.name));
}

;// CONCATENATED MODULE: ./src/adapters/github/forge/asset-files.ts






const MIB = 2 ** 20;
const SIZE_LIMIT = 2048 * MIB;
const SMALLEST_STEP = 8 * MIB;
function invalid({ name }, problem, remedy) {
    return new errors_error/* TagwrightError */.g('invalid-asset', `The asset ${(0,quote/* quote */.h)(name)} ${problem}.`, { value: name, remedy });
}
const unreadable = (asset) => invalid(asset, 'cannot be read', `Check the file ${(0,quote/* quote */.h)(asset.file)}.`);
/** Finds what would fail halfway, before anything is created. */
async function checkAssets(assets) {
    const names = new Map();
    for (const asset of assets) {
        // What becomes of letters outside ASCII is for GitHub to say.
        const key = /^[ -~]*$/.test(asset.name) ? likelyName(asset.name) : asset.name;
        const other = names.get(key);
        if (other !== undefined)
            throw invalid(asset, `would get the same name as ${(0,quote/* quote */.h)(other)}`, 'Rename one of them.');
        names.set(key, asset.name);
        if (asset.size >= SIZE_LIMIT)
            throw invalid(asset, 'is over GitHub’s limit of 2 GiB', 'Compress or split it.');
        const found = await (0,promises_.access)(asset.file, promises_.constants.R_OK)
            .then(() => (0,promises_.stat)(asset.file))
            .catch(() => undefined);
        if (!found?.isFile())
            throw unreadable(asset);
        if (found.size !== asset.size)
            throw invalid(asset, 'has changed size', 'Finish building it before the release.');
    }
}
async function digestOf(asset) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    try {
        for await (const chunk of (0,external_node_fs_.createReadStream)(asset.file))
            hash.update(chunk);
    }
    catch {
        throw unreadable(asset);
    }
    return `sha256:${hash.digest('hex')}`;
}
/** The file's bytes, with a line in the log for about every tenth of a large one. */
async function* streamWithProgress(asset, log) {
    const step = Math.max(asset.size / 10, SMALLEST_STEP);
    let sent = 0;
    let reported = 0;
    log.info(`Uploading ${(0,quote/* quote */.h)(asset.name)} (${asset.size.toLocaleString('en-US')} bytes).`);
    for await (const chunk of (0,external_node_fs_.createReadStream)(asset.file)) {
        yield chunk;
        sent += chunk.length;
        if (sent - reported < step || sent === asset.size)
            continue;
        reported = sent;
        log.info(`Uploading ${(0,quote/* quote */.h)(asset.name)}: ${Math.floor((100 * sent) / asset.size)}%.`);
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/forge/model.ts

const isUploaded = (asset) => asset?.state === 'uploaded';
function onRelease(verb, tag, access = 'write') {
    return { action: `${verb} the release ${(0,quote/* quote */.h)(tag)}`, value: tag, permission: `contents: ${access}` };
}

;// CONCATENATED MODULE: ./src/adapters/github/forge/assets.ts






/** Brings one release's assets up to date. Another run may be doing the same. */
class ReleaseAssets {
    #client;
    #log;
    #release;
    #stored = [];
    constructor(client, log, release) {
        this.#client = client;
        this.#log = log;
        this.#release = release;
    }
    /** Returns all that the release has afterwards. */
    async attach(assets) {
        await this.#look();
        let uploads = 0;
        for (const asset of assets)
            if (await this.#attachOne(asset))
                uploads++;
        // Publishing may be final, so it waits for proof.
        if (uploads > 0)
            await this.#look();
        const lost = assets.find(({ name }) => !isUploaded(assetFor(name, this.#stored)));
        if (lost)
            throw setback(this.#uploading(lost), 'it is gone after its upload');
        return this.#stored;
    }
    /** Returns whether it needed an upload. */
    async #attachOne(asset) {
        if (await this.#isGood(asset, assetFor(asset.name, this.#stored)))
            return false;
        if (this.#release.immutable && !this.#release.draft)
            throw this.#immutable(asset);
        let contested = false;
        await this.#client.retry(async (attempt, last) => {
            if (attempt > 1)
                await this.#look();
            const stored = assetFor(asset.name, this.#stored);
            if (attempt > 1) {
                // The first attempt cleared the name, so what holds it now came from this run or from one beside it.
                if (isUploaded(stored))
                    return;
                if (stored && contested && !last)
                    throw setback(this.#uploading(asset), 'another run is uploading it');
            }
            try {
                if (stored)
                    await this.#remove(stored);
                await this.#upload(asset);
            }
            catch (error) {
                if (failedWith(error, 422, /immutable/))
                    return this.#demandUploaded(asset);
                contested = failedWith(error, 422, /already_exists/);
                throw contested ? setback(this.#uploading(asset), 'an asset of that name exists') : error;
            }
        });
        return true;
    }
    /** Another run has published the release meanwhile, most likely with this asset. */
    async #demandUploaded(asset) {
        await this.#look();
        if (!isUploaded(assetFor(asset.name, this.#stored)))
            throw this.#immutable(asset);
    }
    /** People may have downloaded a published asset, so it stays. A draft's must be provably this very file. */
    async #isGood(asset, stored) {
        if (!stored || !isUploaded(stored))
            return false;
        return !this.#release.draft || (stored.size === asset.size && stored.digest === (await digestOf(asset)));
    }
    async #look() {
        const pages = this.#client.pages(onRelease('list the assets of', this.#release.tag_name, 'read'), ({ rest }, repository) => rest.repos.listReleaseAssets({ ...repository, release_id: this.#release.id, per_page: 100 }));
        this.#stored = [];
        for await (const page of pages)
            this.#stored.push(...page);
    }
    async #remove({ id, name }) {
        const purpose = onRelease(`remove ${(0,quote/* quote */.h)(name)} from`, this.#release.tag_name);
        await this.#client
            .rest(purpose, ({ rest }, repository) => rest.repos.deleteReleaseAsset({ ...repository, asset_id: id }))
            .catch(absent);
    }
    async #upload(asset) {
        const label = labelFor(asset.name);
        const url = `${this.#release.upload_url.replace(/\{.*/, '')}{?name,label}`;
        const headers = { 'content-type': 'application/octet-stream', 'content-length': asset.size };
        const data = streamWithProgress(asset, this.#log);
        try {
            await this.#client.restOnce(this.#uploading(asset), (octokit) => octokit.request({ method: 'POST', url, name: asset.name, label, headers, data }));
        }
        finally {
            await data.return(undefined);
        }
    }
    #uploading({ name }) {
        return { ...onRelease(`upload ${(0,quote/* quote */.h)(name)} to`, this.#release.tag_name), value: name };
    }
    #immutable({ name }) {
        const message = `The release ${(0,quote/* quote */.h)(this.#release.tag_name)} lacks ${(0,quote/* quote */.h)(name)}, and is published and immutable.`;
        return new errors_error/* TagwrightError */.g('release-immutable', message, {
            value: name,
            remedy: 'Release a new version, with every asset in `release-assets` from the start.',
        });
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/forge/release-finder.ts


/** Finds a tag's releases. Only the list shows drafts, and a tag can have several. */
class ReleaseFinder {
    #client;
    /** Every release that a list has shown, with the tag of those that were drafts. */
    #seen = new Map();
    #readToEnd = false;
    constructor(client) {
        this.#client = client;
    }
    /** The published release, else the oldest draft: runs that race all settle on the same one. */
    async find(tag) {
        const published = await this.#client
            .rest(onRelease('look for', tag, 'read'), ({ rest }, repository) => rest.repos.getReleaseByTag({ ...repository, tag }))
            .catch(absent);
        if (published)
            return published;
        const all = await this.#list(tag, !this.#readToEnd);
        return all.find(({ draft }) => !draft) ?? all[0];
    }
    /** The drafts that are new or were seen before, oldest first. */
    async drafts(tag) {
        return (await this.#list(tag, false)).filter(({ draft }) => draft);
    }
    /** The whole list is read once at most. After that, only as far as it is new or held a draft of this tag. */
    async #list(tag, toEnd) {
        const awaited = new Set([...this.#seen].flatMap(([id, draftOf]) => (draftOf === tag ? [id] : [])));
        const found = new Map();
        const pages = this.#client.pages(onRelease('look for', tag, 'read'), ({ rest }, repository) => rest.repos.listReleases({ ...repository, per_page: 100 }));
        for await (const page of pages) {
            const last = page.at(-1);
            const caughtUp = last && (this.#readToEnd ? this.#seen.has(last.id) : !last.draft);
            for (const release of page) {
                this.#seen.set(release.id, release.draft ? release.tag_name : undefined);
                awaited.delete(release.id);
                if (release.tag_name === tag)
                    found.set(release.id, release);
            }
            if (!toEnd && caughtUp && awaited.size === 0)
                break;
        }
        for (const deleted of awaited)
            this.#seen.delete(deleted);
        this.#readToEnd ||= toEnd;
        return [...found.values()].sort((a, b) => a.id - b.id);
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/forge/releases.ts






function toRelease({ id, html_url, upload_url, draft, assets }) {
    return { id, url: html_url, uploadUrl: upload_url, draft, assets: assets.filter(isUploaded).map(fileNameOf) };
}
/** GitHub's default is `true`, even for a backport. A draft or a prerelease cannot be the latest. */
const makeLatest = ({ latest, prerelease }, draft) => latest && !prerelease && !draft ? 'true' : 'false';
const plain = (text) => (text ?? '').replaceAll('\r\n', '\n').trim();
class Releases {
    #client;
    #log;
    #finder;
    constructor(client, log) {
        this.#client = client;
        this.#log = log;
        this.#finder = new ReleaseFinder(client);
    }
    async find(tag) {
        const release = await this.#finder.find(tag);
        return release && toRelease(release);
    }
    async ensure(wanted) {
        await checkAssets(wanted.assets);
        const release = await this.#client.retry(async () => {
            const found = (await this.#finder.find(wanted.tag)) ?? (await this.#create(wanted));
            return this.#finish(found, wanted).catch(async (error) => {
                const mayHaveLost = failedWith(error, 404) || failedWith(error, 422);
                if (!mayHaveLost || (await this.#finder.find(wanted.tag))?.id === found.id)
                    throw error;
                throw setback(onRelease('finish', wanted.tag), 'another run replaced its draft');
            });
        });
        await this.#removeDuplicates(release, wanted);
        return toRelease(release);
    }
    async #create(wanted) {
        const purpose = onRelease('create', wanted.tag);
        // An immutable release takes no assets once it is published.
        const draft = wanted.draft || wanted.assets.length > 0;
        const { tag: tag_name, name, notes: body, prerelease } = wanted;
        const fields = { tag_name, name, body, prerelease, draft, make_latest: makeLatest(wanted, draft) };
        const post = (target_commitish) => this.#client.restOnce(purpose, ({ rest }, repository) => rest.repos.createRelease({ ...repository, ...fields, target_commitish }));
        const created = await post(wanted.commit)
            .catch((error) => {
            // A target whose workflows differ from the default branch's is refused. With the tag there, none is needed.
            if (failedWith(error, 404) || failedWith(error, 403, /not accessible/))
                return post();
            throw error;
        })
            .catch((error) => {
            throw failedWith(error, 422, /already_exists/) ? setback(purpose, 'another run has just created it') : error;
        });
        // Nothing stops two runs from making a draft each.
        return (draft && (await this.#finder.find(wanted.tag))) || created;
    }
    async #finish(release, wanted) {
        const assets = wanted.assets.length > 0
            ? await new ReleaseAssets(this.#client, this.#log, release).attach(wanted.assets)
            : release.assets;
        if (!release.draft || wanted.draft)
            return { ...release, assets };
        const fields = { tag_name: wanted.tag, prerelease: wanted.prerelease, make_latest: makeLatest(wanted, false) };
        return this.#client.restOnce(onRelease('publish', wanted.tag), ({ rest }, repository) => rest.repos.updateRelease({ ...repository, release_id: release.id, draft: false, ...fields }));
    }
    /**
     * This comes last, when no run can still publish a duplicate and so have a real release deleted under it.
     * A draft with other words is somebody's work, and stays.
     */
    async #removeDuplicates(kept, wanted) {
        for (const { id, name, body } of await this.#finder.drafts(wanted.tag)) {
            const superseded = kept.draft ? id > kept.id : id !== kept.id;
            if (!superseded || plain(name) !== plain(wanted.name) || plain(body) !== plain(wanted.notes))
                continue;
            await this.#client
                .rest(onRelease('delete a second draft of', wanted.tag), ({ rest }, repository) => rest.repos.deleteRelease({ ...repository, release_id: id }))
                .catch(absent);
        }
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/objects/reading.ts


function reading(client, what) {
    return { action: `read ${what} of ${(0,quote/* quote */.h)(client.name)}`, value: client.name, permission: 'contents: read' };
}
/** The API cannot give the whole of something, and a part would give a wrong answer. */
function incomplete(what, value) {
    return new errors_error/* TagwrightError */.g('no-history', `GitHub’s API does not give ${what}.`, {
        value,
        remedy: 'Check the repository out and set `history: git`, or check it out with `fetch-depth: 0`.',
    });
}
function unknownRef(client, ref) {
    return new errors_error/* TagwrightError */.g('unknown-ref', `${(0,quote/* quote */.h)(ref)} is not a commit, branch or tag of ${(0,quote/* quote */.h)(client.name)}.`, {
        value: ref,
        remedy: 'Push it first, or set `ref` to one that GitHub has.',
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/transport/batch.ts

function queryFor(keys, { type, field, variables, ...rest }) {
    return {
        ...rest,
        fields: keys.map((_, index) => `k${index}: ${field(`$k${index}`)}`).join('\n'),
        variables: { ...variables, ...Object.fromEntries(keys.map((key, index) => [`k${index}`, [type, key]])) },
    };
}
/** Looks many keys up in few requests. The answers are in the keys' order, with nothing where GitHub has nothing. */
async function lookUp(client, purpose, keys, batch) {
    const answers = [];
    let { size } = batch;
    while (answers.length < keys.length) {
        await client.retry(async () => {
            const some = keys.slice(answers.length, answers.length + size);
            try {
                const found = await client.queryOnce(purpose, queryFor(some, batch));
                answers.push(...some.map((_, index) => found[`k${index}`] ?? undefined));
            }
            catch (error) {
                // A query that is too heavy looks like an outage.
                if (error instanceof Failure && error.code === 'github-unavailable')
                    size = Math.ceil(some.length / 2);
                throw error;
            }
        });
    }
    return answers;
}

;// CONCATENATED MODULE: ./src/adapters/github/objects/refs.ts


const REFS = {
    type: 'String!',
    field: (name) => `ref(qualifiedName: ${name}) { target { oid } }`,
    size: 100,
};
/** What each full ref name holds at this moment. */
async function readRefs(client, names) {
    const refs = await lookUp(client, reading(client, 'the refs'), names, REFS);
    return refs.map((ref) => ref?.target.oid);
}

;// CONCATENATED MODULE: ./src/adapters/github/history/commits.ts

const COMMIT_FRAGMENT = `fragment Whole on Commit {
  oid message committedDate authoredDate committer { name email } author { email }
  parents(first: 100) { totalCount nodes { oid } }
}`;
const secondsOf = (date) => (date ? Math.floor(Date.parse(date) / 1000) : 0);
function fromRest({ sha, parents, commit: { message, committer, author } }) {
    return {
        sha,
        parents: parents.map((parent) => parent.sha),
        message: message.trimEnd(),
        committer: committer?.name ?? '',
        committerEmail: committer?.email ?? '',
        committedAt: secondsOf(committer?.date),
        authorEmail: author?.email ?? '',
        authoredAt: secondsOf(author?.date),
    };
}
function fromGraphql({ oid, message, parents, ...node }) {
    if (parents.totalCount > parents.nodes.length)
        throw incomplete(`all the parents of ${oid}`, oid);
    const committer = { ...node.committer, date: node.committedDate };
    const author = { ...node.author, date: node.authoredDate };
    return fromRest({
        sha: oid,
        parents: parents.nodes.map((parent) => ({ sha: parent.oid })),
        commit: { message, committer, author },
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/history/range-requests.ts




/** GitHub is reported to stop counting here, so its totals prove nothing from this size on. */
const COMPARE_CEILING = 10_000;
/** 500 requests: half of what a workflow's token gets in an hour. */
const LONGEST_HISTORY = 50_000;
/** A page of the commits in `start..head`, or nothing if the two share no history. */
async function compare(client, start, head, page = 1) {
    try {
        const reply = await client.rest(reading(client, `the commits ${start}..${head}`), ({ rest }, repository) => rest.repos.compareCommitsWithBasehead({ ...repository, basehead: `${start}...${head}`, per_page: 100, page }));
        return {
            reachable: reply.status === 'ahead' || reply.status === 'identical',
            aheadBy: reply.ahead_by,
            total: reply.total_commits,
            commits: reply.commits.map(fromRest),
        };
    }
    catch (error) {
        if (failedWith(error, 404, /^No common ancestor/))
            return undefined;
        throw error;
    }
}
async function finishComparison(client, start, head, first) {
    const cutShort = () => incomplete(`all ${first.aheadBy} or more commits since ${start}`, start);
    if (first.total !== first.aheadBy || first.total >= COMPARE_CEILING)
        throw cutShort();
    const range = new Map(first.commits.map((commit) => [commit.sha, commit]));
    for (let page = 2; range.size < first.total; page++) {
        const before = range.size;
        for (const commit of (await compare(client, start, head, page))?.commits ?? [])
            range.set(commit.sha, commit);
        if (range.size === before)
            throw cutShort();
    }
    if (range.size > 0 && !range.has(head))
        throw cutShort();
    return range;
}
async function readWholeHistory(client, head) {
    const range = new Map();
    let page;
    do {
        const { object } = await client.query(reading(client, 'the commits'), {
            fields: `object(oid: $head) {
          ... on Commit { history(first: 100, after: $after) { ${PAGE_FIELDS} nodes { ...Whole } } }
        }`,
            variables: { head: ['GitObjectID!', head], after: ['String', page?.pageInfo.endCursor] },
            fragments: COMMIT_FRAGMENT,
        });
        page = object?.history;
        if (!page)
            throw unknownRef(client, head);
        if (page.totalCount > LONGEST_HISTORY)
            throw incomplete(`${page.totalCount} commits within its rate limit`, head);
        for (const node of page.nodes)
            range.set(node.oid, fromGraphql(node));
    } while (page.pageInfo.hasNextPage);
    const closed = range.has(head) && [...range.values()].every(({ parents }) => parents.every((sha) => range.has(sha)));
    if (!closed)
        throw incomplete(`the whole history of ${head}`, head);
    return range;
}

;// CONCATENATED MODULE: ./src/adapters/github/history/ancestry.ts

/**
 * The range since `start`, cut out of a longer one. That is exact only if the longer one's own start is among the
 * ancestors of `start`: otherwise it lacks commits that belong.
 */
function derive(longer, itsStart, start) {
    if (!longer.has(start))
        return undefined;
    const ancestors = new Set([start]);
    for (const sha of ancestors)
        for (const parent of longer.get(sha)?.parents ?? [])
            ancestors.add(parent);
    if (itsStart !== undefined && !ancestors.has(itsStart))
        return undefined;
    return new Map([...longer].filter(([sha]) => !ancestors.has(sha)));
}
/** What is known of one commit's ancestors. None of it can change. */
class Ancestry {
    head;
    #client;
    #ancestors;
    #firstPages = new Map();
    #ranges;
    #distances = new Map([[undefined, Number.MAX_SAFE_INTEGER]]);
    constructor(client, head) {
        this.head = head;
        this.#client = client;
        this.#ancestors = new Set([head]);
        this.#ranges = new Map([[head, new Map()]]);
    }
    /** True if it is the head or known to be an ancestor. False proves nothing. */
    hasSeen(commit) {
        return this.#ancestors.has(commit);
    }
    /** The distance decides which range is read first. */
    addAncestor(commit, distance) {
        this.#ancestors.add(commit);
        this.#distances.set(commit, distance);
    }
    /** Its one request is also the first page of the range since that commit. */
    async includes(commit) {
        return this.hasSeen(commit) || ((await this.#firstPage(commit))?.reachable ?? false);
    }
    async ranges(starts) {
        const distance = (start) => this.#distances.get(start) ?? 0;
        const found = new Map();
        for (const start of new Set(starts.toSorted((a, b) => distance(b) - distance(a)))) {
            found.set(start, await this.#range(start));
        }
        return starts.map((start) => [...(found.get(start)?.values() ?? [])]);
    }
    async #range(start) {
        let range = this.#ranges.get(start);
        if (start !== undefined)
            for (const [itsStart, longer] of this.#ranges)
                range ??= derive(longer, itsStart, start);
        if (range)
            return range;
        range = await this.#read(start);
        this.#ranges.set(start, range);
        this.#see(range.values());
        return range;
    }
    async #read(start) {
        if (start === undefined)
            return readWholeHistory(this.#client, this.head);
        const first = await this.#firstPage(start);
        return first ? finishComparison(this.#client, start, this.head, first) : this.#range(undefined);
    }
    async #firstPage(start) {
        if (!this.#firstPages.has(start)) {
            const page = await compare(this.#client, start, this.head);
            this.#firstPages.set(start, page);
            if (page?.reachable)
                this.addAncestor(start, page.aheadBy);
            this.#see(page?.commits ?? []);
        }
        return this.#firstPages.get(start);
    }
    #see(commits) {
        for (const { sha, parents } of commits)
            for (const each of [sha, ...parents])
                this.#ancestors.add(each);
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/objects/object-id.ts

/** An object's id is the hash of its content, which proves that a reply is whole and byte for byte right. */
function isObject(oid, type, content) {
    const hash = (0,external_node_crypto_.createHash)(oid.length === 40 ? 'sha1' : 'sha256');
    return hash.update(`${type} ${content.length}\0`).update(content).digest('hex') === oid;
}

;// CONCATENATED MODULE: ./src/adapters/github/objects/trees.ts



const isFolder = (entry) => entry.mode === 0o40000;
const isLink = (entry) => entry.mode === 0o120000;
const isSubmodule = (entry) => entry.mode === 0o160000;
/** Spread `Folder` on any git object. */
const FOLDER_FRAGMENTS = `fragment Folder on GitObject { ...Listing ... on Commit { tree { ...Listing } } }
  fragment Listing on Tree { oid entries { name mode oid } }`;
const TREES = {
    type: 'GitObjectID!',
    field: (oid) => `object(oid: ${oid}) { ...Folder }`,
    fragments: FOLDER_FRAGMENTS,
    size: 50,
};
/** GraphQL has no flag for a listing that was cut short, so the tree is rebuilt and hashed. */
function isWhole(oid, entries) {
    const keyed = entries.map((entry) => ({ entry, key: Buffer.from(isFolder(entry) ? `${entry.name}/` : entry.name) }));
    const parts = keyed
        .sort((a, b) => Buffer.compare(a.key, b.key))
        .flatMap(({ entry }) => [Buffer.from(`${entry.mode.toString(8)} ${entry.name}\0`), Buffer.from(entry.oid, 'hex')]);
    return isObject(oid, 'tree', Buffer.concat(parts));
}
/** Folder listings, read many at a time and kept, since they never change. */
class Trees {
    #client;
    #known = new Map();
    constructor(client) {
        this.#client = client;
    }
    /** Takes ids of trees, or of commits for their roots. */
    async load(oids) {
        const missing = [...new Set(oids)].filter((oid) => !this.#known.has(oid));
        const purpose = reading(this.#client, 'the folders');
        const nodes = await lookUp(this.#client, purpose, missing, TREES);
        for (const [index, oid] of missing.entries())
            await this.add(oid, nodes[index]);
    }
    /** Takes a listing that came with another request. */
    async add(oid, found) {
        const node = found?.tree ?? found;
        if (!node?.oid)
            throw unknownRef(this.#client, oid);
        const entries = node.entries && isWhole(node.oid, node.entries) ? node.entries : await this.#list(node.oid);
        this.#known.set(oid, { oid: node.oid, entries: new Map(entries.map((entry) => [entry.name, entry])) });
    }
    /** A tree that has been loaded. */
    get(oid) {
        const tree = this.#known.get(oid);
        if (!tree)
            throw new Error(`Tree ${oid} was not loaded.`);
        return tree;
    }
    /** The entry at each path of a commit, found one level of folders at a time. */
    async entriesAt(commit, paths) {
        const root = { name: '', mode: 0o40000, oid: commit };
        const walks = paths.map((path) => ({ entry: root, names: path.split('/') }));
        for (let open = walks; open.length > 0; open = open.filter(({ entry, names }) => entry && names.length > 0)) {
            await this.load(open.flatMap(({ entry }) => (entry && isFolder(entry) ? [entry.oid] : [])));
            for (const walk of open) {
                const name = walk.names.shift() ?? '';
                walk.entry = walk.entry && isFolder(walk.entry) ? this.get(walk.entry.oid).entries.get(name) : undefined;
            }
        }
        return walks.map(({ entry }) => entry);
    }
    /** Every entry below a commit's root, named by its path. */
    async everything(commit) {
        const whole = await this.#request(commit, { recursive: 'true' });
        if (whole)
            return whole;
        const levels = [];
        for (let folders = [{ prefix: '', oid: commit }]; folders.length > 0;) {
            await this.load(folders.map(({ oid }) => oid));
            const level = folders.flatMap(({ prefix, oid }) => [...this.get(oid).entries.values()].map((entry) => ({ ...entry, name: prefix + entry.name })));
            levels.push(level);
            folders = level.filter(isFolder).map(({ name, oid }) => ({ prefix: `${name}/`, oid }));
        }
        return levels.flat();
    }
    async #list(oid) {
        const entries = await this.#request(oid);
        if (!entries)
            throw incomplete(`all the files of the folder ${oid}`, oid);
        return entries;
    }
    async #request(oid, options) {
        const { truncated, tree } = await this.#client.rest(reading(this.#client, 'the folders'), ({ rest }, repository) => rest.git.getTree({ ...repository, tree_sha: oid, ...options }));
        return truncated
            ? undefined
            : tree.map(({ path, mode, sha }) => ({ name: path, mode: parseInt(mode, 8), oid: sha }));
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/history/changed-paths.ts

const EVERY_FILE = { reports: (_, isFile) => isFile, enters: () => true };
function interestIn(literals) {
    const wanted = new Set(literals);
    const above = new Set(literals.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))));
    return { reports: (path) => wanted.has(path), enters: (folder) => above.has(folder) };
}
const folderId = (entry) => (entry && isFolder(entry) ? entry.oid : undefined);
/** Records what differs in a folder, and returns the subfolders that are still to be compared. */
function compareFolder(trees, { found, prefix, ...pair }, interest) {
    const list = (oid) => (oid ? trees.get(oid).entries : new Map());
    const [old, current] = [list(pair.before), list(pair.after)];
    const deeper = [];
    for (const name of new Set([...old.keys(), ...current.keys()])) {
        const [was, is] = [old.get(name), current.get(name)];
        if (was?.oid === is?.oid && was?.mode === is?.mode)
            continue;
        const path = prefix + name;
        const isFile = [was, is].some((entry) => entry && !isFolder(entry));
        if (interest.reports(path, isFile))
            found.push(path);
        const [before, after] = [folderId(was), folderId(is)];
        if ((before ?? after) && interest.enters(path))
            deeper.push({ found, prefix: `${path}/`, before, after });
    }
    return deeper;
}
/**
 * Compares trees, one level of all the commits at a time. GitHub's lists of changed files cost a request a commit and
 * stop at 3,000 files; this has no limit, and with `literals` it goes no deeper than they do.
 */
async function changedPaths(trees, commits, literals) {
    const interest = literals && !literals.includes('.') ? interestIn(literals) : EVERY_FILE;
    const changes = new Map();
    let pairs = commits.map(({ sha, parents }) => {
        const found = [];
        changes.set(sha, found);
        return { found, prefix: '', before: parents[0], after: sha };
    });
    while (pairs.length > 0) {
        await trees.load(pairs.flatMap(({ before, after }) => [before, after]).filter((oid) => oid !== undefined));
        pairs = pairs.flatMap((pair) => compareFolder(trees, pair, interest));
    }
    for (const found of changes.values())
        found.sort();
    return changes;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/errors/file-too-large.ts
var file_too_large = __webpack_require__(1324);
// EXTERNAL MODULE: ./src/core/paths/globs.ts
var globs = __webpack_require__(3495);
;// CONCATENATED MODULE: ./src/adapters/github/history/files.ts








const MOST_LINKS = 40;
const OBJECTS = {
    type: 'String!',
    field: (expression) => `object(expression: ${expression}) { ...Folder ... on Blob { oid byteSize text } }`,
    fragments: FOLDER_FRAGMENTS,
    size: 50,
};
/** `a`, `a/b` and `a/b/c` for `a/b/c`. Nothing for a path that leaves the repository. */
function stepsTo(path) {
    const names = /^(\.\.?(\/|$)|\/)/.test(path) ? [] : path.split('/');
    return names.map((_, index) => names.slice(0, index + 1).join('/'));
}
/** The files of one commit. Links that stay in the commit are followed. */
class CommitFiles {
    #client;
    #trees;
    #commit;
    #blobs = new Map();
    #downloads = new Map();
    #hasRoot = false;
    #paths;
    constructor(client, trees, commit) {
        this.#client = client;
        this.#trees = trees;
        this.#commit = commit;
    }
    async read(paths, limit) {
        await this.#find(paths);
        const contents = [];
        for (const path of paths) {
            const blob = this.#blobs.get((await this.#follow(path)) ?? '');
            if (blob && blob.byteSize > limit)
                throw (0,file_too_large/* fileTooLarge */.M)(path, blob.byteSize, limit);
            contents.push(blob && (await this.#bytes(path, blob)));
        }
        return contents;
    }
    /** The file that each path leads to. A path that leads nowhere, or out of the commit, stands for itself. */
    async behindLinks(paths) {
        await this.#find(paths);
        const targets = [];
        for (const path of paths)
            targets.push((await this.#follow(path)) ?? path);
        return targets;
    }
    async glob(patterns) {
        this.#paths ??= (await this.#trees.everything(this.#commit))
            .filter((entry) => !isFolder(entry) && !isSubmodule(entry))
            .map(({ name }) => name);
        return (0,globs/* matchGlobs */.j)(this.#paths, patterns);
    }
    /** The folders on the way come in the same request: only their listings tell a link from a file. */
    async #find(paths) {
        const steps = [...new Set(paths.flatMap(stepsTo))].filter((path) => !this.#blobs.has(path));
        if (steps.length === 0)
            return;
        const expressions = [...steps.map((path) => `${this.#commit}:${path}`), ...(this.#hasRoot ? [] : [this.#commit])];
        const found = await lookUp(this.#client, reading(this.#client, 'the files'), expressions, OBJECTS);
        if (!this.#hasRoot)
            await this.#trees.add(this.#commit, found.at(-1));
        this.#hasRoot = true;
        for (const [index, path] of steps.entries()) {
            const object = found[index];
            if (object && 'entries' in object)
                await this.#trees.add(object.oid, object);
            this.#blobs.set(path, object && 'byteSize' in object ? object : undefined);
        }
    }
    async #follow(path, links = 0) {
        await this.#find([path]);
        const steps = stepsTo(path);
        const entries = await this.#trees.entriesAt(this.#commit, steps);
        const link = steps[entries.findIndex((entry) => entry && isLink(entry))];
        if (link === undefined)
            return steps.length > 0 ? path : undefined;
        const target = this.#blobs.get(link)?.text;
        if (!target || target.startsWith('/') || links === MOST_LINKS)
            return undefined;
        return this.#follow(external_node_path_.posix.join(external_node_path_.posix.dirname(link), target, path.slice(link.length)), links + 1);
    }
    /** GraphQL's text may be cut short or converted from another encoding. Then the bytes come over REST. */
    async #bytes(path, { oid, text }) {
        const known = this.#downloads.get(oid) ?? Buffer.from(text ?? '');
        if (isObject(oid, 'blob', known))
            return known;
        const { content } = await this.#client.rest(reading(this.#client, (0,quote/* quote */.h)(path)), ({ rest }, repository) => rest.git.getBlob({ ...repository, file_sha: oid }));
        const bytes = Buffer.from(content, 'base64');
        if (!isObject(oid, 'blob', bytes))
            throw incomplete(`the whole of ${(0,quote/* quote */.h)(path)}`, path);
        this.#downloads.set(oid, bytes);
        return bytes;
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/history/peel.ts


/** Spread `Target` on any git object. */
const TARGET_FRAGMENTS = `fragment Target on GitObject {
  __typename oid ...Whole
  ... on Tag { tagger { date } target { __typename oid ...Whole } }
} ${COMMIT_FRAGMENT}`;
async function commitOf(client, node) {
    if (node.__typename === 'Commit')
        return fromGraphql(node);
    if (node.__typename !== 'Tag')
        return undefined;
    if (node.target)
        return commitOf(client, node.target);
    // A tag of a tag: the query went one level deep.
    const { object } = await client.query(reading(client, 'the tags'), {
        fields: 'object(oid: $oid) { ...Target }',
        variables: { oid: ['GitObjectID!', node.oid] },
        fragments: TARGET_FRAGMENTS,
    });
    return commitOf(client, object);
}
async function peel(client, node) {
    const date = node.__typename === 'Tag' ? node.tagger?.date : undefined;
    return { oid: node.oid, commit: await commitOf(client, node), taggedAt: date ? secondsOf(date) : undefined };
}

;// CONCATENATED MODULE: ./src/adapters/github/history/overview.ts



const FIELDS = `isEmpty defaultBranchRef { name }
  object(expression: $ref) @include(if: $withRef) { ...Target }
  tags: refs(refPrefix: "refs/tags/", first: 100, after: $after, orderBy: { field: TAG_COMMIT_DATE, direction: DESC })
    @include(if: $withTags) { ${PAGE_FIELDS} nodes { name target { ...Target } } }`;
/** What nearly every run needs, in one request: a commit, the default branch and a page of tags, newest first. */
function readOverview(client, parts) {
    return client.query(reading(client, 'the history'), {
        fields: FIELDS,
        variables: {
            ref: ['String', parts.ref],
            withRef: ['Boolean!', parts.ref !== undefined],
            withTags: ['Boolean!', parts.tags],
            after: ['String', parts.after],
        },
        fragments: TARGET_FRAGMENTS,
    });
}

// EXTERNAL MODULE: ./src/core/history/own-commit.ts
var own_commit = __webpack_require__(1204);
// EXTERNAL MODULE: ./src/core/history/place.ts
var place = __webpack_require__(3291);
;// CONCATENATED MODULE: ./src/adapters/github/history/tags.ts





const TAG_PREFIX = 'refs/tags/';
const TARGETS = {
    type: 'String!',
    field: (name) => `ref(qualifiedName: ${name}) { target { ...Target } }`,
    fragments: TARGET_FRAGMENTS,
    size: 100,
};
/** What is known of the tags since the last look at the remote. */
class Tags {
    #client;
    /** A name with no value is known not to exist. */
    #peeled = new Map();
    /** The newest tags, as far as they have been paged. */
    #newest = new Map();
    #paging;
    /** Every tag of a commit newer than this has been paged. */
    #horizon = Infinity;
    #all;
    constructor(client) {
        this.#client = client;
    }
    get started() {
        return this.#paging !== undefined;
    }
    async addPage(page) {
        for (const { name, target } of page.nodes) {
            const tag = await this.add(name, target);
            this.#newest.set(name, tag);
            // The later date is safe whether GitHub orders an annotated tag by its own date or by its commit's.
            if (tag.commit)
                this.#horizon = Math.min(this.#horizon, Math.max(tag.commit.committedAt, tag.taggedAt ?? 0));
        }
        this.#paging = { ...page.pageInfo, total: this.#paging?.total ?? page.totalCount };
    }
    async add(name, target) {
        const tag = await peel(this.#client, target);
        this.#peeled.set(name, tag);
        return tag;
    }
    /** Makes no request. */
    known(name) {
        return this.#peeled.get(name);
    }
    async peel(names) {
        const missing = this.#paging?.hasNextPage === false ? [] : [...new Set(names)].filter((n) => !this.#peeled.has(n));
        const refs = missing.map((name) => TAG_PREFIX + name);
        const found = await lookUp(this.#client, reading(this.#client, 'the tags'), refs, TARGETS);
        for (const [index, name] of missing.entries()) {
            const target = found[index]?.target;
            this.#peeled.set(name, target && (await peel(this.#client, target)));
        }
        return names.flatMap((name) => {
            const tag = this.known(name);
            return tag?.commit ? [[name, { ...tag, commit: tag.commit }]] : [];
        });
    }
    async at({ sha, committedAt }) {
        await this.#pageWhile(() => this.#horizon >= committedAt);
        return [...this.#newest].flatMap(([name, { commit }]) => (commit?.sha === sha ? [name] : [])).sort();
    }
    async all() {
        await this.#pageWhile(() => !this.started);
        if (this.#paging?.hasNextPage)
            this.#all ??= await this.#listAtOnce();
        if (!this.#all) {
            await this.#pageWhile(() => true);
            this.#all = [...this.#newest].map(([name, { oid }]) => ({ name, oid, localOnly: false }));
        }
        return [...this.#all];
    }
    /** One request, which may time out or be cut short without saying so. */
    async #listAtOnce() {
        const refs = await this.#client.retry(() => this.#client
            .restOnce(reading(this.#client, 'the tags'), ({ rest }, repository) => rest.git.listMatchingRefs({ ...repository, ref: 'tags' }))
            .catch((error) => {
            // Paging is the better second attempt, unless the server asks for a pause.
            if (error instanceof Failure && error.code === 'github-unavailable' && !error.facts.wait)
                return [];
            throw error;
        }));
        const tags = refs.filter(({ ref }) => ref.startsWith(TAG_PREFIX));
        if (tags.length !== this.#paging?.total)
            return undefined;
        return tags.map(({ ref, object }) => ({ name: ref.slice(TAG_PREFIX.length), oid: object.sha, localOnly: false }));
    }
    async #pageWhile(wanted) {
        while (this.#paging?.hasNextPage !== false && wanted()) {
            const { tags } = await readOverview(this.#client, { tags: true, after: this.#paging?.endCursor });
            if (!tags)
                throw incomplete('the tags', this.#client.name);
            await this.addPage(tags);
        }
        if (this.#paging?.hasNextPage === false && this.#newest.size < this.#paging.total) {
            throw incomplete(`all ${this.#paging.total} tags, only ${this.#newest.size}`, this.#client.name);
        }
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/history/survey.ts






const BATCH_SIZE = 50;
/** Whether a tag's anchor is an ancestor of the head, or nothing if the gap does not tell. */
function anchorIsReachable(commit, { behindBy }) {
    if (behindBy === 0)
        return true;
    if ((0,own_commit/* anchorOf */.dI)(commit) === commit.sha)
        return false;
    // A release commit off the branch: its parent is on it if nothing else is missing.
    if (behindBy === 1)
        return true;
    return commit.parents.length === 1 ? false : undefined;
}
/** Places tags as seen from one commit, and remembers them. */
class Survey {
    #client;
    #tags;
    #ancestry;
    #places = new Map();
    constructor(client, tags, ancestry) {
        this.#client = client;
        this.#tags = tags;
        this.#ancestry = ancestry;
    }
    async place(queues) {
        // A queue's first tag usually ends it, so the first round asks for no more.
        for (let depth = 1;;) {
            const open = queues.map((queue) => this.#unplaced(queue, depth)).filter((names) => names.length > 0);
            if (open.length === 0)
                return new Map(this.#places);
            const names = [...new Set(open.flat())];
            if (!(names.length === 1 && (await this.#placeAlone(names[0] ?? ''))))
                await this.#placeTogether(names);
            depth = Math.max(Math.floor(BATCH_SIZE / open.length), 2);
        }
    }
    /** The next tags of a queue that need a request. Those that need none are placed on the way. */
    #unplaced(queue, most) {
        const names = [];
        for (const name of queue) {
            const commit = this.#places.has(name) ? undefined : this.#tags.known(name)?.commit;
            if (commit && this.#isEvident(commit))
                this.#record(name, commit, true);
            const place = this.#places.get(name);
            if (place?.relation === 'ancestor' || (!place && names.push(name) === most))
                break;
        }
        return names;
    }
    #isEvident(commit) {
        return this.#ancestry.hasSeen(commit.sha) || this.#ancestry.hasSeen((0,own_commit/* anchorOf */.dI)(commit));
    }
    async #placeAlone(name) {
        const commit = this.#tags.known(name)?.commit;
        if (commit)
            this.#record(name, commit, await this.#ancestry.includes((0,own_commit/* anchorOf */.dI)(commit)));
        return commit !== undefined;
    }
    async #placeTogether(names) {
        const refs = await lookUp(this.#client, reading(this.#client, 'the tags'), names.map((name) => TAG_PREFIX + name), {
            type: 'String!',
            field: (ref) => `ref(qualifiedName: ${ref}) { target { ...Target } compare(headRef: $head) { aheadBy behindBy } }`,
            variables: { head: ['String!', this.#ancestry.head] },
            fragments: TARGET_FRAGMENTS,
            // A comparison that fails, as one with an unrelated commit may, is repeated over REST.
            tolerates: ({ path, type }) => path?.[2] === 'compare' && type !== 'RESOURCE_LIMITS_EXCEEDED',
            size: BATCH_SIZE,
        });
        for (const [index, name] of names.entries()) {
            const ref = refs[index];
            const { oid = '', commit } = ref ? await this.#tags.add(name, ref.target) : {};
            if (commit)
                await this.#placeByGap(name, commit, ref?.compare);
            else
                this.#places.set(name, { commit: oid, anchor: oid, relation: 'unreachable' });
        }
    }
    async #placeByGap(name, commit, gap) {
        const anchor = (0,own_commit/* anchorOf */.dI)(commit);
        const reachable = gap ? anchorIsReachable(commit, gap) : undefined;
        if (gap && reachable)
            this.#ancestry.addAncestor(anchor, gap.aheadBy);
        this.#record(name, commit, reachable ?? (await this.#ancestry.includes(anchor)));
    }
    #record(name, commit, reachable) {
        this.#places.set(name, (0,place/* placeOf */.$)(commit, this.#ancestry.head, reachable));
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/history/history.ts











function kept(store, key, create) {
    const value = store.get(key) ?? create();
    store.set(key, value);
    return value;
}
class ApiHistory {
    #client;
    #trees;
    #commits = new Map();
    #ancestries = new Map();
    #files = new Map();
    #overview;
    // What a push can change, and `refresh` drops.
    #tags;
    #surveys = new Map();
    #tips = new Map();
    constructor(client, trees) {
        this.#client = client;
        this.#trees = trees;
        this.#tags = new Tags(client);
    }
    async commit(ref) {
        const known = this.#commits.get(ref);
        if (known)
            return known;
        const { object, isEmpty } = await this.#look(ref);
        const commit = object && (await peel(this.#client, object)).commit;
        if (commit)
            return kept(this.#commits, commit.sha, () => commit);
        if (!isEmpty)
            throw unknownRef(this.#client, ref);
        throw new errors_error/* TagwrightError */.g('no-commits', `${(0,quote/* quote */.h)(this.#client.name)} has no commit yet.`, {
            value: ref,
            remedy: 'Push a first commit.',
        });
    }
    async defaultBranch() {
        return (this.#overview ?? (await this.#look())).defaultBranchRef?.name;
    }
    async branchTip(branch) {
        if (!this.#tips.has(branch))
            this.#tips.set(branch, (await readRefs(this.#client, [`refs/heads/${branch}`]))[0]);
        return this.#tips.get(branch);
    }
    tags() {
        return this.#tags.all();
    }
    async tagsAt(commit) {
        return this.#tags.at(await this.commit(commit));
    }
    async peel(tags) {
        return new Map((await this.#tags.peel(tags)).map(([name, { commit }]) => [name, commit.sha]));
    }
    async tagDates(tags) {
        return new Map((await this.#tags.peel(tags)).map(([name, tag]) => [name, tag.taggedAt ?? tag.commit.committedAt]));
    }
    survey(head, queues) {
        return kept(this.#surveys, head, () => new Survey(this.#client, this.#tags, this.#ancestry(head))).place(queues);
    }
    ranges(head, starts) {
        return this.#ancestry(head).ranges(starts);
    }
    changedPaths(commits, literals) {
        return changedPaths(this.#trees, commits, literals);
    }
    files(commit) {
        return kept(this.#files, commit, () => new CommitFiles(this.#client, this.#trees, commit));
    }
    refresh() {
        this.#tags = new Tags(this.#client);
        this.#surveys.clear();
        this.#tips.clear();
        return Promise.resolve();
    }
    close() {
        // There is no process, and idle connections keep nothing alive.
    }
    #ancestry(head) {
        return kept(this.#ancestries, head, () => new Ancestry(this.#client, head));
    }
    /** The newest tags come along, unless they are here already. */
    async #look(ref) {
        this.#overview = await readOverview(this.#client, { ref, tags: !this.#tags.started });
        if (this.#overview.tags)
            await this.#tags.addPage(this.#overview.tags);
        return this.#overview;
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/ports/publisher.ts
var publisher = __webpack_require__(5640);
;// CONCATENATED MODULE: ./src/adapters/github/publisher/identity.ts


function identityOf({ name, email, time }) {
    const date = new Date(time * 1000).toISOString().replace(/\.\d+/, '');
    return { name: name || publisher/* BOT */.W.name, email: email || publisher/* BOT */.W.email, date };
}
function needsCheckout(option) {
    return new errors_error/* TagwrightError */.g('needs-checkout', `\`${option}\` needs a checkout: GitHub’s API cannot stand in for it.`, {
        value: option,
        remedy: 'Add `actions/checkout`; the default shallow one is enough.',
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/transport/diagnose.ts

const LONGEST_REASON = 500;
const RATE_LIMIT = /rate.limit|abuse detection|submitted too quickly/i;
const OVERLOAD = /RESOURCE_LIMITS_EXCEEDED|SERVICE_UNAVAILABLE|Something went wrong|timeout|timedout|in time/i;
const DENIAL = /FORBIDDEN|INSUFFICIENT_SCOPES/;
const RULE = /rule violations|protected (branch|tag|ref)|being restricted/i;
const WORKFLOW_TRAP = 'If the token has it, the commit may differ from the default branch in `.github/workflows`: that takes a token with ' +
    'the `workflows` permission, which GITHUB_TOKEN never has.';
function reasonOf({ data }) {
    const { message, errors } = (typeof data === 'object' ? (data ?? {}) : {});
    const details = (Array.isArray(errors) ? errors : []).map((problem) => typeof problem === 'string' ? problem : [problem.type, problem.field, problem.message ?? problem.code].join(' '));
    const parts = [message ?? '', ...new Set(details)].map((part) => String(part).replace(/\s+/g, ' ').trim());
    return parts.filter(Boolean).join(': ').replace(/\.$/, '') || 'GitHub gave no reason';
}
function requestedWait({ headers }) {
    // The server's clock, since ours may be off.
    const now = Date.parse(String(headers.date)) || Date.now();
    const after = String(headers['retry-after']);
    const reset = headers['x-ratelimit-remaining'] === '0' ? (Number(headers['x-ratelimit-reset']) + 1) * 1000 : NaN;
    const waits = [Number(after) * 1000, Date.parse(after) - now, reset - now];
    const wait = waits.find(Number.isFinite);
    return wait === undefined ? undefined : Math.max(wait, 0);
}
function grant({ permission }) {
    const remedy = `Give the token \`${permission}\` for this repository; in a workflow, under \`permissions\`.`;
    return permission === 'contents: write' ? `${remedy} ${WORKFLOW_TRAP}` : remedy;
}
/** Turns an error status, or a GraphQL reply with errors, into a failure. */
function diagnose(reply, purpose, redact) {
    const { status } = reply;
    const reason = redact(reasonOf(reply)).slice(0, LONGEST_REASON);
    const facts = { status, reason };
    const wait = requestedWait(reply);
    const graphql = (pattern) => status === 200 && pattern.test(reason);
    if (status === 429 || (status === 403 && (wait !== undefined || RATE_LIMIT.test(reason))) || graphql(RATE_LIMIT)) {
        const remedy = 'Run again later. With a checkout, `history: git` needs no requests to read history.';
        return new Failure('github-rate-limited', purpose, remedy, { ...facts, transient: true, wait });
    }
    if (status >= 500 || status === 408 || graphql(OVERLOAD))
        return setback(purpose, reason, { status, wait });
    if (status === 401) {
        return new Failure('github-unauthorized', purpose, 'Pass a `token` that is valid for this host.', facts);
    }
    if (RULE.test(reason)) {
        return new Failure('github-forbidden', purpose, 'Allow it in the ruleset, or let the token bypass that.', facts);
    }
    // GitHub hides what a token may not write behind 404.
    if (status === 403 || graphql(DENIAL) || (status === 404 && purpose.permission.endsWith('write'))) {
        return new Failure('github-forbidden', purpose, grant(purpose), facts);
    }
    if (status === 404 || graphql(/NOT_FOUND/)) {
        return new Failure('github-not-found', purpose, `Check that it is on GitHub. ${grant(purpose)}`, facts);
    }
    return new Failure('github-failed', purpose, 'Mend what GitHub reports, then run again.', facts);
}

;// CONCATENATED MODULE: ./src/adapters/github/publisher/refusal.ts



const PROTECTED_BRANCH = 'If the branch is protected, use `commit: tag` and no `commit-next`, which leaves it alone.';
/** GitHub's no to a git write, as the port names it. Any other error is returned as it is. */
function asRefusal(error, movesBranch = false) {
    if (!(error instanceof Failure) || !['github-forbidden', 'github-failed'].includes(error.code))
        return error;
    const explained = error.code === 'github-forbidden';
    // GitHub may give no reason for what a ruleset refuses.
    const remedy = explained ? error.remedy : 'Check that the token has `contents: write` and that no ruleset forbids it.';
    const mayBeRule = !explained || RULE.test(error.facts.reason);
    return new errors_error/* TagwrightError */.g('push-refused', error.message, {
        value: error.value,
        remedy: movesBranch && mayBeRule ? `${remedy} ${PROTECTED_BRANCH}` : remedy,
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/publisher/commit.ts




const LARGEST_INLINE = 64 * 1024;
const modeOf = (entry) => (entry?.mode === 0o100755 ? '100755' : '100644');
/** Small plain text goes inside the tree's request, which saves a write a file. The rest goes as exact bytes. */
async function contentOf(client, purpose, { content }) {
    const bytes = Buffer.from(content);
    const plain = bytes.length > 0 && (0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0) && !bytes.includes('\uFEFF');
    if (plain && bytes.length <= LARGEST_INLINE)
        return { content: bytes.toString() };
    const { sha } = await client.rest(purpose, ({ rest }, repository) => rest.git.createBlob({ ...repository, content: bytes.toString('base64'), encoding: 'base64' }));
    return { sha };
}
async function createTree(client, trees, purpose, { parent, files }) {
    const base = trees.get(parent).oid;
    if (files.length === 0)
        return base;
    const existing = await trees.entriesAt(parent, files.map(({ path }) => path));
    const tree = [];
    for (const [index, file] of files.entries()) {
        const content = await contentOf(client, purpose, file);
        tree.push({ path: file.path, mode: modeOf(existing[index]), type: 'blob', ...content });
    }
    const { sha } = await client.rest(purpose, ({ rest }, repository) => rest.git.createTree({ ...repository, base_tree: base, tree }));
    return sha;
}
/** Objects that no ref points to do no harm, so each of these writes may be repeated. */
async function createCommit(client, trees, parentFiles, commit, signature) {
    if (signature.sign)
        throw needsCheckout('sign');
    if (commit.workTreePaths.length > 0)
        throw needsCheckout('run');
    const action = `create a commit in ${(0,quote/* quote */.h)(client.name)}`;
    const purpose = { action, value: client.name, permission: 'contents: write' };
    // GitHub signs a bot's commit only if the request names nobody.
    const person = identityOf(signature);
    const people = signature.name || signature.email ? { author: person, committer: person } : {};
    await trees.load([commit.parent]);
    // A link stays a link: the change belongs to the file that it leads to.
    const paths = await parentFiles.behindLinks(commit.files.map(({ path }) => path));
    const files = commit.files.map(({ content }, index) => ({ path: paths[index], content }));
    try {
        const tree = await createTree(client, trees, purpose, { ...commit, files });
        const { sha } = await client.rest(purpose, ({ rest }, repository) => rest.git.createCommit({ ...repository, message: commit.message, tree, parents: [commit.parent], ...people }));
        return sha;
    }
    catch (error) {
        throw asRefusal(error);
    }
}

;// CONCATENATED MODULE: ./src/adapters/github/publisher/moves.ts



const ABSENT = '0'.repeat(40);
const UPDATE_REFS = 'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';
const refOf = ({ kind, name }) => `refs/${kind === 'branch' ? 'heads' : 'tags'}/${name}`;
function pushing(names) {
    const more = names.length > 3 ? ` and ${names.length - 3} more` : '';
    const action = `push ${names.slice(0, 3).map(quote/* quote */.h).join(', ')}${more}`;
    return { action, value: names.join(', '), permission: 'contents: write' };
}
async function objectFor(client, tag, signature) {
    if (tag.oid !== undefined || tag.message === undefined)
        return tag.oid ?? tag.commit;
    const fields = { tag: tag.name, message: `${tag.message.trimEnd()}\n`, tagger: identityOf(signature) };
    const { sha } = await client.rest(pushing([tag.name]), ({ rest }, repository) => rest.git.createTag({ ...repository, ...fields, object: tag.commit, type: 'commit' }));
    return sha;
}
/** Creates the objects of annotated tags, which changes no ref. */
async function prepareMoves(client, update, signature) {
    const tags = [];
    for (const tag of update.tags)
        tags.push({ kind: 'tag', name: tag.name, to: await objectFor(client, tag, signature) });
    const moving = (kind, refs) => refs.map(({ name, commit, expected }) => ({ kind, name, from: expected, to: commit }));
    return [...tags, ...moving('alias', update.aliases), ...moving('branch', update.branches)];
}
/** Returns a function that makes one attempt at all of the moves or none. */
async function atomicWrite(client, moves) {
    const purpose = pushing(moves.map(({ name }) => name));
    const [only] = moves;
    if (moves.length === 1 && only && only.from === undefined) {
        const fields = { ref: refOf(only), sha: only.to };
        return () => client.restOnce(purpose, ({ rest }, repository) => rest.git.createRef({ ...repository, ...fields }));
    }
    const { id } = await client.query(reading(client, 'the id'), { fields: 'id' });
    const refUpdates = moves.map((move) => ({
        name: refOf(move),
        beforeOid: move.from ?? ABSENT,
        afterOid: move.to,
        force: move.kind === 'alias',
    }));
    return () => client.graphqlOnce(purpose, UPDATE_REFS, { input: { repositoryId: id, refUpdates } });
}

;// CONCATENATED MODULE: ./src/adapters/github/publisher/push.ts







/** Whether the refs show that the write was made. Since then, someone else may have moved an alias or a branch on. */
function tookEffect(moves, now) {
    const arrived = (move, index) => now[index] === move.to;
    const movedOn = (move, index) => move.kind !== 'tag' && now[index] !== move.from;
    return (moves.some((move, index) => arrived(move, index) && move.from !== move.to) &&
        moves.every((move, index) => arrived(move, index) || movedOn(move, index)));
}
function conflict(move) {
    const change = move.from === undefined ? 'already exists' : 'has moved';
    return new errors_error/* TagwrightError */.g('push-conflict', `${(0,quote/* quote */.h)(refOf(move))} ${change} on GitHub.`, {
        value: move.name,
        remedy: 'Run again.',
    });
}
/** Returns the moves that this call made. As with git, a ref that is already where it should go is no conflict. */
async function apply(client, moves) {
    if (moves.length === 0)
        return [];
    const write = await atomicWrite(client, moves);
    let replyLost = false;
    return client.retry(async () => {
        try {
            await write();
            return moves;
        }
        catch (error) {
            if (!(error instanceof Failure) || error.code === 'github-rate-limited')
                throw error;
            // GitHub's words do not tell a conflict from a refusal, or a lost reply from a lost request. The refs do.
            replyLost ||= error.code === 'github-unavailable';
            const now = await readRefs(client, moves.map(refOf));
            if (replyLost && tookEffect(moves, now))
                return moves;
            const astray = moves.find(({ from, to }, index) => now[index] !== from && now[index] !== to);
            if (astray)
                throw conflict(astray);
            const open = moves.filter(({ from }, index) => now[index] === from);
            if (open.length === moves.length)
                throw error;
            return apply(client, open);
        }
    });
}
async function pushRefs(client, update, signature) {
    if (signature.sign)
        throw needsCheckout('sign');
    try {
        const made = await apply(client, await prepareMoves(client, update, signature));
        return made.flatMap(({ kind, name }) => (kind === 'tag' ? [name] : []));
    }
    catch (error) {
        throw asRefusal(error, update.branches.some(({ expected }) => expected !== undefined));
    }
}

// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
;// CONCATENATED MODULE: ./src/adapters/github/transport/addresses.ts


const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
function webAddress(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    return url && /^https?:$/.test(url.protocol) ? url : undefined;
}
function apiAddress(text) {
    const url = webAddress(text);
    if (url)
        return url;
    throw new errors_error/* TagwrightError */.g('github-bad-address', `${(0,quote/* quote */.h)(text)} is not the address of an API.`, {
        value: text,
        remedy: 'Give `GITHUB_API_URL` and `GITHUB_GRAPHQL_URL` whole addresses that start with `https://`.',
    });
}
/** Where the token may go: the API, and its upload host (`uploads.github.com` for `api.github.com`). */
function trustedOrigins(target) {
    const api = apiAddress(target.apiUrl);
    const uploads = `${api.protocol}//uploads.${api.host.replace(/^api\./, '')}`;
    return new Set([api.origin, apiAddress(target.graphqlUrl).origin, uploads]);
}
function bypassesProxy(url, env) {
    if (LOOPBACK.test(url.hostname))
        return true;
    const hosts = [`.${url.hostname}`, `.${url.hostname}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`];
    const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
    return entries.some((entry) => entry === '*' || hosts.some((host) => host.endsWith(entry.replace(/^\*?\.?/, '.'))));
}
/** The runner's rules for proxies, applied to the given environment and to the address that is really asked. */
function proxyFor(url, env) {
    const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
    const proxy = env[name.toLowerCase()] || env[name];
    if (!proxy || bypassesProxy(url, env))
        return undefined;
    const address = webAddress(proxy.includes('://') ? proxy : `http://${proxy}`);
    if (address)
        return address.href;
    // The value is left out: it may hold a password.
    throw new errors_error/* TagwrightError */.g('github-bad-address', `${name} is not the address of an HTTP proxy.`, {
        value: name,
        remedy: 'Write it as `http://host:port`, or unset it.',
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/transport/fetch.ts




const REDIRECTS = new Set([301, 302, 307, 308]);
const MOST_REDIRECTS = 5;
/** Every request goes through this, so it alone decides which hosts see the token. */
function createFetch(target, env, timeout) {
    const trusted = trustedOrigins(target);
    const dispatchers = new Map();
    function dispatcherFor(url) {
        const uri = proxyFor(url, env);
        const limits = { headersTimeout: timeout, bodyTimeout: timeout };
        const dispatcher = dispatchers.get(uri) ?? (uri ? new undici.ProxyAgent({ uri, ...limits }) : new undici.Agent(limits));
        dispatchers.set(uri, dispatcher);
        return dispatcher;
    }
    return async function send(address, init, redirects = 0) {
        const url = new URL(address);
        if (!trusted.has(url.origin)) {
            throw new errors_error/* TagwrightError */.g('github-bad-address', `GitHub points to ${(0,quote/* quote */.h)(url.origin)}, which is another host.`, {
                value: url.origin,
                remedy: 'The token was not sent there. If the server has moved, correct `GITHUB_API_URL` or `GH_HOST`.',
            });
        }
        // A stream cannot be sent twice, and in any mode but `error` fetch keeps a copy of it in memory.
        const redirect = init.body && typeof init.body !== 'string' ? 'error' : 'manual';
        const reply = await (0,undici.fetch)(url, { ...init, redirect, dispatcher: dispatcherFor(url) });
        // Read here, since Octokit takes a body that breaks off for an empty one.
        const body = await reply.arrayBuffer();
        const location = reply.headers.get('location');
        if (location && REDIRECTS.has(reply.status) && redirects < MOST_REDIRECTS) {
            // Unlike fetch's own redirects, this keeps the method and the body.
            return send(new URL(location, url).href, init, redirects + 1);
        }
        return new undici.Response(body.byteLength > 0 ? body : null, { status: reply.status, headers: reply.headers });
    };
}

// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(4995);
;// CONCATENATED MODULE: ./src/adapters/github/transport/retry.ts



/** No longer a `Failure`, so that a retry around this one does not start over. */
function giveUp({ code, message, value, remedy }, why) {
    return new errors_error/* TagwrightError */.g(code, `${message} ${why}`, { value, remedy });
}
function pauseAfter(failure, attempt, timings) {
    const { wait } = failure.facts;
    if (wait !== undefined && wait > timings.longestWait) {
        const end = new Date(Date.now() + wait).toISOString().replace(/\.\d+/, '');
        throw giveUp(failure, `GitHub asks to wait until ${end}, in about ${Math.round(wait / 60_000)} minutes.`);
    }
    if (attempt >= timings.attempts)
        throw giveUp(failure, `Gave up after ${attempt} attempts.`);
    const first = failure.code === 'github-rate-limited' ? timings.rateLimitBackoff : timings.backoff;
    return wait ?? Math.min(first * 2 ** (attempt - 1), timings.longestWait);
}
/** Repeats a step after a transient failure. Attempts count from 1. */
function retry(step, timings, log) {
    return (0,p_retry/* default */.Ay)(step, {
        retries: timings.attempts - 1,
        // The pause depends on the reply, so it is taken below.
        minTimeout: 0,
        async onFailedAttempt({ error, attemptNumber }) {
            if (!(error instanceof Failure && error.facts.transient))
                throw error;
            const pause = pauseAfter(error, attemptNumber, timings);
            log.info(`${error.message} Trying again in ${Math.ceil(pause / 1000)} s.`);
            await timings.sleep(pause);
        },
    });
}

;// CONCATENATED MODULE: ./src/adapters/github/transport/hidden-variables.ts
// As it loads, @actions/github parses the event file and these addresses. It throws if one is malformed, and reports
// a missing file on stdout, where the CLI prints only the version. We use none of them, so it is not shown them.
const NAMES = ['GITHUB_EVENT_PATH', 'GITHUB_API_URL', 'https_proxy', 'HTTPS_PROXY'];
const hidden_variables_hidden = NAMES.map((name) => [name, process.env[name]]);
for (const name of NAMES)
    delete process.env[name];
function restoreVariables() {
    for (const [name, value] of hidden_variables_hidden)
        if (value !== undefined)
            process.env[name] = value;
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 21 modules
var utils = __webpack_require__(1845);
;// CONCATENATED MODULE: ./src/adapters/github/transport/toolkit.ts
// The order matters. Modules are evaluated in one go, so no other code runs while the variables are hidden.


restoreVariables();


;// CONCATENATED MODULE: ./src/adapters/github/transport/client.ts






/** Requests to one repository. A method whose name ends in `Once` makes a single attempt. */
class Client {
    name;
    #target;
    #log;
    #timings;
    #octokit;
    constructor(target, log, env, timings) {
        const token = target.token.trim();
        if (!/^[!-~]+$/.test(token)) {
            throw new errors_error/* TagwrightError */.g('github-unauthorized', 'The token is empty, or holds a character that no token has.', {
                value: 'token',
                remedy: 'Pass the token alone, on one line.',
            });
        }
        this.name = `${target.owner}/${target.repo}`;
        this.#target = { ...target, token };
        this.#log = log;
        this.#timings = timings;
        this.#octokit = new utils/* GitHub */.gq({
            auth: token,
            baseUrl: target.apiUrl.replace(/\/+$/, ''),
            userAgent: 'tagwright',
            request: { fetch: createFetch(target, env, timings.timeout), log },
        });
        this.#octokit.hook.before('request', ({ headers }) => {
            headers['x-github-api-version'] = '2022-11-28';
        });
    }
    /** For a write that must not simply be repeated: the step looks at what is there, then makes one attempt. */
    retry(step) {
        return retry((attempt) => step(attempt, attempt === this.#timings.attempts), this.#timings, this.#log);
    }
    /** For reads, and writes that do no harm when repeated. */
    rest(purpose, call) {
        return this.retry(() => this.restOnce(purpose, call));
    }
    async restOnce(purpose, call) {
        return (await this.#send(purpose, call)).data;
    }
    /** Octokit's own paging takes a 409 or an empty body for the end of the list. */
    async *pages(purpose, first) {
        for (let call = first;;) {
            const { data, headers } = await this.retry(() => this.#send(purpose, call));
            yield data;
            const url = /<([^<>]+)>;\s*rel="next"/.exec(String(headers.link))?.[1];
            if (!url)
                return;
            call = (octokit) => octokit.request({ method: 'GET', url });
        }
    }
    query(purpose, query) {
        return this.retry(() => this.queryOnce(purpose, query));
    }
    async queryOnce(purpose, { fields, variables, fragments = '', tolerates }) {
        const { owner, repo } = this.#target;
        const all = Object.entries({ ...variables, owner: ['String!', owner], repo: ['String!', repo] });
        const declared = all.map(([name, [type]]) => `$${name}: ${type}`).join(', ');
        const document = `query (${declared}) { repository(owner: $owner, name: $repo) { ${fields} } } ${fragments}`;
        const values = Object.fromEntries(all.map(([name, [, value]]) => [name, value]));
        const { repository } = await this.graphqlOnce(purpose, document, values, tolerates);
        if (!repository)
            throw setback(purpose, 'the reply had no data');
        return repository;
    }
    async graphqlOnce(purpose, query, variables, tolerates) {
        const reply = await this.#send(purpose, (octokit) => octokit.request({
            method: 'POST',
            url: this.#target.graphqlUrl,
            data: JSON.stringify({ query, variables }),
            headers: { 'content-type': 'application/json' },
        }));
        const errors = reply.data.errors?.filter((problem) => !tolerates?.(problem)) ?? [];
        if (errors.length > 0)
            throw diagnose({ ...reply, data: { errors } }, purpose, this.#redact);
        if (!reply.data.data)
            throw setback(purpose, 'the reply had no data');
        return reply.data.data;
    }
    #redact = (text) => text.replaceAll(this.#target.token, '***');
    async #send(purpose, call) {
        const { owner, repo } = this.#target;
        const reply = await call(this.#octokit, { owner, repo }).catch((error) => {
            if (error.cause instanceof errors_error/* TagwrightError */.g)
                throw error.cause;
            if (error.response)
                throw diagnose(error.response, purpose, this.#redact);
            // Octokit gives a status to every error of the network. Anything else is a bug.
            throw 'status' in error ? setback(purpose, this.#redact(error.message || 'the connection failed')) : error;
        });
        if (reply.status >= 300)
            throw diagnose(reply, purpose, this.#redact);
        if (reply.status !== 204 && (typeof reply.data !== 'object' || !reply.data || reply.data instanceof ArrayBuffer)) {
            throw setback(purpose, 'the reply was not JSON');
        }
        return reply;
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/adapters/github/transport/settings.ts

const DEFAULT_TIMINGS = {
    attempts: 5,
    backoff: 1000,
    rateLimitBackoff: 60_000,
    longestWait: 180_000,
    timeout: 60_000,
    sleep: external_node_timers_promises_.setTimeout,
};

;// CONCATENATED MODULE: ./src/adapters/github/connect.ts








/** The ports over one GitHub repository. Nothing is requested until one of them is used. */
function connectGitHub(target, log, env, timings = {}) {
    const client = new Client(target, log, env, { ...DEFAULT_TIMINGS, ...timings });
    const trees = new Trees(client);
    const releases = new Releases(client, log);
    const history = new ApiHistory(client, trees);
    return {
        history,
        publisher: {
            commit: (commit, signature) => createCommit(client, trees, history.files(commit.parent), commit, signature),
            push: (update, signature) => pushRefs(client, update, signature),
        },
        forge: {
            findRelease: (tag) => releases.find(tag),
            ensureRelease: (release) => releases.ensure(release),
            comment: (pullRequest, markdown) => keepComment(client, pullRequest, markdown),
        },
    };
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