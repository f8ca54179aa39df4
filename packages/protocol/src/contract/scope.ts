import type { Failure } from "./markers.js";
import type { PathSegment } from "./path.js";
import type { ObjectPlan, Step } from "./plan.js";
import type { Loose } from "../types/rules.js";
import type { ValidationError } from "./validation-error.js";

/** Where a value stands. Function rules and predicates get it as their second argument. */
export interface Context {
  /** The object or array that holds the value, as it came in. */
  readonly parent: Loose;
  /** The parent, its parent, and so on to the root. */
  readonly ancestors: readonly Loose[];
  readonly path: readonly PathSegment[];
  /** The caller's `options.data`. */
  readonly data: Loose;
}

/** As a method, so that a function for one code's own params fits too. */
type Wording = { word(error: ValidationError): string }["word"];

/** A template with `{name}` and `{$0}` for params, or a function of the error, for each code. */
export type Catalog = Readonly<Record<string, string | Wording | undefined>>;

export interface Options {
  /** Any value; rules read it as `context.data`. */
  readonly data?: unknown;
  /** Replaces messages by code. */
  readonly messages?: Catalog | undefined;
  /** The run ends with `tooManyErrors` when there are more errors than this. The default is 1,000. */
  readonly maxErrors?: number | undefined;
  /** The run ends with `tooDeep` when objects and arrays nest deeper than this. The default is 500. */
  readonly maxDepth?: number | undefined;
  /** Is called with each warning, in order, after the run. */
  readonly onWarning?: ((warning: ValidationError) => void) | undefined;
}

export type UserFunction = (value: Loose, context: Context) => unknown;

/** What stays the same for a whole run. */
export interface Settings extends Options {
  readonly maxErrors: number;
  readonly maxDepth: number;
  /** The list of errors of a run that needs only its verdict, and whose rules are pure. A step may end once it has one. */
  readonly verdictErrors?: ValidationError[] | undefined;
  /** Takes over `scope.call`. This is how an engine waits for promises. */
  readonly call?: ((fn: UserFunction, value: unknown, scope: Scope, pure?: Purity) => unknown) | undefined;
  /** Takes over the call of a message function. `isCustom` says that a factory's caller gave it. */
  readonly word?: ((message: (value: Loose) => string, value: unknown, isCustom: boolean) => string) | undefined;
}

/** Says that a function is not `impure`. Such a test may be repeated, while a conversion still runs once at each position. */
export type Purity = "test" | "conversion";

/** Lets object literals in a row see the keys that earlier ones stripped. */
export interface Join {
  /** Runs a literal, whose own step is `step` when that is called with `true`. */
  run(plan: ObjectPlan, step: JoinedStep, value: unknown, scope: Scope): unknown;
  /** What an earlier literal stripped from the object under this key. */
  stripped(object: object, key: PropertyKey): unknown;
}

export type JoinedStep = (this: Loose, value: unknown, scope: Scope, isJoined?: boolean) => unknown;

export interface Notes {
  /** Rules at this depth run even on a missing value. */
  readonly forcedAt?: number | undefined;
  /** The steps that wait for the end of the nearest list that `defers`. */
  readonly due?: Step[] | undefined;
  /** Where recursive rules keep their results while alternatives are tried. */
  readonly shared?: Map<unknown, unknown> | undefined;
  /** Set where one literal strips an object that another goes on to check. */
  readonly join?: Join | undefined;
}

/** A position in the input, and the list that errors go to. A step has failed when it has added to `errors`. */
export interface Scope extends Context {
  readonly settings: Settings;
  readonly errors: ValidationError[];
  /** How many objects and arrays enclose this position. */
  readonly depth: number;
  /** The last segment of the path. Set it on the scope that `enter` gave, before running each part. */
  key: PathSegment | undefined;
  /** What a rule tells those below it. Replace it on a fork, never change it; `fork` and `enter` pass it on. */
  notes: Notes | undefined;
  /** A scope for the parts of `container`. With no container, a scope for one more path segment at the same depth. */
  enter(container?: unknown): Scope;
  /** The same position, with `errors` as its list: by default a new one. */
  fork(errors?: ValidationError[]): Scope;
  /** Adds an error here, or at `path` if one is given, and returns `value`. */
  fail(
    failure: Failure,
    value: unknown,
    subErrors?: readonly ValidationError[],
    path?: readonly PathSegment[],
  ): unknown;
  /** Adds an error that already has its whole path. */
  report(error: ValidationError): void;
  /**
   * Adds a warning: here, unless it has a path, which must then be whole. It is kept if the forks that lead here end without errors. Only a
   * marker of version 2 may call this.
   */
  warn(warning: ValidationError): void;
  /** A fork that keeps its warnings to itself, whatever its errors. An engine of version 1 has none. */
  isolate(errors?: ValidationError[]): Scope;
  /** The warnings that are kept so far, if this is the root of a run or came from `isolate`, and there are any. */
  readonly warnings: ValidationError[] | undefined;
  /** Calls a user's function with a context of its own. A promise is awaited in an async run, and refused otherwise. */
  call(fn: UserFunction, value: unknown, pure?: Purity): unknown;
  /** Reads `result` as a function rule's result for `value`: reports its errors, and returns the output. */
  accept(result: unknown, value: unknown): unknown;
  /** Ends the whole run with `tooDeep`. */
  tooDeep(value: unknown): never;
}

/** What is thrown to end a run at a limit. Whoever catches exceptions from a child must throw this on. */
export interface Halt {
  readonly error: ValidationError;
}
