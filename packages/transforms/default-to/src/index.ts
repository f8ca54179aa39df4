import { copyData, defineFactory, defineTransform, ensure, kindOf, mistakeAt } from "@inv/protocol";
import type { Context, Transform } from "@inv/protocol";
import { isJson } from "./is-json.js";

/** Any value. As a constraint it keeps literal types without the `readonly` that a `const` parameter adds. */
type Literal = NonNullable<unknown> | null | string | number | bigint | boolean | [] | Literal[] | LiteralObject;

interface LiteralObject {
  [key: string]: Literal | undefined;
}

/** Each result is a copy of its own, so it is not read-only. */
type Copy<T> = T extends readonly unknown[] | Record<string, unknown> ? { -readonly [K in keyof T]: Copy<T[K]> } : T;

/** Any value but `undefined` and a function, which is a factory. */
type Constant<T> = T extends undefined | ((...args: never[]) => unknown) ? never : T;

interface DefaultTo {
  readonly usage: string;
  <const T extends Literal>(factory: () => T | PromiseLike<T>): Transform<{ fills: Awaited<T> }>;
  <const T>(value: T & Constant<T>): Transform<{ fills: Copy<T> }>;
}

const callFactory =
  (factory: () => unknown) =>
  (_missing: unknown, context: Context): unknown => {
    const check = (result: unknown): unknown =>
      result === undefined
        ? mistakeAt(
            context.path,
            "The factory of defaultTo returned nothing; return the default, or write defaultTo(() => fn) if the function is the default",
          )
        : result;
    const result = factory();
    const isPromise = typeof (result as PromiseLike<unknown> | null | undefined)?.then === "function";
    return isPromise ? Promise.resolve(result).then(check) : check(result);
  };

/**
 * Replaces `null` and `undefined` with a fresh copy of a value, or with what a function returns.
 * @example validateValue(input, { tags: [arrayOf(isString), defaultTo([])], created: defaultTo(() => new Date()) })
 */
export const defaultTo = /* @__PURE__ */ defineFactory("defaultTo(valueOrFactory)", 1, (fallback: unknown) => {
  ensure(fallback !== undefined, "defaultTo(valueOrFactory) needs a value other than undefined, or a function");
  const kind = kindOf(fallback);
  ensure(
    kind !== "validator" && kind !== "combinator" && kind !== "factory",
    "defaultTo(valueOrFactory) was given a rule; write [rule, defaultTo(value)]",
  );
  const isFactory = typeof fallback === "function";
  return defineTransform({
    code: "defaultTo",
    title: "Has a default",
    seesMissing: "only",
    convert: isFactory ? callFactory(fallback as () => unknown) : constant(fallback),
    impure: isFactory,
    jsonSchema: true,
    meta: isJson(fallback) ? { default: fallback } : undefined,
  });
}) as unknown as DefaultTo;

const constant = (fallback: unknown): ((missing: unknown) => unknown) =>
  typeof fallback === "object" ? (_missing) => copyData(fallback) : (_missing) => fallback;
