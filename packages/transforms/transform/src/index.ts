import { defineFactory, defineTransform, ensure, kindOf } from "@inv/protocol";
import type { Context, Loose, Transform } from "@inv/protocol";

/**
 * Replaces the value with whatever `fn` returns, be it a boolean or `undefined`. To fail, throw a `ValidationError`.
 * @example validateValue(input, [isString, transform((text: string) => text.split(","))])
 */
export const transform = /* @__PURE__ */ defineFactory(
  "transform(fn)",
  1,
  <T>(fn: (value: Loose, context: Context) => T): Transform<{ becomes: Awaited<T> }> => {
    ensure(typeof fn === "function" && !kindOf(fn), "transform(fn) needs a function");
    return defineTransform({ code: "transform", convert: fn, impure: true });
  },
);
