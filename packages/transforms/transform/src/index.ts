import { defineFactory, defineTransform, ensure, kindOf } from "@inv/protocol";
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
  return defineTransform({ code: "transform", convert: fn, impure: true });
}) as TransformFactory;
