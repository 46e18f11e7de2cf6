import type { ErrorCode } from './codes.js';
/** A failure that the user can act on. Anything else that is thrown is a bug. */
export declare class TagwrightError extends Error {
    readonly name = "TagwrightError";
    /** Stable across releases. */
    readonly code: ErrorCode;
    /** The offending value: a tag, a path, an option's text. */
    readonly value: string;
    /** What to do about it. */
    readonly remedy: string;
    constructor(code: ErrorCode, message: string, details: {
        value: string;
        remedy: string;
        cause?: unknown;
    });
}
