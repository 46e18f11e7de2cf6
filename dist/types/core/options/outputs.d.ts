/** The lower-case outputs. Long ones are never exported: one large variable stops every later process from starting. */
export declare const OUTPUTS: {
    readonly version: readonly [true, "The version of this commit: the one that is due, else the last release. On a branch that does not release it is `build-version`, unless a file or an option declares the version."];
    readonly tag: readonly [true, "The name of the version’s tag, such as `v1.2.3`, whether or not that tag exists yet."];
    readonly major: readonly [true, "The version’s first number."];
    readonly minor: readonly [true, "The version’s second number."];
    readonly patch: readonly [true, "The version’s third number."];
    readonly prerelease: readonly [true, "The version’s prerelease part, or empty."];
    readonly 'previous-version': readonly [true, "The release before this one, where the notes start. Empty if there is none."];
    readonly 'previous-tag': readonly [true, "The tag of `previous-version`."];
    readonly 'is-initial': readonly [true, "`true` if there is no previous release."];
    readonly bump: readonly [true, "Which number was raised: `major`, `minor`, `patch` or `none`."];
    readonly changed: readonly [true, "`true` if a release was due and had no tag yet."];
    readonly released: readonly [true, "`true` if the commit has the tag of `version`, from this run or an earlier one, and the run is for a release branch or a tag. Publish when this is `true`, and a re-run publishes too."];
    readonly 'tag-created': readonly [true, "`true` if this run created the tag."];
    readonly 'build-version': readonly [true, "A version that every commit has: that of its tag, else one such as `1.3.0-topic.2.gabc1234`. The option `snapshot` changes its form."];
    readonly formatted: readonly [true, "The version as the option `format` writes it, else `version`."];
    readonly sha: readonly [true, "The hash of the commit that has the version: the release commit if there is one, else the run’s own."];
    readonly branch: readonly [true, "The branch that the commit was taken to be on."];
    readonly distance: readonly [true, "The number of commits since the last release or prerelease, or of all commits if there is none."];
    readonly notes: readonly [false, "Release notes in Markdown, cut to 60,000 bytes."];
    readonly 'notes-file': readonly [true, "A temporary file with the whole notes."];
    readonly 'plan-file': readonly [true, "A temporary file with the plan and its reasons as JSON."];
    readonly 'release-url': readonly [true, "The GitHub release’s page."];
    readonly 'release-id': readonly [true, "The GitHub release’s id."];
    readonly 'upload-url': readonly [true, "The address for uploading assets to the GitHub release."];
    readonly 'pull-request-url': readonly [true, "The page of the open release pull request, or empty."];
    readonly 'pull-request-number': readonly [true, "The number of the open release pull request, or empty."];
    readonly packages: readonly [false, "In a monorepo, JSON: each package’s outputs by name."];
    readonly matrix: readonly [false, "In a monorepo, JSON for `strategy.matrix.include`: the outputs and `name` of each changed or released package."];
};
export declare const VERSION_OUTPUTS: {
    readonly CURRENT_VERSION: "The last release or prerelease, or `0.0.0` if there is none. If a file or an option declares the version, it is that.";
    readonly RELEASE_VERSION: "The same as `version`.";
    readonly NEXT_VERSION: "With tags, `version`. For a declared version, what goes back into the file after the release.";
    readonly NEXT_RELEASE_VERSION: "With tags, the numbers of `version`. For a declared version, the release that `NEXT_VERSION` will give.";
};
export declare const FRAGMENTS: {
    readonly MAJOR: "major";
    readonly MINOR: "minor";
    readonly PATCH: "patch";
    readonly PRERELEASE: "prerelease";
    readonly BUILDMETADATA: "metadata";
};
export type OutputName = keyof typeof OUTPUTS | keyof typeof VERSION_OUTPUTS | `${keyof typeof VERSION_OUTPUTS}_${keyof typeof FRAGMENTS}`;
/** Every output is text, as on the runner. Extracted data adds names of its own. */
export type Outputs = Record<OutputName, string> & Record<string, string | undefined>;
export declare const OUTPUT_NAMES: OutputName[];
export declare function emptyOutputs(): Outputs;
/** The upper-case outputs, and with a prefix (which may be empty) the short lower-case ones too. */
export declare function variablesOf(outputs: Outputs, which: {
    upperCase: boolean;
    prefix: string | undefined;
}): Record<string, string>;
