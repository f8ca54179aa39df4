import { mistakeAt } from "@inv/protocol";
import type { Failure, Notes, PathSegment, Scope, Settings, UserFunction, ValidationError } from "@inv/protocol";
import { sayOnce } from "./calls.js";
import type { Frame } from "./frame.js";
import { isNewPromise } from "./scheduler.js";

/** The core's scope, but for two things that `settings.call` never sees: message functions, and async callbacks. */
export class WatchedScope implements Scope {
  readonly settings: Settings;
  readonly errors: ValidationError[];
  readonly depth: number;

  constructor(
    private readonly inner: Scope,
    private readonly run: { readonly current: Frame | undefined },
  ) {
    this.settings = inner.settings;
    this.errors = inner.errors;
    this.depth = inner.depth;
  }

  fail(
    failure: Failure,
    value: unknown,
    subErrors?: readonly ValidationError[],
    path?: readonly PathSegment[],
  ): unknown {
    const { code, params, typeCheck, customMessage } = failure;
    const message = customMessage ?? failure.message;
    const frame = this.run.current;
    if (typeof message === "function" && frame && !frame.unit.isLeaf) {
      failure = { code, params, typeCheck, [customMessage ? "customMessage" : "message"]: sayOnce(frame, message) };
    }
    return this.inner.fail(failure, value, subErrors, path);
  }

  accept(result: unknown, value: unknown): unknown {
    if (isNewPromise(result, value)) {
      Promise.resolve(result).catch(() => {});
      mistakeAt(this.path, "A combinator returned a promise; keep it sync, and wait in a rule that it applies");
    }
    return this.inner.accept(result, value);
  }

  enter(container?: unknown): Scope {
    return new WatchedScope(this.inner.enter(container), this.run);
  }

  fork(errors?: ValidationError[]): Scope {
    return new WatchedScope(this.inner.fork(errors), this.run);
  }

  isolate(errors?: ValidationError[]): Scope {
    return new WatchedScope(this.inner.isolate(errors), this.run);
  }

  warn(warning: ValidationError): void {
    this.inner.warn(warning);
  }

  get warnings(): ValidationError[] | undefined {
    return this.inner.warnings;
  }

  report(error: ValidationError): void {
    this.inner.report(error);
  }

  call(fn: UserFunction, value: unknown): unknown {
    return this.inner.call(fn, value);
  }

  tooDeep(value: unknown): never {
    return this.inner.tooDeep(value);
  }

  get key(): PathSegment | undefined {
    return this.inner.key;
  }

  set key(key: PathSegment | undefined) {
    this.inner.key = key;
  }

  get notes(): Notes | undefined {
    return this.inner.notes;
  }

  set notes(notes: Notes | undefined) {
    this.inner.notes = notes;
  }

  get parent(): unknown {
    return this.inner.parent;
  }

  get ancestors(): readonly unknown[] {
    return this.inner.ancestors;
  }

  get path(): readonly PathSegment[] {
    return this.inner.path;
  }

  get data(): unknown {
    return this.inner.data;
  }
}
