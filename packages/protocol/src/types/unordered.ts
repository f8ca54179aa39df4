import type { Fold, Unknowable } from "./fold.js";
import type { Narrow } from "./narrow.js";
import type { Rules } from "./rules.js";
import type { Side, Start, State } from "./state.js";

/**
 * The state after a list whose order TypeScript forgot, as it does for one kept in a `const`. The result holds for
 * every order: the last replacement decides the type, and any of them may be last; with none, every check holds.
 * A `false` or `null` among the members means that some of them may not be there, and nothing is known.
 */
export type FoldUnordered<Members, S extends State, On extends Side> = [Members] extends [never]
  ? S
  : Rules extends Members
    ? Unknowable
    : [Extract<Members, null | false>] extends [never]
      ? Combine<Members, Alone<Members, On>, S, On>
      : Unknowable;

/** Each member, beside the state that it gives by itself. */
type Alone<Member, On extends Side> = Member extends unknown ? [Member, Fold<Member, Start, On>] : never;

type Entry = [unknown, State];
type Replacing<A> = Extract<A, [unknown, { changed: true }]>;
type Checking<A> = Extract<A, [unknown, { changed: false }]>;
type Adjusting<A> = Exclude<A, Replacing<A> | Checking<A>>;

type Combine<Members, A, S extends State, On extends Side> = [A] extends [infer All extends Entry]
  ? State<
      On extends "output" ? OutputType<All, S> : InputType<All, S>,
      Unnamed<MissingAfter<Members, All, S, On>>,
      "filled" extends All[1]["required"] | S["required"]
        ? "filled"
        : true extends All[1]["required"]
          ? true
          : S["required"],
      [Replacing<All>] extends [never] ? S["changed"] | All[1]["changed"] : true
    >
  : never;

type OutputType<A extends Entry, S extends State> = Adjust<
  Adjusting<A>[0],
  [Replacing<A>] extends [never] ? NarrowByAll<S["type"], Checking<A>> : Replacing<A>[1]["type"]
>;

type InputType<A extends Entry, S extends State> = true extends S["changed"]
  ? S["type"]
  : true extends A[1]["changed"]
    ? Narrow<S["type"], Exclude<A, Checking<A>>[1]["type"]>
    : NarrowByAll<S["type"], A>;

/** Defaults, brands and replacements under a condition each go on from the type that the others gave. */
type Adjust<Members, Type> = [Members] extends [never]
  ? Type
  : Fold<Members, State<Type, never, false, false>, "output"> extends infer After extends State
    ? After["type"]
    : never;

/** A missing value is left if no member stops it, or if any member can bring it about. */
type MissingAfter<Members, A extends Entry, S extends State, On extends Side> =
  | ([On, true] extends [
      "input" | "passed",
      S["changed"] | A[1]["changed"] | ("filled" extends A[1]["required"] ? true : never),
    ]
      ? S["missing"]
      : Exclude<S["missing"], Stopped<A>>)
  | (Fold<Members, State<unknown, never, false, false>, On> extends infer After extends State
      ? After["missing"]
      : never);

/** Takes a union apart, or a hover would keep it in parentheses: `string | (null | undefined)`. */
type Unnamed<Union> = Union extends unknown ? Union : never;

type Stopped<A extends Entry> = A extends unknown ? Exclude<Start["missing"], A[1]["missing"]> : never;

type NarrowByAll<Type, A> = [A] extends [never]
  ? Type
  : OneOf<A> extends infer One extends Entry
    ? NarrowByAll<Narrow<Type, One[1]["type"]>, Without<A, One>>
    : never;

type Without<A, One extends Entry> = A extends Entry ? ([A, One] extends [One, A] ? never : A) : never;

/** One member of a union: an intersection of functions acts as overloads, and inference takes the last. */
type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (take: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;
