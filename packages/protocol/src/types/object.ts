import type { Fold } from "./fold.js";
import type { Finish, MissingAtEnd, Side, Start, StartFrom, State } from "./state.js";

/** The state after an object literal. */
export type ApplyObject<R, S extends State, On extends Side> = [On, true] extends ["input", S["changed"]]
  ? S
  : State<Refine<R, S["type"], On>, S["missing"], S["required"], true>;

/** An object that earlier rules described keeps its other properties, and its declared ones go on from their types. */
type Refine<R, Current, On extends Side> = unknown extends Current
  ? FromStates<{ -readonly [K in keyof R]-?: Fold<R[K], Start, On> }>
  : Current extends object
    ? FromStates<
        { -readonly [K in keyof R]-?: Fold<R[K], K extends keyof Current ? StartFrom<Current[K]> : Start, On> },
        string extends keyof Current ? unknown : Omit<Current, keyof R>
      >
    : never;

type IsOptional<S> = S extends State ? (undefined extends MissingAtEnd<S> ? true : never) : never;

type Value<S> = S extends State ? Finish<S> : never;

type FromStates<States, Others = unknown> = Plain<
  Others & { [K in keyof States as true extends IsOptional<States[K]> ? never : K]: Value<States[K]> } & {
    [K in keyof States as true extends IsOptional<States[K]> ? K : never]?: Value<States[K]> | undefined;
  }
>;

/** Makes a hover show the properties, not the type that computed them. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};
