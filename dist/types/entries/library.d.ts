import type { Result } from '../core/plan/report.js';
import type { Options } from './options.generated.js';
export type { ErrorCode } from '../core/errors/codes.js';
export { TagwrightError } from '../core/errors/error.js';
export type { OutputName, Outputs } from '../core/options/outputs.js';
export type { CommitReport, PackageResult, Result, Status, WriteReport } from '../core/plan/report.js';
export type { BranchRule, Options, PackageOptions } from './options.generated.js';
/** Works out the version and its reasons. It publishes and writes nothing, whatever the options say. */
export declare function plan(options?: Options): Promise<Result>;
/** Makes the writes that the options ask for, and tags the commit if a release is due. It is safe to call again. */
export declare function release(options?: Options): Promise<Result>;
