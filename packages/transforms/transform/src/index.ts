import { defineFactory, defineTransform, ensure, isClass, kindOf } from "@inv/protocol";
import type { Context, Loose, Takes, Transform, UserFunction } from "@inv/protocol";

/** Not an interface, which a user's declarations would have to import. */
type TransformFactory = {
  readonly usage: string;
  <T, In = Loose>(fn: (value: In, context: Context) => T): Transform<{ becomes: Awaited<T> }> & Takes<In>;
  /** For a choice of functions that take different types. */
  <T>(fn: (value: Loose, context: Context) => T): Transform<{ becomes: Awaited<T> }>;
};

/**
 * Replaces the value with whatever `fn` returns, be it a boolean or `undefined`. To fail, throw a `ValidationError`.
 * @example pipe(isString, transform((text) => text.split(",")))
 */
export const transform = /* @__PURE__ */ defineFactory("transform(fn)", 1, (fn: UserFunction) => {
  ensure(typeof fn === "function" && !kindOf(fn), "transform(fn) needs a function");
  // `Array` would be given the context as a second item, and `Date` ignores the value.
  ensure(
    !isClass(fn) || /^(Object|Symbol)$/.test(fn.name),
    "transform(fn) was given a class; write transform((value) => new Class(value))",
  );
  return defineTransform({ code: "transform", convert: fn, impure: true });
}) as TransformFactory;
