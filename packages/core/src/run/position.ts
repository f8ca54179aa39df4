import {
  KIND,
  mistakeAt,
  refusePromise,
  ValidationError,
  type Failure,
  type Loose,
  type PathSegment,
  type Purity,
  type Scope,
  type Settings,
  type Notes,
  type UserFunction,
} from "@inv/protocol";
import { acceptResult } from "./accept-result.js";
import { deepContext, DeepError, SHALLOW } from "./deep-positions.js";

/** A container that is made only if a rule asks for it. */
class Later {
  made: object | undefined;
  constructor(readonly make: () => object) {}
}

/** `scope.enter(make())`, for a container that is costly to make. */
export const enterLater = (scope: Scope, make: () => object): Scope =>
  scope.enter(scope instanceof Position ? new Later(make) : make());

/**
 * The core's `Scope`. One is made for each object or array, not for each value, and a path is spelled out only when
 * someone asks. Each keeps the key that led to it, so it stays right after the scope above has moved on.
 */
export class Position implements Scope {
  declare readonly settings: Settings;
  declare readonly errors: ValidationError[];
  declare container: unknown;
  declare depth: number;
  declare up: Position | undefined;
  declare upKey: PathSegment | undefined;
  declare key: PathSegment | undefined;
  declare notes: Notes | undefined;
  /**
   * The scope that forked this one's list of errors, or else the keeper of the warnings, whose origin is itself. A run
   * whose view knows nothing of warnings has no keeper.
   */
  declare origin: Position | undefined;
  /** A keeper's warnings, each with the scope that it came from. */
  declare log: [ValidationError, Position][] | undefined;

  constructor(
    settings: Settings,
    errors: ValidationError[],
    depth: number,
    container?: unknown,
    up?: Position,
    upKey?: PathSegment,
    key?: PathSegment,
    notes?: Notes,
    origin?: Position,
  ) {
    this.settings = settings;
    this.errors = errors;
    this.depth = depth;
    this.container = container;
    this.up = up;
    this.upKey = upKey;
    this.key = key;
    this.notes = notes;
    this.origin = origin;
    this.log = undefined;
  }

  get parent(): unknown {
    const { container } = this;
    return container instanceof Later ? (container.made ??= container.make()) : container;
  }

  get data(): unknown {
    return this.settings.data;
  }

  /* eslint-disable @typescript-eslint/no-this-alias */
  // An array that grows starts with room for 17, which would be most of what an error or a context allocates.

  get path(): PathSegment[] {
    let length = this.key === undefined ? 0 : 1;
    for (let at: Position = this; at.up; at = at.up) if (at.upKey !== undefined) length++;
    const path = new Array<PathSegment>(length);
    if (this.key !== undefined) path[--length] = this.key;
    for (let at: Position = this; at.up; at = at.up) if (at.upKey !== undefined) path[--length] = at.upKey;
    return path;
  }

  get ancestors(): unknown[] {
    const ancestors = new Array<unknown>(this.depth);
    for (let at: Position = this; at.up; at = at.up)
      if (at.depth > at.up.depth) ancestors[this.depth - at.depth] = at.parent;
    return ancestors;
  }

  /* eslint-enable @typescript-eslint/no-this-alias */

  enter(container?: unknown): Position {
    const { settings } = this;
    const depth = container ? this.depth + 1 : this.depth;
    if (depth > settings.maxDepth) this.tooDeep(container);
    return new Position(
      settings,
      this.errors,
      depth,
      container || this.container,
      this,
      this.key,
      undefined,
      this.notes,
      this.origin,
    );
  }

  fork(errors: ValidationError[] = []): Position {
    const origin = this.origin && errors !== this.errors ? this : this.origin;
    return new Position(
      this.settings,
      errors,
      this.depth,
      this.container,
      this.up,
      this.upKey,
      this.key,
      this.notes,
      origin,
    );
  }

  isolate(errors?: ValidationError[]): Position {
    const fork = this.fork(errors);
    fork.origin &&= fork;
    return fork;
  }

  warn(warning: ValidationError): void {
    let keeper =
      this.origin ??
      mistakeAt(this.path, "A rule gave a warning, which this view would lose; upgrade the view's package");
    while (keeper.origin !== keeper) keeper = keeper.origin!;
    const log = (keeper.log ??= []);
    // Those of a fork that has failed are the last ones, and must not count against the limit.
    while (log.length && isLost(log.at(-1)![1])) log.pop();
    if (log.length < this.settings.maxErrors)
      log.push([warning.details.path ? warning : warning.with({ path: this.path }), this]);
  }

  get warnings(): ValidationError[] | undefined {
    const kept = this.log?.flatMap(([warning, from]) => (isLost(from) ? [] : warning));
    return kept?.length ? kept : undefined;
  }

  fail(
    failure: Failure,
    value: unknown,
    subErrors?: readonly ValidationError[],
    path?: readonly PathSegment[],
  ): unknown {
    const { code, params, typeCheck, customMessage } = failure;
    let text: Loose = customMessage ?? failure.message;
    if (typeof text === "function") {
      text = refusePromise(
        this.settings.word ? this.settings.word(text, value, !!customMessage) : text(value),
        undefined,
        this,
      );
    }
    if (this.depth <= SHALLOW) path ??= this.path;
    const details = { code, params, path, subErrors, value, ownMessage: customMessage !== undefined, typeCheck };
    this.report(path ? new ValidationError(text, details) : new DeepError(text, details, this.fork()));
    return value;
  }

  report(error: ValidationError): void {
    const limit = this.settings.maxErrors;
    if (this.errors.length >= limit) {
      const message = `Too many errors: checking stopped after ${limit}; mend these, or raise maxErrors`;
      halt("tooManyErrors", message, limit, error.path, error.value);
    }
    this.errors.push(error);
  }

  tooDeep(value: unknown): never {
    const { depth } = this;
    const mend = depth < this.settings.maxDepth ? "as the stack holds no more" : "unless maxDepth is raised";
    halt("tooDeep", `Too deep: must have no cycle and nest at most ${depth} levels, ${mend}`, depth, this.path, value);
  }

  call(fn: UserFunction, value: unknown, pure?: Purity): unknown {
    if (this.settings.call) return this.settings.call(fn, value, this, pure);
    const { parent, data } = this;
    const context =
      this.depth > SHALLOW ? deepContext(this.fork()) : { parent, ancestors: this.ancestors, path: this.path, data };
    return refusePromise(fn(value, context), value, this);
  }

  accept(result: unknown, value: unknown): unknown {
    return acceptResult(result, value, this);
  }
}

/** Whether a fork on the way from the keeper to this scope has errors. */
function isLost(at: Position): boolean {
  for (let origin; (origin = at.origin!) !== at; at = origin)
    if (at.errors !== origin.errors && at.errors.length) return true;
  return false;
}

function halt(code: string, message: string, limit: number, path: readonly PathSegment[], value: unknown): never {
  const error = new ValidationError(message, { code, params: { limit }, path, value });
  throw { error, [KIND]: "halt" };
}
