import type { Fold } from "./fold.js";
import type { MissingAtEnd, PresentIn, Side, State } from "./state.js";

/** The state after a marker that sends the value through one of its branches. */
export type ApplyBranches<E extends { branches: readonly unknown[] }, S extends State, On extends Side> = Override<
  E,
  Join<EachBranch<E["branches"], Open<S>, On>[number], S, E extends { continues: true } ? true : false>,
  S,
  On
>;

/** The state after rules whose output is dropped: all that is learnt is that they take the value. */
export type ApplyChecks<R, S extends State, On extends Side> = On extends "output"
  ? Learn<Fold<R, State<S["type"], S["missing"], false, false>, "input">, S>
  : true extends S["changed"]
    ? S
    : Learn<Fold<R, Open<S>, "input">, S>;

type Learn<After, S extends State> = After extends State
  ? State<After["type"], MissingAtEnd<After>, S["required"], S["changed"]>
  : never;

/** A branch starts with no `required` of its own. */
type Open<S extends State> = State<
  S["type"],
  S["missing"],
  "filled" extends S["required"] ? "filled" : false,
  S["changed"]
>;

type EachBranch<Branches extends readonly unknown[], S extends State, On extends Side> = {
  [I in keyof Branches]: Fold<Branches[I], S, On>;
};

/** One state for a union of branches' states. */
type Join<B, S extends State, Continues> = [B] extends [infer All extends State]
  ? State<
      unknown extends S["type"] ? All["type"] : JoinTypes<All, S["type"]>,
      Continues extends true ? All["missing"] : EachMissing<All>,
      "filled" extends All["required"]
        ? "filled"
        : [Continues, All["required"]] extends [true, true]
          ? true
          : S["required"],
      All["changed"]
    >
  : never;

/** A branch that leaves the type alone covers those that only add to it, so a `when` puts no union into a hover. */
type JoinTypes<All extends State, Before> =
  true extends Keeps<All, Before> ? ([All["type"]] extends [Before] ? Before : All["type"]) : All["type"];

/** Identity, since `{ a?: 1 }` and `{ a?: 1; b?: 2 }` are assignable to each other. */
type Keeps<B extends State, Before> = B extends unknown
  ? (<T>() => T extends B["type"] ? 1 : 0) extends <T>() => T extends Before ? 1 : 0
    ? true
    : never
  : never;

type EachMissing<B extends State> = B extends unknown ? MissingAtEnd<B> : never;

/** Takes the type that the marker states over the one that its branches gave. */
type Override<E, After, Before extends State, On extends Side> = After extends State
  ? [On, E] extends ["output", { output: infer T }]
    ? State<PresentIn<T>, After["missing"], After["required"], true>
    : [On, Before["changed"], E] extends ["input" | "passed", false, { input: infer T }]
      ? State<PresentIn<T>, After["missing"], After["required"], true>
      : After
  : never;
