import type { ApplyBranches, ApplyChecks } from "./branches.js";
import type { Fold } from "./fold.js";
import type { Narrow, Widen } from "./narrow.js";
import type { MissingIn, PresentIn, Side, State } from "./state.js";

// Named, since the compiler instantiates an object type that is written inside a generic one on every use.
type Checking = { is: unknown };
type Requiring = { required: true };
type Branching = { branches: readonly unknown[] };
type Refining = { refines: unknown };
type Refusing = { refuses: unknown };

/** The state after one marker. */
export type ApplyEffect<E, S extends State, On extends Side> = E extends Requiring
  ? State<S["type"], S["missing"], "filled" extends S["required"] ? "filled" : true, S["changed"]>
  : E extends Branching
    ? ApplyBranches<E, S, On>
    : "checks" extends keyof E
      ? ApplyChecks<E["checks" & keyof E], S, On>
      : On extends "output"
        ? OnOutput<E, S>
        : OnInput<E, S, On>;

type OnOutput<E, S extends State> = E extends Checking
  ? State<
      NarrowPresent<S["type"], E["is"]>,
      E extends Refusing ? Exclude<S["missing"], E["refuses"]> : S["missing"],
      S["required"],
      S["changed"]
    >
  : E extends { becomes: infer T }
    ? State<Become<E, S["type"], T>, S["missing"] | MissingIn<T>, S["required"], true>
    : E extends { mayBecome: infer T }
      ? State<Widen<S["type"], PresentIn<T>>, S["missing"] | MissingIn<T>, S["required"], true | S["changed"]>
      : E extends { fills: infer T }
        ? State<Widen<S["type"], PresentIn<T>>, MissingIn<T>, S["required"], true | S["changed"]>
        : E extends { brand: infer Brand }
          ? State<S["type"] & Brand, S["missing"], S["required"], true | S["changed"]>
          : State<S["type"], Exclude<S["missing"], Refused<E>>, S["required"], S["changed"]>;

type OnInput<E, S extends State, On> = E extends { fills: unknown }
  ? State<S["type"], S["missing"], "filled", S["changed"]>
  : true extends S["changed"]
    ? S
    : E extends { becomes: unknown }
      ? State<E extends { accepts: infer T } ? Narrow<S["type"], T> : S["type"], S["missing"], S["required"], true>
      : E extends { mayBecome: unknown }
        ? State<S["type"], S["missing"], S["required"], boolean>
        : State<
            E extends { is: infer T }
              ? NarrowPresent<S["type"], T>
              : [On, E] extends ["passed", { brand: infer Brand }]
                ? S["type"] & Brand
                : S["type"],
            "filled" extends S["required"] ? S["missing"] : Exclude<S["missing"], Refused<E>>,
            S["required"],
            false
          >;

type Become<E, Current, T> = unknown extends Current
  ? PresentIn<T>
  : E extends Refining
    ? Fold<E["refines"], State<Current, never, false, false>, "output"> extends infer After extends State
      ? After["type"]
      : never
    : PresentIn<T>;

type NarrowPresent<Current, T> = unknown extends Current ? PresentIn<T> : Narrow<Current, PresentIn<T>>;

type Refused<E> = E extends Refusing ? E["refuses"] : never;
