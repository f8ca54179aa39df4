// What `validated` and `validatedAsync` have in common.
import { AggregateValidationError, warnOnce, type Result } from "@inv/core";
import { ensure, hasPlainPrototype, kindOf, printable, type Loose, type Options, type Rules } from "@inv/protocol";

export type AnyFunction = (this: unknown, ...args: Loose[]) => unknown;

/** The options of a run, and two for the function. */
export interface ValidatedOptions<Returns = Rules> extends Options {
  /** The function's name, in errors and as its `name`. The default is the name of the one that is wrapped. */
  readonly name?: string | undefined;
  /** Rules for the result, or for what a promise resolves to. Callers get their output. */
  readonly returns?: Returns | undefined;
}

/** Gives a run's output, or throws its errors with a stack that starts at whoever called `entryPoint`. */
export type Conclude = <T>(result: Result<T>, entryPoint: AnyFunction) => T;

interface Wrapping {
  readonly returns: Rules | undefined;
  /** The options for each run. */
  readonly options: Options;
  readonly concludeArguments: Conclude;
  readonly concludeResult: Conclude;
  /** Gives the wrapper the name and the length of the function. */
  readonly disguise: (wrapper: AnyFunction) => AnyFunction;
}

/** Checks what `caller` was given. `more` names the options that it takes besides those of every run. */
export function readWrapping(
  caller: string,
  fn: AnyFunction,
  given: ValidatedOptions = {},
  surplus: number,
  more: readonly string[] = [],
): Wrapping {
  const usage = `Write ${caller}(definitions, fn, options?)`;
  ensure(typeof fn === "function" && !kindOf(fn) && !surplus, `${usage}, with a function as fn`);
  ensure(
    !/^class\b(?!\s*\()/.test(Function.prototype.toString.call(fn)),
    `${caller} cannot wrap a class; call validateArguments in its constructor`,
  );
  const known = ["name", "returns", "data", "messages", "maxErrors", "maxDepth", "onWarning", ...more];
  const names = `Options must be one object of ${known.join(", ")}`;
  ensure(hasPlainPrototype(given) && !kindOf(given), `${usage}. ${names}`);
  for (const [key, value] of Object.entries(given)) {
    ensure(value === undefined || known.includes(key), `There is no option '${printable(key)}'. ${names}`);
  }
  const { name = typeof fn.name === "string" ? fn.name : "", returns, ...options } = given as ValidatedOptions;
  ensure(typeof name === "string", "options.name must be a string");

  const title = name && `${printable(name)}()`;
  return {
    returns,
    options,
    concludeArguments: concluding(
      title ? `Invalid arguments to ${title}:` : "Invalid arguments:",
      options.onWarning ? undefined : title ? `a call to ${title}` : "a call",
    ),
    concludeResult: concluding(
      title ? `Invalid result from ${title}:` : "Invalid result:",
      options.onWarning ? undefined : title ? `the result of ${title}` : "a result",
    ),
    disguise: (wrapper) => Object.defineProperties(wrapper, { name: { value: name }, length: { value: fn.length } }),
  };
}

/** Warnings go to the console if there is a `subject` to say what they are in. */
function concluding(heading: string, subject: string | undefined): Conclude {
  const conclude: Conclude = (result, entryPoint) => {
    if (result.warnings && subject) warnOnce(result.warnings, conclude, subject);
    if (result.ok) return result.value;
    const error = new AggregateValidationError(result.errors);
    error.message = heading + error.message.slice(error.message.indexOf("\n"));
    // A stack begins with the message as it was when the stack was taken.
    (Error as Loose).captureStackTrace?.(error, entryPoint);
    throw error;
  };
  return conclude;
}
