import { KIND, kindOf } from "./kind.js";
import { segmentName, type PathSegment } from "./path.js";
import { ensure } from "./rule-error.js";
import { toJson, type Room } from "../text/to-json.js";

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
  /** About how many bytes its JSON may take, sub-errors included. A run with many errors gives each a share. */
  maxJsonSize?: number | undefined;
}

export interface ValidationErrorJson {
  message: string;
  code: string;
  params: unknown;
  path: (string | number)[];
  subErrors?: ValidationErrorJson[] | undefined;
  /** How many more sub-errors there are than had room. */
  omitted?: number;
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
  /** Plain data, without the value. What is outsized is cut, and ends in "…". */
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
    return jsonOf(this, { left: this.#options.maxJsonSize ?? 100_000 });
  }
};

function jsonOf({ message, code, params, path, subErrors }: ValidationError, room: Room): ValidationErrorJson {
  // The names of the fields.
  room.left -= 70;
  const keys = path.map((segment) => (typeof segment === "number" ? segment : segmentName(segment)));
  // A reader needs these most, so they get their room before the params do.
  const [text, place] = [message, keys].map((part) => toJson(part, 1, room)) as [string, typeof keys];
  const json: ValidationErrorJson = {
    message: text,
    code,
    params: toJson(params, 4, room),
    path: place,
    subErrors: subErrors && [],
  };
  for (const error of subErrors ?? []) {
    if (room.left < 0) return { ...json, omitted: subErrors!.length - json.subErrors!.length };
    json.subErrors!.push(jsonOf(error, room));
  }
  return json;
}

/** Recognizes a `ValidationError` from any copy of this package. */
export const isValidationError = (value: unknown): value is ValidationError => kindOf(value) === "error";
