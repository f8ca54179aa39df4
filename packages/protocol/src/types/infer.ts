import type { Run } from "./fold.js";

/**
 * The type of the output of some rules.
 * @example Infer<[typeof required, typeof isString]> // string
 */
export type Infer<R> = Run<R, "output">;

/**
 * A type that every accepted input has.
 * @example InferInput<[typeof required, typeof toNumber]> // string | number
 */
export type InferInput<R> = Run<R, "input">;

/**
 * What an `unknown` input is known to be once it has passed: its output type, unless the rules change that.
 * @example InferPassed<[typeof required, typeof toNumber]> // unknown
 */
export type InferPassed<R> = [Run<R, "passed">] extends [Infer<R>] ? Infer<R> : unknown;
