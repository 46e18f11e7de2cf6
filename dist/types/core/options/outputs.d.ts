/** The lower-case outputs. Long ones are never exported: one large variable stops every later process from starting. */
export declare const OUTPUTS: {
    readonly version: readonly [true, "The result. On a branch that does not release it is `build-version`, unless the version is declared."];
    readonly tag: readonly [true, "The version with its prefix."];
    readonly major: readonly [true, "The version’s first number."];
    readonly minor: readonly [true, "The version’s second number."];
    readonly patch: readonly [true, "The version’s third number."];
    readonly prerelease: readonly [true, "The version’s prerelease part, or empty."];
    readonly 'previous-version': readonly [true, "The release that the notes start from, or empty."];
    readonly 'previous-tag': readonly [true, "That release’s tag."];
    readonly 'is-initial': readonly [true, "`true` if there is no previous release."];
    readonly bump: readonly [true, "`major`, `minor`, `patch` or `none`."];
    readonly changed: readonly [true, "`true` if a release was due and had no tag yet."];
    readonly released: readonly [true, "`true` if, on a release branch or tag event, the commit or its release commit has the tag of `version`, from this run or an earlier one. Gate publishing on it and re-runs work."];
    readonly 'tag-created': readonly [true, "`true` if this run created the tag."];
    readonly 'build-version': readonly [true, "A version for every commit: that of its tag, else the `snapshot` template."];
    readonly formatted: readonly [true, "The `format` template, else `version`."];
    readonly sha: readonly [true, "The commit, or the release commit if there is one."];
    readonly branch: readonly [true, "The branch that the commit was judged as."];
    readonly distance: readonly [true, "The number of commits since the current tag, else of all commits."];
    readonly notes: readonly [false, "Release notes in Markdown, cut to 60,000 bytes."];
    readonly 'notes-file': readonly [true, "A temporary file with the whole notes."];
    readonly 'plan-file': readonly [true, "A temporary file with the plan and its reasons as JSON."];
    readonly 'release-url': readonly [true, "The GitHub release’s page."];
    readonly 'release-id': readonly [true, "The GitHub release’s id."];
    readonly 'upload-url': readonly [true, "The address for uploading assets to the GitHub release."];
    readonly packages: readonly [false, "In a monorepo, JSON: each package’s outputs by name."];
    readonly matrix: readonly [false, "In a monorepo, JSON for `strategy.matrix.include`: the outputs and `name` of each changed or released package."];
};
export declare const VERSION_OUTPUTS: {
    readonly CURRENT_VERSION: "The tag that `base` picks when prereleases count too (`0.0.0` if none), or the version as declared.";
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
