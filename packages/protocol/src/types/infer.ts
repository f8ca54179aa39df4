import type { Fold } from "./fold.js";
import type { Finish, Side, Start, State } from "./state.js";

type Run<R, On extends Side> = Fold<R, Start, On> extends infer S ? (S extends State ? Finish<S> : never) : never;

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
