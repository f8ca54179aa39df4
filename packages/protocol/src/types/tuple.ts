import type { Fold } from "./fold.js";
import type { Run } from "./infer.js";
import type { IsOptional, Start } from "./state.js";

/**
 * The type of an array with rules for each position. Those at its end that may be absent are optional.
 * @example InferTuple<[[typeof required, typeof isString], typeof isNumber]> // [string, (number | null)?]
 */
export type InferTuple<Items, On extends "output" | "input" = "output"> = Items extends readonly [
  ...infer Init,
  infer Last,
]
  ? true extends IsOptional<Fold<Last, Start, On>>
    ? [...InferTuple<Init, On>, Run<Last, On>?]
    : EachItem<Items, On>
  : EachItem<Items, On>;

type EachItem<Items, On extends "output" | "input"> = Items extends readonly unknown[]
  ? { -readonly [I in keyof Items]: Run<Items[I], On> }
  : never;
