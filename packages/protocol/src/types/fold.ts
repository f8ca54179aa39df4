import type { ApplyEffect } from "./apply-effect.js";
import type { FunctionEffect, HandWrittenEffect } from "./effect-of.js";
import type { ApplyObject } from "./object.js";
import type { Marker, Rule, Rules } from "./rules.js";
import type { Finish, Side, Start, State } from "./state.js";
import type { FoldUnordered } from "./unordered.js";

/**
 * The type that the rules `R` come to. While `R` is still generic, the two `infer`s keep the compiler out of
 * the branches of `Fold`, which never end: without them, returning `Infer<R>` from a wrapper is "excessively deep".
 */
export type Run<R, On extends Side> = [R] extends [infer Known]
  ? Fold<Known, Start, On> extends infer S
    ? Finish<S>
    : never
  : never;

/** The state after the rules `R`. Rules chosen by a condition are a union, and give a union of states. */
export type Fold<R, S extends State, On extends Side> = Rules extends R
  ? Unknowable
  : R extends readonly unknown[]
    ? FoldList<R, S, On>
    : R extends Marker
      ? ApplyEffect<R extends Rule<infer E> ? E : HandWrittenEffect<R>, S, On>
      : R extends null | false | undefined
        ? S
        : R extends AnyFunction
          ? ApplyEffect<FunctionEffect<Awaited<ReturnType<R>>>, S, On>
          : ApplyObject<R, S, On>;

export type Unknowable = State<unknown, Start["missing"], false, true>;

type AnyFunction = (...args: never[]) => unknown;

/** Most lists are a pair or end in one, and indexing it costs a third of what taking it apart with `infer` does. */
type FoldList<R extends readonly unknown[], S extends State, On extends Side> = R extends readonly [unknown, unknown]
  ? Fold<R[0], S, On> extends infer Next extends State
    ? Fold<R[1], Next, On>
    : never
  : R extends readonly [infer First, ...infer Rest]
    ? Fold<First, S, On> extends infer Next extends State
      ? FoldList<Rest, Next, On>
      : never
    : R extends readonly []
      ? S
      : FoldUnordered<R[number], S, On>;
