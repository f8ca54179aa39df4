import {
  checkedMessage,
  defineCombinator,
  defineFactory,
  defineValidator,
  ensure,
  hasPlainPrototype,
} from "@inv/protocol";
import type { Loose, Message, Rule, Traits } from "@inv/protocol";
import { callMethod } from "./call-method.js";
import { methodLabel, missingMessage } from "./wording.js";

export interface HasMethodOptions {
  /** Call the method with these arguments, side effects and all, and fail if it throws. */
  readonly args?: readonly unknown[] | undefined;
}

/** A name that is only known to be a string or a symbol says nothing of the type. */
type WithMethod<Name extends string | symbol> = Name extends unknown
  ? Record<never, never> extends Record<Name, 0>
    ? unknown
    : { [Key in Name]: (...args: unknown[]) => ResultOf<Name> }
  : never;

/** The language's own symbols promise a result, without which `for of` and `for await` would refuse the type. */
type ResultOf<Name> = Name extends typeof Symbol.iterator
  ? Iterator<unknown, unknown>
  : Name extends typeof Symbol.asyncIterator
    ? AsyncIterator<unknown, unknown>
    : SymbolConstructor extends { readonly asyncDispose: Name }
      ? PromiseLike<void>
      : unknown;

const USAGE = "hasMethod(name, { args }?, message?)";

const areOptions = (options: unknown): options is HasMethodOptions =>
  hasPlainPrototype(options) &&
  Object.keys(options).every((key) => key === "args") &&
  (options.args === undefined || Array.isArray(options.args));

/**
 * Accepts a value that has a method of this name, its own or inherited. With `args`, it calls the method too.
 * @example validateValue(queue, [hasMethod("shift"), hasMethod("at", { args: [0] })])
 */
export const hasMethod = /* @__PURE__ */ defineFactory(
  USAGE,
  3,
  <Name extends string | symbol>(
    name: Name,
    ...rest: [message?: Message] | [options: HasMethodOptions | undefined, message?: Message]
  ): Rule<{ is: WithMethod<Name> }> => {
    ensure(typeof name === "string" || typeof name === "symbol", `${USAGE} needs a string or a symbol as the name`);
    const isMessageOnly = rest.length === 1 && (typeof rest[0] === "string" || typeof rest[0] === "function");
    const [options, message] = isMessageOnly ? [undefined, rest[0] as Message] : rest;
    ensure(options === undefined || areOptions(options), `${USAGE} takes one option, args, which is an array`);

    const traits = {
      code: "hasMethod",
      message: (value: unknown) => missingMessage(name, value),
      customMessage: checkedMessage(message),
      params: { name },
      title: () => `Method ${methodLabel(name)} implemented`,
      typeCheck: true,
    } satisfies Traits;
    if (!options?.args) {
      const test = (value: Loose): boolean => typeof value?.[name] === "function";
      return defineValidator<{ is: WithMethod<Name> }>({ ...traits, test }) as Rule<{ is: WithMethod<Name> }>;
    }
    const args = [...options.args];
    return defineCombinator({ ...traits, children: [], build: () => callMethod(name, args, traits) });
  },
);
