import type { ValidationError } from "../contract/validation-error.js";
import type { Known } from "./narrow.js";

/** The effect of a marker that has no phantom type. */
export type HandWrittenEffect<M> = M extends { test: (value: unknown, ...rest: never[]) => value is infer T }
  ? { is: T }
  : M extends { test: unknown }
    ? { is: unknown }
    : { becomes: unknown };

/** The effect of a function rule that returns `Result`. */
export type FunctionEffect<Result> =
  unknown extends Known<Result>
    ? { becomes: unknown }
    : [NewValue<Result>] extends [never]
      ? { is: unknown }
      : [Keeping<Result>] extends [never]
        ? { becomes: NewValue<Result> }
        : { mayBecome: NewValue<Result> };

type NewValue<Result> = Result extends void | ValidationError
  ? never
  : Result extends { "~newValue": [infer T] }
    ? Known<T>
    : Result;

type Keeping<Result> = Extract<Result, void | { "~newValue": [never] }>;
