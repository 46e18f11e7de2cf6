import type { Outputs } from '../options/outputs.js';
/**
 * - `due`: a release is due and has no tag yet.
 * - `released`: the commit, or the release commit made from it, has the tag.
 * - `unchanged`: nothing is due.
 * - `build`: the run does not release, as on a feature branch or a pull request.
 * - `superseded`: a later commit of the branch has been or will be released instead.
 * - `off-branch`: the commit is not on the remote's branch.
 * - `taken`: the due version is a tag on another commit.
 * - `declared`: a declared version, for which history was not consulted.
 */
export type Status = 'due' | 'released' | 'unchanged' | 'build' | 'superseded' | 'off-branch' | 'taken' | 'declared';
export interface CommitReport {
    sha: string;
    subject: string;
    level: 'major' | 'minor' | 'patch' | 'none';
    reason: string;
}
/** Evidence that the maintainers would call the commit something else. */
export interface Doubt {
    kind: 'unread-releases' | 'releases-off-history' | 'family-took-over' | 'higher-release' | 'lower-releases' | 'unpushed-base' | 'moved-paths' | 'manifest-ahead' | 'manifests-disagree' | 'private-release' | 'prerelease-dependency' | 'outside-module-path';
    evidence: string;
    remedy: string;
    /** Each of these sets of options settles it. The likeliest comes first. */
    settledBy: Record<string, string>[];
    /** Whether a run that would tag or commit fails. */
    refuses: boolean;
}
/** One version, and why. */
export interface PackageReport {
    /** Empty outside a monorepo. */
    name: string;
    /** The group whose version it shares. */
    group: string | null;
    /** As it was before this run wrote anything. */
    status: Status;
    /** The tag that the version builds on. */
    base: string | null;
    /** The `match` of the branch rule that applied. */
    rule: string | null;
    reasons: string[];
    /** The one of the reasons that gave the version its numbers. */
    decidedBy: string;
    doubts: Doubt[];
    /** Since the previous release, newest first. In a monorepo, only those in the package's `paths`. */
    commits: CommitReport[];
    /** Whole, where the output may be cut. */
    notes: string;
}
export interface WriteReport {
    kind: 'file' | 'stamp' | 'run' | 'commit' | 'tag' | 'floating-tag' | 'branch' | 'release' | 'pull-request' | 'comment';
    /** The path, ref or command. */
    target: string;
    description: string;
}
export interface PackageResult extends PackageReport {
    outputs: Outputs;
}
/** What one or several ways of merging a pull request would give. */
export interface PreviewOutcome {
    methods: ('merge' | 'squash' | 'rebase')[];
    packages: PackageResult[];
    /** Set if the release would fail. */
    failure?: {
        message: string;
        remedy: string;
    };
}
export interface Preview {
    /** The branch that the pull request is for. */
    base: string;
    /** A release pull request would come first. */
    proposes: boolean;
    /** The pull request has one commit, whose subject GitHub gives a squash by default. */
    hasOneCommit: boolean;
    /** One for each different result. The first is that of a merge commit. With no `methods`, the title is not known. */
    outcomes: PreviewOutcome[];
}
/** What a run found, why, and what it wrote. Plain data: `plan-file` holds it as JSON. */
export interface Result {
    /** Empty in a monorepo, where each package has its own. */
    version: string;
    tag: string;
    /** A release was due and had no tag yet. */
    changed: boolean;
    /** The commit, or the release commit made from it, has its tag. */
    released: boolean;
    /** All of the Action's outputs, by the same names. */
    outputs: Outputs;
    /** One entry, with an empty name, outside a monorepo. */
    packages: PackageResult[];
    writes: WriteReport[];
    /** False when the writes were only listed. */
    applied: boolean;
    /** For a pull request: what merging it would release. */
    preview?: Preview;
    warnings: string[];
}
