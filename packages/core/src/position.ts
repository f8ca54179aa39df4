import {
  KIND,
  refusePromise,
  ValidationError,
  type Failure,
  type PathSegment,
  type Scope,
  type Settings,
  type Notes,
  type UserFunction,
} from "@inv/protocol";
import { acceptResult } from "./accept-result.js";

/**
 * The core's `Scope`. One is made for each object or array, not for each value, and a path is spelled out only when
 * someone asks. Each keeps the key that led to it, so it stays right after the scope above has moved on.
 */
export class Position implements Scope {
  declare readonly settings: Settings;
  declare readonly errors: ValidationError[];
  declare parent: unknown;
  declare depth: number;
  declare up: Position | undefined;
  declare upKey: PathSegment | undefined;
  declare key: PathSegment | undefined;
  declare notes: Notes | undefined;

  constructor(from: Position, errors: ValidationError[]) {
    this.settings = from.settings;
    this.errors = errors;
    this.depth = from.depth;
    this.parent = from.parent;
    this.up = from.up;
    this.upKey = from.upKey;
    this.key = from.key;
    this.notes = from.notes;
  }

  get data(): unknown {
    return this.settings.data;
  }

  get path(): PathSegment[] {
    const path = this.key === undefined ? [] : [this.key];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let at: Position = this; at.up; at = at.up) if (at.upKey !== undefined) path.push(at.upKey);
    return path.reverse();
  }

  get ancestors(): unknown[] {
    const ancestors = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let at: Position = this; at.up; at = at.up) if (at.depth > at.up.depth) ancestors.push(at.parent);
    return ancestors;
  }

  enter(container?: unknown): Position {
    const inner = new Position(this, this.errors);
    inner.up = this;
    inner.upKey = this.key;
    inner.key = undefined;
    if (container) {
      inner.parent = container;
      if (++inner.depth > this.settings.maxDepth) this.tooDeep(container);
    }
    return inner;
  }

  fork(errors: ValidationError[] = []): Position {
    return new Position(this, errors);
  }

  fail(
    failure: Failure,
    value: unknown,
    subErrors?: readonly ValidationError[],
    path: readonly PathSegment[] = this.path,
  ): unknown {
    const { code, params, typeCheck, customMessage } = failure;
    const message = customMessage ?? failure.message!;
    const text = typeof message === "function" ? (refusePromise(message(value), undefined, this) as string) : message;
    const ownMessage = customMessage !== undefined;
    this.report(new ValidationError(text, { code, params, path, subErrors, value, ownMessage, typeCheck }));
    return value;
  }

  report(error: ValidationError): void {
    if (this.errors.length >= this.settings.maxErrors) {
      halt("tooManyErrors", "Too many errors", this.settings.maxErrors, error.path, error.value);
    }
    this.errors.push(error);
  }

  tooDeep(value: unknown): never {
    halt("tooDeep", "Too deep", this.depth, this.path, value);
  }

  call(fn: UserFunction, value: unknown): unknown {
    if (this.settings.call) return this.settings.call(fn, value, this);
    const { parent, ancestors, path, data } = this;
    return refusePromise(fn(value, { parent, ancestors, path, data }), value, this);
  }

  accept(result: unknown, value: unknown): unknown {
    return acceptResult(result, value, this);
  }
}

function halt(code: string, problem: string, limit: number, path: readonly PathSegment[], value: unknown): never {
  const error = new ValidationError(`${problem} (limit ${limit})`, { code, params: { limit }, path, value });
  throw { error, [KIND]: "halt" };
}
