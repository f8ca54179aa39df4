import type { ApplyEffect } from "./apply-effect.js";
import type { FunctionEffect, HandWrittenEffect } from "./effect-of.js";
import type { ApplyObject } from "./object.js";
import type { Marker, Rule } from "./rules.js";
import type { Side, Start, State } from "./state.js";
import type { FoldUnordered } from "./unordered.js";

/** The state after the rules `R`. Rules chosen by a condition are a union, and give a union of states. */
export type Fold<R, S extends State, On extends Side> = 0 extends 1 & R
  ? Unknowable
  : R extends Rule<infer E>
    ? ApplyEffect<E, S, On>
    : R extends readonly unknown[]
      ? FoldList<R, S, On>
      : R extends null | false | undefined
        ? S
        : R extends Marker
          ? ApplyEffect<HandWrittenEffect<R>, S, On>
          : R extends (...args: never[]) => infer Result
            ? ApplyEffect<FunctionEffect<Awaited<Result>>, S, On>
            : ApplyObject<R, S, On>;

export type Unknowable = State<unknown, Start["missing"], false, true>;

type FoldList<R extends readonly unknown[], S extends State, On extends Side> = R extends readonly [
  infer First,
  ...infer Rest,
]
  ? Fold<First, S, On> extends infer Next extends State
    ? FoldList<Rest, Next, On>
    : never
  : R extends readonly []
    ? S
    : FoldUnordered<R[number], S, On>;
