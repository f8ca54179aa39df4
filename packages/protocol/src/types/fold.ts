import type { ApplyEffect } from "./apply-effect.js";
import type { FunctionEffect, HandWrittenEffect } from "./effect-of.js";
import type { ApplyObject } from "./object.js";
import type { Marker, Rule, Rules } from "./rules.js";
import type { Side, Start, State } from "./state.js";
import type { FoldUnordered } from "./unordered.js";

/** The state after the rules `R`. Rules chosen by a condition are a union, and give a union of states. */
export type Fold<R, S extends State, On extends Side> = Rules extends R
  ? Unknowable
  : R extends Pair
    ? Fold<R[0], S, On> extends infer Next extends State
      ? Fold<R[1], Next, On>
      : never
    : R extends readonly unknown[]
      ? FoldList<R, S, On>
      : R extends Marker
        ? ApplyEffect<R extends Rule<infer E> ? E : HandWrittenEffect<R>, S, On>
        : R extends null | false | undefined
          ? S
          : R extends AnyFunction
            ? ApplyEffect<FunctionEffect<Awaited<ReturnType<R>>>, S, On>
            : ApplyObject<R extends Record<keyof R, unknown> ? R : OwnKeys<R>, S, On>;

/** Without the `key?: undefined` that a literal gets for each key of the others in its union. */
type OwnKeys<R> = { [K in keyof R as [R[K]] extends [undefined] ? never : K]: R[K] };

export type Unknowable = State<unknown, Start["missing"], false, true>;

/** Most lists are a pair or end in one, and indexing it costs a third of what taking it apart with `infer` does. */
type Pair = readonly [unknown, unknown];

type AnyFunction = (...args: never[]) => unknown;

type FoldList<R extends readonly unknown[], S extends State, On extends Side> = R extends readonly [
  infer First,
  ...infer Rest,
]
  ? Fold<First, S, On> extends infer Next extends State
    ? Fold<Rest, Next, On>
    : never
  : R extends readonly []
    ? S
    : R extends readonly [...infer Spread, infer Last]
      ? FoldList<Spread, S, On> extends infer Next extends State
        ? Fold<Last, Next, On>
        : never
      : FoldUnordered<R[number], S, On>;
