import { KIND, kindOf } from "./kind.js";
import { segmentName, type PathSegment } from "./path.js";
import { ensure } from "./rule-error.js";
import { toJson } from "../text/to-json.js";

export type Params = Readonly<Record<string, unknown>>;

export interface ValidationErrorOptions {
  /** Names the kind of failure for programs and message catalogs. The default is `"custom"`. */
  code?: string | undefined;
  params?: Params | undefined;
  /** Where the failure is, starting from the value that the rule was given. */
  path?: readonly PathSegment[] | undefined;
  subErrors?: readonly ValidationError[] | undefined;
  /** The value at `path`. The engine fills it in when it is left out. */
  value?: unknown;
  /** The message is the caller's own, so no catalog replaces it. */
  ownMessage?: boolean | undefined;
  /** The value was of the wrong type altogether. */
  typeCheck?: boolean | undefined;
}

export interface ValidationErrorJson {
  message: string;
  code: string;
  params: unknown;
  path: (string | number)[];
  subErrors?: ValidationErrorJson[] | undefined;
}

// An interface, since a class with a private field would make errors from two installed copies differ in type.
export interface ValidationError {
  /** What is wanted, without the path. */
  readonly message: string;
  readonly code: string;
  readonly params: Params;
  readonly path: readonly PathSegment[];
  readonly subErrors?: readonly ValidationError[] | undefined;
  /** The value that failed. It is absent from JSON and from `console.log`. */
  readonly value: unknown;
  /** All that it was made with. This is hidden as `value` is. */
  readonly details: ValidationErrorOptions;
  /** A copy with some parts replaced. */
  with(changes: ValidationErrorOptions, message?: string): ValidationError;
  toJSON(): ValidationErrorJson;
}

type ValidationErrorConstructor = new (message: string, options?: ValidationErrorOptions) => ValidationError;

/**
 * One thing that is wrong with a value. It is not a native error, since a stack trace costs microseconds.
 * @example throw new ValidationError("Must be even", { code: "isEven" })
 */
export const ValidationError: ValidationErrorConstructor = class {
  declare readonly message: string;
  declare readonly code: string;
  declare readonly params: Params;
  declare readonly path: readonly PathSegment[];
  declare readonly subErrors?: ValidationErrorOptions["subErrors"];
  // Private, so that neither JSON nor console.log shows the value.
  readonly #options: ValidationErrorOptions;

  constructor(message: string, options: ValidationErrorOptions = {}) {
    ensure(typeof message === "string", "A message must be a string");
    this.#options = options;
    this.message = message;
    this.code = options.code ?? "custom";
    this.params = options.params ?? {};
    this.path = options.path ?? [];
    if (options.subErrors) this.subErrors = options.subErrors;
  }

  get value(): unknown {
    return this.#options.value;
  }

  get details(): ValidationErrorOptions {
    return this.#options;
  }

  get [KIND](): string {
    return "error";
  }

  with(changes: ValidationErrorOptions, message = this.message): ValidationError {
    return new ValidationError(message, { ...this.#options, ...changes });
  }

  toJSON(): ValidationErrorJson {
    return {
      message: this.message,
      code: this.code,
      params: toJson(this.params),
      path: this.path.map((segment) => (typeof segment === "number" ? segment : segmentName(segment))),
      subErrors: this.subErrors?.map((error) => error.toJSON()),
    };
  }
};

/** Recognizes a `ValidationError` from any copy of this package. */
export const isValidationError = (value: unknown): value is ValidationError => kindOf(value) === "error";
