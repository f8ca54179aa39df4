import { defineValidator } from "@inv/protocol";

function isReal(value: unknown): value is RegExp {
  // The cheap checks spare ordinary values the exception below, which costs microseconds.
  if (!(value instanceof RegExp) && Object.prototype.toString.call(value) !== "[object RegExp]") return false;
  try {
    return Reflect.get(RegExp.prototype, "global", value) !== undefined;
  } catch {
    return false;
  }
}

/**
 * Accepts a regular expression from any realm.
 * @example validateValue(input, { include: isRegExp })
 */
export const isRegExp = /* @__PURE__ */ defineValidator({
  code: "isRegExp",
  message: "Must be a regular expression",
  test: isReal,
  typeCheck: true,
});
