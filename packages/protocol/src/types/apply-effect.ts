import type { Fold } from "./fold.js";
import type { Known, Narrow, Widen } from "./narrow.js";
import type { MissingAtEnd, MissingIn, PresentIn, Side, State } from "./state.js";

/** The state after one marker. */
export type ApplyEffect<E, S extends State, On extends Side> = E extends { required: true }
  ? State<S["type"], S["missing"], S["required"] extends "filled" ? "filled" : true, S["changed"]>
  : E extends { branches: infer Branches extends readonly unknown[] }
    ? Override<E, Join<EachBranch<Branches, Open<S>, On>[number], S, E extends { continues: true } ? true : false>, On>
    : On extends "output"
      ? OnOutput<E, S>
      : OnInput<E, S>;

type OnOutput<E, S extends State> = E extends { is: infer T }
  ? State<Narrow<S["type"], PresentIn<Known<T>>>, Exclude<S["missing"], Refused<E>>, S["required"], S["changed"]>
  : E extends { becomes: infer T }
    ? State<PresentIn<Known<T>>, S["missing"] | MissingIn<T>, S["required"], true>
    : E extends { mayBecome: infer T }
      ? State<Widen<S["type"], PresentIn<Known<T>>>, S["missing"] | MissingIn<T>, S["required"], true | S["changed"]>
      : E extends { fills: infer T }
        ? State<Widen<S["type"], PresentIn<Known<T>>>, MissingIn<T>, S["required"], true | S["changed"]>
        : E extends { brand: infer Brand }
          ? State<S["type"] & Brand, S["missing"], S["required"], true | S["changed"]>
          : State<S["type"], Exclude<S["missing"], Refused<E>>, S["required"], S["changed"]>;

type OnInput<E, S extends State> = E extends { fills: unknown }
  ? State<S["type"], S["missing"], "filled", S["changed"]>
  : true extends S["changed"]
    ? S
    : E extends { becomes: unknown }
      ? State<E extends { accepts: infer T } ? Narrow<S["type"], T> : S["type"], S["missing"], S["required"], true>
      : E extends { mayBecome: unknown }
        ? State<S["type"], S["missing"], S["required"], boolean>
        : State<
            E extends { is: infer T } ? Narrow<S["type"], PresentIn<Known<T>>> : S["type"],
            S["required"] extends "filled" ? S["missing"] : Exclude<S["missing"], Refused<E>>,
            S["required"],
            false
          >;

type Refused<E> = E extends { refuses: infer T } ? T : never;

/** A branch starts with no `required` of its own. */
type Open<S extends State> = State<
  S["type"],
  S["missing"],
  S["required"] extends "filled" ? "filled" : false,
  S["changed"]
>;

type EachBranch<Branches extends readonly unknown[], S extends State, On extends Side> = {
  [I in keyof Branches]: Fold<Branches[I], S, On>;
};

/** One state for a union of branches' states. */
type Join<B, S extends State, Continues> = [B] extends [infer All extends State]
  ? State<
      [S["type"], All["type"]] extends [All["type"], S["type"]] ? S["type"] : All["type"],
      Continues extends true ? All["missing"] : EachMissing<All>,
      "filled" extends All["required"]
        ? "filled"
        : [Continues, All["required"]] extends [true, true]
          ? true
          : S["required"],
      All["changed"]
    >
  : never;

type EachMissing<B extends State> = B extends unknown ? MissingAtEnd<B> : never;

type Override<E, S, On extends Side> = S extends State
  ? E extends Record<On, infer T>
    ? State<T, S["missing"], S["required"], true>
    : S
  : never;
