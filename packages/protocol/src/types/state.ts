/** Which type is being worked out: what the rules give, what they take, or that with the brands it has earned. */
export type Side = "output" | "input" | "passed";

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

/** `null | undefined` is written out, since an alias for it would show in hovers. */
export type Start = State<unknown, null | undefined, false, false>;

type Present = State<unknown, unknown, true>;

/** The missing values that are left when the list ends. */
export type MissingAtEnd<S extends State> = S["required"] extends true ? never : S["missing"];

/** The type when the list ends. As a conditional type it leaves no name of its own in a hover. */
export type Finish<S> = S extends Present ? S["type"] : S extends State ? S["type"] | S["missing"] : never;

/** `true` if the value may be absent when the list ends, and `never` if not. */
export type IsOptional<S> = S extends Present
  ? never
  : S extends State
    ? undefined extends S["missing"]
      ? true
      : never
    : never;

/** `any` is no knowledge, and so gives `unknown`. */
export type PresentIn<T> = unknown extends T ? unknown : T extends null | void ? never : T;

export type MissingIn<T> = unknown extends T
  ? null | undefined
  : T extends null
    ? null
    : T extends void
      ? undefined
      : never;

/** The state that a value of a known type starts in. */
export type StartFrom<T> = State<PresentIn<T>, MissingIn<T>, false, false>;
