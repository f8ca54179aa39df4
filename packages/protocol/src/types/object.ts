import type { Fold } from "./fold.js";
import type { Infer, Run } from "./infer.js";
import type { Finish, IsOptional, Side, Start, StartFrom, State } from "./state.js";

/** The state after an object literal. */
export type ApplyObject<R, S extends State, On extends Side> = On extends "output"
  ? Checked<R, S, On>
  : true extends S["changed"]
    ? S
    : Checked<R, S, On>;

type Checked<R, S extends State, On extends Side> = State<
  unknown extends S["type"] ? Properties<R, Modifiers<R, On>, On> : Refine<R, S["type"], On>,
  S["missing"],
  S["required"],
  true
>;

/**
 * The keys, in their order, optional where they may be absent: a key of an intersection is optional only if it is in
 * every member. Mapping over this takes half the instantiations of joining a required half to an optional one.
 */
type Modifiers<R, On extends Side> = { -readonly [K in keyof R]?: unknown } & {
  -readonly [K in keyof R as K & UnlessOptional<R[K], On>]-?: unknown;
};

type UnlessOptional<R, On extends Side> = true extends IsOptional<Fold<R, Start, On>> ? never : unknown;

/** The side is chosen once for the output, which saves instantiations on every key. */
type Properties<R, Keys, On extends Side> = On extends "output"
  ? { [K in keyof Keys]: Infer<R[K & keyof R]> } & {}
  : { [K in keyof Keys]: Run<R[K & keyof R], On> } & {};

/** An object that earlier rules described keeps its other properties, and its declared ones go on from their types. */
type Refine<R, Current, On extends Side> = Current extends object
  ? FromStates<
      { -readonly [K in keyof R]-?: Fold<R[K], StartOf<Current, K>, On> },
      string extends keyof Current ? unknown : Omit<Current, keyof R>
    >
  : never;

/** A dictionary may lack any key, whatever the type of its values says. */
type StartOf<Current, K> = K extends keyof Current
  ? StartFrom<Current[K] | (string extends keyof Current ? undefined : never)>
  : Start;

type FromStates<States, Others> = Plain<
  Others & { [K in keyof States as true extends IsOptional<States[K]> ? never : K]: Finish<States[K]> } & {
    [K in keyof States as true extends IsOptional<States[K]> ? K : never]?: Finish<States[K]>;
  }
>;

/** Makes a hover show the properties, not the type that computed them. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};
