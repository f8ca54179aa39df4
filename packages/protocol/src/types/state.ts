import type { Missing } from "./rules.js";

/** Which type is being worked out: what the rules give, or what they take. */
export type Side = "output" | "input";

/**
 * What is known of a value partway through a list.
 * - `type`: the value, when it is present.
 * - `missing`: the missing values that it may be.
 * - `required`: whether it must be present at the end. On the input side, `"filled"` once a default sees to that.
 * - `changed`: whether it was replaced; `boolean` for perhaps. On the input side later rules then say nothing.
 */
export interface State<Type = unknown, Absent = unknown, Required = unknown, Changed = unknown> {
  type: Type;
  missing: Absent;
  required: Required;
  changed: Changed;
}

export type Start = State<unknown, Missing, false, false>;

/** The missing values that are left when the list ends. */
export type MissingAtEnd<S extends State> = [S["required"]] extends [true] ? never : S["missing"];

export type Finish<S extends State> = S["type"] | MissingAtEnd<S>;

export type PresentIn<T> = unknown extends T ? unknown : Exclude<T, Missing | void>;

export type MissingIn<T> = unknown extends T ? Missing : Extract<T, Missing>;

/** The state that a value of a known type starts in. */
export type StartFrom<T> = State<PresentIn<T>, MissingIn<T>, false, false>;
