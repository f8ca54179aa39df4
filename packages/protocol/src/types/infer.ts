import type { Fold } from "./fold.js";
import type { Finish, Side, Start } from "./state.js";

// Each side is a conditional type of its own, for two reasons that hold while `R` is still generic. An alias of a shared
// one would lose its name, and a user's declaration file can name only what is exported. And the two `infer`s keep the
// compiler out of the branches of `Fold`, which never end: without them, returning `Infer<R>` is "excessively deep".

/**
 * The type of the output of some rules.
 * @example Infer<[typeof required, typeof isString]> // string
 */
export type Infer<R> = [R] extends [infer Known]
  ? Fold<Known, Start, "output"> extends infer S
    ? Finish<S>
    : never
  : never;

/**
 * A type that every accepted input has.
 * @example InferInput<[typeof required, typeof toNumber]> // string | number
 */
export type InferInput<R> = [R] extends [infer Known]
  ? Fold<Known, Start, "input"> extends infer S
    ? Finish<S>
    : never
  : never;

type Passed<R> = [R] extends [infer Known] ? (Fold<Known, Start, "passed"> extends infer S ? Finish<S> : never) : never;

/**
 * What an `unknown` input is known to be once it has passed: its output type, unless the rules change that.
 * @example InferPassed<[typeof required, typeof toNumber]> // unknown
 */
export type InferPassed<R> = [Passed<R>] extends [Infer<R>] ? Infer<R> : unknown;

/** The type that the rules `R` come to on one side. */
export type Run<R, On extends Side> = On extends "output" ? Infer<R> : On extends "input" ? InferInput<R> : Passed<R>;
